import { chartToSvg } from '../charts/chart-file.js';
import type { Plot } from '../charts/LogChart.js';
import { defaultsOf, type Experiment } from './experiment.js';
import { slopeText } from './plot.js';
import type { Curve } from './run-sweep.js';

const HEADER =
  'algorithm,family,seed,n,m,P,distinct_p,distinct_w,distinct_d,distinct_r,forbidden,ms,work,memory_bytes,objective,proved,cut_short';

/** Every cell is a number or one of our own ids, so none needs quoting. */
export function sweepToCsv({ family, settings }: Experiment, curves: Curve[]): string {
  const seed = settings.seed ?? defaultsOf(family).seed;
  const rows = curves.flatMap(({ algorithm, samples }) =>
    samples.map(({ sizes: { n, machines, totalTime, distinct, forbidden }, ...run }) => [
      ...[algorithm.id, family, seed, n, machines, totalTime],
      ...[distinct.p, distinct.w, distinct.d, distinct.r, forbidden],
      ...[run.ms.toFixed(1), run.work, run.memoryBytes, run.objective, run.proved, run.cutShort],
    ]),
  );
  return [HEADER, ...rows].map((row) => `${String(row)}\r\n`).join('');
}

export function sweepToSvg(plot: Plot): string {
  const legend = plot.series.map(({ name, fit, referenceSlope }) => {
    const measured = fit ? `: slope ${slopeText(fit.slope)}` : '';
    const bound =
      referenceSlope === null ? '' : `; its bound ${slopeText(referenceSlope)} (dashed)`;
    return name + measured + bound;
  });
  return chartToSvg({ ...plot, description: `${plot.y.title} against ${plot.x.title}` }, legend);
}
