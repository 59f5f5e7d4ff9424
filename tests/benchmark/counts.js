// Whether the methods that take counts directly mind their size.
import { duration, figure, median, seeds } from './measure.js';

/** The same draws for every count, so that two instances of one seed differ only in scale. */
function drawsFor(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + Math.floor((state / 2147483647) * (high - low + 1));
  };
}

const totalTime = (jobs) => jobs.reduce((sum, { p, count }) => sum + p * count, 0);

/** Six rows over three due dates and three release dates. About half of the work can be early. */
const dueDates =
  ({ releases = false, machines = 1, length }) =>
  (draw, count) => {
    const jobs = seeds(6).map(() => ({
      p: length ?? draw(2, 20),
      w: draw(1, 20),
      count: draw(count, 2 * count),
    }));
    const percent = Math.floor(totalTime(jobs) / machines / 100);
    const date = (from, to) => draw(from * percent, to * percent);
    const starts = [0, date(5, 15), date(15, 30)];
    const dues = [date(31, 40), date(40, 55), date(55, 70)];
    const dated = (job) => ({ ...job, d: dues[draw(0, 2)], r: releases ? starts[draw(0, 2)] : 0 });
    return { machines, jobs: jobs.map(dated) };
  };

/** Three pairs of nearby forbidden instants. */
const forbidden = (lengths) => (draw, count) => {
  const jobs = seeds(lengths).map((row) => ({
    p: 3 * row + draw(0, 2),
    count: draw(count, 2 * count),
  }));
  const pair = (instant) => [instant, instant + draw(1, 4)];
  const instants = seeds(3).flatMap(() => pair(draw(0, totalTime(jobs))));
  return { objective: 'makespan', jobs, forbidden: instants };
};

const FAMILIES = {
  'milp-due-time': dueDates({}),
  'milp-due-weight': dueDates({}),
  'milp-time-weight': dueDates({}),
  'release-milp-intervals': dueDates({ releases: true }),
  'release-milp-blocks': dueDates({ releases: true }),
  'equal-milp': dueDates({ releases: true, machines: 3, length: 7 }),
  'forbidden-prefix': forbidden(8),
  'forbidden-ilp': forbidden(3),
};

/** The time inside the engine. Passing such small instances to the worker would hide it. */
async function solveTime(solver, algorithm, instance) {
  const times = [];
  while (times.length < 5) {
    const { status, stats } = await solver.solve(instance, { algorithm, timeLimitMs: 5000 });
    if (status !== 'optimal') return Infinity;
    times.push(stats.ms);
  }
  return median(times);
}

export async function run(solver, { quick }) {
  const rows = [];
  const chosen = seeds(quick ? 10 : 50);
  for (const [algorithm, family] of Object.entries(FAMILIES)) {
    const time = (seed, count) => solveTime(solver, algorithm, family(drawsFor(seed), count));
    for (const seed of seeds(5)) for (const count of [1e3, 1e9]) await time(1000 + seed, count);
    let [small, large] = [0, 0];
    for (const seed of chosen) {
      small += (await time(seed, 1e3)) / chosen.length;
      large += (await time(seed, 1e9)) / chosen.length;
    }
    const proved = Number.isFinite(small + large);
    const measured = proved
      ? `${figure(large / small)} times: ${duration(large)} against ${duration(small)}`
      : 'not all proved';
    console.error(`  ${algorithm}: ${measured}`);
    rows.push({
      work: `\`${algorithm}\`, counts of 10⁹ against 10³, mean of ${chosen.length} instances`,
      target: 'at most 3 times',
      measured,
      met: proved && large <= 3 * small,
    });
  }
  return rows;
}
