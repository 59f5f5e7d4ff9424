import type { ReactElement } from 'react';
import type { Line, Point } from './fit.js';
import { logAxis } from './log-axis.js';
import { Marker } from './Marker.js';
import type { Palette } from './palette.js';

export interface Series {
  name: string;
  /** All positive. One that is not `fitted` is drawn hollow. */
  points: (Point & { fitted: boolean })[];
  /** Through the natural logarithms of the fitted points. */
  fit: Line | null;
  /** Drawn dashed, through the middle of the fitted line. */
  referenceSlope: number | null;
}

export interface Axis {
  title: string;
  format(value: number): string;
}

export interface Plot {
  description: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

interface LogChartProps {
  plot: Plot;
  width: number;
  height: number;
  palette: Palette;
  /** One line a series, drawn under the chart. */
  legend?: string[];
}

const MARGIN = { top: 28, right: 20, bottom: 46, left: 62 };
const LEGEND_LINE = 20;

export function LogChart({ plot, width, height, palette, legend }: LogChartProps): ReactElement {
  const points = plot.series.flatMap((series) => series.points);
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const across = logAxis(
    points.map(({ x }) => x),
    [MARGIN.left, right],
    52,
  );
  const up = logAxis(
    points.map(({ y }) => y),
    [bottom, MARGIN.top],
    28,
  );
  const fullHeight = height + (legend ? (legend.length + 0.5) * LEGEND_LINE : 0);
  const frame = { width: right - MARGIN.left, height: bottom - MARGIN.top };

  /** The line of this slope over the series' fitted points. */
  const segment = ({ points, fit }: Series, slope: number | null | undefined): string => {
    if (!fit || slope == null) return '';
    const fitted = points.filter((point) => point.fitted).map(({ x }) => Math.log(x));
    const ends = [Math.min(...fitted), Math.max(...fitted)] as const;
    const middle = (ends[0] + ends[1]) / 2;
    const at = (logX: number): string => {
      const logY = fit.intercept + fit.slope * middle + slope * (logX - middle);
      return `${across.place(Math.exp(logX))} ${up.place(Math.exp(logY))}`;
    };
    return `M${at(ends[0])}L${at(ends[1])}`;
  };

  return (
    <svg
      role="img"
      aria-label={plot.description}
      width={width}
      height={fullHeight}
      viewBox={`0 0 ${width} ${fullHeight}`}
      fontFamily="system-ui, sans-serif"
      fontSize={12}
      style={{ fill: palette.text }}
    >
      <rect width={width} height={fullHeight} style={{ fill: palette.background }} />
      <g style={{ stroke: palette.grid, fill: 'none' }}>
        <rect x={MARGIN.left} y={MARGIN.top} {...frame} />
        {across.ticks.map((tick) => (
          <path key={`x${tick}`} d={`M${across.place(tick)} ${MARGIN.top}V${bottom}`} />
        ))}
        {up.ticks.map((tick) => (
          <path key={`y${tick}`} d={`M${MARGIN.left} ${up.place(tick)}H${right}`} />
        ))}
      </g>
      {across.ticks.map((tick) => (
        <text key={`x${tick}`} x={across.place(tick)} y={bottom + 17} textAnchor="middle">
          {plot.x.format(tick)}
        </text>
      ))}
      {up.ticks.map((tick) => (
        <text key={`y${tick}`} x={MARGIN.left - 7} y={up.place(tick) + 4} textAnchor="end">
          {plot.y.format(tick)}
        </text>
      ))}
      <g fontWeight={600}>
        <text x={(MARGIN.left + right) / 2} y={height - 8} textAnchor="middle">
          {plot.x.title}
        </text>
        <text x={8} y={16}>
          {plot.y.title}
        </text>
      </g>
      {/* An inner svg clips a steep line to the frame. */}
      <svg
        x={MARGIN.left}
        y={MARGIN.top}
        {...frame}
        viewBox={`${MARGIN.left} ${MARGIN.top} ${frame.width} ${frame.height}`}
      >
        {plot.series.map((series, index) => (
          <g key={series.name} style={{ stroke: palette.series[index], fill: 'none' }}>
            <path d={segment(series, series.referenceSlope)} strokeDasharray="4 4" />
            <path d={segment(series, series.fit?.slope)} strokeWidth={2} />
          </g>
        ))}
      </svg>
      {plot.series.map((series, index) =>
        series.points.map(({ x, y, fitted }, point) => (
          <Marker
            key={`${index}-${point}`}
            series={index}
            palette={palette}
            x={across.place(x)}
            y={up.place(y)}
            hollow={!fitted}
            title={`${series.name}: ${plot.y.format(y)} at ${plot.x.format(x)}`}
          />
        )),
      )}
      {legend?.map((line, index) => (
        <g
          key={line}
          transform={`translate(${MARGIN.left} ${height + (index + 0.7) * LEGEND_LINE})`}
        >
          <Marker series={index} palette={palette} x={5} y={-4} />
          <text x={18}>{line}</text>
        </g>
      ))}
    </svg>
  );
}
