import type { Problem } from '../map-types.js';
import { SUBSET_SUM } from './reductions.js';
import { isPlainSingleMachine } from './weighted.js';

export const TARDY_TIME: Problem = {
  id: 'tardy-time',
  notation: '1‖ΣpU',
  name: 'One machine, each weight equal to the length',
  contains: (facts) => isPlainSingleMachine(facts) && facts.weightsAreLengths,
  generalises: [],
  cells: [
    {
      id: 'time-hard',
      verdict: 'hard',
      label: 'Weakly NP-hard',
      parameters: [['d#']],
      setting: 'even at 1',
      statement: 'With a single due date the problem is Subset Sum, so it is NP-hard.',
      source: { paper: 'bfhsw', place: 'Sections 1 and 1.1' },
      reduction: SUBSET_SUM,
    },
    {
      id: 'time-table',
      verdict: 'pseudo-polynomial',
      label: 'O(nP)',
      statement: 'The table for any weights serves here too, in O(nP) time.',
      source: { paper: 'bfhsw', place: 'Theorem 1.1', credit: 'Lawler and Moore' },
      algorithms: ['bitset'],
    },
    {
      id: 'time-skewed',
      verdict: 'pseudo-polynomial',
      label: 'Õ(P^{7/4})',
      statement:
        'Merging groups of jobs by a skewed (max,min)-convolution takes Õ(P^{7/4}) time. That beats O(nP) once n is well above P^{3/4}.',
      source: { paper: 'bfhsw', place: 'Theorem 1.5' },
      algorithms: ['skewed-convolution'],
    },
    {
      id: 'time-sumset',
      verdict: 'pseudo-polynomial',
      label: 'Õ(P · d#)',
      statement:
        'One sumset for each due date, by fast polynomial products, takes Õ(min(P · d#, P + D)) time, where D is the sum of the distinct due dates.',
      source: { paper: 'bfhsw', place: 'Theorem 1.6' },
      algorithms: ['sumset'],
    },
    {
      id: 'time-one-date',
      verdict: 'pseudo-polynomial',
      label: 'Õ(P)',
      setting: 'one due date',
      covers: (facts) => facts.distinct.d <= 1,
      statement:
        'With one due date, the algorithms for Subset Sum take Õ(P) time. The sumset method matches that.',
      source: { paper: 'bfhsw', place: 'Theorem 1.3', credit: 'Bringmann, and Koiliaris and Xu' },
      algorithms: ['sumset'],
    },
    {
      id: 'time-linear',
      verdict: 'hard',
      label: 'No Õ(P^{1−ε})',
      setting: 'under SETH',
      statement:
        'Even with one due date, no algorithm takes Õ(P^{1−ε}) time for any ε > 0, unless the Strong Exponential Time Hypothesis (SETH) fails.',
      source: { paper: 'bfhsw', place: 'Theorem 1.4', credit: 'Abboud et al.' },
    },
    {
      id: 'time-faster',
      verdict: 'open',
      label: 'Open: faster?',
      setting: 'as of that paper',
      statement:
        'The paper asks for a faster skewed convolution, say Õ(P^{3/2}), which would speed up this problem. Kaul, Mnich and Molter cite later work on it, including Fischer and Wennmann, “Minimizing tardy processing time on a single machine in near-linear time”.',
      source: { paper: 'bfhsw', place: 'Section 6' },
    },
  ],
};
