import type { Instance } from '../model/instance.js';

/** Items, sets and elements are numbered from 0. */
export type SourceProblem =
  | { kind: 'knapsack'; sizes: number[]; profits: number[]; capacity: number }
  | { kind: 'subset-sum'; sizes: number[]; target: number }
  | { kind: 'partition'; sizes: number[] }
  | { kind: 'bin-packing'; sizes: number[]; bins: number; capacity: number }
  | { kind: 'hitting-set'; elements: number; sets: number[][]; size: number };

export interface Reduction {
  instance: Instance;
  /** What each job is for, one sentence a job. */
  roles: string[];
  /** How the optimum of `instance` answers the source problem. */
  summary: string;
}

export interface SourceAnswer {
  /** `unknown` when the schedule is not good enough for a yes, and has no proof for a no. */
  verdict: 'yes' | 'no' | 'unknown';
  /** The profit packed, the sum reached, the items placed, or the size of the hitting set. */
  value: number;
  /** The items of each bin or side; or one group of the chosen items or elements. */
  groups: number[][];
  summary: string;
}
