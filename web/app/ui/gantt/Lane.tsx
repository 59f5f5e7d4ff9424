import { useMemo } from 'react';
import { jobColour, type Instance, type Run, type ScheduleRow } from 'tardy-lab';
import { grouped } from '../text.js';
import { CHARACTER_PIXELS } from './axis.js';
import { visibleRuns, type Stretch, type TimeRange } from './layout.js';

export interface Scale {
  view: TimeRange;
  pixels: number;
  /** Where a time falls, cut to the chart's edges. */
  x(time: number): number;
}

interface Props {
  instance: Instance;
  runs: Run[];
  stretches: Stretch[];
  scale: Scale;
  height: number;
  /** The fill that marks late jobs. */
  hatch: string;
  highlight: number | null;
  onPoint(bar: ScheduleRow | null): void;
}

const HATCH_PIXELS = 7;

/** The first of the texts that fits, or as much of the last as does. */
function fitted(pixels: number, ...texts: string[]): string {
  const room = Math.floor((pixels - 2) / (CHARACTER_PIXELS + 0.6));
  const whole = texts.find((text) => text.length <= room);
  return whole ?? (room >= 4 ? `${texts.at(-1)?.slice(0, room - 1)}…` : '');
}

/** One machine's row of the chart. */
export function Lane({ instance, runs, stretches, scale, height, ...props }: Props) {
  const hasCopies = useMemo(() => runs.some(({ count }) => count > 1), [runs]);
  const { bars, crowds } = visibleRuns(instance, runs, scale.view, scale.pixels);
  const box = (start: number, end: number) => {
    const x = scale.x(start);
    return { x, width: Math.max(2, scale.x(end) - x), height };
  };
  const inView = stretches.filter(
    ({ start, length }) => start <= scale.view.to && start + length >= scale.view.from,
  );

  return (
    <>
      <rect className="gantt-track" {...box(scale.view.from, scale.view.to)} rx={4} />
      {inView.map(({ start, length, label }, index) => {
        const place = box(start, start + length);
        return (
          <g key={index} className="gantt-stretch">
            <title>{label}</title>
            <rect {...place} rx={4} />
            <text x={place.x + place.width / 2} y={height / 2}>
              {fitted(place.width, label)}
            </text>
          </g>
        );
      })}
      {crowds.map(({ start, end, late, runs }, index) => {
        const place = box(start, end);
        // A crowd ends at a pixel, not at the job where on time turns to late.
        const size = hasCopies ? '' : `about ${grouped(Number(runs.toPrecision(2)))} jobs`;
        return (
          <g key={index} className="gantt-crowd">
            <rect {...place} />
            <Face {...place} late={late} hatch={props.hatch} text={fitted(place.width, size, '')} />
          </g>
        );
      })}
      {bars.map((bar, index) => {
        if (bar.end < scale.view.from || bar.start > scale.view.to) return null;
        const place = box(bar.start, bar.end);

        const name = bar.count > 1 ? `${bar.name} ×${grouped(bar.count)}` : bar.name;
        const text = fitted(place.width, bar.late ? `${name} late` : name, name, bar.name);
        return (
          <g
            key={index}
            className={`gantt-bar${bar.job === props.highlight ? ' highlighted' : ''}`}
            data-late={bar.late}
            onPointerEnter={() => props.onPoint(bar)}
            onPointerLeave={() => props.onPoint(null)}
          >
            <rect {...place} rx={Math.min(4, place.width / 4)} fill={jobColour(bar.job)} />
            {bar.count > 1 && <path d={seams(bar, scale, height)} />}
            <Face {...place} late={bar.late} hatch={props.hatch} text={text} />
          </g>
        );
      })}
    </>
  );
}

type FaceProps = Record<'x' | 'width' | 'height', number> & {
  text: string;
  late: boolean;
  hatch: string;
};

/** A bar's label, above the stripes of a late one. */
function Face({ x, width, height, text, late, hatch }: FaceProps) {
  const band = late ? Math.min(HATCH_PIXELS, height / 3) : 0;
  return (
    <>
      {late && <rect {...{ x, width }} y={height - band} height={band} fill={hatch} />}
      {text && (
        <text x={x + width / 2} y={(height - band) / 2}>
          {text}
        </text>
      )}
    </>
  );
}

/** Notches between the copies of a run, once they are far enough apart to see. */
function seams({ start, end, count }: ScheduleRow, { view, pixels, x }: Scale, height: number) {
  const length = (end - start) / count;
  if ((length * pixels) / (view.to - view.from) < 5) return '';
  const last = Math.min(count - 1, Math.floor((view.to - start) / length));
  let path = '';
  for (let copy = Math.max(1, Math.ceil((view.from - start) / length)); copy <= last; copy++) {
    path += `M${x(start + copy * length)} 0v${height / 4}m0 ${height / 2}v${height / 4}`;
  }
  return path;
}
