// `auto` on the public instances in the folder that TARDY_DATA names.
import { readFileSync } from 'node:fs';
import { readInstance } from 'tardy-lab';
import { publicRows } from '../support/public-data.js';
import { againstPeer, duration, share, timed } from './measure.js';
import { gapRow } from './windows.js';

async function load({ path, file, options }) {
  return (await readInstance(readFileSync(path), { ...options, name: file })).instance;
}

/** Throws if a run contradicts the listed objective. */
function checked(row, run) {
  const known = Number(row.objective);
  if (run.bound > known || (row.knownBy !== 'upper' && run.objective < known)) {
    throw new Error(`${row.title}: ${run.bound}..${run.objective} against the listed ${known}.`);
  }
  return { ...run, known, upper: row.knownBy === 'upper' };
}

function provedRow(work, runs) {
  const slowest = Math.max(...runs.map((run) => run.ms));
  return {
    work,
    target: 'each proved in under 1 s',
    measured: `${share(runs, (run) => run.proved)} proved, slowest ${duration(slowest)}`,
    met: slowest < 1000 && runs.every((run) => run.proved),
  };
}

function listedRow(runs) {
  const optima = runs.filter((run) => !run.upper);
  const uppers = runs
    .filter((run) => run.upper)
    .map(({ name, known, objective, bound, proved }) => {
      const found = `${objective} ${proved ? 'proved' : `with the bound ${bound}`}`;
      return `; \`${name}\`, listed ${known}: ${found}`;
    });
  return {
    work: 'The same, against the listed objectives',
    target: 'a proof of every listed optimum',
    measured: `${share(optima, (run) => run.proved)} proved${uppers.join('')}`,
    met: optima.every((run) => run.proved),
  };
}

export async function run(solver, { quick }) {
  if (!process.env.TARDY_DATA) {
    console.error('  Left out: TARDY_DATA is not set.');
    return [];
  }
  const [plain, small, large] = [[], [], []];
  for (const row of publicRows()) {
    if (row.objective === 'refuse' || row.file.startsWith('tables/')) continue;
    const instance = await load(row);
    const name = row.file.split('/').at(-1);
    const windows = row.file.startsWith('release/');
    if (!windows || instance.jobs.length <= 100) {
      const timing = await timed(solver, name, instance, { timeLimitMs: 10_000 });
      (windows ? small : plain).push(checked(row, timing));
    } else if (!quick) {
      large.push(checked(row, await againstPeer(solver, name, instance, 10)));
    }
  }
  return [
    provedRow('Public knapsack, OR-Library and coursework instances', plain),
    provedRow('Public instances with release dates, up to 100 jobs', small),
    ...(quick ? [] : [gapRow('The same, 200 and 500 jobs', large, 0.01), listedRow(large)]),
  ];
}
