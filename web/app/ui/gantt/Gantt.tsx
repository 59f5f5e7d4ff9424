import { useId, useMemo, useState } from 'react';
import type { Instance, Run, ScheduleRow } from 'tardy-lab';

import { useWidth } from '../use-width.js';
import { axisTimes, CHARACTER_PIXELS, timeLabel } from './axis.js';
import { Dates } from './Dates.js';
import { Footer } from './Footer.js';
import { Lane, type Scale } from './Lane.js';
import { lanesOf, timeRange, type Stretch, type TimeRange } from './layout.js';
import { useZoom } from './use-zoom.js';
import './gantt.css';

export interface GanttProps {
  instance: Instance;
  /** May leave jobs out. Keep the same array between renders: it is indexed once. */
  schedule: Run[];
  /** What a screen reader says for the chart. */
  label: string;
  stretches?: Stretch[];
  /** A job to outline, together with its window from release to due date. */
  highlight?: number | null;
  onHighlight?(job: number | null): void;
  /** Charts of one width and one range line up. `timeRange` gives a range that fits them all. */
  range?: TimeRange;
  /** Leaves out the legend and the zoom, for charts in a stack. */
  compact?: boolean;
}

const LANES_PER_PAGE = 12;
const DATES_HEIGHT = 23;
const AXIS_HEIGHT = 19;
const LANE_GAP = 3;
const MARGIN = 8;

export function Gantt({ instance, schedule, label, stretches = [], ...props }: GanttProps) {
  const { range, compact = false } = props;
  const hatchId = useId();
  const [measure, width] = useWidth();
  const [pointed, setPointed] = useState<ScheduleRow | null>(null);
  const [wantedPage, setPage] = useState(0);
  const lanes = useMemo(() => lanesOf(schedule), [schedule]);
  const own = useMemo(() => range ?? timeRange(instance, schedule), [range, instance, schedule]);
  const reach = stretches.reduce((to, { start, length }) => Math.max(to, start + length), own.to);
  const to = Math.max(range?.to ?? reach, own.from + 1);
  const zoom = useZoom({ from: own.from, to }, !compact);

  const machines = instance.machines ?? 1;
  const lastPage = Math.ceil(machines / LANES_PER_PAGE) - 1;
  const page = Math.min(wantedPage, lastPage);
  const firstLane = page * LANES_PER_PAGE;
  const laneCount = Math.min(LANES_PER_PAGE, machines - firstLane);
  const laneHeight = machines === 1 ? 32 : machines <= 4 ? 26 : 20;
  const bottom = DATES_HEIGHT + laneCount * (laneHeight + LANE_GAP) - LANE_GAP;
  const left = MARGIN + (machines > 1 ? `M${machines}`.length * (CHARACTER_PIXELS + 2) : 0);

  const { view } = zoom;
  const pixels = Math.max(1, width - left - MARGIN);
  const share = (time: number): number => (time - view.from) / (view.to - view.from);
  const scale: Scale = {
    view,
    pixels,
    x: (time) => Math.max(0, Math.min(1, share(time))) * pixels,
  };
  const highlight = pointed?.job ?? props.highlight ?? null;
  const onPoint = (bar: ScheduleRow | null): void => {
    setPointed(bar);
    props.onHighlight?.(bar?.job ?? null);
  };

  return (
    <figure className="gantt" ref={measure}>
      <div
        ref={zoom.surface}
        className={zoom.zoomed ? 'gantt-surface zoomed' : 'gantt-surface'}
        onPointerMove={zoom.onPointerMove}
        onPointerLeave={() => onPoint(null)}
      >
        <svg role="img" aria-label={label} width="100%" height={bottom + AXIS_HEIGHT}>
          <pattern id={hatchId} width={6} height={6} patternUnits="userSpaceOnUse">
            <rect className="gantt-hatch-ground" width={6} height={6} />
            <path className="gantt-hatch" d="M-1 1l2-2M0 6 6 0M5 7l2-2" />
          </pattern>
          <g transform={`translate(${left})`}>
            {Array.from({ length: width > 0 ? laneCount : 0 }, (_, index) => (
              <g
                key={index}
                transform={`translate(0 ${DATES_HEIGHT + index * (laneHeight + LANE_GAP)})`}
              >
                {machines > 1 && (
                  <text className="gantt-machine" x={-6} y={laneHeight / 2}>
                    M{firstLane + index + 1}
                  </text>
                )}
                <Lane
                  {...{ instance, scale, highlight, onPoint }}
                  runs={lanes[firstLane + index] ?? []}
                  stretches={stretches.filter(({ machine }) => machine === firstLane + index)}
                  height={laneHeight}
                  hatch={`url(#${hatchId})`}
                />
              </g>
            ))}
            {width > 0 && <Dates {...{ instance, scale, bottom, highlight }} top={DATES_HEIGHT} />}
            <Axis instance={instance} scale={scale} y={bottom} />
          </g>
        </svg>
      </div>
      {(!compact || lastPage > 0) && (
        <Footer
          {...{ instance, pointed, page, lastPage }}
          zoom={compact ? null : zoom}
          onPage={setPage}
        />
      )}
    </figure>
  );
}

function Axis({ instance: { units }, scale, y }: { instance: Instance; scale: Scale; y: number }) {
  return axisTimes(scale.view, scale.pixels, units).map((time) => {
    const text = timeLabel(time, units);
    const x = scale.x(time);
    const half = (text.length * CHARACTER_PIXELS) / 2 - MARGIN;
    return (
      <g key={time} className="gantt-axis">
        <path d={`M${x} ${y + 1}v4`} />
        <text x={Math.max(half, Math.min(x, scale.pixels - half))} y={y + 16}>
          {text}
        </text>
      </g>
    );
  });
}
