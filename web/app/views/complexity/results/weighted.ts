import type { Facts, Problem } from '../map-types.js';
import { KNAPSACK } from './reductions.js';

export function isPlainSingleMachine(facts: Facts): boolean {
  return !facts.makespan && facts.machines === 1 && !facts.releaseDates;
}

export const UNWEIGHTED: Problem = {
  id: 'unweighted',
  notation: '1‖ΣU',
  name: 'One machine, equal weights',
  contains: (facts) => isPlainSingleMachine(facts) && facts.distinct.w <= 1,
  generalises: [],
  cells: [
    {
      id: 'unweighted',
      verdict: 'polynomial',
      label: 'O(n log n)',
      statement: 'The fewest late jobs on one machine can be found in O(n log n) time.',
      source: { paper: 'hkps', place: 'Section 1', credit: 'Moore' },
      algorithms: ['moore-hodgson'],
    },
  ],
};

export const WEIGHTED: Problem = {
  id: 'weighted',
  notation: '1‖ΣwU',
  name: 'One machine, any weights',
  contains: isPlainSingleMachine,
  generalises: ['unweighted', 'tardy-time'],
  cells: [
    {
      id: 'weighted-hard',
      verdict: 'hard',
      label: 'Weakly NP-hard',
      parameters: [['d#']],
      setting: 'even at 1',
      statement:
        'With a single due date the problem is Knapsack, so it is NP-hard, and few due dates alone do not help.',
      source: { paper: 'hkps', place: 'Theorem 1', credit: 'Karp' },
      reduction: KNAPSACK,
    },
    {
      id: 'weighted-time',
      verdict: 'pseudo-polynomial',
      label: 'O(nP)',
      statement: 'A table over jobs and time solves it in O(nP) time.',
      source: { paper: 'bfhsw', place: 'Theorem 1.1', credit: 'Lawler and Moore' },
      algorithms: ['lawler-moore'],
    },
    {
      id: 'weighted-weight',
      verdict: 'pseudo-polynomial',
      label: 'Pseudo-polynomial',
      setting: 'in the weights',
      statement:
        'A table over jobs and weight takes polynomial time when the weights are bounded by a polynomial in n, however long the jobs are.',
      source: { paper: 'hkps', place: 'Section 1', credit: 'Sahni' },
      algorithms: ['sahni'],
    },
    {
      id: 'weighted-quadratic',
      verdict: 'hard',
      label: 'No Õ(P^{2−ε})',
      setting: 'under a conjecture',
      statement:
        'Even with one due date, no algorithm takes Õ(P^{2−ε}) time for any ε > 0, unless the (min,+)-convolution conjecture is false.',
      source: { paper: 'bfhsw', place: 'Theorem 1.2', credit: 'Cygan et al. and Künnemann et al.' },
    },
    {
      id: 'weighted-equal-lengths',
      verdict: 'polynomial',
      label: 'O(n log n)',
      setting: 'equal lengths',
      covers: (facts) => facts.distinct.p <= 1,
      statement: 'When all jobs take equally long, O(n log n) time is enough.',
      source: { paper: 'hkps', place: 'Section 1', credit: 'Peha' },
    },
    {
      id: 'weighted-w',
      verdict: 'xp',
      label: 'XP',
      parameters: [['w#']],
      statement:
        'A table over the number of early jobs of each weight takes O(n^{w#+1} log n) time, a polynomial for each fixed w#.',
      source: { paper: 'hkps', place: 'Theorem 3 and Section 5' },
      algorithms: ['few-weights'],
    },
    {
      id: 'weighted-p',
      verdict: 'xp',
      label: 'XP',
      parameters: [['p#']],
      statement:
        'A table over the number of early jobs of each length takes O(n^{p#+1} log n) time, a polynomial for each fixed p#.',
      source: { paper: 'hkps', place: 'Theorem 3 and Section 6' },
      algorithms: ['few-times'],
    },
    {
      id: 'weighted-w1',
      verdict: 'hard',
      label: 'W[1]-hard',
      parameters: [['p#'], ['w#']],
      statement:
        'It is weakly W[1]-hard for p# alone and for w# alone, so neither XP algorithm is likely to become FPT. Hermelin, Karhi, Pinedo and Shabtay had left both questions open.',
      source: { paper: 'kmm', place: 'Proposition 1', credit: 'Heeger and Hermelin' },
    },
    {
      id: 'weighted-dp',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['d#', 'p#']],
      statement:
        'Jobs with the same due date and length form a class, and a mixed integer program needs only one integer variable for each class.',
      source: { paper: 'hkps', place: 'Theorem 2 and Section 2' },
      algorithms: ['milp-due-time'],
    },
    {
      id: 'weighted-dw',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['d#', 'w#']],
      statement:
        'Jobs with the same due date and weight form a class, and a mixed integer program needs only one integer variable for each class.',
      source: { paper: 'hkps', place: 'Theorem 2 and Section 3' },
      algorithms: ['milp-due-weight'],
    },
    {
      id: 'weighted-pw',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['p#', 'w#']],
      statement:
        'Jobs with the same length and weight form a class. Only the count for each class has to be an integer, and the rest is rounded in polynomial time.',
      source: { paper: 'hkps', place: 'Theorem 2 and Section 4' },
      algorithms: ['milp-time-weight'],
    },
  ],
};
