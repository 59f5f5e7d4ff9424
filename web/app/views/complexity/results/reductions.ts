import type { Example } from '../map-types.js';

export const KNAPSACK: Example = {
  name: 'Knapsack',
  question:
    'Which items of sizes 2, 3, 4, 5 and profits 3, 4, 5, 8 are best in a knapsack of size 9?',
  problem: { kind: 'knapsack', sizes: [2, 3, 4, 5], profits: [3, 4, 5, 8], capacity: 9 },
};

export const SUBSET_SUM: Example = {
  name: 'Subset Sum',
  question: 'Do some of 3, 5, 6, 7 and 11 add up to 15?',
  problem: { kind: 'subset-sum', sizes: [3, 5, 6, 7, 11], target: 15 },
};

export const PARTITION: Example = {
  name: 'Partition',
  question: 'Can 2, 3, 4, 5 and 6 be split into two halves of equal sum?',
  problem: { kind: 'partition', sizes: [2, 3, 4, 5, 6] },
};

export const BIN_PACKING: Example = {
  name: 'Bin Packing',
  question: 'Do items of sizes 2, 2, 3, 4, 5 and 5 fit into three bins of size 7?',
  problem: { kind: 'bin-packing', sizes: [2, 2, 3, 4, 5, 5], bins: 3, capacity: 7 },
};

export const HITTING_SET: Example = {
  name: 'Hitting Set',
  question: 'Two sets of two elements overlap in one. Does a single element hit both?',
  problem: {
    kind: 'hitting-set',
    elements: 3,
    sets: [
      [0, 1],
      [1, 2],
    ],
    size: 1,
  },
};
