import { fitLine } from '../charts/fit.js';
import type { Plot, Series } from '../charts/LogChart.js';
import { CLOCK_RESOLUTION_MS } from '../lab/measure.js';
import { bytesText, countText, timeText } from '../lab/quantities.js';
import { SWEEPS, type Swept } from './experiment.js';
import type { Curve } from './run-sweep.js';

export const MEASURES = {
  ms: { name: 'Time', format: timeText },
  work: { name: 'Work', format: countText },
  memoryBytes: { name: 'Memory', format: bytesText },
};
export type Measure = keyof typeof MEASURES;

/** Below this, the clock's blur would bend the fit. */
export const SHORTEST_FITTED_MS = 5 * CLOCK_RESOLUTION_MS;
const FEWEST_FITTED = 3;

function seriesOf({ algorithm, samples }: Curve, measure: Measure): Series {
  const least = measure === 'ms' ? CLOCK_RESOLUTION_MS : 1;
  const leastFitted = measure === 'ms' ? SHORTEST_FITTED_MS : 1;
  const points = samples
    .filter(({ x }) => x > 0)
    .map((sample) => ({
      ...sample,
      y: Math.max(least, sample[measure]),
      fitted: !sample.cutShort && sample[measure] >= leastFitted,
    }));
  const fitted = points.filter((point) => point.fitted);
  const fit = (logY: (point: (typeof points)[number]) => number | null) => {
    const logs = fitted.flatMap((point) => {
      const y = logY(point);
      return y === null ? [] : [{ x: Math.log(point.x), y }];
    });
    return logs.length < FEWEST_FITTED ? null : fitLine(logs);
  };
  // The bound is fitted over the same instances, as P and the distinct values grow along with n.
  const bound = measure === 'memoryBytes' ? null : fit(({ logBound }) => logBound);
  return {
    name: algorithm.name,
    points,
    fit: fit(({ y }) => Math.log(y)),
    referenceSlope: bound?.slope ?? null,
  };
}

export function plotOf(curves: Curve[], swept: Swept, measure: Measure): Plot {
  const { title } = SWEEPS[swept];
  const { name, format } = MEASURES[measure];
  return {
    description: `${name} against ${title.replace(/^./, (first) => first.toLowerCase())}, on logarithmic axes. The tables below have the numbers.`,
    x: { title, format: countText },
    y: { title: name, format },
    series: curves.map((curve) => seriesOf(curve, measure)),
  };
}

export function slopeText(slope: number | null | undefined): string {
  return slope == null
    ? '–'
    : slope
        .toFixed(2)
        .replace(/^-(?=0\.00)/, '')
        .replace('-', '−');
}
