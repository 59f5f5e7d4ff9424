// How each convolution grows on the paper's path, and where that overtakes the naive form.
import { Random } from '../../../dist/sdk/generate/random.js';
import { fittedExponent, overtaking, sweep } from './sweep.js';

const TOLERANCE = 0.15;
const FEW = 8;

const drawn = (length, draw) => Array.from({ length }, draw);

/** Each makes an operand of size n. For a set that is the range of its members. */
const SETS = {
  'half-full': (n, random) => drawn(n, (_, x) => x).filter(() => random.between(0, 1)),
  'few-member': (n, random) => [0, 1, ...drawn(FEW, () => random.between(0, n - 1)), n - 1],
};
const VECTORS = {
  random: (n, random) => drawn(n, () => random.between(0, n)),
  'few-valued': (n, random) => drawn(n, random.drawer(0, n, FEW)),
};

/** Entries so far apart that every index of a skewed convolution is light. */
const SPREAD = { 'widely spread': (n, random) => drawn(n, random.drawer(0, 2 ** 50)) };

/** The time is O(n^exponent log(n)^logs). */
const KINDS = [
  { kind: 'sumset', exponent: 1, logs: 1, operands: 'sets', shapes: SETS },
  { kind: 'max-min', exponent: 1.5, logs: 0.5, operands: 'vectors', shapes: VECTORS },
  {
    kind: 'skewed',
    exponent: 1.75,
    logs: 1.5,
    operands: 'vectors',
    shapes: { ...VECTORS, ...SPREAD },
  },
];

const power = (n) => `2^${Math.log2(n)}`;

export async function growthRows(solver, quick) {
  // After a call of 20 s, twice the size would take about a minute.
  const range = { first: 2 ** 8, last: 2 ** (quick ? 19 : 22), longestMs: quick ? 300 : 20_000 };
  const rows = [];
  for (const { kind, exponent, logs, operands, shapes } of KINDS) {
    for (const [shape, make] of Object.entries(shapes)) {
      const measure = (convolution) =>
        sweep(`${kind}, ${shape}, ${convolution}`, range, (n) => {
          const random = new Random(n);
          const [a, b] = [make(n, random), make(n, random)];
          return () => solver.convolve(kind, a, b, { convolution, timeLimitMs: 600_000 });
        });
      const paper = await measure('paper');
      const naive = await measure('naive');
      const fitted = fittedExponent([...paper], logs);
      // The fixed cost of a call flattens the slope at small sizes.
      const atTop = fittedExponent([...paper].slice(-4), logs);
      const sizes = `${power(range.first)} to ${power(Math.max(...paper.keys()))}`;
      rows.push({
        work: `\`${kind}\` convolution, ${shape} ${operands}, n from ${sizes}`,
        target: `exponent at most ${exponent + TOLERANCE} without log^${logs} n`,
        measured: `${fitted.toFixed(2)} (${atTop.toFixed(2)} on the four largest); against the naive form, ${overtaking(paper, naive, power)}`,
        met: Math.max(fitted, atTop) <= exponent + TOLERANCE,
      });
    }
  }
  return rows;
}
