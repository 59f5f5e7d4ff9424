import type { Result } from 'tardy-lab';

export interface Answer {
  name: string;
  result: Pick<Result, 'status' | 'objective' | 'bound'>;
}

export type Verdict =
  | { kind: 'none' }
  | { kind: 'contradiction'; lowest: Answer; highestBound: Answer }
  | { kind: 'proved'; objective: number; proofs: number }
  | { kind: 'unproved'; objective: number; bound: number };

/**
 * What the answers say together. Two proofs of different optima are one case of a wider fault:
 * a schedule that costs less than another method's lower bound.
 */
export function verdictOn(answers: Answer[]): Verdict {
  const [lowest] = answers.toSorted((a, b) => a.result.objective - b.result.objective);
  const [highestBound] = answers.toSorted((a, b) => b.result.bound - a.result.bound);
  if (!lowest || !highestBound) return { kind: 'none' };
  const { objective } = lowest.result;
  const { bound } = highestBound.result;
  if (objective < bound) return { kind: 'contradiction', lowest, highestBound };
  const proofs = answers.filter(({ result }) => result.status === 'optimal').length;
  return proofs > 0
    ? { kind: 'proved', objective, proofs }
    : { kind: 'unproved', objective, bound };
}
