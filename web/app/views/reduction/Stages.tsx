import { useState, type ReactElement } from 'react';
import type { Reduction, SourceAnswer } from 'tardy-lab';
import { counted, Gantt, grouped } from '../../ui/index.js';
import { Hits } from './Hits.js';
import { Jobs } from './Jobs.js';
import { Packing } from './Packing.js';
import type { Outcome } from './use-reduction.js';

const VERDICTS: Record<SourceAnswer['verdict'], { text: string; tone: string }> = {
  yes: { text: 'Yes', tone: 'good' },
  no: { text: 'No', tone: 'error' },
  unknown: { text: 'Not decided', tone: 'warning' },
};

interface StagesProps extends Pick<Outcome, 'problem' | 'solved'> {
  reduction: Reduction;
  onOpen(): void;
}

/** The way there and back: the jobs, their schedule, and the answer that it gives. */
export function Stages({ problem, reduction, solved, onOpen }: StagesProps): ReactElement {
  const [highlight, setHighlight] = useState<number | null>(null);
  const { instance } = reduction;
  const verdict = solved && VERDICTS[solved.answer.verdict];
  // Knapsack asks for the best packing, so its "yes" only says that the packing is proved best.
  const isBest = problem.kind === 'knapsack' && solved?.answer.verdict === 'yes';

  return (
    <>
      <section className="card stack" aria-label="Jobs">
        <h3>
          1. It becomes {counted(instance.jobs.length, 'job')} on{' '}
          {counted(instance.machines ?? 1, 'machine')}
        </h3>
        <p>{reduction.summary}</p>
        <Jobs reduction={reduction} onHighlight={setHighlight} />
      </section>
      <section className="card stack" aria-label="Schedule">
        <div className="row">
          <h3>2. The jobs are scheduled</h3>
          {solved && (
            <span className="muted">
              objective {grouped(solved.result.objective)},{' '}
              {solved.result.status === 'optimal'
                ? 'proved optimal'
                : `and at least ${grouped(solved.result.bound)} is proved`}
            </span>
          )}
          <button type="button" className="small push" onClick={onOpen}>
            Step through this instance
          </button>
        </div>
        {solved ? (
          <Gantt
            {...{ instance, highlight }}
            schedule={solved.result.schedule}
            label="The schedule of the jobs"
          />
        ) : (
          <p className="muted">Solving…</p>
        )}
      </section>
      {solved && verdict && (
        <section className="card stack" aria-label="Answer">
          <div className="row">
            <h3>3. The schedule gives the answer</h3>
            <span className={`badge ${verdict.tone}`} data-testid="verdict">
              {isBest ? `Best profit ${grouped(solved.answer.value)}` : verdict.text}
            </span>
          </div>
          <p role="status">{solved.answer.summary}</p>
          {problem.kind === 'hitting-set' ? (
            <Hits sets={problem.sets} chosen={solved.answer.groups[0] ?? []} />
          ) : (
            <Packing problem={problem} answer={solved.answer} />
          )}
        </section>
      )}
    </>
  );
}
