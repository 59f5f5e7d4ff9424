import type { Problem } from '../map-types.js';
import { BIN_PACKING } from './reductions.js';

export const PARALLEL: Problem = {
  id: 'parallel',
  notation: 'P‖ΣwU',
  name: 'Parallel machines',
  contains: (facts) => !facts.makespan && !facts.releaseDates,
  generalises: ['weighted'],
  cells: [
    {
      id: 'parallel-hard',
      verdict: 'hard',
      label: 'Strongly NP-hard',
      statement:
        'With the number of machines as part of the input the problem contains Bin Packing, even with equal weights and one due date.',
      source: { paper: 'hm', place: 'Section 1', credit: 'Garey and Johnson' },
    },
    {
      id: 'parallel-two',
      verdict: 'hard',
      label: 'Weakly NP-hard',
      parameters: [['m']],
      setting: 'even at 2',
      statement: 'On two machines the problem contains Partition, even with equal weights.',
      source: { paper: 'hm', place: 'Section 1', credit: 'Karp' },
    },
    {
      id: 'parallel-table',
      verdict: 'pseudo-polynomial',
      label: 'O(nP^{m})',
      setting: 'for each fixed m',
      statement:
        'A table over the load of each machine takes O(nP^{m}) time. The paper states this for ΣpU, and the same table serves any weights.',
      source: { paper: 'bfhsw', place: 'Section 6', credit: 'Lawler and Moore' },
      algorithms: ['parallel-dp'],
    },
    {
      id: 'parallel-sumset',
      verdict: 'pseudo-polynomial',
      label: 'Õ(P^{m} · d#)',
      setting: 'ΣpU, fixed m',
      covers: (facts) => facts.weightsAreLengths,
      statement:
        'When each weight equals the length, sumsets of polynomials in m variables take Õ(P^{m} · d#) time. The paper sketches this extension.',
      source: { paper: 'bfhsw', place: 'Section 6' },
      algorithms: ['parallel-sumset'],
    },
    {
      id: 'parallel-open',
      verdict: 'open',
      label: 'Open: Õ(P^{m})?',
      setting: 'ΣpU, fixed m',
      covers: (facts) => facts.weightsAreLengths,
      statement: 'The paper sees no obstacle to Õ(P^{m}) time or better, and leaves it open.',
      source: { paper: 'bfhsw', place: 'Section 6' },
    },
  ],
};

export const GENERAL: Problem = {
  id: 'general',
  notation: 'P|r|ΣwU',
  name: 'Parallel machines, release dates, any lengths',
  contains: (facts) => !facts.makespan,
  generalises: ['release', 'parallel', 'equal'],
  cells: [
    {
      id: 'general-hard',
      verdict: 'hard',
      label: 'Strongly NP-hard',
      parameters: [['m']],
      setting: 'even at 1',
      statement:
        'None of the five papers studies this problem itself. It contains every due-date problem on this map, so it inherits their hardness, such as that of one machine with release dates.',
      source: { paper: 'kmm', place: 'Theorem 2' },
      reduction: BIN_PACKING,
    },
  ],
};
