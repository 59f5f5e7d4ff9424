import type { Problem } from '../map-types.js';
import { HITTING_SET } from './reductions.js';

export const EQUAL: Problem = {
  id: 'equal',
  notation: 'P|r, p=p|ΣwU',
  name: 'Parallel machines, release dates, equal lengths',
  contains: (facts) => !facts.makespan && facts.distinct.p <= 1,
  generalises: [],
  cells: [
    {
      id: 'equal-hard',
      verdict: 'hard',
      label: 'NP-hard',
      statement: 'A reduction from Hitting Set shows NP-hardness, even with equal weights.',
      source: { paper: 'hm', place: 'Theorem 3' },
      reduction: HITTING_SET,
    },
    {
      id: 'equal-m-hard',
      verdict: 'hard',
      label: 'W[2]-hard',
      parameters: [['m']],
      statement:
        'In the reduction from Hitting Set, the number of machines depends only on the size of the set sought. So the problem is W[2]-hard for m, even with equal weights.',
      source: { paper: 'hm', place: 'Theorem 3' },
      reduction: HITTING_SET,
    },
    {
      id: 'equal-m',
      verdict: 'xp',
      label: 'XP',
      parameters: [['m']],
      statement:
        'A table over resource profiles, the times at which the machines come free, takes polynomial time for each fixed m.',
      source: { paper: 'hm', place: 'Theorem 7', credit: 'Baptiste et al.' },
      algorithms: ['equal-dp'],
    },
    {
      id: 'equal-p',
      verdict: 'xp',
      label: 'XP',
      parameters: [['p']],
      statement:
        'There are only O(n^{2} m^{p+1}) resource profiles, so the table over them takes polynomial time for each fixed length p.',
      source: { paper: 'hm', place: 'Theorem 8' },
      algorithms: ['equal-dp'],
    },
    {
      id: 'equal-mp',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['m', 'p']],
      statement:
        'There are only O(n^{2} p^{m−1}) resource profiles, so the table over them is FPT for m + p.',
      source: { paper: 'hm', place: 'Theorem 8' },
      algorithms: ['equal-dp'],
    },
    {
      id: 'equal-dates',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['r#'], ['d#']],
      statement:
        'A mixed integer program counts the machines of each of O(2^{r#}) types, and assigns jobs to their start times. Running time backwards gives the same for d#.',
      source: { paper: 'hm', place: 'Theorem 10' },
      algorithms: ['equal-milp'],
    },
    {
      id: 'equal-no-release',
      verdict: 'polynomial',
      label: 'Polynomial',
      setting: 'no release dates',
      covers: (facts) => !facts.releaseDates,
      statement: 'Without release dates it is an assignment of jobs to fixed slots.',
      source: { paper: 'hm', place: 'Section 1', credit: 'folklore' },
    },
    {
      id: 'equal-unit',
      verdict: 'polynomial',
      label: 'Polynomial',
      setting: 'length 1',
      covers: (facts) => facts.commonLength === 1,
      statement: 'With jobs of length 1 it is an assignment of jobs to fixed slots.',
      source: { paper: 'hm', place: 'Section 1', credit: 'folklore' },
    },
    {
      id: 'equal-all-early',
      verdict: 'polynomial',
      label: 'Polynomial',
      setting: 'can all be early?',
      statement: 'Whether some schedule has no late job at all can be decided in polynomial time.',
      source: { paper: 'hm', place: 'Section 1', credit: 'earlier work' },
    },
    {
      id: 'equal-p-open',
      verdict: 'open',
      label: 'Open: FPT?',
      parameters: [['p']],
      statement: 'The paper leaves open whether it is FPT or W[1]-hard for the length p.',
      source: { paper: 'hm', place: 'Section 6' },
    },
    {
      id: 'equal-count',
      verdict: 'xp',
      label: 'XP',
      setting: 'by the number early, or late',
      statement:
        'Guessing the early jobs, or the late ones, and checking the guess takes polynomial time when their number is fixed. Whether either is FPT is left open.',
      source: { paper: 'hm', place: 'Section 6' },
    },
  ],
};
