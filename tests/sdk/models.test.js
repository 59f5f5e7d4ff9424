// The MILPs on the real WebAssembly: their exported files, and GLPK's ways of failing.
import loadHighs from 'highs';
import { TardyError } from 'tardy-lab';
import { describe, expect, test } from 'vitest';
import { CASES, expectSound, solverForFile } from '../support/contract.js';

const MILPS = [
  'milp-due-time',
  'milp-due-weight',
  'milp-time-weight',
  'release-milp-intervals',
  'release-milp-blocks',
  'equal-milp',
  'forbidden-ilp',
];
const NAMES = ['a_b & c%', '=1+1', 'two\nlines\nEnd\n', '\\ ENDATA\r* <= 5', 'Größe'];
const [solver, highs] = await Promise.all([solverForFile(), loadHighs()]);

/** The first few known cases that the algorithm applies to and that cost something. */
async function casesFor(algorithm) {
  const found = [];
  const isMakespan = ({ instance }) => instance.objective === 'makespan';
  for (const known of CASES) {
    if (known.optimum === 0 || isMakespan(known) !== (algorithm === 'forbidden-ilp')) continue;
    const entries = await solver.algorithms(known.instance);
    if (entries.find(({ id }) => id === algorithm).applicable) found.push(known);
    if (found.length === 6) break;
  }
  return found;
}

function optimumOf(format, data) {
  return highs.withModel({ format, data }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.run();
    return Math.round(model.getObjectiveValue());
  });
}

describe.each(MILPS)('%s', async (algorithm) => {
  const cases = await casesFor(algorithm);

  test.each(['lp', 'mps'])('HiGHS reads its %s file to the known optimum', async (format) => {
    expect(cases).toHaveLength(6);
    for (const { instance, optimum } of cases) {
      const text = await solver.exportModel(instance, { algorithm, format });
      expect(optimumOf(format, text)).toBe(optimum);
    }
  });

  test.each(['lp', 'mps'])('no job name can change its %s file', async (format) => {
    const { instance } = cases.at(-1);
    const jobs = instance.jobs.map((job, index) => ({ ...job, name: NAMES[index % NAMES.length] }));
    const text = await solver.exportModel({ ...instance, jobs }, { algorithm, format });
    expect(text).toBe(await solver.exportModel(instance, { algorithm, format }));
    expect(text).toMatch(/^[ -~\n]+$/);
  });
});

test('an algorithm without a model names those that have one', async () => {
  await expect(
    solver.exportModel({ jobs: [{ p: 1, d: 1 }] }, { algorithm: 'lawler-moore', format: 'lp' }),
  ).rejects.toMatchObject({
    code: 'not-applicable',
    message: expect.stringContaining('milp-due-time'),
  });
});

test.each(MILPS.slice(0, 6))('%s tells apart weights near 10^9', async (algorithm) => {
  const jobs = [0, 2, 1, 0, 1].map((extra, index) => ({ p: 3, d: 7 + index, w: 1e9 + extra }));
  expect(await solver.solve({ jobs }, { algorithm })).toMatchObject({
    status: 'optimal',
    objective: 2e9,
  });
});

test('forbidden-ilp proves 10^12 jobs in a few runs', async () => {
  const instance = {
    objective: 'makespan',
    jobs: [2, 4].map((p) => ({ p, count: 1e12 })),
    forbidden: [1e12, 1e12 + 2],
  };
  const result = await solver.solve(instance, { algorithm: 'forbidden-ilp' });
  expectSound(instance, result);
  expect(result).toMatchObject({ status: 'optimal', objective: 6e12 + 1 });
  expect(result.schedule.length).toBeLessThan(10);
});

/** Each job is a type of its own, and is in the rows of all later due dates. */
function staircase(size) {
  const job = (_, index) => ({ p: 3 + (index % 7), d: 9 + 3 * index, w: 1 + (index % 11) });
  return { jobs: Array.from({ length: size }, job) };
}

test('when GLPK aborts for want of memory the error says so, and the next solve works', async () => {
  // GLPK's own limit is in whole megabytes. So the model passes the estimate, and then GLPK has 1.
  const instance = staircase(130);
  const algorithm = 'milp-due-time';
  const { objective } = await solver.solve(instance, { algorithm: 'lawler-moore' });
  for (let round = 0; round < 3; round++) {
    const error = await solver.solve(instance, { algorithm, memoryLimitMb: 1.99 }).catch((e) => e);
    expect(error).toBeInstanceOf(TardyError);
    expect(error.code).toBe('too-large');
    expect(error.message).toMatch(/GLPK needs more than .* Use one of .*lawler-moore/);
    const next = await solver.solve(staircase(12), { algorithm });
    expect(next.status).toBe('optimal');
  }
  expect((await solver.solve(instance, { algorithm })).objective).toBe(objective);
});

test('a model of 20,000 variables is solved without overflowing the stack', async () => {
  const job = (_, index) => ({
    p: 2 + (index % 3),
    d: 15_001 * (1 + (index % 2)),
    w: 1 + ((index * 7919) % 10_007),
  });
  const instance = { jobs: Array.from({ length: 20_000 }, job) };
  const result = await solver.solve(instance, { algorithm: 'milp-due-time' });
  expectSound(instance, result);
  expect(result.status).toBe('optimal');
  expect(result.objective).toBe((await solver.solve(instance)).objective);
});

test('the time limit stops a search that would never end', async () => {
  const job = (_, index) => ({
    p: 1e12 + Math.floor(1e12 * (Math.sqrt(index + 2.5) % 1)),
    d: 45e12,
  });
  const instance = { objective: 'tardy-time', jobs: Array.from({ length: 60 }, job) };
  const result = await solver.solve(instance, { algorithm: 'milp-due-time', timeLimitMs: 100 });
  expectSound(instance, result);
  expect(result.status).toBe('feasible');
});
