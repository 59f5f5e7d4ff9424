import type { Instance, Result, SolveOptions, Solver } from 'tardy-lab';

export interface Measurement {
  result: Result;
  /** The solver's own time in its fastest run. */
  ms: number;
  /** The time limit or a stop ended the run, so `ms` is less than the method needs. */
  cutShort: boolean;
}

/** Browsers blur their clocks to about this. */
export const CLOCK_RESOLUTION_MS = 0.1;

const MOST_REPEATS = 5;
const REPEAT_BUDGET_MS = 400;

/** Repeats a short run and keeps the least time, since the compiler and other programs only add. */
export async function measure(
  solver: Pick<Solver, 'solve'>,
  instance: Instance,
  options: SolveOptions & { timeLimitMs: number; signal: AbortSignal },
): Promise<Measurement> {
  const deadline = performance.now() + REPEAT_BUDGET_MS;
  const result = await solver.solve(instance, options);
  const interrupted = options.signal.aborted || result.stats.ms >= 0.9 * options.timeLimitMs;
  const cutShort = result.status !== 'optimal' && interrupted;

  const times = [result.stats.ms];
  while (!interrupted && times.length <= MOST_REPEATS && performance.now() < deadline) {
    const repeat = await solver.solve(instance, { ...options, onProgress: undefined });
    if (options.signal.aborted) break;
    times.push(repeat.stats.ms);
  }

  return { result, ms: Math.min(...times), cutShort };
}
