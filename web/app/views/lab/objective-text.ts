import { formatObjective, objectiveUnit, type Instance, type Objective } from 'tardy-lab';
import { grouped } from '../../ui/index.js';

const NAMES: Record<Objective, string> = {
  'weighted-tardy': 'late weight',
  'tardy-time': 'late processing time',
  'tardy-count': 'number of late jobs',
  makespan: 'finishing time',
};

export function objectiveName({ objective = 'weighted-tardy' }: Instance): string {
  return NAMES[objective];
}

/** In the user's units, with their name. */
export function objectiveText(value: number, instance: Instance): string {
  return `${grouped(formatObjective(value, instance))} ${objectiveUnit(instance)}`.trim();
}
