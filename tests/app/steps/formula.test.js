import katex from 'katex';
import { expect, test } from 'vitest';
import { parseFormula } from '../../../web/app/steps/model/formula.js';

test('a row becomes one piece of valid TeX a term', () => {
  const { name, pieces } = parseFormula('due_7: -3 x_1 - y_2_4 + 1.5e+20 load <= 7');
  expect(name).toBe('due_7');
  expect(pieces.map((piece) => piece.trim())).toEqual([
    '-3 x_{1}',
    '{}- y_{2,4}',
    '{}+ 1.5\\cdot 10^{20} \\,\\mathit{load}',
    '{}\\le 7',
  ]);
  for (const piece of pieces) expect(katex.renderToString(piece)).toContain('<math');
});

test.each(['a: \\href{x}{y}', 'a: <b>x</b>', 'a: x is a whole number', 'a: constructor % 2'])(
  '%s stays text',
  (label) => {
    expect(parseFormula(label)).toEqual({ name: 'a', text: label.slice(3), pieces: null });
  },
);
