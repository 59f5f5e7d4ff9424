import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../../web/app/steps/tree/layout.js';

const forests = fc
  .array(fc.tuple(fc.nat(), fc.integer({ min: 30, max: 200 })), { maxLength: 40 })
  .map((draws) =>
    draws.map(([draw, width], row) => ({ row, width, parent: (draw % (row + 1)) - 1 })),
  );

test('nodes lie one level below their parents, inside the picture, and never overlap', () => {
  fc.assert(
    fc.property(forests, (nodes) => {
      const { places, width } = layOut(nodes);
      const boxes = nodes.map((node) => ({ ...node, ...places.get(node.row) }));
      for (const box of boxes) {
        expect(box.depth).toBe((boxes[box.parent]?.depth ?? -1) + 1);
        expect(Math.min(box.x, width - box.x)).toBeGreaterThanOrEqual(box.width / 2);
        const touching = boxes.filter(
          (other) =>
            other.depth === box.depth && 2 * Math.abs(other.x - box.x) < other.width + box.width,
        );
        expect(touching).toEqual([box]);
      }
    }),
    { seed: 3 },
  );
});
