import { expect, test } from 'vitest';
import { stagesToOffer, stepOut, stepOver } from '../../../web/app/steps/trace/navigation.js';

const stage = (first, last, depth) => ({ title: `${first}-${last}`, first, last, depth });
const STAGES = [stage(1, 20, 0), stage(1, 5, 1), stage(8, 15, 1), stage(8, 10, 2)];

test('stepping over runs the outermost stage that begins next', () => {
  expect([0, 7, 3].map((index) => stepOver(STAGES, index))).toEqual([20, 15, null]);
});

test('stepping out runs to the end of the innermost stage that has steps left', () => {
  expect([8, 10, 15, 20].map((index) => stepOut(STAGES, index))).toEqual([10, 15, 20, null]);
});

test('of thousands of stages the menu offers a sample, with the current one and its neighbours', () => {
  const rows = Array.from({ length: 5000 }, (_, row) => stage(10 * row, 10 * row + 9, 1));
  const top = [stage(0, 49_999, 0), stage(50_000, 50_010, 0)];
  const offered = stagesToOffer([top[0], ...rows, top[1]], 12_345);
  expect(offered.length).toBeLessThan(100);
  expect(offered).toEqual(expect.arrayContaining([...top, ...rows.slice(1233, 1236)]));
});
