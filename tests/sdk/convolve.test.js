import { TardyError } from 'tardy-lab';
import { describe, expect, test } from 'vitest';
import { Random } from '../../dist/sdk/generate/random.js';
import { solverForFile } from '../support/contract.js';

const solver = await solverForFile();
const METHODS = ['paper', 'naive', 'fastest'];
const LARGEST = 2 ** 50;

function definition(kind, a, b) {
  if (kind === 'sumset') {
    return [...new Set(a.flatMap((x) => b.map((y) => x + y)))].sort((x, y) => x - y);
  }
  const c = Array(a.length + b.length - 1).fill(-Infinity);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      c[i + j] = Math.max(c[i + j], Math.min(a[i], b[j] + (kind === 'skewed' ? i + j : 0)));
    }
  }
  return c;
}

async function expectDefinition(kind, a, b, methods = METHODS) {
  const expected = definition(kind, a, b);
  for (const convolution of methods) {
    expect(await solver.convolve(kind, a, b, { convolution }), convolution).toEqual(expected);
  }
}

async function expectRefusal(call, code, words) {
  const error = await call.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TardyError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(words) });
  expect(await solver.convolve('sumset', [1], [2])).toEqual([3]);
}

const drawn = (length, draw) => Array.from({ length }, draw);
const rising = (n, random) => drawn(n, random.drawer(-n, 3 * n)).sort((x, y) => x - y);

const VECTORS = {
  random: (n, random) => drawn(n, random.drawer(0, 2 * n)),
  'few-valued': (n, random) => drawn(n, random.drawer(0, n, 3)),
  constant: (n, random) => Array(n).fill(random.between(-5, 5)),
  rising,
  falling: (n, random) => rising(n, random).reverse(),
  negative: (n, random) => drawn(n, random.drawer(-3 * n, -1)),
  'partly minus-infinity': (n, random) =>
    drawn(n, () => (random.between(0, 2) ? -Infinity : random.between(-n, n))),
  'wholly minus-infinity': (n) => Array(n).fill(-Infinity),
  huge: (n, random) => drawn(n, random.drawer(-LARGEST, LARGEST)),
  extreme: (n, random) =>
    drawn(n, () => (random.between(0, 1) ? 1 : -1) * (LARGEST - random.between(0, n))),
};

describe.each(['max-min', 'skewed'])('%s', (kind) => {
  test.each(Object.keys(VECTORS))('equals its definition on %s vectors', async (shape) => {
    const random = new Random(1);
    for (const partner of Object.values(VECTORS)) {
      const a = VECTORS[shape](random.between(1, 40), random);
      await expectDefinition(kind, a, partner(random.between(1, 40), random));
    }
    for (const lengths of [
      [1, 1],
      [1, 150],
      [333, 2],
      [260, 411],
    ]) {
      await expectDefinition(kind, ...lengths.map((n) => VECTORS[shape](n, random)));
    }
  });

  test('names an entry that is no whole number, or too large', async () => {
    for (const entry of [1.5, NaN, Infinity, '3', null, LARGEST + 1, -LARGEST - 1]) {
      await expectRefusal(solver.convolve(kind, [1], [0, entry]), 'invalid-input', /b\[1\]/i);
    }
  });
});

test('the skew is added to the second vector only', async () => {
  expect(await solver.convolve('max-min', [9, 4, 12], [3, 8])).toEqual([3, 8, 4, 8]);
  expect(await solver.convolve('skewed', [9, 4, 12], [3, 8])).toEqual([3, 9, 5, 11]);
  expect(await solver.convolve('skewed', [3, 8], [9, 4, 12])).toEqual([3, 8, 6, 8]);
});

test.each(['max-min', 'skewed'])('%s refuses an empty vector', async (kind) => {
  await expectRefusal(solver.convolve(kind, [], [1]), 'invalid-input', /A is empty/);
  await expectRefusal(solver.convolve(kind, [1], []), 'invalid-input', /B is empty/);
});

describe('sumset', () => {
  test('takes members in any order, and more than once', async () => {
    expect(await solver.convolve('sumset', [7, 0, 2, 7], [5, 0])).toEqual([0, 2, 5, 7, 12]);
  });

  test('equals its definition on dense and sparse sets of unequal sizes', async () => {
    const random = new Random(2);
    for (const range of [0, 1, 63, 64, 65, 1000, 100_000]) {
      for (const [m, n] of [
        [1, 1],
        [3, 90],
        [150, 40],
      ]) {
        const member = random.drawer(0, range);
        await expectDefinition('sumset', drawn(m, member), drawn(n, member));
      }
    }
  });

  test('is empty if either set is', async () => {
    await expectDefinition('sumset', [], [1, 2]);
    await expectDefinition('sumset', [1, 2], []);
    await expectDefinition('sumset', [], []);
  });

  test('takes huge members that lie close together, or a common stride apart', async () => {
    await expectDefinition('sumset', [LARGEST, LARGEST + 3, LARGEST + 10], [0, 1, 7]);
    await expectDefinition('sumset', [5, 1e12 + 5, 7e12 + 5], [0, 2e12, 3e12]);
    await expectDefinition('sumset', [Number.MAX_SAFE_INTEGER - 1], [0, 1]);
  });

  test("takes scattered huge members, except by the paper's method, which says why", async () => {
    const member = new Random(3).drawer(0, 4 * LARGEST - 1);
    const [a, b] = [drawn(60, member), drawn(45, member)];
    await expectDefinition('sumset', a, b, ['naive', 'fastest', undefined]);
    const byPaper = solver.convolve('sumset', a, b, { convolution: 'paper' });
    await expectRefusal(byPaper, 'too-large', /memory.*"fastest"/);
  });

  test('names a member that is negative or no whole number, and a sum that is too large', async () => {
    for (const member of [-1, -Infinity, 0.5, NaN, 2 ** 53]) {
      await expectRefusal(solver.convolve('sumset', [0, member], [1]), 'invalid-input', /a\[1\]/i);
    }
    const overflow = solver.convolve('sumset', [Number.MAX_SAFE_INTEGER], [1]);
    await expectRefusal(overflow, 'invalid-input', /add up to more/);
  });
});

test('an unknown kind or method, or an operand that is no list, is refused', async () => {
  await expectRefusal(solver.convolve('min-plus', [1], [1]), 'invalid-input', /max-min/);
  await expectRefusal(solver.convolve('sumset', [1], 1), 'invalid-input', /list/);
  const call = solver.convolve('sumset', [1], [1], { convolution: 'fft' });
  await expectRefusal(call, 'invalid-input', /paper/);
});

test.each(['sumset', 'max-min', 'skewed'])('%s obeys the time and memory limits', async (kind) => {
  const a = VECTORS.random(5000, new Random(4));
  await expectRefusal(solver.convolve(kind, a, a, { timeLimitMs: 0 }), 'too-large', /time limit/);
  await expectRefusal(solver.convolve(kind, a, a, { memoryLimitMb: 0.01 }), 'too-large', /memory/);
});
