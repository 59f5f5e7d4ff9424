/** Brings plain numbers, durations and dates to amounts of one unit of time. */
import type { Units } from '../../model/instance.js';
import { calendarOf } from '../../units/calendar.js';
import { TIME_UNITS, timeUnitNamed } from '../../units/duration-text.js';
import type { TimeUnit } from '../../units/duration-text.js';
import type { DecimalMark } from '../../units/number-text.js';
import { approximate, scale } from '../../units/ratio.js';
import { quote, refuse, type Reading } from '../reading.js';
import { otherUnitOf, unitOf } from '../table/headers.js';
import type { Declared } from '../table/table.js';
import type { Question } from '../types.js';
import { refuseCell, toNumber, toRatio, type Series } from './amounts.js';
import { cellText, numericDates, writtenDates, type DateCell } from './dates.js';
import { readDurations, type Duration } from './durations.js';
import { applyDueTime, askOrigin, countFrom, onDayOf, parseOrigin, type Origin } from './origin.js';

export interface TimeScale {
  /** Without `per`, which is chosen later. */
  units: NonNullable<Units['time']>;
  /** Whether the user wrote times as on a clock, and so expects to see them that way. */
  hasClocks: boolean;
}

/** Completes the amounts of each series, whose plain numbers have been read. The first is `p`. */
export function readTimes(
  times: Series[],
  mark: DecimalMark,
  declared: Declared | undefined,
  reading: Reading,
): TimeScale {
  const instants = times.slice(1);
  let dates = writtenDates(instants, reading);
  if (!declared || calendarOf(declared.units)) {
    const totalTime = times[0]?.amounts.reduce((sum: number, p) => sum + toNumber(p), 0) ?? 0;
    dates = dates.concat(
      numericDates(instants, { hasDates: dates.length > 0 || !!declared, totalTime }, reading),
    );
    for (const { series, job } of dates) series.amounts[job] = undefined;
  }
  if (!declared) refuseNumbersAmongDates(dates);
  const durations = readDurations(times, dates, mark, reading);
  refuseOtherUnits(times, dates.length + durations.length > 0);
  const hasClocks = durations.some((duration) => duration.isClock);

  const stated = declared?.units?.time;
  const originText = stated?.origin ?? reading.given('origin');
  let origin =
    originText === undefined || (declared && dates.length === 0)
      ? undefined
      : parseOrigin(originText);
  if (dates.length > 0 && !stated?.origin) origin = askOrigin(dates, reading);
  const plainUnit =
    timeUnitNamed(stated?.name) ?? choosePlainUnit(times, durations, dates, origin, reading);
  const unit = unitOf(times[0]?.header ?? '') ?? plainUnit;
  if (!unit) return { units: { ...stated }, hasClocks };

  const { seconds: unitSeconds } = TIME_UNITS[unit];
  for (const series of times) {
    const { seconds } = TIME_UNITS[unitOf(series.header) ?? plainUnit ?? unit];
    if (seconds === unitSeconds) continue;
    series.amounts = series.amounts.map(
      (amount) => amount && scale(toRatio(amount), seconds, unitSeconds),
    );
  }
  if (!declared) applyDueTime(dates, reading);
  const timesOfDay = declared ? [] : asTimesOfDay(durations, origin, reading);
  if (origin) countFrom(origin, dates.concat(timesOfDay), reading);
  for (const { series, job, seconds } of [...durations, ...dates, ...timesOfDay]) {
    series.amounts[job] = scale(seconds, 1, unitSeconds);
  }
  return {
    units: { name: unit, ...(origin?.text && { origin: origin.text }), ...stated },
    hasClocks,
  };
}

function refuseNumbersAmongDates(dates: DateCell[]): void {
  for (const series of new Set(dates.map((date) => date.series))) {
    const job = series.amounts.findIndex(
      (amount) => amount !== undefined && (amount !== 0 || series.field === 'd'),
    );
    if (job >= 0) refuseCell(series, job, 'is a plain number among dates. Write it as a date.');
  }
}

/** Months or shifts have no fixed length, so they only go with times in the same unit. */
function refuseOtherUnits(times: Series[], hasUnits: boolean): void {
  const other = times.find(({ header }) => otherUnitOf(header));
  if (!other) return;
  const differs = ({ header }: Series): boolean =>
    unitOf(header) !== null || ![otherUnitOf(other.header), ''].includes(otherUnitOf(header));
  if (!hasUnits && !times.some(differs)) return;
  refuse(
    `The unit of the column ${quote(other.header)} cannot be converted to that of the other ` +
      'times. Write it in seconds, minutes, hours, days or weeks.',
  );
}

/** With an origin, a due date of 17:00 is that time on the first day. */
function asTimesOfDay(
  durations: Duration[],
  origin: Origin | undefined,
  reading: Reading,
): DateCell[] {
  const clocks = durations.filter(({ series, isClock }) => isClock && series.field !== 'p');
  if (!clocks[0]) return [];
  const text = `${cellText(clocks[0])} counts from 0:00. If it is a time of day, set the origin to when work starts.`;
  if (
    !reading.preview.settings
      .concat(reading.preview.questions)
      .some(({ option }) => option === 'origin')
  ) {
    reading.settle({
      option: 'origin',
      label: 'Start of the schedule',
      text,
      choices: [],
      value: '0:00',
    });
  }
  if (!origin) {
    reading.warn(text);
    return [];
  }
  return clocks.map(({ series, job, seconds }) => ({
    series,
    job,
    seconds: onDayOf(origin, seconds),
    hasTime: true,
    zoned: false,
  }));
}

/** The unit of the plain numbers whose header names none. Null where time needs no unit. */
function choosePlainUnit(
  times: Series[],
  durations: Duration[],
  dates: DateCell[],
  origin: Origin | undefined,
  reading: Reading,
): TimeUnit | null {
  const given = reading.given('unit');
  const chosen = given === undefined ? null : timeUnitNamed(given);
  if (given !== undefined && !chosen)
    refuse(`There is no unit ${quote(given)}. Use s, min, h, d or wk.`);
  const labelled = times.find(
    (series) => unitOf(series.header) && !dates.some((date) => date.series === series),
  );
  const headerUnit = unitOf(labelled?.header ?? '');
  const bare = times.find((series) => !unitOf(series.header) && series.amounts.some(Boolean));
  const timed = durations[0] ?? dates[0];
  if (!bare) return chosen ?? headerUnit ?? (timed || origin ? 'h' : null);
  if (!timed && !origin && !headerUnit) return chosen;

  const plain = cellText({ series: bare, job: bare.amounts.findIndex(Boolean) });
  const beside = timed
    ? cellText(timed)
    : labelled
      ? `the column ${quote(labelled.header)}`
      : 'the origin';
  const question: Question = {
    option: 'unit',
    label: 'Unit of plain times',
    text: `${plain} has no unit of time, and needs one to go with ${beside}.`,
    choices: Object.entries(TIME_UNITS).map(([value, { label }]) => ({ value, label })),
    value: chosen ?? headerUnit ?? 'h',
  };
  const unit = question.value as TimeUnit;
  const isEvident = headerUnit !== null || (dates.length === 0 && passForHours(times, durations));
  reading.preview[chosen || isEvident ? 'settings' : 'questions'].push(question);
  if (!chosen && isEvident) {
    reading.warn(
      `${question.text} It was read in ${TIME_UNITS[unit].label}; set the unit to change that.`,
    );
  }
  return unit;
}

/** Whether plain numbers beside processing times such as 1:30 have the size that hours would. */
function passForHours([p, ...instants]: Series[], durations: Duration[]): boolean {
  const hours = durations
    .filter(({ series }) => series === p)
    .map(({ seconds }) => approximate(seconds) / 3600);
  if (!p || hours.length === 0 || !durations.every(({ isClock }) => isClock)) return false;
  const longest = hours.reduce((a, b) => Math.max(a, b));
  const total = hours.concat(p.amounts.map(toNumber)).reduce((a, b) => a + b);
  const staysUnder = (series: Series, limit: number): boolean =>
    series.amounts.every((amount) => toNumber(amount) <= limit);
  return staysUnder(p, 8 * longest) && instants.every((series) => staysUnder(series, 8 * total));
}
