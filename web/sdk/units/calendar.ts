import type { Units } from '../model/instance.js';
import { parsePlainDate } from './date-text.js';
import { TIME_UNITS, timeUnitNamed } from './duration-text.js';
import { add, ratio, scale, type Ratio } from './ratio.js';

/** What ties ticks to dates: tick 0 is `origin`, and `per` ticks last `unitSeconds`. */
export interface Calendar {
  origin: Ratio;
  unitSeconds: number;
  per: number;
}

let latest: { key: string; calendar: Calendar | null } | undefined;

/** Null unless the units have both an origin and a known unit of time. */
export function calendarOf(units: Units | undefined): Calendar | null {
  const { origin, name, per = 1 } = units?.time ?? {};
  if (!origin) return null;
  // A table asks once for each of its cells.
  const key = `${origin}|${name}|${per}`;
  if (latest?.key !== key) {
    const [date, unit] = [parsePlainDate(origin), timeUnitNamed(name)];
    const calendar = date &&
      unit && { origin: date.seconds, unitSeconds: TIME_UNITS[unit].seconds, per };
    latest = { key, calendar };
  }
  return latest.calendar;
}

export function secondsAt(ticks: number, { origin, unitSeconds, per }: Calendar): Ratio {
  return add(origin, scale(ratio(ticks), unitSeconds, per));
}
