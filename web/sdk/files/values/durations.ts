/** Reads the times that are neither plain numbers nor dates: 1:30, 90 min, 2:00 PM. */
import { parseClock, parseDuration, parseTimeOfDay } from '../../units/duration-text.js';
import type { DecimalMark } from '../../units/number-text.js';
import { scale, type Ratio } from '../../units/ratio.js';
import { choicesOf, type Reading } from '../reading.js';
import { unitOf } from '../table/headers.js';
import { refuseCell, unread, type Series } from './amounts.js';
import { cellText, type DateCell } from './dates.js';

export interface Duration {
  series: Series;
  job: number;
  seconds: Ratio;
  /** Whether it is written as on a clock of hours, and so may be a time of day. */
  isClock: boolean;
}

export function readDurations(
  times: Series[],
  dates: DateCell[],
  mark: DecimalMark,
  reading: Reading,
): Duration[] {
  const durations = times.flatMap((series) => {
    const isDate = new Uint8Array(series.cells.length);
    for (const date of dates) if (date.series === series) isDate[date.job] = 1;
    return unread(series)
      .filter((job) => !isDate[job])
      .map((job) => readDuration(series, job, mark));
  });
  applyClockKind(durations, reading);
  return durations;
}

function readDuration(series: Series, job: number, mark: DecimalMark): Duration {
  const text = String(series.cells[job]);
  const clock = parseClock(text) ?? (series.field === 'p' ? null : parseTimeOfDay(text));
  const seconds = clock ?? parseDuration(text, mark);
  if (seconds) return { series, job, seconds, isClock: clock !== null };
  const forms = series.field === 'p' ? 'a duration such as 1:30' : 'a date such as 2026-01-31';
  return refuseCell(series, job, `is not a number. Write a number such as 2${mark}5, or ${forms}.`);
}

/** 1:30 is hours and minutes, unless its header or the user says minutes and seconds. */
function applyClockKind(durations: Duration[], reading: Reading): void {
  const clocks = durations.filter(({ series, job }) =>
    /^\d+:\d\d$/.test(String(series.cells[job])),
  );
  const isStated = ({ header }: Series): boolean => /(?<![:\w])(mm?|min):s/i.test(header);
  const fine = [...new Set(clocks.map(({ series }) => series))].filter(
    (series) => isStated(series) || /^(min|s)$/.test(unitOf(series.header) ?? ''),
  );
  const affected = fine.length > 0 ? clocks.filter(({ series }) => fine.includes(series)) : clocks;
  if (!affected[0]) return;
  const answer = reading[fine.every(isStated) ? 'settle' : 'ask']({
    option: 'clock',
    label: 'Times such as 1:30',
    text: `${cellText(affected[0])} reads two ways.`,
    choices: choicesOf({ 'h:mm': 'hours and minutes', 'm:ss': 'minutes and seconds' }),
    value: fine.length > 0 ? 'm:ss' : 'h:mm',
  });
  if (answer === 'h:mm') return;
  for (const duration of affected) {
    duration.seconds = scale(duration.seconds, 1, 60);
    duration.isClock = false;
  }
}
