import type { ReactElement } from 'react';
import type { Palette } from './palette.js';

// One shape a series, so that colour is never the only difference.
const SHAPES = [
  'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z',
  'M-4-4h8v8h-8z',
  'M0-5.5l5 9h-10z',
  'M0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z',
  'M0 5.5l5-9h-10z',
  'M-2-5h4v3h3v4h-3v3h-4v-3h-3v-4h3z',
];

interface MarkerProps {
  series: number;
  palette: Palette;
  x: number;
  y: number;
  hollow?: boolean;
  title?: string;
}

export function Marker({ series, palette, x, y, hollow, title }: MarkerProps): ReactElement {
  const colour = palette.series[series];
  return (
    <path
      d={SHAPES[series]}
      transform={`translate(${x} ${y})`}
      strokeWidth={1.5}
      style={{ stroke: colour, fill: hollow ? palette.background : colour }}
    >
      {title && <title>{title}</title>}
    </path>
  );
}
