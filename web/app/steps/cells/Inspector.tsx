import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import { jobName, type CellAddress, type Instance, type Run } from 'tardy-lab';
import { Gantt, grouped, IconButton, Notice } from '../../ui/index.js';
import { Notation } from '../Notation.js';
import { formatCell } from '../trace/format.js';
import { isOnShow, type Frame } from '../trace/frame.js';
import type { Overlay } from '../trace/marks.js';
import { useLatest } from '../trace/use-latest.js';
import { loadWorking } from './working.js';
import { WorkingList } from './WorkingList.js';

const MOST_NAMES = 12;

interface InspectorProps {
  frame: Frame;
  cell: CellAddress;
  onCell(cell: CellAddress): void;
  onClose(): void;
  onOverlay(overlay: Overlay | null): void;
  onJump(step: number): void;
}

async function inspect(frame: Frame, cell: CellAddress) {
  const { trace, index } = frame;
  const origin = await trace.explain(index, cell);
  if (!origin) return { frame, cell, found: null };
  const step = await trace.step(origin.step);
  const working = await loadWorking(trace, origin.step, step, cell);
  return { frame, cell, found: { origin, step, working } };
}

function PartialSchedule({ instance, runs }: { instance: Instance; runs: Run[] }): ReactElement {
  if (runs.length === 0) return <p>It stands for the schedule with no job in it.</p>;
  const names = runs
    .slice(0, MOST_NAMES)
    .map(({ job, count }) => jobName(instance, job) + (count > 1 ? ` ×${grouped(count)}` : ''));
  const more = runs.length > MOST_NAMES ? ` and ${grouped(runs.length - MOST_NAMES)} more` : '';
  return (
    <div>
      <p>
        It stands for the schedule of {names.join(', ')}
        {more}:
      </p>
      <Gantt instance={instance} schedule={runs} label="The cell's partial schedule" compact />
    </div>
  );
}

/** Why the selected cell has its value. Meanwhile the panels show the marks of the step that wrote it. */
export default function Inspector(props: InspectorProps): ReactElement {
  const { frame, cell, onCell, onClose, onOverlay, onJump } = props;
  const { value, error } = useLatest(useCallback(() => inspect(frame, cell), [frame, cell]));
  const found = value?.found;

  useEffect(() => {
    if (!value) return;
    const marks = (value.found?.step.marks ?? []).filter(
      (mark) => mark.role !== 'written' && isOnShow(value.frame.step, mark),
    );
    const highlights = [{ ...value.cell, role: 'selected' as const }, ...marks];
    onOverlay({ frame: value.frame, highlights });
    return () => onOverlay(null);
  }, [value, onOverlay]);

  // In one column the card lies under the panels, where it could open unseen.
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (value) card.current?.scrollIntoView({ block: 'nearest' });
  }, [value]);

  const target = found?.working.target;
  return (
    <section ref={card} className="steps-aside" aria-label="Selected cell">
      <div className="steps-panel-head">
        <h3>{target ? `Why ${target.name} = ${formatCell(target.value)}` : 'Selected cell'}</h3>
        <IconButton
          icon="close"
          label="Close the selected cell"
          className="quiet small"
          onClick={onClose}
        />
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      <p role="status">
        {value &&
          (found ? (
            <Notation text={found.step.caption} />
          ) : (
            'This cell is not written yet at this step.'
          ))}
      </p>
      {found && (
        <>
          <WorkingList
            working={found.working}
            onCell={(source) => isOnShow(frame.step, source) && onCell(source)}
          />
          {found.origin.schedule && frame.instance && (
            <PartialSchedule instance={frame.instance} runs={found.origin.schedule} />
          )}
          <button type="button" className="small" onClick={() => onJump(found.origin.step)}>
            Go to step {grouped(found.origin.step)}, which wrote it
          </button>
        </>
      )}
    </section>
  );
}
