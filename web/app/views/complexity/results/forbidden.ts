import type { Problem } from '../map-types.js';

export const FORBIDDEN: Problem = {
  id: 'forbidden',
  notation: '1|FSE|Cmax',
  name: 'One machine, k instants at which no job may start or end',
  contains: (facts) => facts.makespan,
  generalises: [],
  cells: [
    {
      id: 'forbidden-hard',
      verdict: 'hard',
      label: 'Strongly NP-hard',
      setting: 'forbidden starts',
      statement:
        'With k as part of the input, the makespan is strongly NP-hard to minimise. The result cited is for the sister problem, in which the instants forbid only starts.',
      source: { paper: 'grb', place: 'Section 1', credit: 'Billaut and Sourd' },
    },
    {
      id: 'forbidden-diverse',
      verdict: 'polynomial',
      label: 'O(p# · k + k^{4})',
      setting: 'p# > k',
      covers: (facts) => facts.distinct.p > facts.forbidden,
      statement:
        'With more distinct lengths than forbidden instants, O(p# · k + k^{4}) time is enough, however many copies of each job there are.',
      source: { paper: 'grb', place: 'Theorem 2' },
      algorithms: ['forbidden-prefix'],
    },
    {
      id: 'forbidden-k',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['k']],
      statement:
        'When p# ≤ k, an integer program with O(k^{2}) variables and O(k^{3}) constraints solves it. So it is FPT for k, even with the numbers of copies written in binary.',
      source: { paper: 'grb', place: 'Theorem 3' },
      algorithms: ['forbidden-ilp'],
    },
    {
      id: 'forbidden-open',
      verdict: 'open',
      label: 'Open: polynomial?',
      setting: 'p# = k',
      covers: (facts) => facts.distinct.p === facts.forbidden,
      statement:
        'The paper asks whether the problem stays polynomial when p# is close to k, and above all when they are equal.',
      source: { paper: 'grb', place: 'Section 4' },
    },
  ],
};
