// Timing, and the arithmetic of the report.
import { solveWithPeer } from './peer.js';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');
export const duration = (ms) => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);
export const percent = (share) => `${figure(100 * share)}%`;
export const share = (runs, holds) => `${runs.filter(holds).length} of ${runs.length}`;

/** Times the whole call, with the data moving in and out. */
export async function timed(solver, name, instance, options = {}) {
  const started = performance.now();
  const { status, objective, bound, algorithm } = await solver.solve(instance, options);
  const ms = performance.now() - started;
  const gap = (objective - bound) / Math.max(1, objective);
  console.error(
    `  ${name}: ${objective} ${status === 'optimal' ? 'proved' : `gap ${percent(gap)}`} by ${algorithm} in ${duration(ms)}`,
  );
  return { name, ms, proved: status === 'optimal', objective, bound, gap };
}

/** Runs both solvers, and throws if either contradicts what the other proved. */
export async function againstPeer(solver, name, instance, seconds) {
  const ours = await timed(solver, name, instance, { timeLimitMs: 1000 * seconds });
  const peer = await solveWithPeer(instance, seconds);
  console.error(
    `    HiGHS: ${peer.objective} ${peer.proved ? 'proved' : 'unproved'} in ${duration(peer.ms)}`,
  );
  if (peer.objective < ours.bound || (peer.proved && ours.objective < peer.objective)) {
    throw new Error(
      `The solvers disagree on ${name}: ${ours.bound}..${ours.objective} against ${peer.objective}.`,
    );
  }
  return { ...ours, peer, ratio: peer.ms / ours.ms, noWorse: ours.objective <= peer.objective };
}
