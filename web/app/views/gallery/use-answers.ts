import { useCallback } from 'react';
import type { Instance, Result } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { useLatest, type Latest } from '../../steps/trace/use-latest.js';

/** What each of these algorithms makes of an example. Keep the same array between renders. */
export function useAnswers(instance: Instance, algorithms: string[]): Latest<Result[]> {
  const load = useCallback(async () => {
    const solver = await getSolver();
    return Promise.all(algorithms.map((algorithm) => solver.solve(instance, { algorithm })));
  }, [instance, algorithms]);
  return useLatest(load);
}
