import type { Instance, Result, SolveOptions, Solver } from 'tardy-lab';

export interface Measurement {
  result: Result;
  /** The solver's own time: the median of the warm runs, where there were any. */
  ms: number;
  /** The time limit or a stop ended the run, so `ms` is less than the method needs. */
  cutShort: boolean;
}

/** Browsers blur their clocks to about this. */
export const CLOCK_RESOLUTION_MS = 0.1;

const MOST_REPEATS = 5;
const REPEAT_BUDGET_MS = 250;

/** Solves, and repeats a short run, because a first call mostly measures the compiler. */
export async function measure(
  solver: Pick<Solver, 'solve'>,
  instance: Instance,
  options: SolveOptions & { timeLimitMs: number; signal: AbortSignal },
): Promise<Measurement> {
  const deadline = performance.now() + REPEAT_BUDGET_MS;
  const result = await solver.solve(instance, options);
  const interrupted = options.signal.aborted || result.stats.ms >= 0.9 * options.timeLimitMs;
  const cutShort = result.status !== 'optimal' && interrupted;

  const times: number[] = [];
  while (!interrupted && times.length < MOST_REPEATS && performance.now() < deadline) {
    const repeat = await solver.solve(instance, { ...options, onProgress: undefined });
    if (options.signal.aborted) break;
    times.push(repeat.stats.ms);
  }
  times.sort((a, b) => a - b);
  return { result, ms: times[(times.length - 1) >> 1] ?? result.stats.ms, cutShort };
}
