import type { AlgorithmInfo, Instance } from 'tardy-lab';
import { create } from 'zustand';
import { breathe } from '../state/pacing.js';
import { getSolver } from './index.js';

/** The algorithms, each judged against the instance that was last solved. */
export const useCatalogue = create<{ algorithms: AlgorithmInfo[] }>(() => ({ algorithms: [] }));

let latest: Instance | null = null;

export async function refreshCatalogue(instance: Instance): Promise<void> {
  if (instance === latest) return;
  latest = instance;
  try {
    const solver = await getSolver();
    await breathe(instance.jobs.length);
    const algorithms = await solver.algorithms(instance);
    if (instance === latest) useCatalogue.setState({ algorithms });
  } catch {
    // The solve that runs alongside reports the same fault, and the next one asks again.
    latest = null;
  }
}

export function algorithmName(id: string): string {
  return useCatalogue.getState().algorithms.find((entry) => entry.id === id)?.name ?? id;
}

export function useAlgorithm(id: string | null): AlgorithmInfo | undefined {
  return useCatalogue(({ algorithms }) => algorithms.find((entry) => entry.id === id));
}
