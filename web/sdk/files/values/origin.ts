/** Turns dates and times of day into time since the start that the user confirms. */
import { dateText, parsePlainDate } from '../../units/date-text.js';
import { parseClock } from '../../units/duration-text.js';
import { add, floor, ratio, subtract, type Ratio } from '../../units/ratio.js';
import { listed, quote, refuse, type Reading } from '../reading.js';
import { cellText, type DateCell } from './dates.js';

const DAY = 86_400n;

export interface Origin {
  seconds: Ratio;
  /** As `units.time.origin` holds it. Undefined for a time of day without a date. */
  text?: string;
}

export function parseOrigin(text: string): Origin {
  const clock = parseClock(text);
  if (clock) return { seconds: clock };
  const date = parsePlainDate(text);
  const iso = date && dateText(date.seconds)?.replace(' ', 'T');
  if (!date || !iso)
    refuse(`The origin ${quote(text)} is not a clear date. Write it as 2026-01-05T08:00.`);
  return { seconds: date.seconds, text: iso };
}

export function askOrigin(dates: DateCell[], reading: Reading): Origin {
  const earliest = dates.reduce((best, date) =>
    floor(date.seconds) < floor(best.seconds) ? date : best,
  );
  const origin = parseOrigin(
    reading.ask({
      option: 'origin',
      label: 'Start of the schedule',
      text: `The file has calendar dates, such as ${cellText(earliest)}, so the schedule needs a start. From then on the machines run day and night.`,
      choices: [],
      value: `${dateText(earliest.seconds)?.slice(0, 10)}T00:00`,
    }),
  );
  if (!origin.text)
    refuse('With calendar dates the origin needs a date too, as in 2026-01-05T08:00.');
  if (dates.some((date) => date.zoned)) {
    reading.warn(
      'Dates with a time zone were turned into UTC, and are shown so. A date or origin without one counts as UTC.',
    );
  }
  return origin;
}

/** Moves the due dates that name only a day to the time of day at which they are meant. */
export function applyDueTime(dates: DateCell[], reading: Reading): void {
  const due = dates.filter((date) => date.series.field === 'd');
  // Databases write a day as its midnight.
  const areDays = due.every(({ seconds }) => seconds.num % (DAY * seconds.den) === 0n);
  const days = areDays ? due : due.filter((date) => !date.hasTime);
  if (!days[0]) return;
  const text = `A due date such as ${cellText(days[0])} has no time of day.`;
  const answer = reading.settle({
    option: 'dueTime',
    label: 'Due at',
    text,
    choices: [],
    value: '00:00',
  });
  const time = parseClock(answer);
  if (!time || floor(time) > DAY)
    refuse(`The due time ${quote(answer)} is not a time from 00:00 to 24:00.`);
  if (reading.given('dueTime') === undefined) {
    reading.warn(
      `${text} It is due as that day begins. For the end of the day, set the due time to 24:00.`,
    );
  }
  for (const date of days) date.seconds = add(date.seconds, time);
}

/** The instant that a time of day names on the day of the origin. */
export function onDayOf(origin: Origin, time: Ratio): Ratio {
  return add(ratio(floor(ratio(floor(origin.seconds), DAY)) * DAY), time);
}

/** Makes each date's `seconds` count from the origin. What lies before it becomes 0. */
export function countFrom(origin: Origin, dates: DateCell[], reading: Reading): void {
  const overdue: string[] = [];
  for (const date of dates) {
    date.seconds = subtract(date.seconds, origin.seconds);
    if (date.seconds.num >= 0n) continue;
    date.seconds = ratio(0);
    if (date.series.field === 'd') overdue.push(date.series.place(date.job));
  }
  if (overdue.length > 0) {
    reading.warn(`Already overdue at the start, and now due at the start: ${listed(overdue)}.`);
  }
}
