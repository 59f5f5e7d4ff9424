import type { Instance, Objective } from '../model/instance.js';

/** Text as pasted, or a file's bytes. A `Blob` or `File` over the limit is refused unread. */
export type FileInput = string | Uint8Array | ArrayBuffer | Blob;

/** What a column holds. `_` skips it. */
export const COLUMN_ROLES = ['name', 'p', 'd', 'w', 'r', 'count', '_'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** `table` is CSV, TSV or aligned text. Only `orlib-wt` and `knapsack` have to be named. */
export const FILE_FORMATS = [
  'json',
  'table',
  'xlsx',
  'lekin',
  'ampl',
  'orlib-wt',
  'knapsack',
  'pisinger',
] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

/** An answer to a `Question` goes in as `{ ...options, [question.option]: value }`. */
export interface ReadOptions {
  /** The file's name. The content decides the format; the name only helps. */
  name?: string;
  /** One of `FILE_FORMATS`. */
  format?: string;
  /** Which instance or sheet, counted from 1, or a sheet's name. */
  index?: number | string;
  /** A role for each column, as a list or as `p,r,d,w`. */
  columns?: string | readonly string[];
  /** `rows` when each job is a row, `columns` when each job is a column. */
  layout?: string;
  /** The decimal mark, `.` or `,`. */
  decimal?: string;
  /** `dmy`, `mdy` or `ymd`. */
  dateOrder?: string;
  /** When the schedule starts, such as `2026-01-05T08:00`. Calendar dates need it. */
  origin?: string;
  /** The unit of times that are plain numbers: `s`, `min`, `h`, `d` or `wk`. */
  unit?: string;
  /** Whether 1:30 is `h:mm` (the default) or `m:ss`. */
  clock?: string;
  /** The time of day at which a date without one is due, from `00:00` (the default) to `24:00`. */
  dueTime?: string;
  /** Whether numbers such as 46027 or 20260105 are dates: `yes` or `no`. */
  numericDates?: string;
  /** The jobs in each instance of an `orlib-wt` file, which does not state them. */
  jobs?: number | string;
  /** A label such as `windows-1250`, for text that is not Unicode. */
  encoding?: string;
  /** These two replace what the file says. With `makespan`, a table needs no due dates. */
  objective?: Objective;
  machines?: number;
}

export interface ReadResult {
  instance: Instance;
  warnings: string[];
}

export interface Question {
  option: Exclude<keyof ReadOptions, 'name' | 'objective' | 'machines'>;
  /** A few words to label the control, such as "Decimal mark". */
  label: string;
  /** The cause, with the row and the value, in a sentence or two. */
  text: string;
  /** Empty where the answer is typed (`origin`, `dueTime`, `jobs`) or picked per column (`columns`). */
  choices: { value: string; label: string }[];
  /** The answer in use or, for an open question, the likeliest one. */
  value: string;
}

export interface PreviewColumn {
  /** Empty for an unlabelled column. */
  header: string;
  /** A mere suggestion while the question `columns` is open. */
  role: ColumnRole;
}

export interface FilePreview {
  format: FileFormat;
  /** The sheets or instances of a file that has several. `index` picks one, from 1. */
  sheets: string[];
  index: number;
  /** Empty for a format whose columns are fixed. */
  columns: PreviewColumn[];
  /** The first few jobs as written in the file, one cell for each of `columns`. */
  rows: string[][];
  rowCount: number;
  /** What has to be answered before the file can be read. */
  questions: Question[];
  /** What was settled, by the file or by an option, and can still be changed. */
  settings: Question[];
  /** What `readInstance` returns with the same options. Null with open questions or an error. */
  instance: Instance | null;
  warnings: string[];
  /** Why the file cannot be read this way, apart from the open questions. */
  error: string | null;
}
