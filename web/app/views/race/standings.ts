import type { AlgorithmInfo } from 'tardy-lab';
import type { Standing } from './run-race.js';

export type Standings = Partial<Record<string, Standing>>;

const STAGES = ['finished', 'running', 'waiting', 'stopped', 'failed'];

/** Proofs come first, by time, then the other answers, by cost, then those without one. */
function rankOf(standing: Standing | undefined): [number, number] {
  if (standing?.stage !== 'finished') {
    return [standing ? STAGES.indexOf(standing.stage) + 1 : STAGES.length + 1, 0];
  }
  return standing.result.status === 'optimal' ? [0, standing.ms] : [1, standing.result.objective];
}

export function ranked(algorithms: AlgorithmInfo[], standings: Standings): AlgorithmInfo[] {
  return algorithms.toSorted((a, b) => {
    const [first, second] = [rankOf(standings[a.id]), rankOf(standings[b.id])];
    return first[0] - second[0] || first[1] - second[1];
  });
}

/** The quick ones start first, so that none of them waits behind a slow one. */
export function startingOrder(algorithms: AlgorithmInfo[]): string[] {
  const expected = ({ estimate }: AlgorithmInfo): number => estimate?.ms ?? Number.MAX_VALUE;
  return algorithms.toSorted((a, b) => expected(a) - expected(b)).map(({ id }) => id);
}
