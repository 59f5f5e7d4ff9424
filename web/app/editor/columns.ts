import { formatField, parseField, type Instance, type Job } from 'tardy-lab';
import { FIELD_LABELS } from '../ui/labels.js';
import type { Field, TypedCell } from './edits.js';

export type OptionalField = 'r' | 'count';

const DEFAULTS = { p: 0, d: 0, r: 0, w: 1, count: 1 };
const SAMPLE_ROWS = 200;
/** A longer block is read as a file, off the main thread. */
const MOST_PASTED_ROWS = 2000;

export function visibleFields(instance: Instance, shown: Record<OptionalField, boolean>): Field[] {
  const { objective = 'weighted-tardy' } = instance;
  const dated = objective !== 'makespan';
  const wanted = {
    name: true,
    p: true,
    d: dated,
    w: objective === 'weighted-tardy',
    r: dated && shown.r,
    count: shown.count,
  };
  return (Object.keys(wanted) as Field[]).filter((field) => wanted[field]);
}

export function cellText(job: Job, field: Field, { units }: Instance): string {
  if (field === 'name') return job.name ?? '';
  return formatField(job[field] ?? DEFAULTS[field], field, units);
}

/** Wide enough for the heading and for the first rows' values, in pixels. */
export function columnWidth(instance: Instance, field: Field): number {
  const sample = instance.jobs.slice(0, SAMPLE_ROWS);
  const least = field === 'name' ? String(instance.jobs.length).length + 1 : 0;
  const longest = Math.max(least, ...sample.map((job) => cellText(job, field, instance).length));
  return field === 'name'
    ? Math.min(150, Math.max(68, 36 + 8.4 * longest))
    : Math.max(28 + 7.5 * FIELD_LABELS[field].length, 14 + 9 * longest);
}

/**
 * A block from a spreadsheet as cells, from this one on. Null where it is a table in its own right:
 * it has a header, or it does not fit the columns.
 */
export function pastedCells(
  text: string,
  firstRow: number,
  fields: Field[],
  { units }: Instance,
): TypedCell[] | null {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/, MOST_PASTED_ROWS + 1);
  const block = lines.map((line) => line.split('\t'));
  if (lines.length > MOST_PASTED_ROWS || /(^|\t)"/m.test(text)) return null;
  if (block.some((cells) => cells.length > fields.length)) return null;
  const fits = (cell: string, column: number): boolean => {
    const field = fields[column] ?? 'name';
    if (field === 'name') return block[0]?.length !== 1 || !/[,;{]|\s\d+\s+\d/.test(text);
    try {
      return parseField(cell, field, units).ticks >= 0;
    } catch {
      return false;
    }
  };
  if (!block[0]?.every(fits)) return null;
  return block.flatMap((cells, index) =>
    cells.map((cell, column) => ({
      row: firstRow + index,
      field: fields[column] ?? 'name',
      text: cell,
    })),
  );
}
