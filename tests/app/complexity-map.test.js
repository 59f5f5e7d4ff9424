import { createSolver } from 'tardy-lab';
import { afterAll, expect, test } from 'vitest';
import { concerns, factsOf, fitOf } from '../../web/app/views/complexity/relevance.ts';
import { PROBLEMS } from '../../web/app/views/complexity/results/index.ts';
import { BOUNDS } from '../../web/app/views/scaling/bounds.ts';
import { PRESETS } from '../../web/app/views/scaling/presets.ts';

const solver = await createSolver();
const catalogue = await solver.algorithms();
afterAll(() => solver.close());

const cells = PROBLEMS.flatMap((problem) => problem.cells.map((cell) => ({ ...cell, problem })));
const factsFor = async (instance) => factsOf(instance, await solver.parameters(instance));
const jobs = (...rows) => rows.map(([p, d, w, r]) => ({ p, d, w, r }));

test('cells have distinct ids, and every algorithm named is in the catalogue', () => {
  expect(new Set(cells.map(({ id }) => id)).size).toBe(cells.length);
  const named = [
    ...cells.flatMap((cell) => cell.algorithms ?? []),
    ...PRESETS.flatMap(({ experiment }) => experiment.algorithms),
    ...Object.keys(BOUNDS),
  ];
  expect(named.filter((id) => !catalogue.some((entry) => entry.id === id))).toEqual([]);
});

test.each(cells.filter((cell) => cell.algorithms))(
  'the examples of $id are instances of its problem',
  async ({ algorithms, problem }) => {
    for (const id of algorithms) {
      const { instance } = catalogue.find((entry) => entry.id === id).example;
      expect(problem.contains(await factsFor(instance)), id).toBe(true);
    }
  },
);

test.each(cells.filter((cell) => cell.reduction))(
  'the reduction of $id leads into its problem, and answers its question',
  async ({ reduction, problem }) => {
    const { instance } = await solver.reduce(reduction.problem);
    expect(problem.contains(await factsFor(instance))).toBe(true);
    const answer = await solver.mapBack(reduction.problem, await solver.solve(instance));
    expect(answer.verdict).toBe('yes');
  },
);

test.each([
  [['unweighted'], { jobs: jobs([2, 3], [3, 4]) }],
  [['unweighted'], { objective: 'tardy-count', jobs: jobs([2, 3, 2], [3, 4, 3]) }],
  [['tardy-time'], { jobs: jobs([2, 3, 2], [3, 4, 3]) }],
  [['tardy-time'], { objective: 'tardy-time', jobs: jobs([2, 3], [3, 4]) }],
  [['weighted'], { jobs: jobs([2, 3, 5], [3, 4, 1]) }],
  [['release'], { jobs: jobs([2, 3, 5, 1], [3, 4, 1]) }],
  [['parallel'], { machines: 2, jobs: jobs([2, 3, 5], [3, 4, 1]) }],
  [['equal'], { machines: 2, jobs: jobs([2, 3, 5, 1], [2, 4, 1]) }],
  [['general'], { machines: 2, jobs: jobs([2, 3, 5, 1], [3, 4, 1]) }],
  [['forbidden'], { objective: 'makespan', jobs: [{ p: 2 }], forbidden: [2] }],
  [[], { jobs: [] }],
])('the narrowest problems are %j', async (expected, instance) => {
  const facts = await factsFor(instance);
  const own = PROBLEMS.filter((problem) => fitOf(problem, facts) === 'own');
  expect(own.map(({ id }) => id)).toEqual(expected);
});

test("a wider problem's algorithms concern an instance, but its hardness does not", async () => {
  const facts = await factsFor({ jobs: jobs([2, 3], [3, 4]) });
  const marked = cells.filter((cell) => concerns(cell, cell.problem, facts));
  expect(marked.map(({ id }) => id)).toEqual(expect.arrayContaining(['unweighted', 'release-pdr']));
  expect(marked.map(({ id }) => id)).not.toContain('weighted-equal-lengths');
  expect(marked.filter(({ verdict }) => verdict === 'hard')).toEqual([]);
});

test('with release dates, each set of parameters is FPT, hard or open, and only one of them', () => {
  const names = ['p#', 'w#', 'd#', 'r#'];
  const binary = cells.filter(
    ({ problem, setting }) => problem.id === 'release' && setting !== 'numbers in unary',
  );
  const within = (small, large) => small.every((name) => large.includes(name));
  for (let bits = 1; bits < 16; bits++) {
    const set = names.filter((_, index) => bits & (1 << index));
    const holds = (verdict, relation) =>
      binary.some((cell) => cell.verdict === verdict && cell.parameters.some(relation));
    const verdicts = [
      holds('fpt', (sum) => within(sum, set)),
      holds('hard', (sum) => within(set, sum)),
      holds('open', (sum) => sum.length > 1 && String(sum) === String(set)),
    ];
    expect(verdicts.filter(Boolean), String(set)).toHaveLength(1);
  }
});
