import { jobName, type Instance, type Job } from '../model/instance.js';
import type { Result, Run } from '../model/result.js';

/** Copies of one job that run back to back, and are all early or all late. Times are ticks. */
export interface ScheduleRow extends Run {
  name: string;
  /** When the last copy ends. */
  end: number;
  /** Null under `makespan`, as is `lateness`. */
  due: number | null;
  /** `end - due`, so negative for a job with time to spare. */
  lateness: number | null;
  late: boolean;
}

/** The schedule by machine and start. A run that crosses its due date becomes two rows. */
export function scheduleRows(instance: Instance, result: Pick<Result, 'schedule'>): ScheduleRow[] {
  const rows: ScheduleRow[] = [];
  for (const { job, machine, start, count } of result.schedule) {
    const source = instance.jobs[job];
    if (!source) continue;
    const name = jobName(instance, job);
    const due = instance.objective === 'makespan' ? null : (source.d ?? null);
    const push = (from: number, copies: number, late: boolean): void => {
      if (copies === 0) return;
      const end = from + copies * source.p;
      const lateness = due === null ? null : end - due;
      rows.push({ job, name, machine, start: from, end, count: copies, due, lateness, late });
    };
    const early = due === null ? count : earlyCopies(source, due, start, count);
    push(start, early, false);
    push(start + early * source.p, count - early, true);
  }
  return rows.sort((a, b) => a.machine - b.machine || a.start - b.start || a.end - b.end);
}

function earlyCopies({ p, r = 0 }: Job, due: number, start: number, count: number): number {
  if (p === 0) return r <= due ? count : 0;
  const room = Math.max(0, due - start);
  return Math.min(count, (room - (room % p)) / p);
}
