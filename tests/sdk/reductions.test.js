import { createSolver } from 'tardy-lab';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

let solver;
beforeAll(async () => {
  solver = await createSolver();
});
afterAll(() => solver.close());

async function answerTo(problem, options) {
  const { instance, roles, summary } = await solver.reduce(problem);
  expect(roles).toHaveLength(instance.jobs.length);
  expect(summary).not.toBe('');
  return solver.mapBack(problem, await solver.solve(instance, options));
}

const loads = (sizes, groups) => groups.map((group) => group.reduce((sum, i) => sum + sizes[i], 0));

describe('a round trip through auto', () => {
  test('packs a knapsack', async () => {
    const problem = { kind: 'knapsack', sizes: [3, 2, 2], profits: [5, 3, 3], capacity: 4 };
    expect(await answerTo(problem)).toMatchObject({ verdict: 'yes', value: 6, groups: [[1, 2]] });
  });

  test('finds a subset sum past 32 bits, or rules it out', async () => {
    const problem = { kind: 'subset-sum', sizes: [3e14, 5e14 + 1, 7e14], target: 8e14 + 1 };
    expect(await answerTo(problem)).toMatchObject({ verdict: 'yes', groups: [[0, 1]] });
    expect(await answerTo({ ...problem, target: 8e14 })).toMatchObject({
      verdict: 'no',
      value: 7e14,
    });
  });

  test('splits sizes evenly where they can be', async () => {
    const sizes = [3, 1, 4, 2, 2];
    const { verdict, groups } = await answerTo({ kind: 'partition', sizes });
    expect([verdict, loads(sizes, groups)]).toEqual(['yes', [6, 6]]);
    expect((await answerTo({ kind: 'partition', sizes: [2, 2, 2] })).verdict).toBe('no');
  });

  test('fills bins where the items fit', async () => {
    const problem = { kind: 'bin-packing', sizes: [4, 3, 3, 2, 2], bins: 2, capacity: 7 };
    const { verdict, value, groups } = await answerTo(problem);
    expect([verdict, value, loads(problem.sizes, groups)]).toEqual(['yes', 5, [7, 7]]);
    expect((await answerTo({ ...problem, bins: 3, capacity: 4 })).verdict).toBe('no');
  });

  test('finds a hitting set, or rules it out', async () => {
    const problem = { kind: 'hitting-set', elements: 3, sets: [[0], [0, 1], [2]], size: 2 };
    expect(await answerTo(problem)).toMatchObject({ verdict: 'yes', value: 2, groups: [[0, 2]] });
    expect((await answerTo({ ...problem, size: 1 })).verdict).toBe('no');
    expect((await answerTo({ ...problem, sets: [[0], [1], [2]] })).verdict).toBe('no');
  });

  test('takes a problem with no items', async () => {
    expect(await answerTo({ kind: 'partition', sizes: [] })).toMatchObject({
      verdict: 'yes',
      groups: [[], []],
    });
  });
});

test('a rule of thumb without proof leaves the answer unknown', async () => {
  const problem = { kind: 'subset-sum', sizes: [2, 3, 4], target: 7 };
  expect(await answerTo(problem, { algorithm: 'spt' })).toMatchObject({
    verdict: 'unknown',
    value: 5,
  });
});

test('the jobs are named after what they stand for', async () => {
  const { instance } = await solver.reduce({ kind: 'partition', sizes: [2, 2] });
  expect(instance.objective).toBe('tardy-count');
  expect(instance.jobs).toMatchObject([
    { name: 'item 1', p: 2, d: 5 },
    { name: 'item 2', p: 2, d: 5 },
    { name: 'wall 1', p: 1, r: 2, d: 3 },
  ]);
});

describe('bad input', () => {
  test.each([
    [null, 'kind must be one of'],
    [{ kind: 'sudoku' }, 'kind must be one of'],
    [{ kind: 'partition' }, 'sizes is missing'],
    [{ kind: 'partition', sizes: [1, 2.5] }, 'sizes[1] must be a whole number'],
    [{ kind: 'partition', sizes: [NaN] }, 'sizes[0] must be a whole number'],
    [{ kind: 'partition', sizes: [-1] }, 'sizes[0] is -1'],
    [{ kind: 'subset-sum', sizes: [1], target: '3' }, 'target is missing or is not a number'],
    [{ kind: 'subset-sum', sizes: [1], target: Infinity }, 'target must be a whole number'],
    [
      { kind: 'hitting-set', elements: 2, sets: [0], size: 1 },
      'sets[0] is missing or is not a list',
    ],
  ])('%j is refused by name', async (problem, cause) => {
    await expect(solver.reduce(problem)).rejects.toMatchObject({
      code: 'invalid-input',
      message: expect.stringContaining(cause),
    });
  });

  test('too many jobs are refused', async () => {
    const problem = { kind: 'hitting-set', elements: 1e6, sets: [[0]], size: 3 };
    await expect(solver.reduce(problem)).rejects.toMatchObject({ code: 'too-large' });
  });

  test("another problem's result is refused, and the solver works on", async () => {
    const problem = { kind: 'partition', sizes: [1, 1] };
    const result = await solver.solve((await solver.reduce(problem)).instance);
    const refusal = { code: 'invalid-input' };
    await expect(solver.mapBack({ ...problem, sizes: [1, 1, 4] }, result)).rejects.toMatchObject(
      refusal,
    );
    await expect(solver.mapBack(problem, { ...result, bound: undefined })).rejects.toMatchObject(
      refusal,
    );
    expect((await solver.mapBack(problem, result)).verdict).toBe('yes');
  });
});
