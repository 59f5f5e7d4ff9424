import { FAMILIES, TardyError, createSolver, generateInstance } from 'tardy-lab';
import { describe, expect, test } from 'vitest';
import { expectSound, solverForFile } from '../support/contract.js';

const solver = await solverForFile();
const EASY = {
  jobs: [
    { name: 'A', p: 3, d: 4, w: 2 },
    { name: 'B', p: 2, d: 4, w: 5 },
  ],
};
/** Minutes of work for `milp-due-time`, whose branching meets a subset sum. */
const HARD = generateInstance({
  family: 'tardy-time',
  jobs: 300,
  maxTime: 1e9,
  distinctDueDates: 1,
});
const SLOW = { algorithm: 'milp-due-time' };

async function expectRefusal(promise, code, message) {
  const error = await promise.then(
    () => null,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(TardyError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  expect((await solver.solve(EASY)).objective).toBe(2);
}

describe('bad input names its cause, and the next solve works', () => {
  const one = (job, rest) => ({ jobs: [{ name: 'A', p: 1, d: 1, ...job }], ...rest });
  test.each([
    [one({ p: -1 }), /Job 1 \("A"\): p.*negative/],
    [one({ d: 1.5 }), /Job 1.*d.*not a whole number/],
    [one({ d: undefined }), /Job 1.*d.*missing/],
    [one({ w: '3' }), /Job 1.*w.*not a number/],
    [one({ r: NaN }), /Job 1.*r.*not a number/],
    [one({ p: 2 ** 53 }), /Job 1.*p.*2\^53/],
    [one({ p: 2 ** 52, d: 2 ** 52 }), /Job 1.*latest date plus/],
    [one({ w: 2 ** 40, count: 2 ** 13 }), /Job 1.*total weight/],
    [one({ count: 0 }), /Job 1.*count/],
    [one({}, { machines: 0 }), /machines/],
    [one({}, { objective: 'lateness' }), /weighted-tardy/],
    [one({}, { version: 2 }), /version 2/],
    [one({}, { forbidden: [1] }), /makespan/],
    [one({ r: 1 }, { objective: 'makespan' }), /release date/],
    [one({}, { units: { time: { per: 0 } } }), /units\.time\.per/],
    [{ jobs: [null] }, /Job 1/],
    [null, /list of jobs/],
  ])('%j', (instance, message) => expectRefusal(solver.solve(instance), 'invalid-input', message));

  test('options', async () => {
    await expectRefusal(
      solver.solve(EASY, { algorithm: 'magic' }),
      'invalid-input',
      /lawler-moore/,
    );
    await expectRefusal(solver.solve(EASY, { timeLimitMs: -1 }), 'invalid-input', /timeLimitMs/);
    await expectRefusal(solver.solve(EASY, { convolution: 'x' }), 'invalid-input', /paper/);
  });

  test('an algorithm that does not apply names those that do', () =>
    expectRefusal(solver.solve(EASY, { algorithm: 'sumset' }), 'not-applicable', /weight.*sahni/));

  test('an algorithm past the memory limit gives the estimate and an alternative', () =>
    expectRefusal(
      solver.solve(HARD, { algorithm: 'lawler-moore' }),
      'too-large',
      /about .*B .*bounded-dp/,
    ));

  test('too many machines', () =>
    expectRefusal(solver.solve({ ...EASY, machines: 2_000_001 }), 'too-large', /machines/));
});

describe('a solve that is cut short keeps a schedule and a true bound', () => {
  test('by the time limit, inside GLPK', async () => {
    const result = await solver.solve(HARD, { ...SLOW, timeLimitMs: 200 });
    expectSound(HARD, result);
    expect(result).toMatchObject({ status: 'feasible', algorithm: 'milp-due-time' });
  });

  test('by a signal, at the best that was reported, while a trace stays open', async () => {
    const trace = await solver.trace(EASY);
    const stop = new AbortController();
    let reported;
    const onProgress = (progress) => stop.abort((reported = progress));
    const result = await solver.solve(HARD, { ...SLOW, signal: stop.signal, onProgress });
    expectSound(HARD, result);
    expect(result).toMatchObject({ status: 'feasible', objective: reported.objective });
    expect((await trace.step(trace.length - 1)).caption).toContain('objective is 2');
    expect((await solver.solve(EASY)).objective).toBe(2);
  });

  test('by a signal, while it waits behind another', async () => {
    const stop = new AbortController();
    const first = solver.solve(HARD, { ...SLOW, signal: stop.signal });
    expectSound(HARD, await solver.solve(HARD, { ...SLOW, signal: AbortSignal.abort() }));
    stop.abort();
    expectSound(HARD, await first);
  });
});

test('calls made at the same time each get their own answer', async () => {
  const weights = Array.from({ length: 40 }, (_, index) => index + 1);
  const answers = await Promise.allSettled(
    weights.map((w) => solver.solve({ jobs: [{ p: w % 10 === 0 ? -1 : 2, d: 1, w }] })),
  );
  expect(answers.map((answer) => answer.value?.objective ?? answer.reason.code)).toEqual(
    weights.map((w) => (w % 10 === 0 ? 'invalid-input' : w)),
  );
});

test('closing ends the solve in progress, and later calls say so', async () => {
  const own = await createSolver();
  const running = own.solve(HARD, SLOW).catch((error) => error);
  await own.close();
  expect(await running).toBeInstanceOf(TardyError);
  await expect(own.solve(EASY)).rejects.toThrow(/closed/);
});

test('an order is evaluated, and a late job can be made early', async () => {
  expect((await solver.evaluate(EASY, [0, 1])).objective).toBe(5);
  await expectRefusal(solver.evaluate(EASY, [0, 0]), 'invalid-input', /exactly once/);
  expect(await solver.solveWithEarly(EASY, 0)).toMatchObject({ objective: 5, status: 'optimal' });
  await expectRefusal(solver.solveWithEarly({ jobs: [{ p: 2, d: 1 }] }, 0), 'not-applicable', /J1/);
});

test('the mirror has the same optimum, and its schedule maps back', async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const instance = generateInstance({
      family: 'release',
      jobs: 8,
      maxTime: 9,
      releaseSpread: 2,
      windowSpread: 1,
      seed,
      machines: 1 + (seed % 2),
    });
    const mirrored = await solver.solve(await solver.mirror(instance));
    const back = await solver.mirrorBack(instance, mirrored.schedule);
    expectSound(instance, back);
    expect(back.objective).toBe((await solver.solve(instance)).objective);
  }
});

test.each(FAMILIES)('the family $id follows its seed and its controls', async ({ id, options }) => {
  const wanted = {
    family: id,
    jobs: 30,
    seed: 5,
    ...('distinctTimes' in options && { distinctTimes: 3 }),
  };
  const instance = generateInstance(wanted);
  expect(generateInstance(wanted)).toEqual(instance);
  expect(generateInstance({ ...wanted, seed: 6 })).not.toEqual(instance);
  expect(await solver.parameters(instance)).toMatchObject({
    n: 30,
    distinct: { p: wanted.distinctTimes ?? 1 },
  });
});
