import fc from 'fast-check';
import { formatDuration, formatField, formatObjective, formatTime, objectiveUnit } from 'tardy-lab';
import { parseField, rescale, withField } from 'tardy-lab';
import { expect, it } from 'vitest';
import { anyUnits, SEED } from '../files/support.js';

const HOURS = {
  time: { per: 60, name: 'h', origin: '2026-01-05T08:00' },
  weight: { per: 10, name: '€' },
};

it('reads back every value that it shows', () =>
  fc.assert(
    fc.property(
      fc.oneof(fc.nat(5000), fc.maxSafeNat()),
      fc.constantFrom('p', 'd', 'w'),
      anyUnits,
      (ticks, field, units) => {
        expect(parseField(formatField(ticks, field, units), field, units)).toEqual({
          ticks,
          factor: 1,
        });
      },
    ),
    { seed: SEED, numRuns: 3000 },
  ));

it('shows values as people write them', () => {
  expect(formatDuration(2 ** 53 - 1, { time: { per: 1000 } })).toBe('9007199254740.991');
  expect(formatDuration(-5, { time: { per: 100 } })).toBe('-0.05');
  expect(formatDuration(4, { time: { per: 3 } })).toBe('4/3');
  expect(formatDuration(-80, HOURS)).toBe('-1:20');
  expect(formatTime(1000, HOURS)).toBe('2026-01-06 00:40');
  expect(formatTime(3, { time: { name: 'd', origin: '2026-02-27' } })).toBe('2026-03-02');
});

it.each([
  ['weighted-tardy', '9 €'],
  ['tardy-time', '1:30 h'],
  ['makespan', '1:30 h'],
  ['tardy-count', '90 '],
])('shows the objective %s in its own unit', (objective, text) => {
  const goal = { objective, units: HOURS };
  expect(`${formatObjective(90, goal)} ${objectiveUnit(goal)}`).toBe(text);
});

it.each(['1.5', '1,5', ' 1:30 ', '90 min', '3/2', '5.1.2026 9:30'])('takes %j as typed', (text) => {
  expect(parseField(text, 'd', HOURS)).toEqual({ ticks: 90, factor: 1 });
});

it.each([
  ['', 'p', /missing/],
  ['-1', 'p', /negative/],
  ['soon', 'p', /not a number/],
  ['1,234', 'p', /two ways/],
  ['1e30', 'p', /digits/],
  ['1.5', 'count', /whole/],
  ['02/03/2026', 'd', /not a date/],
  ['2026-01-04', 'd', /before the start/],
])('refuses %j as %s', (text, field, message) => {
  expect(() => parseField(text, field, HOURS)).toThrow(message);
});

it('makes the ticks finer for a finer decimal, and keeps every other value', () => {
  const instance = {
    jobs: [
      { p: 3, d: 7, r: 1 },
      { p: 2, d: 4, w: 5 },
    ],
  };
  expect(withField(withField(instance, 0, 'p', '2.25'), 1, 'w', '0.5')).toEqual({
    jobs: [
      { p: 225, d: 700, r: 100, w: 10 },
      { p: 200, d: 400, w: 5 },
    ],
    units: { time: { per: 100 }, weight: { per: 10 } },
  });
  expect(instance.jobs[0].p).toBe(3);
  expect(
    rescale({ objective: 'makespan', jobs: [], forbidden: [4] }, { time: 10 }).forbidden,
  ).toEqual([40]);
});

it('refuses a decimal for which the totals have no room', () => {
  expect(() => withField({ jobs: [{ p: 1, d: 2 ** 52 }] }, 0, 'p', '0.5')).toThrow(
    /fewer decimals/,
  );
});
