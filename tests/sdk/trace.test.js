import { generateInstance } from 'tardy-lab';
import { expect, test } from 'vitest';
import { solverForFile } from '../support/contract.js';

const solver = await solverForFile();
const algorithm = 'lawler-moore';
const WHOLE = { row: 0, column: 0, rows: 1000, columns: 1000 };

/** The contract's table, straight from its definition. */
function definedTable({ jobs }) {
  const sorted = jobs.toSorted((a, b) => a.d - b.d);
  const last = Math.min(
    sorted.at(-1).d,
    jobs.reduce((sum, job) => sum + job.p, 0),
  );
  const rows = [Array(last + 1).fill(0)];
  for (const { p, d, w } of sorted) {
    const above = rows.at(-1);
    rows.push(
      above.map((_, time) => {
        const t = Math.min(time, d);
        return Math.min(above[t] + w, t >= p ? above[t - p] : Infinity);
      }),
    );
  }
  return rows;
}

const SMALL = {
  jobs: [
    { name: 'A', p: 3, d: 7, w: 2 },
    { name: 'B', p: 9, d: 4, w: 5 },
    { name: 'C', p: 0, d: 4, w: 1 },
    { name: 'D', p: 2, d: 4, w: 0 },
    { name: 'E', p: 4, d: 5, w: 3 },
  ],
};

test('each cell of the table is one step, and is null before it', async () => {
  const expected = definedTable(SMALL).flat();
  const trace = await solver.trace(SMALL, { algorithm });
  for (let step = 0; step <= expected.length; step++) {
    const cells = (await trace.cells(step, 'table', WHOLE)).flat();
    expect(cells).toEqual(expected.map((value, index) => (index < step ? value : null)));
  }
});

test.each([100, 1e6, 1e12])(
  'the kernel for weights up to %d fills the defined table',
  async (maxWeight) => {
    const instance = generateInstance({ family: 'uniform', jobs: 400, maxTime: 8, maxWeight });
    const trace = await solver.trace(instance, { algorithm });
    expect(await trace.cells(trace.length - 1, 'table', WHOLE)).toEqual(definedTable(instance));
    await trace.close();
  },
);

test('a cell explains itself, and an overview takes every so-manyth cell', async () => {
  const trace = await solver.trace(SMALL, { algorithm });
  const last = trace.length - 1;
  const cell = { panel: 'table', row: 5, column: 7 };
  expect(await trace.explain(0, cell)).toBeNull();
  const { step, schedule } = await trace.explain(last, cell);
  expect((await trace.step(step)).marks).toContainEqual({ ...cell, role: 'written' });
  expect(schedule.map((run) => SMALL.jobs[run.job].name)).toEqual(['C', 'E', 'A']);
  const table = definedTable(SMALL);
  expect(await trace.cells(last, 'table', { ...WHOLE, rowStride: 4, columnStride: 7 })).toEqual(
    [0, 4].map((row) => [table[row][0], table[row][7]]),
  );
});

test('auto traces the algorithm that it solves with', async () => {
  expect((await solver.trace(SMALL)).algorithm).toBe((await solver.solve(SMALL)).algorithm);
});

test('wrong steps, panels and windows are refused by name', async () => {
  const trace = await solver.trace(SMALL, { algorithm });
  const refusal = (message) => ({ code: 'invalid-input', message: expect.stringMatching(message) });
  await expect(trace.step(trace.length)).rejects.toMatchObject(refusal(/from 0 to/));
  await expect(trace.step(0.5)).rejects.toMatchObject(refusal(/0\.5/));
  await expect(trace.cells(0, 'heap', WHOLE)).rejects.toMatchObject(refusal(/It has: table/));
  await expect(trace.cells(0, 'table', { ...WHOLE, row: -1 })).rejects.toMatchObject(
    refusal(/row/),
  );
  await trace.close();
  await expect(trace.step(0)).rejects.toMatchObject(refusal(/closed/));
});
