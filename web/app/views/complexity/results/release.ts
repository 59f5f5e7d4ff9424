import type { Problem } from '../map-types.js';
import { BIN_PACKING, KNAPSACK, PARTITION } from './reductions.js';

const UNCONFIRMED =
  'A technical report by Elffers and de Weerdt claims strong NP-hardness with two lengths and one weight, which would settle it.';

export const RELEASE: Problem = {
  id: 'release',
  notation: '1|r|ΣwU',
  name: 'One machine, release dates',
  contains: (facts) => !facts.makespan && facts.machines === 1,
  generalises: ['weighted'],
  cells: [
    {
      id: 'release-hard',
      verdict: 'hard',
      label: 'Strongly NP-hard',
      parameters: [['w#']],
      setting: 'even at 1',
      statement:
        'Short jobs that fit at only one time cut the timeline into bins. So the problem contains Bin Packing and is strongly NP-hard, even with equal weights.',
      source: { paper: 'kmm', place: 'Theorem 2' },
      reduction: BIN_PACKING,
    },
    {
      id: 'release-dr',
      verdict: 'hard',
      label: 'Weakly NP-hard',
      parameters: [['d#', 'r#']],
      setting: 'even at 1 each',
      statement:
        'With one release date and one due date the problem is Knapsack. So d#, r# or both together do not help.',
      source: { paper: 'kmm', place: 'Proposition 1', credit: 'Karp' },
      reduction: KNAPSACK,
    },
    {
      id: 'release-wdr',
      verdict: 'hard',
      label: 'Weakly NP-hard',
      parameters: [['w#', 'd#', 'r#']],
      setting: 'even at 1, 2, 2',
      statement:
        'With one weight, two due dates and two release dates the problem contains Partition. So no set of parameters without p# helps.',
      source: { paper: 'kmm', place: 'Proposition 1', credit: 'Lenstra, Rinnooy Kan and Brucker' },
      reduction: PARTITION,
    },
    {
      id: 'release-unary',
      verdict: 'xp',
      label: 'XP',
      parameters: [['r#'], ['d#']],
      setting: 'numbers in unary',
      statement:
        'A table over the load after each release date takes pseudo-polynomial time for each fixed r#. Running time backwards gives the same for d#.',
      source: { paper: 'kmm', place: 'Theorem 5' },
      algorithms: ['release-dp'],
    },
    {
      id: 'release-unary-hard',
      verdict: 'hard',
      label: 'W[1]-hard',
      parameters: [['d#', 'r#']],
      setting: 'even in unary',
      statement:
        'Each bin of a Bin Packing instance costs one release date and one due date. So the problem is strongly W[1]-hard for d# + r#, even with equal weights.',
      source: { paper: 'kmm', place: 'Theorem 2' },
      reduction: BIN_PACKING,
    },
    {
      id: 'release-p',
      verdict: 'hard',
      label: 'W[1]-hard',
      parameters: [
        ['p#', 'r#'],
        ['p#', 'd#'],
      ],
      statement:
        'It is weakly W[1]-hard for p#, even with one release date, and likewise with one due date. The same holds for w#.',
      source: { paper: 'kmm', place: 'Proposition 1', credit: 'Heeger and Hermelin' },
    },
    {
      id: 'release-pdr',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [['p#', 'd#', 'r#']],
      statement:
        'A mixed integer program counts the jobs of each type between each pair of dates. The number of its integer variables depends on these three parameters alone.',
      source: { paper: 'kmm', place: 'Theorem 3' },
      algorithms: ['release-milp-intervals'],
    },
    {
      id: 'release-pwd',
      verdict: 'fpt',
      label: 'FPT',
      parameters: [
        ['p#', 'w#', 'd#'],
        ['p#', 'w#', 'r#'],
      ],
      statement:
        'Mixed integer programs count the jobs of each type between consecutive due dates, and running time backwards swaps d# for r#. The model built here corrects constraint (11) of the version cited, and does not keep its bound on integer variables.',
      source: { paper: 'kmm', place: 'Theorem 4' },
      algorithms: ['release-milp-blocks'],
    },
    {
      id: 'release-p-open',
      verdict: 'open',
      label: 'Open: XP?',
      parameters: [['p#']],
      statement: `The paper leaves open whether each fixed p# allows polynomial time. ${UNCONFIRMED}`,
      source: { paper: 'kmm', place: 'Section 7' },
    },
    {
      id: 'release-pw-open',
      verdict: 'open',
      label: 'Open: FPT?',
      parameters: [['p#', 'w#']],
      statement: `The paper leaves open whether it is FPT for p# + w#. ${UNCONFIRMED}`,
      source: { paper: 'kmm', place: 'Section 7' },
    },
    {
      id: 'release-unary-open',
      verdict: 'open',
      label: 'Open: FPT?',
      parameters: [['p#']],
      setting: 'numbers in unary',
      statement: `The paper leaves open whether it is FPT for p# when all numbers are written in unary. ${UNCONFIRMED}`,
      source: { paper: 'kmm', place: 'Section 7' },
    },
  ],
};
