/** Finds the calendar dates among due and release dates, and asks how to read them. */
import { DATE_ORDERS, dateText, parseDate, parsePlainDate } from '../../units/date-text.js';
import type { CalendarDate, DateOrder } from '../../units/date-text.js';
import { ratio, scale } from '../../units/ratio.js';
import { choicesOf, quote, refuse, type Reading } from '../reading.js';
import { toNumber, toRatio, unread, type Amount, type Series } from './amounts.js';

export interface DateCell extends CalendarDate {
  series: Series;
  job: number;
}

const REMEMBERED_DATES = 10_000;
const ORDER_LABELS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
/** Spreadsheets count days from the end of 1899. These are 1970, 2010, 2050 and 2100. */
const SERIAL = { epoch: 25_569, likelyFrom: 40_179, likelyTo: 54_789, to: 73_051 };
/** The last day of 9999, which business software writes for "no date". */
const LAST_SERIAL = 2_958_465;
/** The due dates of one plan lie within about this many days. */
const PLAN_DAYS = 1100;

export function cellText({ series, job }: Pick<DateCell, 'series' | 'job'>): string {
  return `${quote(series.cells[job])} in ${series.place(job)}`;
}

/** A cell that reads as different dates, or as none, in some of `DATE_ORDERS`. */
interface Doubtful extends Pick<DateCell, 'series' | 'job'> {
  readings: (CalendarDate | null)[];
}

function dateCell(
  series: Series,
  job: number,
  { seconds, hasTime, zoned }: CalendarDate,
): DateCell {
  return { series, job, seconds, hasTime, zoned };
}

/** The cells that are written as dates. All of them must read in one order. */
export function writtenDates(instants: Series[], reading: Reading): DateCell[] {
  const dates: DateCell[] = [];
  const doubtful: Doubtful[] = [];
  // Long tables repeat a few hundred dates.
  const known = new Map<string, Doubtful['readings']>();
  for (const series of instants) {
    for (const job of unread(series)) {
      const text = String(series.cells[job]);
      if (/^\d{4}/.test(text)) {
        const date = parseDate(text, 'ymd');
        if (date) dates.push(dateCell(series, job, date));
        continue;
      }
      const readings = known.get(text) ?? DATE_ORDERS.map((order) => parseDate(text, order));
      if (known.size < REMEMBERED_DATES) known.set(text, readings);
      if (readings.some(Boolean)) doubtful.push({ series, job, readings });
    }
  }
  const position = DATE_ORDERS.indexOf(chooseOrder(doubtful, reading));
  for (const { series, job, readings } of doubtful) {
    const date = readings[position];
    if (date) dates.push(dateCell(series, job, date));
  }
  return dates;
}

function chooseOrder(cells: Doubtful[], reading: Reading): DateOrder {
  const misfits = DATE_ORDERS.map((_, at) => cells.find(({ readings }) => !readings[at]));
  const fitting = DATE_ORDERS.filter((_, at) => !misfits[at]);
  const [dayMisfit, monthMisfit] = misfits;
  if (fitting.length === 0 && dayMisfit && monthMisfit) {
    refuse(
      `${cellText(monthMisfit)} cannot have its month first, and ${cellText(dayMisfit)} cannot ` +
        'have its day first. Write all dates one way, best as 2026-01-31.',
    );
  }
  const differingIn = (orders: readonly DateOrder[]): Doubtful | undefined => {
    const [first = 0, ...others] = orders.map((order) => DATE_ORDERS.indexOf(order));
    return cells.find(({ readings }) =>
      others.some((at) => readings[at]?.seconds.num !== readings[first]?.seconds.num),
    );
  };
  const likeliest = fitting[0] ?? 'dmy';
  const example = differingIn(DATE_ORDERS);
  if (!example) return likeliest;

  // A year of two digits comes last, unless the date has dashes or nothing else fits.
  const isDashed = /^\d\d-/.test(String(example.series.cells[example.job]));
  const twoWays = differingIn(fitting.filter((order) => isDashed || order !== 'ymd'));
  return reading[twoWays ? 'ask' : 'settle']({
    option: 'dateOrder',
    label: 'Date order',
    text: twoWays
      ? `The date ${cellText(twoWays)} reads two ways.`
      : 'Only this order fits all the dates.',
    choices: fitting.map((value) => ({ value, label: ORDER_LABELS[value] })),
    value: likeliest,
  }) as DateOrder;
}

/** The numbers that stand for dates: a spreadsheet's 46027, or 20260105. */
export function numericDates(
  instants: Series[],
  context: { hasDates: boolean; totalTime: number },
  reading: Reading,
): DateCell[] {
  const candidates = instants.flatMap((series) => {
    const dates: DateCell[] = [];
    for (const [job, amount] of series.amounts.entries()) {
      // A formula that refers to an empty cell gives 0.
      if (amount === undefined || amount === 0) continue;
      const date = String(series.cells[job]).includes('/') ? null : numberAsDate(amount);
      if (!date) return [];
      dates.push(dateCell(series, job, date));
    }
    return dates;
  });
  const [first] = candidates;
  if (!first) return [];

  const values = candidates.map(({ series, job }) => toNumber(series.amounts[job]));
  const serials = values.filter((value) => value < SERIAL.to);
  const earliest = values.reduce((a, b) => Math.min(a, b));
  const isLikely = serials.every((value) => value >= SERIAL.likelyFrom && value < SERIAL.likelyTo);
  // As plain numbers these would put every due date behind the end of all work.
  const isPointless = context.totalTime < earliest;
  const spread = serials.reduce((most, value) => Math.max(most, value - earliest), 0);
  const isSuspect = isLikely && (isPointless || (spread > 0 && spread < PLAN_DAYS));
  const isExpected = context.hasDates || reading.given('origin') !== undefined;
  if (!isSuspect && !isExpected && reading.given('numericDates') === undefined) return [];

  const text = `${cellText(first)} may be a number, or stand for the date ${dateText(first.seconds)?.slice(0, 10)}.`;
  // Who heads a column "d" is writing numbers.
  const isOpen = !isExpected && first.series.header.length > 2;
  const answer = reading[isOpen ? 'ask' : 'settle']({
    option: 'numericDates',
    label: 'Numbers as dates',
    text,
    choices: choicesOf({ yes: 'they are dates', no: 'they are plain numbers' }),
    value: isOpen || isExpected ? 'yes' : 'no',
  });
  if (!isOpen && reading.given('numericDates') === undefined) {
    reading.warn(`${text} It was read as ${answer === 'yes' ? 'the date' : 'a number'}.`);
  }
  return answer === 'yes' ? candidates : [];
}

function numberAsDate(amount: Amount): CalendarDate | null {
  const value = toNumber(amount);
  if ((value >= SERIAL.epoch && value < SERIAL.to) || value === LAST_SERIAL) {
    const { num, den } = scale(toRatio(amount), 86_400);
    const seconds = ratio((2n * num + den) / (2n * den) - BigInt(SERIAL.epoch * 86_400));
    return { seconds, hasTime: typeof amount !== 'number', zoned: false };
  }
  const compact = /^(20\d\d)(\d\d)(\d\d)$/.exec(String(value));
  return compact && parsePlainDate(compact.slice(1).join('-'));
}
