import { expect, test } from 'vitest';
import { solverForFile } from '../support/contract.js';
import { exampleOf, findStep } from '../support/steps.js';

const solver = await solverForFile();
const pathOf = ({ marks }) => marks.filter(({ role }) => role === 'traceback');

test.each(['lawler-moore', 'sahni', 'subset-dp', 'release-dp', 'equal-dp', 'forbidden-dp'])(
  'the last step of %s marks the whole way back, the optimum first',
  async (algorithm) => {
    const { trace } = await exampleOf(solver, algorithm);
    const { first, last } = trace.stages.find(({ title }) => title === 'Trace back');
    const kept = pathOf(await trace.step(trace.length - 1));
    expect(kept.slice(0, 1)).toEqual(pathOf(await trace.step(first)));
    expect(kept).toEqual(expect.arrayContaining(pathOf(await trace.step(last))));
  },
);

test('the last step ties the objective to the weight that is early', async () => {
  const jobs = [
    { p: 2, d: 2, w: 3 },
    { p: 2, d: 2, w: 4 },
  ];
  const trace = await solver.trace({ jobs }, { algorithm: 'sahni' });
  expect((await trace.step(trace.length - 1)).caption).toBe(
    'The objective is 3, which is optimal: 1 of 2 jobs is late. ' +
      'Of the total weight 7, that leaves 4 early.',
  );
});

test('moore-hodgson strikes out the length of a dropped job, and writes its new count', async () => {
  const { trace } = await exampleOf(solver, 'moore-hodgson');
  const { marks } = await findStep(trace, ({ caption }) => caption.startsWith('Drop B'));
  expect(marks).toEqual([
    { panel: 'jobs', row: 1, column: 2, role: 'written' },
    { panel: 'jobs', row: 1, column: 0, role: 'removed' },
  ]);
});
