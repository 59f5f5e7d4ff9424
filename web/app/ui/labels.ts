/** Plain words for the model's terms, with the notation beside them. */
import { formatObjective, type Instance, type NumberField, type Objective } from 'tardy-lab';
import { grouped } from './text.js';

export const OBJECTIVE_LABELS: Record<Objective, { words: string; notation: string }> = {
  'weighted-tardy': { words: 'Weight of late jobs', notation: 'ΣwU' },
  'tardy-time': { words: 'Length of late jobs', notation: 'ΣpU' },
  'tardy-count': { words: 'Number of late jobs', notation: 'ΣU' },
  makespan: { words: 'Finishing time', notation: 'Cmax' },
};

export const FIELD_LABELS: Record<NumberField | 'name', string> = {
  name: 'Name',
  p: 'Length',
  r: 'Release',
  d: 'Due',
  w: 'Weight',
  count: 'Copies',
};

export function objectiveText(value: number, instance: Instance): string {
  return grouped(formatObjective(value, instance));
}
