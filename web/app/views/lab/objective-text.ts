import { objectiveUnit, type Instance } from 'tardy-lab';
import { OBJECTIVE_LABELS, objectiveText } from '../../ui/labels.js';

/** For the middle of a sentence. */
export function objectiveName({ objective = 'weighted-tardy' }: Instance): string {
  return OBJECTIVE_LABELS[objective].words.toLowerCase();
}

/** An objective value with its unit. */
export function costText(value: number, instance: Instance): string {
  return `${objectiveText(value, instance)} ${objectiveUnit(instance)}`.trim();
}
