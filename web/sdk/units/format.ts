/** Ticks as text in the user's units. Every text is exact, and `parseField` reads it back. */
import type { Instance, Units } from '../model/instance.js';
import { calendarOf, secondsAt } from './calendar.js';
import { dateText } from './date-text.js';
import { clockText, TIME_UNITS, timeUnitNamed } from './duration-text.js';
import { decimalPlaces, decimalText, ratio } from './ratio.js';

/** A job's numeric fields. A forbidden instant is written like `d`. */
export type NumberField = 'p' | 'd' | 'r' | 'w' | 'count';

/** A length of time, without the unit's name: `2.5`, or `1:20` in hours that are cut in sixtieths. */
export function formatDuration(ticks: number, units?: Units): string {
  const { per = 1, name } = units?.time ?? {};
  if (per === 1 || !Number.isInteger(ticks)) return String(ticks / per);
  const seconds = ratio(BigInt(Math.abs(ticks)) * 3600n, per);
  const needsClock = decimalPlaces(BigInt(per)) === null && timeUnitNamed(name) === 'h';
  if (!needsClock || seconds.den !== 1n) return quotientText(ticks, per);
  return (ticks < 0 ? '-' : '') + clockText(seconds.num);
}

/** An instant: `2026-01-05 08:00` where the units have an origin, and otherwise a duration. */
export function formatTime(ticks: number, units?: Units): string {
  const calendar = calendarOf(units);
  const date = calendar && Number.isInteger(ticks) && dateText(secondsAt(ticks, calendar));
  if (!date) return formatDuration(ticks, units);
  return calendar.unitSeconds >= TIME_UNITS.d.seconds ? date.replace(/ 00:00$/, '') : date;
}

export function formatWeight(ticks: number, units?: Units): string {
  return quotientText(ticks, units?.weight?.per ?? 1);
}

export function formatField(ticks: number, field: NumberField, units?: Units): string {
  if (field === 'count') return String(ticks);
  if (field === 'w') return formatWeight(ticks, units);
  return field === 'p' ? formatDuration(ticks, units) : formatTime(ticks, units);
}

type Goal = Pick<Instance, 'objective' | 'units'>;

/** An objective value or a bound, without the unit's name. */
export function formatObjective(value: number, { objective, units }: Goal): string {
  if (objective === 'tardy-count') return String(value);
  return isTimed(objective) ? formatDuration(value, units) : formatWeight(value, units);
}

/** The name of the objective's unit, such as `h`. Empty if it has none. */
export function objectiveUnit({ objective, units }: Goal): string {
  if (objective === 'tardy-count') return '';
  return (isTimed(objective) ? units?.time?.name : units?.weight?.name) ?? '';
}

function isTimed(objective: Instance['objective']): boolean {
  return objective === 'tardy-time' || objective === 'makespan';
}

function quotientText(ticks: number, per: number): string {
  if (per === 1 || !Number.isInteger(ticks)) return String(ticks / per);
  const value = ratio(ticks, per);
  return decimalText(value) ?? `${value.num}/${value.den}`;
}
