// `auto` with release dates, on one machine and on several.
import { generateInstance } from 'tardy-lab';
import {
  againstPeer,
  duration,
  figure,
  geometricMean,
  percent,
  seeds,
  share,
  timed,
} from './measure.js';

const SPREADS = [1, 5, 10, 20];
const SHAPES = SPREADS.flatMap((R) => SPREADS.map((T) => [R, T]));

async function releaseRuns(solver, jobs, shapes) {
  const runs = [];
  for (const [releaseSpread, windowSpread] of shapes) {
    const seed = runs.length + 1;
    const instance = generateInstance({
      family: 'release',
      jobs,
      releaseSpread,
      windowSpread,
      seed,
    });
    runs.push(
      await againstPeer(
        solver,
        `release ${jobs} R ${releaseSpread} T ${windowSpread}`,
        instance,
        10,
      ),
    );
  }
  return runs;
}

export function gapRow(work, runs, limit) {
  const widest = Math.max(...runs.map((run) => run.gap));
  const compared = runs.every((run) => run.peer);
  const small = share(runs, (run) => run.gap < limit);
  return {
    work,
    target: `in 10 s, a gap under ${percent(limit)}${compared ? ', never worse than HiGHS' : ''}`,
    measured:
      `${small} under it, widest ${percent(widest)}; ${share(runs, (run) => run.proved)} proved` +
      (compared ? `; ${share(runs, (run) => run.noWorse)} no worse` : ''),
    met: widest < limit && (!compared || runs.every((run) => run.noWorse)),
  };
}

function speedRow(work, runs, times) {
  const shared = runs.filter((run) => run.peer.proved);
  const mean = geometricMean(shared.map((run) => run.ratio));
  return {
    work,
    target: `all that HiGHS proves, ${times} times faster, never worse`,
    measured: `${share(shared, (run) => run.proved)}, ${figure(mean)} times; ${share(runs, (run) => run.noWorse)} no worse; ${share(runs, (run) => run.proved)} proved, slowest ${duration(Math.max(...runs.map((run) => run.ms)))}`,
    met: mean >= times && shared.every((run) => run.proved) && runs.every((run) => run.noWorse),
  };
}

export async function run(solver, { quick }) {
  const diagonal = SHAPES.filter(([R, T]) => R === T);
  const rows = [
    speedRow('`release`, 100 jobs', await releaseRuns(solver, 100, quick ? diagonal : SHAPES), 20),
  ];
  for (const jobs of quick ? [] : [200, 500]) {
    rows.push(gapRow(`\`release\`, ${jobs} jobs`, await releaseRuns(solver, jobs, SHAPES), 0.01));
  }

  const [small, big, several] = [[], [], []];
  const limit = { timeLimitMs: 10_000 };
  for (const seed of seeds(quick ? 1 : 3)) {
    const equal = (jobs) => generateInstance({ family: 'equal', jobs, seed });
    small.push(await againstPeer(solver, `equal 200 seed ${seed}`, equal(200), 20));
    big.push(await timed(solver, `equal 1000 seed ${seed}`, equal(1000), limit));
  }
  for (const [machines, releaseSpread] of [
    [2, 5],
    [4, 1],
    [4, 10],
    [8, 5],
  ].slice(0, quick ? 1 : 4)) {
    const shape = { family: 'release', jobs: 1000, machines, releaseSpread, windowSpread: 1 };
    for (const seed of seeds(quick ? 1 : 5)) {
      const name = `release 1000 R ${releaseSpread} on ${machines} seed ${seed}`;
      several.push(await timed(solver, name, generateInstance({ ...shape, seed }), limit));
    }
  }
  return [
    ...rows,
    speedRow('`equal`, 200 jobs', small, 10),
    gapRow('`equal`, 1,000 jobs', big, 0.005),
    gapRow('`release`, T = 1, 1,000 jobs, 2 to 8 machines', several, 0.03),
  ];
}
