export const OBJECTIVES = ['weighted-tardy', 'tardy-time', 'tardy-count', 'makespan'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** The most job rows, forbidden instants or machines in one instance. */
export const MAX_ROWS = 2_000_000;

export interface Job {
  name?: string;
  /** Processing time. */
  p: number;
  /** Due date. Only `makespan` does without it. */
  d?: number;
  /** Weight, 1 by default. */
  w?: number;
  /** Release date, 0 by default. */
  r?: number;
  /** How many identical copies, 1 by default. */
  count?: number;
}

/** How ticks are shown to people. `per` is the number of ticks in one user unit. */
export interface Units {
  time?: { per?: number; name?: string; origin?: string };
  weight?: { per?: number; name?: string };
}

export interface Instance {
  version?: 1;
  objective?: Objective;
  machines?: number;
  jobs: Job[];
  forbidden?: number[];
  units?: Units;
}

/** The name that every view, caption and export gives to the job at this index. */
export function jobName(instance: Instance, job: number): string {
  return instance.jobs[job]?.name || `J${job + 1}`;
}
