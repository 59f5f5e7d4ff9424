import type { ConvolutionKind } from 'tardy-lab';
import { FieldError, parseNumbers } from '../typed/numbers.js';

export const TIME_LIMIT_MS = 10_000;

export interface Kind {
  name: string;
  operand: 'Set' | 'Vector';
  definition: string;
  explanation: string;
  example: { a: string; b: string };
}

export const KINDS: Record<ConvolutionKind, Kind> = {
  sumset: {
    name: 'Sumset',
    operand: 'Set',
    definition: 'A ⊕ B = { a + b : a in A, b in B }',
    explanation:
      'Every sum of one member of each set. Written as polynomials, the sets multiply, and the ' +
      'sums are the exponents that appear.',
    example: { a: '0 2 3 7', b: '0 1 5' },
  },
  'max-min': {
    name: '(max,min)',
    operand: 'Vector',
    definition: 'C[k] = max over i + j = k of min(A[i], B[j])',
    explanation:
      'Each pair of positions that adds up to k is worth its smaller entry, and C[k] takes the ' +
      'best pair.',
    example: { a: '4 9 1 7 3', b: '6 2 8 5' },
  },
  skewed: {
    name: 'Skewed (max,min)',
    operand: 'Vector',
    definition: 'C[k] = max over i + j = k of min(A[i], B[j] + k)',
    explanation:
      'Like (max,min), but the entry of B gains k, so one entry counts differently at each ' +
      'position of the result.',
    example: { a: '9 4 12 4 7', b: '3 8 -inf 1' },
  },
};

export function parseOperand(kind: ConvolutionKind, field: 'a' | 'b', text: string): number[] {
  const label = `${KINDS[kind].operand} ${field.toUpperCase()}`;
  const rule = kind === 'sumset' ? { least: 0 } : { minusInfinity: true };
  const entries = parseNumbers(text, { field, label, ...rule });
  if (entries.length > 0) return entries;
  throw new FieldError(field, `${label} is empty. Type whole numbers with spaces between them.`);
}
