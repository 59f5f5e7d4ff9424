/** Leaves out the rows of a table that are not jobs: totals, and notes. */
import { parseDuration } from '../../units/duration-text.js';
import { parseNumber, type DecimalMark } from '../../units/number-text.js';
import { approximate } from '../../units/ratio.js';
import { listed, refuse, type Reading } from '../reading.js';
import type { Fields } from './roles.js';
import { isNote } from './slice.js';
import type { Cell, Column, Table } from './table.js';
import { isTotalsLabel } from './totals-label.js';

/** The positions of the rows that are jobs. */
export function findJobs(
  table: Table,
  fields: Fields,
  mark: DecimalMark,
  reading: Reading,
): number[] {
  const all = Array.from(fields.p?.cells.keys() ?? []);
  const isFixed = table.declared !== undefined || table.hasOnlyJobs;
  const jobs = isFixed ? all : withoutTotalsAndNotes(all, table, fields, mark, reading);
  const { announced } = table;
  if (announced && announced.count !== jobs.length) {
    const cause = announced.count > jobs.length ? 'The file seems cut short. ' : '';
    refuse(
      `${announced.place} announces ${announced.count} jobs, and there are ${jobs.length}. ` +
        `${cause}Correct the count, or the jobs.`,
    );
  }
  if (jobs.length === 0 && !isFixed) reading.warn('The table has a header and no jobs.');
  return jobs;
}

function withoutTotalsAndNotes(
  all: number[],
  table: Table,
  fields: Fields,
  mark: DecimalMark,
  reading: Reading,
): number[] {
  const { name, p, d } = fields;
  const used = Object.values(fields);
  const labelColumns = [...new Set([name, p, d, table.columns[0]])].filter((column) => !!column);
  const jobs: number[] = [];
  const skipped = { totals: [] as string[], notes: [] as string[] };
  const sums = new Sums(jobs, p, mark);
  for (const row of all) {
    const isEmpty = (column: Column | undefined): boolean => column?.cells[row] === '';
    const isIncomplete = isEmpty(p) || isEmpty(d);
    const label = labelColumns.find(
      ({ cells }) => typeof cells[row] === 'string' && isTotalsLabel(cells[row]),
    );
    if (label) {
      const isTotals =
        isIncomplete ||
        label === p ||
        label === d ||
        sums.match(row) ||
        !/\d/.test(String(d?.cells[row] ?? 0));
      if (isTotals) {
        skipped.totals.push(table.place(row));
        sums.startGroup();
        continue;
      }
      if (row === all.length - 1) {
        reading.warn(
          `Despite its name, ${table.place(row)} is not the sum of the others, so it was read as a job.`,
        );
      }
    } else if (
      isIncomplete &&
      (used.every(isEmpty) || isNote(table.columns.map(({ cells }) => cells[row] ?? '')))
    ) {
      skipped.notes.push(table.place(row));
      continue;
    } else if (row === all.length - 1 && jobs.length > 1) {
      const isNameless = isEmpty(name) && name?.cells[row - 1] !== '';
      if ((isNameless || (!name && isEmpty(d))) && sums.match(row)) {
        skipped.totals.push(table.place(row));
        continue;
      }
      if (jobs.length > 2 && d && sums.match(row) && new Sums(jobs, d, mark).match(row)) {
        reading.warn(
          `The last job, in ${table.place(row)}, is the sum of the others. If it is a total, remove it.`,
        );
      }
    }
    jobs.push(row);
  }
  for (const [kind, places] of Object.entries(skipped)) {
    if (places.length > 0) reading.warn(`Skipped as ${kind}: ${listed(places)}.`);
  }
  return jobs;
}

/** A column's running sum over a growing list of jobs, worked out only when it is asked for. */
class Sums {
  private counted = 0;
  private total = 0;
  private beforeGroup = 0;

  constructor(
    private readonly jobs: number[],
    private readonly column: Column | undefined,
    private readonly mark: DecimalMark,
  ) {}

  /** Whether the row holds the sum of all jobs so far, or of those since the last subtotal. */
  match(row: number): boolean {
    this.catchUp();
    const value = roughly(this.column?.cells[row], this.mark);
    const isNear = (sum: number): boolean => Math.abs(sum - value) <= 1e-3 * sum;
    return this.counted > 0 && (isNear(this.total) || isNear(this.total - this.beforeGroup));
  }

  startGroup(): void {
    this.catchUp();
    this.beforeGroup = this.total;
  }

  private catchUp(): void {
    for (; this.counted < this.jobs.length; this.counted++) {
      this.total += roughly(this.column?.cells[this.jobs[this.counted] ?? 0], this.mark);
    }
  }
}

function roughly(cell: Cell | undefined = '', mark: DecimalMark): number {
  if (typeof cell === 'number' || /^\d+$/.test(cell)) return Number(cell);
  const value = parseNumber(cell, mark) ?? parseDuration(cell, mark);
  return value ? approximate(value) : NaN;
}
