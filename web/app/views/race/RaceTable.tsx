import type { ReactElement } from 'react';
import type { AlgorithmInfo, Instance } from 'tardy-lab';
import { EntrantRow } from './EntrantRow.js';
import { ranked, type Standings } from './standings.js';
import { verdictOn } from './verdict.js';
import { VerdictNotice } from './VerdictNotice.js';

/** Keeps the clock's blur from looking like a difference. */
const SHORTEST_SCALE_MS = 100;

interface Props {
  instance: Instance;
  algorithms: AlgorithmInfo[];
  standings: Standings;
  skipped: string[];
  onEnter(algorithm: string, entered: boolean): void;
  onOpen(algorithm: string): void;
}

export function RaceTable(props: Props): ReactElement {
  const { instance, algorithms, standings, skipped } = props;
  const answers = algorithms.flatMap(({ id, name }) => {
    const standing = standings[id];
    return standing?.stage === 'finished' ? [{ name, ...standing }] : [];
  });
  const verdict = verdictOn(answers);
  const disputed =
    verdict.kind === 'contradiction' ? [verdict.lowest.name, verdict.highestBound.name] : [];
  const slowestMs = Math.max(SHORTEST_SCALE_MS, ...answers.map(({ ms }) => ms));
  const instant = answers.filter(({ ms, result }) => ms < 1 && result.status === 'optimal');
  return (
    <>
      <VerdictNotice verdict={verdict} instance={instance} />
      <table className="table race-table" aria-label="Standings">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col">Answer</th>
            <th scope="col">Time (bars on a log scale)</th>
            <th scope="col" className="number">
              Work
            </th>
            <th scope="col" className="number">
              Memory
            </th>
          </tr>
        </thead>
        <tbody>
          {ranked(algorithms, standings).map((algorithm) => (
            <EntrantRow
              key={algorithm.id}
              {...{ algorithm, instance, slowestMs }}
              standing={standings[algorithm.id]}
              entered={!skipped.includes(algorithm.id)}
              disputed={disputed.includes(algorithm.name)}
              onEnter={(entered) => props.onEnter(algorithm.id, entered)}
              onOpen={() => props.onOpen(algorithm.id)}
            />
          ))}
        </tbody>
      </table>
      {instant.length > 1 && (
        <p>
          Times under 1 ms are too close to call. For a real contest, generate more jobs under
          Schedule.
        </p>
      )}
    </>
  );
}
