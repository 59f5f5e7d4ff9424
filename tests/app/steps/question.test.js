import { expect, test } from 'vitest';
import { findQuestion, loadQuestion, parseGuess } from '../../../web/app/steps/cells/question.js';
import { solverForFile } from '../../support/contract.js';
import { exampleOf } from '../../support/steps.js';

const solver = await solverForFile();

test.each([
  'lawler-moore',
  'sahni',
  'few-weights',
  'few-times',
  'bitset',
  'bounded-dp',
  'subset-dp',
  'parallel-dp',
  'release-dp',
  'equal-dp',
  'forbidden-dp',
  'skewed-convolution',
])('%s has questions, whose answers are hidden and follow from the working', async (algorithm) => {
  const { trace } = await exampleOf(solver, algorithm);
  for (const from of [0, Math.floor(trace.length / 2), trace.length - 1]) {
    const index = await findQuestion(trace, from);
    expect(index).not.toBeNull();
    const { target, working } = await loadQuestion({ trace, index, step: await trace.step(index) });
    const window = { ...target, rows: 1, columns: 1 };
    expect(await trace.cells(index, target.panel, window)).toEqual([[null]]);
    const values = working.options.map(({ value }) => value);
    expect(working.target.value).toBe(Math[working.outer](...values));
  }
});

test('a rule of thumb has no question', async () => {
  expect(await findQuestion((await exampleOf(solver, 'edd')).trace, 0)).toBeNull();
});

test('a guess may be infinite, but not empty or a word', () => {
  const guesses = [' 12 ', '−∞', 'Inf', '', 'twelve'];
  expect(guesses.map(parseGuess)).toEqual([12, -Infinity, Infinity, null, null]);
});
