// Measures methods over growing sizes. A sweep is a Map from size to milliseconds.
import { duration, figure, geometricMean } from '../measure.js';

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The processor time of one call, in all threads, which other programs disturb far less than they
 * do the clock. Short calls are repeated, and the best of three rounds counts.
 */
export async function timeOf(call, roundMs = 20) {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const started = processorMs();
    let calls = 0;
    do {
      for (const end = Math.ceil(1.5 * calls) + 1; calls < end; calls++) await call();
    } while (processorMs() - started < roundMs);
    best = Math.min(best, (processorMs() - started) / calls);
    if (best > 10 * roundMs) break;
  }
  return best;
}

/** Doubles the size from `first` to `last`, or until a call takes `longestMs` or is too large. */
export async function sweep(name, { first, last, longestMs }, callFor) {
  const times = new Map();
  for (let size = first; size <= last; size *= 2) {
    const ms = await timeOf(callFor(size)).catch((error) => {
      if (error.code !== 'too-large' || size === first) throw error;
    });
    if (ms === undefined) break;
    times.set(size, ms);
    if (ms >= longestMs) break;
  }
  console.error(`  ${name}: ${[...times].map(([n, ms]) => `${n} in ${duration(ms)}`).join(', ')}`);
  return times;
}

/** The least-squares slope of pairs [n, ms] on logarithmic axes, with log(n)^logs divided out. */
export function fittedExponent(times, logs) {
  const points = times.map(([n, ms]) => [n, ms / Math.log2(n) ** logs]);
  const [middleN, middleMs] = [0, 1].map((axis) => geometricMean(points.map((p) => p[axis])));
  let rise = 0;
  let run = 0;
  for (const [n, ms] of points) {
    rise += Math.log(n / middleN) * Math.log(ms / middleMs);
    run += Math.log(n / middleN) ** 2;
  }
  return rise / run;
}

/** In words, the size from which `times` stays below `rival`, among the sizes that both reached. */
export function overtaking(times, rival, sizeText) {
  const sizes = [...times.keys()].filter((size) => rival.has(size));
  const last = sizes.at(-1);
  const lead = rival.get(last) / times.get(last);
  if (lead <= 1) return `still ${figure(1 / lead)} times slower at ${sizeText(last)}`;
  const ahead = sizes[sizes.findLastIndex((size) => times.get(size) >= rival.get(size)) + 1];
  return `ahead from ${sizeText(ahead)} (${figure(lead)} times faster at ${sizeText(last)})`;
}
