/** Leaves out the rows of a table that are not jobs: totals, and notes. */
import type { DecimalMark } from '../../units/number-text.js';
import { listed, quote, refuse, type Reading } from '../reading.js';
import type { Fields } from './roles.js';
import { isNote } from './slice.js';
import { Sums } from './sums.js';
import type { Column, Table } from './table.js';
import { mentionsTotal, summaryKind } from './totals-label.js';

type Verdict = 'job' | 'totals' | 'notes';

/** A spreadsheet adds up exact values, and may save them rounded. */
const ROUNDING = 0.05;

/** The positions of the rows that are jobs. */
export function findJobs(
  table: Table,
  fields: Fields,
  mark: DecimalMark,
  reading: Reading,
): number[] {
  const all = Array.from(fields.p?.cells.keys() ?? []);
  const isFixed = table.declared !== undefined || table.hasOnlyJobs;
  const sorter = new RowSorter(all, table, fields, mark, reading);
  const jobs = isFixed ? all : sorter.sort();
  if (table.declared) sorter.warnOfLastRow();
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

/** Goes down a table once, and keeps the rows that are jobs. */
class RowSorter {
  private readonly jobs: number[] = [];
  private readonly times: Sums;
  private readonly dates: Sums;
  private readonly labelColumns: Column[];
  private readonly misnamed: string[] = [];
  private isUnderTotals = false;

  constructor(
    private readonly all: number[],
    private readonly table: Table,
    private readonly fields: Fields,
    private readonly mark: DecimalMark,
    private readonly reading: Reading,
  ) {
    const { name, p, d } = fields;
    this.times = new Sums(this.jobs, p, mark);
    this.dates = new Sums(this.jobs, d, mark);
    this.labelColumns = [...new Set([name, p, d, table.columns[0]])].filter((column) => !!column);
  }

  sort(): number[] {
    const skipped = { totals: [] as string[], notes: [] as string[] };
    for (const row of this.all) {
      const verdict = this.judge(row);
      this.isUnderTotals = verdict === 'totals';
      if (verdict === 'job') this.jobs.push(row);
      else skipped[verdict].push(this.table.place(row));
      if (verdict === 'totals') for (const sums of [this.times, this.dates]) sums.startGroup();
    }
    for (const [kind, places] of Object.entries(skipped)) {
      if (places.length > 0) this.reading.warn(`Skipped as ${kind}: ${listed(places)}.`);
    }
    if (this.misnamed.length > 0) {
      this.reading.warn(
        `Named like a total, but not one, and so read as a job: ${listed(this.misnamed)}.`,
      );
    }
    return this.jobs;
  }

  /** For a last row that is kept as a job, although it looks like the sum of the others. */
  warnOfLastRow(): void {
    const row = this.all.length - 1;
    const isSum = (column: Column | undefined): boolean =>
      new Sums(this.all.slice(0, -1), column, this.mark).match(row);
    const isLabelled = mentionsTotal(String(this.fields.name?.cells[row]));
    if (row > 1 && isSum(this.fields.p) && (isLabelled || (row > 2 && isSum(this.fields.d)))) {
      this.reading.warn(
        `The last job, in ${this.table.place(row)}, is the sum of the others. If it is a total, remove it.`,
      );
    }
  }

  private judge(row: number): Verdict {
    const { fields, table, times, jobs } = this;
    const { name, p, d } = fields;
    const isEmpty = (column: Column | undefined): boolean => column?.cells[row] === '';
    const holds = (column: Column, test: (text: string) => unknown): boolean => {
      const cell = column.cells[row];
      return typeof cell === 'string' && !/^\d*$/.test(cell) && Boolean(test(cell));
    };
    const isIncomplete = isEmpty(p) || isEmpty(d);
    const label = this.labelColumns.find((column) => holds(column, summaryKind));
    if (label) return this.judgeLabelled(row, label, isIncomplete);

    if (table.columns.some((column) => holds(column, mentionsTotal)) && times.match(row)) {
      if (isEmpty(d) || isEmpty(name) || (jobs.length > 1 && this.dates.match(row)))
        return 'totals';
    }
    if (isIncomplete) {
      const cells = table.columns.map((column) => column.cells[row] ?? '');
      if (Object.values(fields).every(isEmpty) || isNote(cells)) return 'notes';
    }
    if (row === this.all.length - 1 && jobs.length > 1) {
      const isNameless = isEmpty(name) && name?.cells[row - 1] !== '';
      if ((isNameless || (!name && isEmpty(d))) && times.match(row)) return 'totals';
      this.warnOfLastRow();
    }
    return 'job';
  }

  private judgeLabelled(row: number, label: Column, isIncomplete: boolean): Verdict {
    const { fields, times, all } = this;
    const text = String(label.cells[row]);
    const kind = summaryKind(text);
    // Max is a name too.
    if (kind === 'other') return this.isUnderTotals ? 'totals' : 'job';

    const lacksValues =
      isIncomplete || label === fields.p || !/\d/.test(String(fields.d?.cells[row] ?? 0));
    if (lacksValues || this.isUnderTotals) return 'totals';
    const isLast = row === all.length - 1 && this.jobs.length > 1;
    if (kind === 'mean') {
      if (times.mayBeMean(row) && this.dates.mayBeMean(row)) return 'totals';
    } else if (times.match(row, isLast ? ROUNDING : undefined)) {
      return 'totals';
    } else if (row === 0 && new Sums(all.slice(1), fields.p, this.mark).match(row)) {
      return 'totals';
    } else if (isLast && times.isAboveEach(row)) {
      refuse(
        `The ${quote(text)} in ${this.table.place(row)} is not the sum of the processing times, so ` +
          'jobs may be missing. Correct or remove it, or rename it if it is a job.',
      );
    }
    this.misnamed.push(this.table.place(row));
    return 'job';
  }
}
