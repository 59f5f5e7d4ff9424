/** The two shapes that a file passes through: a `Grid` of cells, then a `Table` of jobs. */
import type { Instance } from '../../model/instance.js';
import { parseDuration } from '../../units/duration-text.js';
import type { DecimalMark } from '../../units/number-text.js';
import type { ColumnRole } from '../types.js';

/** Text as written, or a number that a workbook or JSON stored as one. Empty is `''`. */
export type Cell = string | number;

export interface Row {
  /** As the user's editor numbers it. */
  number: number;
  cells: Cell[];
}

/** What an exported CSV says above its header. */
export interface Declared extends Pick<Instance, 'objective' | 'machines' | 'units'> {
  forbidden: string[];
}

export interface Grid {
  /** Without the blank ones. */
  rows: Row[];
  /** Where cells were split from text. `' '` stands for any run of white space. */
  separator?: string;
  /** Whether the text stops without a line end, as a file that was cut short does. */
  endsAbruptly?: boolean;
}

export interface Column {
  header: string;
  /** One for each job. */
  cells: Cell[];
  /** Set where the format fixes it. */
  role?: ColumnRole;
}

export interface Table {
  columns: Column[];
  /** Where the job stands in the file, such as "row 5". */
  place(job: number): string;
  /** The decimal mark that the format implies, for numbers that read both ways. */
  decimal?: DecimalMark;
  /** What the file says apart from its jobs. */
  settings?: Pick<Instance, 'objective' | 'machines'>;
  /** Set for a CSV that Tardy Lab wrote, whose every row is a job with its exact name. */
  declared?: Declared;
  /** Whether the format rules out totals and notes among the jobs. */
  hasOnlyJobs?: boolean;
  /** The number of jobs that the file announces. */
  announced?: { count: number; place: string };
}

/** A table whose format fixes what each column means. */
export function fixedTable(
  cells: Partial<Record<ColumnRole, Cell[]>>,
  place: Table['place'],
): Table {
  const columns = Object.entries(cells).map(([role, column]) => ({
    header: role,
    cells: column,
    role: role as ColumnRole,
  }));
  return { columns, place, decimal: '.', hasOnlyJobs: true };
}

/** Whether the cell looks like a number, a duration or a date, and not like a label. */
export function isValue(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  if (VALUE.test(cell.slice(0, 64))) return true;
  // "3D" and "2m" are more likely names.
  return /^\d.*\p{L}{2}/u.test(cell) && parseDuration(cell.replace(',', '.'), '.') !== null;
}

const VALUE =
  /^[-+−]?[.,]?\p{Nd}([\p{Nd}.,:/'’\u00a0\u202f -]*\p{Nd})?(e[-+]?\d+|T[\d:.+Z-]+| ?(h|min|[ap]m))?$/iu;

/** The number of cells up to the last one that holds something. */
export function filledWidth(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, inA], [b, inB]) => inB - inA || b - a)[0]?.[0] ?? 0;
}
