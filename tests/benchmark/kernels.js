// The SIMD kernel, the step-through of a large table, and how memory grows.
import { generateInstance } from 'tardy-lab';
import { packInstance } from '../../dist/sdk/engine/packing.js';
import { compileEngine } from '../../wasm-build/tasks/build.js';
import { loadEngine, settings } from '../support/engine.js';
import { duration, figure, median, seeds } from './measure.js';

const MB = 2 ** 20;

/** One due date, so that every cell is one that the kernel computes. */
function tableInstance(jobs, horizon, maxWeight) {
  const instance = generateInstance({
    family: 'uniform',
    jobs,
    maxWeight,
    maxTime: Math.ceil((4 * horizon) / jobs),
  });
  for (const job of instance.jobs) job.d = horizon;
  return packInstance(instance);
}

async function simd() {
  const engines = [await loadEngine(), await loadEngine(await compileEngine({ simd: false }))];
  const rows = [];
  for (const [bits, maxWeight] of [
    [16, 100],
    [32, 1e6],
  ]) {
    const instance = tableInstance(1000, 50_000, maxWeight);
    const [fast, slow] = engines.map((engine) =>
      median(
        seeds(9).map(
          () => engine.solve(instance, settings('lawler-moore'), () => {}).value.stats.ms,
        ),
      ),
    );
    rows.push({
      work: `\`lawler-moore\`, 1,000 × 50,000 cells of ${bits} bits`,
      target: 'SIMD at least 4 times the build without',
      measured: `${figure(slow / fast)} times (${duration(fast)} against ${duration(slow)})`,
      met: slow / fast >= 4,
    });
  }
  return rows;
}

async function stepping(solver) {
  const instance = generateInstance({
    family: 'uniform',
    jobs: 1000,
    maxTime: 200,
    maxWeight: 1e6,
  });
  instance.jobs[0].d = 50_000;
  const trace = await solver.trace(instance, { algorithm: 'lawler-moore' });
  const times = [];
  for (const turn of seeds(200)) {
    const index =
      turn === 1 ? trace.length - 1 : Math.floor(trace.length * ((turn * 0.618034) % 1));
    const started = performance.now();
    const [{ row, column } = { row: 0, column: 0 }] = (await trace.step(index)).marks;
    await trace.view(index, 'table', { row: Math.max(0, row - 30), column, rows: 40, columns: 40 });
    times.push(performance.now() - started);
  }
  await trace.close();
  const engine = await loadEngine();
  engine.traceStep(engine.trace(packInstance(instance), settings('lawler-moore')).value.handle, 1);
  const heap = engine.HEAPU8.length / MB;
  return {
    work: 'A step and a 40 × 40 window of a 1,000 × 50,000 table',
    target: 'within 100 ms, in 256 MB',
    measured: `slowest of 200 jumps ${duration(Math.max(...times))}, heap ${figure(heap)} MB`,
    met: Math.max(...times) <= 100 && heap <= 256,
  };
}

async function memory() {
  const heaps = [];
  for (const jobs of [1e5, 1e6]) {
    const engine = await loadEngine();
    engine.solve(
      packInstance(generateInstance({ family: 'uniform', jobs })),
      settings('auto'),
      () => {},
    );
    heaps.push(engine.HEAPU8.length / MB);
  }
  return {
    work: 'The heap for `uniform`, 100,000 and 1,000,000 jobs',
    target: 'about tenfold at most, and under 1 GB',
    measured: heaps.map((heap) => `${figure(heap)} MB`).join(' and '),
    met: heaps[1] < 1024 && heaps[1] < 12 * heaps[0],
  };
}

export async function run(solver) {
  return [...(await simd()), await stepping(solver), await memory()];
}
