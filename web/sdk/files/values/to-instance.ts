/** From a table's cells to jobs in whole ticks. */
import { fromText } from '../../export/csv.js';
import type { Instance, Job, Units } from '../../model/instance.js';
import { TIME_UNITS, timeUnitNamed } from '../../units/duration-text.js';
import type { NumberField } from '../../units/format.js';
import type { DecimalMark } from '../../units/number-text.js';
import { ratio } from '../../units/ratio.js';
import { listed, type Reading } from '../reading.js';
import { findJobs } from '../table/non-jobs.js';
import { assignRoles, ROLE_NOUNS } from '../table/roles.js';
import type { Table } from '../table/table.js';
import { readNumbers, refuseCell, unread, type Series } from './amounts.js';
import { chooseDecimalMark } from './decimal-mark.js';
import { warnOfPaddedNumbers, warnOfScales } from './doubts.js';
import { scaleToTicks } from './ticks.js';
import { readTimes } from './times.js';

type Ticks = (number | undefined)[];

export function toInstance(table: Table, reading: Reading): Instance {
  const { declared } = table;
  const { objective = 'weighted-tardy', machines = 1 } = declared ?? table.settings ?? {};
  const fields = assignRoles(table, reading);
  const { name: nameColumn, ...numeric } = fields;
  const mark = chooseDecimalMark(table, Object.values(numeric), reading);
  const rows = findJobs(table, fields, mark, reading);

  const read = (series: Omit<Series, 'amounts'>): Series => {
    const whole = { ...series, amounts: [] };
    readNumbers(whole, mark, declared !== undefined);
    return whole;
  };
  const seriesOf = (field: NumberField): Series => {
    const { header = '', cells } = fields[field] ?? {};
    const kept = cells && cells.length > rows.length ? rows.map((row) => cells[row] ?? '') : cells;
    const series = read({
      field,
      header,
      cells: kept ?? [],
      place: (job) => table.place(rows[job] ?? 0),
    });
    const isNeeded =
      field === 'p' || (field === 'd' && (reading.options.objective ?? objective) !== 'makespan');
    checkEmptyCells(series, isNeeded, declared ? null : reading);
    if (field === 'd' || field === 'r') warnOfPaddedNumbers(series, reading);
    return series;
  };
  const place = (at: number): string => `forbidden instant ${at + 1}`;
  const instants = read({ field: 'd', header: '', cells: declared?.forbidden ?? [], place });
  const count = readCounts(seriesOf('count'));
  const time = timeTicks(
    [seriesOf('p'), seriesOf('d'), seriesOf('r'), instants],
    count,
    mark,
    table,
    reading,
  );
  const weight = weightTicks(seriesOf('w'), count, table, reading);

  const [p = [], d = [], r = [], forbidden = []] = time.ticks;
  const jobs = rows.map((row, at) => {
    const text = fromText(String(nameColumn?.cells[row] ?? ''));
    const name = declared ? text : text.normalize();
    const job: Job = name ? { name, p: p[at] ?? 0 } : { p: p[at] ?? 0 };
    if (d[at] !== undefined) job.d = d[at];
    if (weight.ticks[at] !== undefined) job.w = weight.ticks[at];
    if (r[at] !== undefined) job.r = r[at];
    if (count[at] !== undefined) job.count = count[at];
    return job;
  });
  if (!declared) warnOfScales(jobs, reading);
  const instance: Instance = { version: 1, objective, machines, jobs };
  if (forbidden.length > 0) instance.forbidden = forbidden as number[];
  const units = Object.entries({ time: time.units, weight: weight.units }).filter(
    ([, unit]) => Object.keys(unit).length > 0,
  );
  if (units.length > 0) instance.units = Object.fromEntries(units);
  return instance;
}

function checkEmptyCells(series: Series, isNeeded: boolean, reading: Reading | null): void {
  const first = series.cells.indexOf('');
  if (first < 0) return;
  if (isNeeded) refuseCell(series, first, 'is missing. Fill it in, or remove that job.');
  if (series.field === 'd') return;
  const places = series.cells.flatMap((cell, job) => (cell === '' ? [series.place(job)] : []));
  const value = series.field === 'r' ? 0 : 1;
  reading?.warn(
    `The ${ROLE_NOUNS[series.field]} is empty, and was taken as ${value}, in ${listed(places)}.`,
  );
}

function readCounts(series: Series): Ticks {
  const faulty = series.amounts.findIndex((amount) => typeof amount === 'object' || amount === 0);
  const job = faulty < 0 ? unread(series)[0] : faulty;
  if (job !== undefined)
    refuseCell(series, job, 'is not a whole number of at least 1. Correct it, or remove that job.');
  return series.amounts as Ticks;
}

function sumOver(values: Ticks | undefined, count: Ticks): number {
  return (
    values?.reduce((sum: number, value, job) => sum + (value ?? 1) * (count[job] ?? 1), 0) ?? 0
  );
}

function timeTicks(
  times: Series[],
  count: Ticks,
  mark: DecimalMark,
  { declared }: Table,
  reading: Reading,
): { ticks: Ticks[]; units: NonNullable<Units['time']> } {
  const { units, hasClocks } = readTimes(times, mark, declared, reading);
  const unit = timeUnitNamed(units.name);
  const clockScales = [3600, 60, 1]
    .map((seconds) => (unit ? TIME_UNITS[unit].seconds : 1) / seconds)
    .filter((per) => per >= 1);
  const { per, ticks, isRounded } = scaleToTicks(times, {
    preferred: declared ? [units.per ?? 1] : hasClocks && unit === 'h' ? clockScales : [],
    fallbacks: clockScales,
    total: ([p, ...dates]) =>
      sumOver(p, count) +
      dates.flat().reduce((latest: number, date) => Math.max(latest, date ?? 0), 0),
  });
  if (isRounded) {
    reading.warn(
      `The times have more digits than fit, and were rounded to ${places(per)} on the safe side: ` +
        'processing times and release dates up, due dates down.',
    );
  }
  return { ticks, units: per > 1 ? { ...units, per } : units };
}

function weightTicks(
  series: Series,
  count: Ticks,
  { declared }: Table,
  reading: Reading,
): { ticks: Ticks; units: NonNullable<Units['weight']> } {
  const [faulty] = unread(series);
  if (faulty !== undefined)
    refuseCell(series, faulty, 'is not a number. Write a number, or leave the cell empty.');
  const units = declared?.units?.weight ?? {};
  // A weight that is left out is one tick in an instance, and one whole unit in other tables.
  const fallback = units.per ? ratio(1, units.per) : 1;
  const { per, ticks, isRounded } = scaleToTicks(
    [{ ...series, amounts: series.amounts.map((amount) => amount ?? fallback) }],
    { preferred: [units.per ?? 1], fallbacks: [], total: ([w]) => sumOver(w, count) },
  );
  if (isRounded)
    reading.warn(`The weights have more digits than fit, and were rounded to ${places(per)}.`);
  return {
    ticks: (ticks[0] ?? []).map((w, job) => (w === 1 && series.cells[job] === '' ? undefined : w)),
    units: per > 1 ? { ...units, per } : units,
  };
}

function places(per: number): string {
  return `${String(per).length - 1} decimal places`;
}
