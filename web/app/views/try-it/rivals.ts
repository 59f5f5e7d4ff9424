import { useCallback } from 'react';
import type { Instance, Result } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { useLoaded, type Loaded } from '../lab/use-loaded.js';
import { withOwnSolver } from '../lab/with-solver.js';

export const TIME_LIMIT_MS = 10_000;

const RULES = {
  edd: 'earliest due date first',
  spt: 'shortest first',
  lpt: 'longest first',
  wspt: 'most weight per unit of time first',
};

export interface Rival {
  name: string;
  meaning: string;
  result: Result;
}

/** The schedules of the rules of thumb that apply. */
export function useRules(instance: Instance): Loaded<Rival[]> {
  return useLoaded(
    useCallback(
      async (signal: AbortSignal) => {
        const solver = await getSolver();
        const catalogue = await solver.algorithms(instance);
        const rivals: Rival[] = [];
        for (const [algorithm, meaning] of Object.entries(RULES)) {
          if (signal.aborted) break;
          if (!catalogue.some(({ id, applicable }) => id === algorithm && applicable)) continue;
          const result = await solver.solve(instance, { algorithm });
          rivals.push({ name: algorithm.toUpperCase(), meaning, result });
        }
        return rivals;
      },
      [instance],
    ),
  );
}

/** The page's own answer if it is proved. Otherwise it may be a rule's, so `auto` has a go. */
export function useBest(instance: Instance, answer: Result | null): Loaded<Result> {
  const proved = answer?.status === 'optimal' ? answer : null;
  return useLoaded(
    useCallback(
      async (signal: AbortSignal) =>
        proved ??
        withOwnSolver((solver) => solver.solve(instance, { timeLimitMs: TIME_LIMIT_MS, signal })),
      [instance, proved],
    ),
  );
}
