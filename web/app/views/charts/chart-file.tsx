import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LogChart, type Plot } from './LogChart.js';
import { PRINT_PALETTE } from './palette.js';

/** The chart as a standalone SVG file: the same size and colours on any screen and theme. */
export function chartToSvg(plot: Plot, legend: string[]): string {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() =>
    root.render(
      <LogChart plot={plot} width={760} height={440} palette={PRINT_PALETTE} legend={legend} />,
    ),
  );
  const text = new XMLSerializer().serializeToString(holder.firstElementChild ?? holder);
  root.unmount();
  return text;
}
