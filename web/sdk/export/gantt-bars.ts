/** What a Gantt chart draws. Its size follows the pixels, however many jobs there are. */
import type { Units } from '../model/instance.js';
import { TIME_UNITS, timeUnitNamed } from '../units/duration-text.js';
import type { ScheduleRow } from './schedule-rows.js';

export interface Bar {
  machine: number;
  start: number;
  end: number;
  late: boolean;
  /** Null for neighbours that are each too thin to draw, and are drawn as one. */
  row: ScheduleRow | null;
}

/** A chart of at most this many runs draws each one, however thin. */
const FEW_RUNS = 200;
const CLOCK_SECONDS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 14_400, 28_800, 43_200];
const DAYS = [1, 2, 7, 14, 28];

/** `rows` are sorted by machine and start. `thinnest` is in ticks. */
export function barsOf(rows: ScheduleRow[], thinnest: number): Bar[] {
  const bars: Bar[] = [];
  for (const row of rows) {
    const { machine, start, end, late } = row;
    const last = bars.at(-1);
    if (rows.length <= FEW_RUNS || end - start >= thinnest) {
      bars.push({ machine, start, end, late, row });
    } else if (
      last?.row === null &&
      last.machine === machine &&
      start - last.end < thinnest &&
      (last.late === late || last.end - last.start < thinnest)
    ) {
      last.end = Math.max(last.end, end);
      last.late ||= late;
    } else {
      bars.push({ machine, start, end, late, row: null });
    }
  }
  return bars;
}

/** Round times in the user's units, from 0 to `end` and at least `least` ticks apart. */
export function axisTimes(end: number, least: number, units: Units | undefined): number[] {
  const { per = 1, name, origin } = units?.time ?? {};
  const unit = timeUnitNamed(name);
  const isClock = unit && (origin || per % 60 === 0);
  const clockSteps = isClock
    ? [...CLOCK_SECONDS, ...DAYS.map((days) => days * TIME_UNITS.d.seconds)].map(
        (seconds) => (seconds * per) / TIME_UNITS[unit].seconds,
      )
    : [];
  const power = Math.floor(Math.log10(Math.max(least, 1) / per));
  const decimalSteps = [1, 2, 5, 10, 20, 50].map((digit) => Number(`${digit * per}e${power}`));
  const fits = (step: number): boolean => step >= least && Number.isInteger(step);
  const step = clockSteps.find(fits) ?? decimalSteps.find(fits) ?? Math.ceil(least);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, at) => at * step);
}
