// `auto` on one machine without release dates.
import { generateInstance } from 'tardy-lab';
import {
  againstPeer,
  duration,
  figure,
  geometricMean,
  median,
  seeds,
  share,
  timed,
} from './measure.js';

const FAMILIES = ['uniform', 'correlated', 'huge-times', 'tardy-time'];
/** Due dates in 0.1P..0.5P, 0..0.6P and 0.4P..0.8P. The seeds take them in turn. */
const RANGES = [{}, { tightness: 0.7, dueRange: 0.6 }, { tightness: 0.4, dueRange: 0.4 }];

function* instances(families, sizes, seedCount) {
  for (const jobs of sizes) {
    for (const family of families) {
      for (const seed of seeds(seedCount)) {
        const range = RANGES[(seed - 1) % RANGES.length];
        yield [
          `${family} ${jobs} seed ${seed}`,
          generateInstance({ family, jobs, seed, ...range }),
        ];
      }
    }
  }
}

async function versusPeer(solver, quick) {
  const runs = [];
  for (const [name, instance] of instances(
    FAMILIES,
    quick ? [200, 1000] : [200, 1000, 5000],
    quick ? 1 : 3,
  )) {
    runs.push(await againstPeer(solver, name, instance, 20));
  }
  const ratios = runs.map((run) => run.ratio);
  const [mean, least] = [geometricMean(ratios), Math.min(...ratios)];
  return {
    work: `Four plain families, 200 to ${quick ? '1,000' : '5,000'} jobs`,
    target: '300 times HiGHS (geometric mean), 30 on each',
    measured: `${figure(mean)} times, least ${figure(least)}; ${share(runs, (run) => run.ratio >= 30)} at 30 or more; HiGHS proves ${share(runs, (run) => run.peer.proved)}`,
    met: mean >= 300 && least >= 30 && runs.every((run) => run.proved),
  };
}

async function large(solver, work, cases, limitMs) {
  const runs = [];
  for (const [name, instance] of cases) runs.push(await timed(solver, name, instance));
  const times = runs.map((run) => run.ms);
  return {
    work,
    target: `proved, median under ${duration(limitMs)}`,
    measured: `${share(runs, (run) => run.proved)} proved, median ${duration(median(times))}, slowest ${duration(Math.max(...times))}`,
    met: runs.every((run) => run.proved) && median(times) < limitMs,
  };
}

/** Compares `auto` with every exact method whose estimate is within reach of it. */
async function versusNamed(solver, quick) {
  const cases = [
    ...instances(FAMILIES, quick ? [5000] : [5000, 50_000], 1),
    ['release 100', generateInstance({ family: 'release', jobs: 100 })],
    ['equal 200', generateInstance({ family: 'equal', jobs: 200 })],
  ];
  let worst = 0;
  for (const [name, instance] of cases) {
    const middle = async (options) => {
      const times = [];
      while (times.length < 3) {
        const { ms, proved } = await timed(solver, name, instance, options);
        if (!proved) return Infinity;
        times.push(ms);
      }
      return median(times);
    };
    const automatic = await middle({});
    for (const { id, exact, estimate } of await solver.algorithms(instance)) {
      if (
        id === 'auto' ||
        !exact ||
        !estimate ||
        estimate.bytes > 2 ** 30 ||
        estimate.ms > 20 * automatic + 1000
      )
        continue;
      const named = await middle({ algorithm: id, timeLimitMs: 2 * automatic + 50 });
      if (automatic > 10) worst = Math.max(worst, automatic / named);
    }
  }
  return {
    work: '`auto` against the best named algorithm',
    target: 'at most 2 times as slow, above 10 ms',
    measured: `at most ${figure(worst)} times`,
    met: worst <= 2,
  };
}

export async function run(solver, { quick }) {
  return [
    await versusPeer(solver, quick),
    await large(
      solver,
      'The same, 50,000 jobs',
      instances(FAMILIES, [50_000], quick ? 1 : 6),
      1000,
    ),
    await large(
      solver,
      '`uniform`, 1,000,000 jobs',
      instances(['uniform'], [1e6], quick ? 1 : 3),
      5000,
    ),
    await versusNamed(solver, quick),
  ];
}
