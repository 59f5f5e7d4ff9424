// Every algorithm on the real WebAssembly, where sizes are 32 bits and the kernels use SIMD.
import { generateInstance } from 'tardy-lab';
import { describe, expect, test } from 'vitest';
import { CASES, expectSound, solverForFile } from '../support/contract.js';

const solver = await solverForFile();
const catalogue = await solver.algorithms();

test('every algorithm matches every case that it applies to', async () => {
  for (const { name, instance, optimum } of CASES) {
    for (const { id, applicable, exact } of await solver.algorithms(instance)) {
      if (!applicable) continue;
      const result = await solver.solve(instance, { algorithm: id });
      expectSound(instance, result);
      expect(result.bound <= optimum && optimum <= result.objective, `${id} on ${name}`).toBe(true);
      if (exact) expect(result.status, `${id} on ${name}`).toBe('optimal');
    }
  }
}, 600_000);

describe('beyond exhaustive search, the algorithms that apply agree', () => {
  test.each([
    [
      { family: 'uniform', jobs: 60, distinctTimes: 3, distinctWeights: 3, distinctDueDates: 4 },
      10,
    ],
    [{ family: 'uniform', jobs: 150, maxWeight: 2000 }, 3],
    [{ family: 'uniform', jobs: 40, maxWeight: 1e12 }, 2],
    [{ family: 'uniform', jobs: 200, maxWeight: 1 }, 4],
    [{ family: 'tardy-time', jobs: 80, maxTime: 60, distinctDueDates: 5 }, 7],
    [{ family: 'tardy-time', jobs: 24, maxTime: 12, machines: 2, distinctDueDates: 3 }, 4],
    [
      {
        family: 'release',
        jobs: 24,
        maxTime: 5,
        releaseSpread: 1,
        windowSpread: 1,
        distinctReleaseDates: 2,
      },
      3,
    ],
    [{ family: 'equal', jobs: 24, maxTime: 3, machines: 2, distinctReleaseDates: 3 }, 3],
    [{ family: 'forbidden', jobs: 40, maxTime: 9, distinctTimes: 4, forbiddenInstants: 3 }, 4],
  ])('%j', async (options, leastProofs) => {
    for (const seed of [1, 2]) {
      const instance = generateInstance({ ...options, seed });
      const affordable = (await solver.algorithms(instance)).filter(
        ({ exact, estimate }) => exact && estimate?.ms < 1000 && estimate.bytes < 2 ** 28,
      );
      const results = [];
      for (const { id } of affordable) {
        results.push(await solver.solve(instance, { algorithm: id, timeLimitMs: 5000 }));
      }
      const best = Math.min(...results.map((result) => result.objective));
      for (const result of results) {
        expectSound(instance, result);
        expect(result.bound, result.algorithm).toBeLessThanOrEqual(best);
      }
      const proofs = results.filter((result) => result.status === 'optimal');
      expect(proofs.length).toBeGreaterThanOrEqual(leastProofs);
    }
  });
});

test.each(catalogue.map((entry) => [entry.id, entry]))(
  '%s traces its example',
  async (id, { example }) => {
    const { objective } = await solver.solve(example.instance, { algorithm: id });
    const trace = await solver.trace(example.instance, { algorithm: id });
    for (const index of [0, Math.floor(trace.length / 2), trace.length - 1]) {
      const step = await trace.step(index);
      expect(step.code.lines[step.line]).toBeTruthy();
      for (const panel of step.panels) {
        const cells = await trace.cells(index, panel.id, {
          row: 0,
          column: 0,
          rows: 5,
          columns: 5,
        });
        expect(cells).toHaveLength(Math.min(5, panel.rows));
      }
    }
    expect((await trace.step(trace.length - 1)).caption).toContain(` ${objective},`);
    await trace.close();
  },
);
