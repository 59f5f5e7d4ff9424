// The contract's rules for a result, written apart from the C++ checker.
import { readFileSync } from 'node:fs';
import { createSolver } from 'tardy-lab';
import { afterAll, expect } from 'vitest';

export const CASES = ['corrections', 'small'].flatMap((name) =>
  readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);

/** A solver that is closed after the test file. */
export async function solverForFile() {
  const solver = await createSolver();
  afterAll(() => solver.close());
  return solver;
}

/** The objective of a schedule. Throws if the schedule breaks a rule. */
export function objectiveOf(instance, schedule) {
  const { jobs, objective = 'weighted-tardy', machines = 1, forbidden = [] } = instance;
  const left = jobs.map((job) => job.count ?? 1);
  const freeAt = new Map();
  let cost = 0;
  for (const run of schedule.toSorted((a, b) => a.start - b.start)) {
    const { p, d = 0, w = 1, r = 0 } = jobs[run.job];
    const end = run.start + p * run.count;
    const overlaps = p > 0 && run.start < (freeAt.get(run.machine) ?? 0);
    const hits = forbidden.some((at) => at >= run.start && at <= end && (at - run.start) % p === 0);
    if (run.start < r || run.count < 1 || run.machine >= machines || overlaps || hits) {
      throw new Error(`The run ${JSON.stringify(run)} breaks a rule.`);
    }
    if (p > 0) freeAt.set(run.machine, end);
    left[run.job] -= run.count;
    const early = end <= d ? run.count : Math.max(0, Math.floor((d - run.start) / p));
    cost +=
      (run.count - early) * { 'tardy-time': p, 'weighted-tardy': w, 'tardy-count': 1 }[objective];
  }
  if (left.some((copies) => copies !== 0)) throw new Error('A copy is missing or extra.');
  return objective === 'makespan' ? (freeAt.get(0) ?? 0) : cost;
}

export function expectSound(instance, result) {
  expect(objectiveOf(instance, result.schedule)).toBe(result.objective);
  expect(result.bound).toBeLessThanOrEqual(result.objective);
  expect(result.status).toBe(result.bound === result.objective ? 'optimal' : 'feasible');
}
