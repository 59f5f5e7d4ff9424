import type { Instance, Progress } from 'tardy-lab';
import { messageOf } from '../../ui/index.js';
import { measure, type Measurement } from '../lab/measure.js';
import { withOwnSolver } from '../lab/with-solver.js';

export type Standing =
  | { stage: 'waiting' }
  | { stage: 'running'; progress?: Progress }
  | ({ stage: 'finished' } & Measurement)
  | { stage: 'failed'; message: string }
  | { stage: 'stopped' };

/** Lower than the solver's default, because several run at once. */
export const MEMORY_LIMIT_MB = 512;

export const LANES = Math.min(8, Math.max(1, navigator.hardwareConcurrency || 1));

export interface Race {
  instance: Instance;
  /** In starting order. */
  algorithms: string[];
  timeLimitMs: number;
  signal: AbortSignal;
  report(algorithm: string, standing: Standing): void;
}

export async function runRace(race: Race): Promise<void> {
  const queue = [...race.algorithms];
  const lane = async (): Promise<void> => {
    for (let algorithm = queue.shift(); algorithm; algorithm = queue.shift()) {
      race.report(algorithm, await runEntrant(race, algorithm));
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}

/** Each has a new worker, so none gains from code that another has warmed up. */
async function runEntrant(race: Race, algorithm: string): Promise<Standing> {
  const { instance, timeLimitMs, signal } = race;
  if (signal.aborted) return { stage: 'stopped' };
  race.report(algorithm, { stage: 'running' });
  try {
    return await withOwnSolver(async (solver) => {
      if (signal.aborted) return { stage: 'stopped' };
      const measurement = await measure(solver, instance, {
        algorithm,
        timeLimitMs,
        memoryLimitMb: MEMORY_LIMIT_MB,
        signal,
        onProgress: (progress) => race.report(algorithm, { stage: 'running', progress }),
      });
      return { stage: 'finished', ...measurement };
    });
  } catch (error) {
    return { stage: 'failed', message: messageOf(error) };
  }
}
