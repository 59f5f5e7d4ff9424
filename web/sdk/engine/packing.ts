// Instances and results as typed arrays, the form in which they reach the worker and the engine.
import { OBJECTIVES, type Instance, type Job } from '../model/instance.js';
import type { Result, Run } from '../model/result.js';
import { validateInstance } from '../model/validate.js';

export interface PackedInstance {
  /** Index into `OBJECTIVES`. */
  objective: number;
  machines: number;
  /** p, d, w, r and count for each job in turn. */
  jobs: Float64Array;
  forbidden: Float64Array;
  names: string[];
}

/** The schedule holds job, machine, start and count for each run in turn. */
export type PackedResult = Omit<Result, 'status' | 'schedule'> & { schedule: Float64Array };

const JOB_FIELDS = 5;
const RUN_FIELDS = 4;

/** Validates too. Names only matter to captions, and cost time with many jobs. */
export function packInstance(value: Instance, { names = false } = {}): PackedInstance {
  const instance = validateInstance(value);
  const jobs = new Float64Array(instance.jobs.length * JOB_FIELDS);
  let at = 0;
  for (const job of instance.jobs) {
    jobs[at++] = job.p;
    jobs[at++] = job.d ?? 0;
    jobs[at++] = job.w ?? 1;
    jobs[at++] = job.r ?? 0;
    jobs[at++] = job.count ?? 1;
  }
  return {
    objective: OBJECTIVES.indexOf(instance.objective ?? 'weighted-tardy'),
    machines: instance.machines ?? 1,
    jobs,
    forbidden: Float64Array.from(instance.forbidden ?? []),
    names: names ? instance.jobs.map((job) => job.name ?? '') : [],
  };
}

/** Leaves out the fields that have their default value, or that the objective ignores. */
export function unpackInstance(packed: PackedInstance): Instance {
  const objective = OBJECTIVES[packed.objective];
  const jobs = Array.from({ length: packed.jobs.length / JOB_FIELDS }, (_, index): Job => {
    const [p = 0, d, w, r, count] = packed.jobs.subarray(
      index * JOB_FIELDS,
      (index + 1) * JOB_FIELDS,
    );
    const name = packed.names[index];
    return {
      ...(name && { name }),
      p,
      ...(objective !== 'makespan' && { d }),
      ...(objective === 'weighted-tardy' && { w }),
      ...(r !== 0 && { r }),
      ...(count !== 1 && { count }),
    };
  });
  const forbidden = packed.forbidden.length > 0 && { forbidden: Array.from(packed.forbidden) };
  return { version: 1, objective, machines: packed.machines, jobs, ...forbidden };
}

export function packSchedule(schedule: Run[]): Float64Array {
  const packed = new Float64Array(schedule.length * RUN_FIELDS);
  schedule.forEach(({ job, machine, start, count }, index) => {
    packed.set([job, machine, start, count], index * RUN_FIELDS);
  });
  return packed;
}

export function unpackSchedule(packed: Float64Array): Run[] {
  const schedule: Run[] = [];
  for (let at = 0; at < packed.length; at += RUN_FIELDS) {
    schedule.push({
      job: packed[at] as number,
      machine: packed[at + 1] as number,
      start: packed[at + 2] as number,
      count: packed[at + 3] as number,
    });
  }
  return schedule;
}

export function unpackResult(packed: PackedResult): Result {
  const { objective, bound, algorithm, reason, stats } = packed;
  const status = objective === bound ? 'optimal' : 'feasible';
  const schedule = unpackSchedule(packed.schedule);
  return { status, objective, bound, algorithm, reason, schedule, stats };
}
