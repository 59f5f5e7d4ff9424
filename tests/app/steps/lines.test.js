import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesToDraw, reveal } from '../../../web/app/steps/grid/lines.js';
import { slicingOf } from '../../../web/app/steps/grid/slices.js';
import { windowsOver } from '../../../web/app/steps/trace/patches.js';

const SEED = { seed: 7, numRuns: 500 };

const situations = fc.constantFrom(1, 5, 12, 40, 1000, 1e9).chain((size) => {
  const line = fc.integer({ min: 0, max: size - 1 });
  return fc.record({
    extent: fc.integer({ min: 5, max: 20 }).map((room) => ({ start: 0, size, room })),
    first: line,
    wanted: fc.array(line, { minLength: 1, maxLength: 4 }),
  });
});

test('a step’s lines are all drawn, in order and within the room, however far apart', () => {
  fc.assert(
    fc.property(situations, ({ extent, first, wanted }) => {
      const lines = linesToDraw(reveal(first, wanted, extent), extent, wanted);
      expect(lines).toEqual(expect.arrayContaining(wanted));
      expect(lines).toEqual([...new Set(lines)].sort((a, b) => a - b));
      expect(lines).toHaveLength(Math.min(extent.room, extent.size));
    }),
    SEED,
  );
});

test('the window comes to rest after one move', () => {
  fc.assert(
    fc.property(situations, ({ extent, first, wanted }) => {
      const moved = reveal(first, wanted, extent);
      expect(reveal(moved, wanted, extent)).toBe(moved);
    }),
    SEED,
  );
});

test('the window holds still while the step’s lines are in it', () => {
  expect(reveal(100, [109, 101], { start: 0, size: 1000, room: 10 })).toBe(100);
});

test('a column of another slice is pinned to the right', () => {
  expect(linesToDraw(8, { start: 8, size: 4, room: 10 }, [9, 1])).toEqual([8, 9, 10, 11, 1]);
});

test('the last axes make a slice, and each other axis gets a picker', () => {
  const axes = [5, 1, 7, 2, 3].map((size, index) => ({ name: `x${index}`, size }));
  expect(slicingOf({ axes, columns: 210 })).toEqual({
    size: 6,
    pickers: [
      { name: 'x0', size: 5, stride: 42 },
      { name: 'x2', size: 7, stride: 6 },
    ],
  });
});

test('near lines load in one window, and far ones never load the cells between', () => {
  expect(windowsOver([3, 4], [10, 11, 200, 900_000_000])).toEqual([
    { row: 3, rows: 2, column: 10, columns: 191 },
    { row: 3, rows: 2, column: 900_000_000, columns: 1 },
  ]);
});
