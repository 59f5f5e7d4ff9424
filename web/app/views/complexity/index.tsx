import { useCallback, type ReactElement } from 'react';
import { getSolver } from '../../solver/index.js';
import { Notice } from '../../ui/index.js';
import { fieldsOf } from '../link-state.js';
import { useAlgorithms, useLoaded } from '../lab/use-loaded.js';
import type { ViewProps } from '../view.js';
import { CellDetails } from './CellDetails.js';
import { InstanceCard } from './InstanceCard.js';
import { Key } from './Key.js';
import { ProblemRow } from './ProblemRow.js';
import { concerns, factsOf, fitOf } from './relevance.js';
import { PROBLEMS } from './results/index.js';
import './complexity.css';

export default function ComplexityMap({ instance, state, onState, open }: ViewProps): ReactElement {
  const catalogue = useAlgorithms(instance);
  const { value: facts = null, error = catalogue.error } = useLoaded(
    useCallback(
      async () => factsOf(instance, await (await getSolver()).parameters(instance)),
      [instance],
    ),
  );
  const own = PROBLEMS.filter((problem) => fitOf(problem, facts) === 'own');
  const groups = [
    { title: 'What is known about your problem', problems: own },
    {
      title: own.length > 0 ? 'The other problems' : 'The problems',
      problems: PROBLEMS.filter((problem) => !own.includes(problem)),
    },
  ];

  return (
    <div className="stack">
      <section className="card stack">
        <div>
          <h2>Complexity map</h2>
          <p className="muted">
            What five papers prove or cite about each problem, and about each set of parameters that
            may be small. Select a result for its statement, its source and an example.
          </p>
        </div>
        {error && <Notice tone="error">{error}</Notice>}
        {facts?.n === 0 && <Notice>Add some jobs to see which results concern them.</Notice>}
        {facts && facts.n > 0 && <InstanceCard facts={facts} />}
        <Key />
      </section>
      {groups.map(
        ({ title, problems }) =>
          (facts || error) &&
          problems.length > 0 && (
            <section key={title} className="card" aria-label={title}>
              <h3>{title}</h3>
              {problems.map((problem) => (
                <ProblemRow
                  key={problem.id}
                  problem={problem}
                  facts={facts}
                  selected={fieldsOf(state).cell}
                  onSelect={(cell) => onState({ cell })}
                  detailsOf={(cell) => (
                    <CellDetails
                      {...{ cell, instance, open }}
                      catalogue={catalogue.value ?? []}
                      facts={concerns(cell, problem, facts) ? facts : null}
                    />
                  )}
                />
              ))}
            </section>
          ),
      )}
    </div>
  );
}
