import { useMemo } from 'react';
import { jobColour, jobName, type Instance } from 'tardy-lab';
import { CHARACTER_PIXELS, timeLabel } from './axis.js';
import type { Scale } from './Lane.js';
import { datesOf, gatherDates } from './layout.js';

interface Props {
  instance: Instance;
  scale: Scale;
  /** Where the lanes begin and end. */
  top: number;
  bottom: number;
  highlight: number | null;
}

/** With more marks than this in view, they shrink to a rug without labels. */
const MOST_FLAGS = 40;

/** The due dates or the forbidden instants above the lanes, and the highlighted job's window. */
export function Dates({ instance, scale, top, bottom, highlight }: Props) {
  const { view, pixels, x } = scale;
  const { from, to } = view;
  const forbidden = instance.objective === 'makespan';
  const dates = useMemo(() => datesOf(instance), [instance]);
  const groups = useMemo(() => gatherDates(dates, { from, to }, pixels), [dates, from, to, pixels]);
  const places = groups.map(([first = 0]) => x(dates[first] ?? 0));
  const job = forbidden || highlight === null ? undefined : instance.jobs[highlight];

  const labelOf = ([first = 0, ...others]: number[]): string => {
    if (forbidden) return others.length > 0 ? `×${others.length + 1}` : '';
    if (others.length > 2) return `${others.length + 1} jobs`;
    return [first, ...others].map((index) => jobName(instance, index)).join(' ');
  };

  return (
    <g className={forbidden ? 'gantt-dates forbidden' : 'gantt-dates'}>
      {groups.length > MOST_FLAGS ? (
        <path className="gantt-rug" d={places.map((at) => `M${at} ${top - 8}v6`).join('')} />
      ) : (
        groups.map((group, index) => {
          const [at = 0, first = 0] = [places[index], group[0]];
          const label = labelOf(group);
          const room = Math.min(
            at - (places[index - 1] ?? -at - 16),
            (places[index + 1] ?? 2 * pixels - at + 16) - at,
          );
          return (
            <g key={first} transform={`translate(${at} ${top})`}>
              <title>
                {forbidden ? 'Forbidden: ' : `${label} due at `}
                {timeLabel(dates[first] ?? 0, instance.units)}
              </title>
              {forbidden ? (
                <path d={`M-3-10l6 6m0-6-6 6M0-2V${bottom - top + 2}`} />
              ) : (
                <path d="M-4.5-9h9L0-1.5z" fill={jobColour(group.length > 1 ? -1 : first)} />
              )}
              {label.length * CHARACTER_PIXELS <= room && <text y={-12}>{label}</text>}
            </g>
          );
        })
      )}
      {job?.d !== undefined && job.d >= from && (job.r ?? 0) <= to && (
        <path
          className="gantt-window"
          d={`M${x(job.r ?? 0)} ${bottom}V${top - 1}H${x(job.d)}V${bottom}`}
        />
      )}
    </g>
  );
}
