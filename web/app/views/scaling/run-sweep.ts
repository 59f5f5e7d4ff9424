import { generateInstance, TardyError, type AlgorithmInfo, type Solver } from 'tardy-lab';
import { measure } from '../lab/measure.js';
import { timeText } from '../lab/quantities.js';
import { BOUNDS, sizesOf, type Sizes } from './bounds.js';
import { requestsOf, SWEEPS, type Experiment } from './experiment.js';

export interface Sample {
  x: number;
  sizes: Sizes;
  ms: number;
  work: number;
  memoryBytes: number;
  objective: number;
  proved: boolean;
  cutShort: boolean;
  /** The natural logarithm of the paper's bound at this instance. */
  logBound: number | null;
}

export interface Curve {
  algorithm: AlgorithmInfo;
  samples: Sample[];
  /** Why it left the sweep early. */
  ending?: string;
}

/** One run at a time, so that no run takes a core from another. */
export async function runSweep(
  solver: Solver,
  experiment: Experiment,
  algorithms: AlgorithmInfo[],
  { signal, report }: { signal: AbortSignal; report(curves: Curve[], share: number): void },
): Promise<void> {
  const { timeLimitMs, swept } = experiment;
  const requests = requestsOf(experiment);
  const curves: Curve[] = algorithms.map((algorithm) => ({ algorithm, samples: [] }));

  for (const [point, request] of requests.entries()) {
    if (signal.aborted || curves.every(({ ending }) => ending)) return;
    const instance = generateInstance(request);
    const sizes = sizesOf(instance, await solver.parameters(instance));
    const x = SWEEPS[swept].read(sizes);
    for (const [index, curve] of curves.entries()) {
      if (curve.ending || curve.samples.at(-1)?.x === x) continue;
      const { id } = curve.algorithm;
      try {
        const options = { algorithm: id, timeLimitMs, signal };
        const { result, ms, cutShort } = await measure(solver, instance, options);
        if (signal.aborted) return;
        const sample = {
          ...{ x, sizes, ...result.stats, ms, cutShort, objective: result.objective },
          proved: result.status === 'optimal',
          logBound: BOUNDS[id]?.log(sizes) ?? null,
        };
        const ending = cutShort ? `It reached the limit of ${timeText(timeLimitMs)}.` : undefined;
        curves[index] = { ...curve, samples: [...curve.samples, sample], ending };
      } catch (error) {
        if (!(error instanceof TardyError)) throw error;
        curves[index] = { ...curve, ending: error.message };
      }
      report([...curves], (point + (index + 1) / curves.length) / requests.length);
    }
  }
}
