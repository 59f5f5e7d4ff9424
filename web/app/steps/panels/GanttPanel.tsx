import { useMemo, type ReactElement } from 'react';
import type { Instance, Run } from 'tardy-lab';
import { Gantt, Notice, timeRange, type Stretch } from '../../ui/index.js';
import type { Patches } from '../trace/patches.js';
import type { PanelProps } from './panel-props.js';
import { PanelFrame } from './PanelFrame.js';
import { usePage } from './use-page.js';

const MOST_RUNS = 2000;

function readRuns(data: Patches, first: number, rows: number) {
  const schedule: Run[] = [];
  const stretches: Stretch[] = [];
  for (let row = first; row < first + rows; row++) {
    const field = (column: number): number => data.cell(row, column) ?? -1;
    const [job, machine, start, count] = [field(0), field(1), field(2), field(3)];
    if (job >= 0) schedule.push({ job, machine, start, count });
    else stretches.push({ machine, start, length: count * field(4), label: data.rowLabel(row) });
  }
  return { schedule, stretches };
}

/** The time that the work could fill, so that the scale holds still while the schedule grows. */
function horizonOf({ jobs, machines = 1 }: Instance): number {
  const work = jobs.reduce((sum, { p, count = 1 }) => sum + p * count, 0) / machines;
  return jobs.reduce((latest, { p, r = 0 }) => Math.max(latest, r + p), Math.ceil(work));
}

export function GanttPanel(props: PanelProps & { instance: Instance }): ReactElement {
  const { instance, panel } = props;
  const { shown, pager } = usePage(props, MOST_RUNS, 'runs');
  const { data, rows, marks } = shown;
  const [first, count] = [rows[0] ?? 0, rows.length];
  const { schedule, stretches } = useMemo(() => readRuns(data, first, count), [data, first, count]);
  const horizon = useMemo(() => horizonOf(instance), [instance]);
  const reach = useMemo(() => timeRange(instance, schedule).to, [instance, schedule]);
  const to = stretches.reduce(
    (end, { start, length }) => Math.max(end, start + length),
    Math.max(horizon, reach),
  );

  return (
    <PanelFrame panel={panel} tools={pager}>
      {shown.error && <Notice tone="error">{shown.error}</Notice>}
      <Gantt
        {...{ instance, schedule, stretches }}
        label={panel.title}
        range={{ from: 0, to }}
        highlight={marks.focus ? data.cell(marks.focus.row, 0) : null}
        compact={to <= 100}
      />
    </PanelFrame>
  );
}
