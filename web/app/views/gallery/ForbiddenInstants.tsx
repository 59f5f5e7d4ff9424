import type { ReactElement } from 'react';
import { Gantt, Notice, timeRange } from '../../ui/index.js';
import type { ViewProps } from '../view.js';
import { FORBIDDEN_EXAMPLE as instance } from './counterexamples.js';
import { useAnswers } from './use-answers.js';

const TITLE = 'Greedy orders lose time at forbidden instants';
const NAMES: Record<string, string> = {
  'forbidden-dp': 'The best order',
  lpt: 'Longest first (LPT)',
  spt: 'Shortest first (SPT)',
};
const ALGORITHMS = Object.keys(NAMES);

/** The optimum against two rules of thumb, on one time axis. */
export function ForbiddenInstants({ open }: Pick<ViewProps, 'open'>): ReactElement {
  const { value, error } = useAnswers(instance, ALGORITHMS);
  const results = value ?? [];
  const range = timeRange(instance, ...results.map((result) => result.schedule));

  return (
    <article className="card gallery-card gallery-wide" aria-label={TITLE}>
      <h4>{TITLE}</h4>
      <p>
        No job may start or end at an instant marked ×. Taking the jobs longest first or shortest
        first runs into those instants, and the machine has to wait. The best order has a job
        running across each of them, and never waits.
      </p>
      {error && <Notice tone="error">{error}</Notice>}
      {results.map(({ algorithm, objective, schedule }) => (
        <div key={algorithm} className="gallery-rival">
          <p data-testid="rival">
            {NAMES[algorithm]} ends at <b>{objective}</b>
          </p>
          <Gantt {...{ instance, schedule, range }} label={NAMES[algorithm] ?? algorithm} compact />
          <button
            type="button"
            className="small"
            aria-label={`Step through: ${NAMES[algorithm]}`}
            onClick={() => open({ instance, algorithm, title: TITLE, step: 0 })}
          >
            Step through
          </button>
        </div>
      ))}
    </article>
  );
}
