import { useSortable } from '@dnd-kit/sortable';
import type { ReactElement } from 'react';
import { formatDuration, formatTime, formatWeight, jobName, type Instance } from 'tardy-lab';
import { grouped, IconButton, Swatch } from '../../ui/index.js';
import type { Outcome } from './outcomes.js';

interface Props {
  instance: Instance;
  job: number;
  position: number;
  outcome: Outcome | undefined;
  onMove(to: number): void;
  onHighlight(job: number | null): void;
}

function describe({ jobs, units, objective = 'weighted-tardy' }: Instance, job: number): string {
  const { p = 0, d = 0, w = 1, r = 0 } = jobs[job] ?? {};
  return [
    `takes ${formatDuration(p, units)}`,
    r > 0 && `from ${formatTime(r, units)}`,
    objective !== 'makespan' && `due ${formatTime(d, units)}`,
    objective === 'weighted-tardy' && `weight ${formatWeight(w, units)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function JobItem(props: Props): ReactElement {
  const { instance, job, position, outcome, onMove, onHighlight } = props;
  // The library takes an id of 0 for none.
  const sortable = useSortable({ id: String(job) });
  const name = jobName(instance, job);
  const copies = instance.jobs[job]?.count ?? 1;
  const late = outcome?.lateCopies ?? 0;
  return (
    <li
      ref={sortable.setNodeRef}
      className={sortable.isDragging ? 'try-job lifted' : 'try-job'}
      style={{
        transform: `translateY(${sortable.transform?.y ?? 0}px)`,
        transition: sortable.transition,
      }}
      onPointerEnter={() => onHighlight(job)}
      onPointerLeave={() => onHighlight(null)}
      onFocus={() => onHighlight(job)}
      onBlur={() => onHighlight(null)}
    >
      <button
        type="button"
        ref={sortable.setActivatorNodeRef}
        className="try-handle"
        {...sortable.attributes}
        {...sortable.listeners}
      >
        <svg className="glyph try-grip" width={12} height={16} aria-hidden="true">
          <path d="M4 4v.1M8 4v.1M4 8v.1M8 8v.1M4 12v.1M8 12v.1" />
        </svg>
        <span>
          <span className="try-name">
            <Swatch job={job} /> {name}
            {copies > 1 && ` ×${grouped(copies)}`}
          </span>{' '}
          <small className="muted">{describe(instance, job)}</small>
        </span>
      </button>
      {outcome && (
        <span className="try-outcome">
          {instance.objective !== 'makespan' && (
            <span className={late > 0 ? 'badge error' : 'badge good'}>
              {late === 0 ? 'on time' : late < copies ? `${grouped(late)} late` : 'late'}
            </span>
          )}
          <small className="muted">ends {formatTime(outcome.end, instance.units)}</small>
        </span>
      )}
      {/* Disabling a button that has just moved its job to the end would drop the focus. */}
      <IconButton
        icon="up"
        label={`Move ${name} earlier`}
        className="quiet small"
        aria-disabled={position === 0}
        onClick={() => onMove(position - 1)}
      />
      <IconButton
        icon="down"
        label={`Move ${name} later`}
        className="quiet small"
        aria-disabled={position === instance.jobs.length - 1}
        onClick={() => onMove(position + 1)}
      />
    </li>
  );
}
