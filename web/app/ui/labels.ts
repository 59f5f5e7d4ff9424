/** Plain words for the model's terms, with the notation beside them. */
import {
  formatObjective,
  type Family,
  type Instance,
  type NumberField,
  type Objective,
} from 'tardy-lab';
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

export type GeneratorOption = 'jobs' | 'seed' | keyof Family['options'];

export const GENERATOR_LABELS: Record<GeneratorOption, string> = {
  jobs: 'Jobs',
  seed: 'Seed',
  machines: 'Machines',
  maxTime: 'Longest job',
  maxWeight: 'Greatest weight',
  tightness: 'Tightness, 0 to 1',
  dueRange: 'Due date spread, 0 to 2',
  releaseSpread: 'Release spread R',
  windowSpread: 'Window slack T',
  forbiddenInstants: 'Forbidden instants',
  distinctTimes: 'Distinct lengths',
  distinctWeights: 'Distinct weights',
  distinctDueDates: 'Distinct due dates',
  distinctReleaseDates: 'Distinct release dates',
};

export function objectiveLabel(objective: Objective): string {
  const { words, notation } = OBJECTIVE_LABELS[objective];
  return `${words} (${notation})`;
}

export function objectiveText(value: number, instance: Instance): string {
  return grouped(formatObjective(value, instance));
}
