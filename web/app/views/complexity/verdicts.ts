import type { Verdict } from './map-types.js';

export const VERDICTS: Record<Verdict, { name: string; meaning: string }> = {
  polynomial: { name: 'Polynomial', meaning: 'Fast, however large the numbers are.' },
  'pseudo-polynomial': {
    name: 'Pseudo-polynomial',
    meaning: 'Fast while the numbers are small. Õ hides logarithmic factors.',
  },
  fpt: {
    name: 'FPT',
    meaning:
      'Fixed-parameter tractable: f(parameter) times a fixed polynomial in the size of the input.',
  },
  xp: {
    name: 'XP',
    meaning: 'Polynomial for each fixed parameter, but the exponent grows with it.',
  },
  hard: {
    name: 'Hard',
    meaning:
      'NP-hard: presumably not polynomial. Strongly so: not even with small (unary) numbers. W[1]- or W[2]-hard: presumably not FPT.',
  },
  open: { name: 'Open', meaning: 'The paper asks the question and does not answer it.' },
};
