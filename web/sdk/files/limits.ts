import { TardyError } from '../model/error.js';
import { MAX_ROWS } from '../model/instance.js';

/** The most bytes in a file, and in a workbook or link once unpacked. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

export function checkSize(bytes: number, what: string): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new TardyError(
    'too-large',
    `${what} is over the limit of 256 MB. Keep only the jobs and the columns that you need.`,
  );
}

export function checkRowCount(rows: number): void {
  if (rows <= MAX_ROWS) return;
  throw new TardyError(
    'too-large',
    'There are more job rows than the limit of 2,000,000. ' +
      'Merge identical jobs into one row with a count, or split the jobs.',
  );
}

/** Room for titles, headers and notes, while it is not yet known which rows are jobs. */
export const EXTRA_ROWS = 1000;

export function checkCellCount(cells: number): void {
  if (cells <= 20 * (MAX_ROWS + EXTRA_ROWS)) return;
  throw new TardyError(
    'too-large',
    'There are more cells than the limit of 40,000,000. Keep only the columns that you need.',
  );
}
