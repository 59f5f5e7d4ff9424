/** `count` copies of one job, back to back on one machine. `job` indexes the input. */
export interface Run {
  job: number;
  machine: number;
  start: number;
  count: number;
}

export interface Result {
  status: 'optimal' | 'feasible';
  objective: number;
  /** A true lower bound. It equals `objective` when the status is `optimal`. */
  bound: number;
  /** The method that really ran. */
  algorithm: string;
  /** One sentence on why that method ran, and on what cut it short if anything did. */
  reason: string;
  schedule: Run[];
  /** `work` counts the method's own basic operations; `memoryBytes` is what its tables took. */
  stats: { ms: number; work: number; memoryBytes: number };
}

export interface Progress {
  algorithm: string;
  ms: number;
  /** The best schedule's objective so far. */
  objective: number;
  bound: number;
  /** The share of the work done, from 0 to 1, where the method knows it. */
  fraction: number | null;
}
