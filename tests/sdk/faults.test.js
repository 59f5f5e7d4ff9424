// Faults that users of other WebAssembly solvers report.
import threads from 'node:worker_threads';
import { createSolver, generateInstance } from 'tardy-lab';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { packInstance } from '../../dist/sdk/engine/packing.js';
import { expectSound, solverForFile } from '../support/contract.js';
import { loadEngine, settings } from '../support/engine.js';

const EASY = {
  jobs: [
    { p: 3, d: 4, w: 2 },
    { p: 2, d: 4, w: 5 },
  ],
};
const solver = await solverForFile();

afterEach(() => vi.restoreAllMocks());

test('the heap is flat over 2,000 solves, refusals and traces', async () => {
  const engine = await loadEngine();
  const instance = packInstance(generateInstance({ family: 'tardy-time', jobs: 7, maxTime: 20 }));
  const ids = ['auto', 'lawler-moore', 'milp-due-time', 'sumset', 'bounded-dp', 'forbidden-dp'];
  const round = (index) => {
    const chosen = settings(ids[index % ids.length]);
    engine.solve(instance, chosen, () => {});
    const trace = engine.trace(instance, chosen).value;
    if (!trace) return;
    engine.traceStep(trace.handle, Math.floor(trace.length / 2));
    engine.closeTrace(trace.handle);
  };
  for (let index = 0; index < 60; index++) round(index);
  const before = [engine.heapInUse(), engine.count_emval_handles()];
  for (let index = 0; index < 2004; index++) round(index);
  expect([engine.heapInUse(), engine.count_emval_handles()]).toEqual(before);
});

test('a large model does not overflow the stack', async () => {
  const instance = generateInstance({ family: 'uniform', jobs: 3000, distinctDueDates: 10 });
  expectSound(
    instance,
    await solver.solve(instance, { algorithm: 'milp-due-time', timeLimitMs: 1500 }),
  );
});

test('data survives the growth of the heap', async () => {
  const trace = await solver.trace(EASY, { algorithm: 'lawler-moore' });
  const instance = generateInstance({ family: 'uniform', jobs: 200_000 });
  const result = await solver.solve(instance);
  expectSound(instance, result);
  expect(result.status).toBe('optimal');
  expect((await trace.step(trace.length - 1)).caption).toContain('objective is 2');
});

test('short of memory, auto still answers', async () => {
  const instance = generateInstance({ family: 'release', jobs: 5000, machines: 3 });
  expectSound(instance, await solver.solve(instance, { memoryLimitMb: 0.01, timeLimitMs: 500 }));
});

/** A solver whose workers the test can reach. */
async function watchedSolver() {
  const posted = vi.spyOn(threads.Worker.prototype, 'postMessage');
  const own = await createSolver();
  onTestFinished(() => own.close());
  return { own, latestWorker: () => posted.mock.contexts.at(-1) };
}

test('a worker that dies gives a message, and the next solve works', async () => {
  const { own, latestWorker } = await watchedSolver();
  const hard = generateInstance({
    family: 'tardy-time',
    jobs: 300,
    maxTime: 1e9,
    distinctDueDates: 1,
  });
  const solving = own.solve(hard, {
    algorithm: 'milp-due-time',
    onProgress: () => latestWorker().terminate(),
  });
  await expect(solving).rejects.toMatchObject({
    code: 'internal',
    message: expect.stringMatching(/worker stopped/),
  });
  expect((await own.solve(EASY)).objective).toBe(2);
});

test('a trace outlives its worker', async () => {
  const { own, latestWorker } = await watchedSolver();
  const trace = await own.trace(EASY);
  const before = await trace.step(3);
  await latestWorker().terminate();
  expect(await trace.step(3)).toEqual(before);
});
