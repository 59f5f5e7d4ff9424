import type { Instance } from '../model/instance.js';
import type { Result } from '../model/result.js';
import { formatObjective, objectiveUnit } from '../units/format.js';
import { scheduleRows } from './schedule-rows.js';

const OBJECTIVE_NAMES = {
  'weighted-tardy': 'Weight of the late jobs',
  'tardy-time': 'Processing time of the late jobs',
  'tardy-count': 'Number of late jobs',
  makespan: 'Makespan',
};

/** The answer in a sentence or two: its value, whether it is proved, and how many jobs are late. */
export function describeResult(instance: Instance, result: Result): string {
  const { objective = 'weighted-tardy' } = instance;
  const amount = (value: number): string =>
    `${formatObjective(value, instance)} ${objectiveUnit(instance)}`.trim();
  const proof =
    result.status === 'optimal'
      ? 'optimal'
      : `feasible; no schedule is below ${amount(result.bound)}`;
  const value = `${OBJECTIVE_NAMES[objective]}: ${amount(result.objective)} (${proof}).`;
  if (objective === 'makespan') return value;
  // Copies of zero length and weight can outnumber what a double holds.
  let [late, all] = [0n, 0n];
  for (const row of scheduleRows(instance, result)) {
    all += BigInt(row.count);
    if (row.late) late += BigInt(row.count);
  }
  const jobs = `${all.toLocaleString('en')} ${all === 1n ? 'job' : 'jobs'}`;
  return `${value} ${late.toLocaleString('en')} of ${jobs} ${late === 1n ? 'is' : 'are'} late.`;
}
