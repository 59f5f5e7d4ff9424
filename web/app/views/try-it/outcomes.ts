import { scheduleRows, type Instance, type Result } from 'tardy-lab';

/** How one job row fares in a schedule. */
export interface Outcome {
  end: number;
  lateCopies: number;
}

export function outcomesOf(instance: Instance, result: Result): Outcome[] {
  const outcomes = instance.jobs.map(() => ({ end: 0, lateCopies: 0 }));
  for (const { job, end, late, count } of scheduleRows(instance, result)) {
    const outcome = outcomes[job];
    if (!outcome) continue;
    outcome.end = Math.max(outcome.end, end);
    if (late) outcome.lateCopies += count;
  }
  return outcomes;
}

export interface Change {
  job: number;
  copies: number;
}

/** The jobs with more late copies in `after` than in `before`. */
export function newlyLate(before: Outcome[], after: Outcome[]): Change[] {
  const changes: Change[] = [];
  after.forEach(({ lateCopies }, job) => {
    const copies = lateCopies - (before[job]?.lateCopies ?? 0);
    if (copies > 0) changes.push({ job, copies });
  });
  return changes;
}
