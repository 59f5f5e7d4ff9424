/** Warns of tables that read without fault, and yet most likely do not mean what was read. */
import type { Job } from '../../model/instance.js';
import type { Reading } from '../reading.js';
import type { Series } from './amounts.js';
import { cellText } from './dates.js';

const FEWEST_JOBS = 3;
/** Due dates this many times the whole work away are time stamps or codes. */
const FAR = 1000;

/** Nobody pads a plain number, but 06.01 is a day and 0830 a time. */
export function warnOfPaddedNumbers(series: Series, reading: Reading): void {
  const job = series.cells.findIndex(
    (cell) => typeof cell === 'string' && /^0(\d[.,]\d\d|[1-9][0-5]\d)$/.test(cell),
  );
  if (job < 0) return;
  reading.warn(
    `${cellText({ series, job })} was read as a plain number. If it is a date or a time of day, ` +
      'write it as 2026-01-06 or 08:30.',
  );
}

export function warnOfScales(jobs: Job[], reading: Reading): void {
  if (jobs.length < FEWEST_JOBS) return;
  const work = jobs.reduce((sum, { p, count = 1 }) => sum + p * count, 0);
  const check = 'Check that due dates and processing times are in the same unit.';
  if (jobs.every(({ p, d = p }) => p > d)) {
    reading.warn(`Every job takes longer than its due date allows. ${check}`);
  } else if (work > 0 && jobs.every(({ d = 0, r = 0 }) => d - r > FAR * work)) {
    reading.warn(`Every due date is over 1,000 times as far away as all the work takes. ${check}`);
  }
}
