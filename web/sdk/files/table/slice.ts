/** Cuts a grid's rows into the columns of a table, and refuses rows whose cells have slipped. */
import { checkCellCount, checkRowCount } from '../limits.js';
import { quote, refuse, type Reading } from '../reading.js';
import { givenRoles } from './roles.js';
import { isTotalsLabel } from './totals-label.js';
import { filledWidth, isValue, type Cell, type Grid, type Row, type Table } from './table.js';

/** `labels` is the header, or the number of columns where there is none. */
export function jobsInRows(
  grid: Grid,
  labels: Cell[] | number,
  body: Row[],
  reading: Reading,
): Table {
  const isLabelled = typeof labels !== 'number';
  let headers = isLabelled ? labels.map(String) : Array<string>(labels).fill('');
  const rows =
    isLabelled && !grid.declared ? body.filter(({ cells }) => !repeats(cells, labels)) : body;
  if (isLabelled && hasRowLabels(grid, headers, rows)) headers = ['', ...headers];

  const named = isLabelled ? filledWidth(headers) : headers.length;
  const widest = rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), named);
  checkCellCount(widest * rows.length);
  if (grid.separator !== undefined) {
    const expected = givenRoles(reading)?.length === widest && isLabelled ? widest : named;
    checkWidths(grid, rows, expected, headers.length);
  }
  const columns = Array.from({ length: widest }, (_, at) => ({
    header: headers[at] ?? '',
    cells: rows.map(({ cells }) => cells[at] ?? ''),
  }));
  const numbers = rows.map((row) => row.number);
  return { columns, place: (job) => `row ${numbers[job]}` };
}

export function jobsInColumns(rows: Row[], isLabelled: boolean): Table {
  const skipped = isLabelled ? 1 : 0;
  const widest = rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);
  checkRowCount(widest - skipped);
  checkCellCount(widest * rows.length);
  const columns = rows.map(({ cells }) => ({
    header: isLabelled ? String(cells[0]) : '',
    cells: Array.from({ length: widest - skipped }, (_, job) => cells[job + skipped] ?? ''),
  }));
  return { columns, place: (job) => `column ${job + skipped + 1}` };
}

/** Reports that are printed page by page repeat their header. */
function repeats(cells: Cell[], labels: Cell[]): boolean {
  return labels.every((label, at) => label === (cells[at] ?? ''));
}

/** R and pandas print a label before each row, and no header above those labels. */
function hasRowLabels({ separator }: Grid, headers: string[], rows: Row[]): boolean {
  if (separator === undefined || separator === ',' || rows.length < 2) return false;
  const first = Number(rows[0]?.cells[0]);
  return rows.every(
    ({ cells }, at) =>
      filledWidth(cells) === headers.length + 1 &&
      first <= 1 &&
      String(cells[0]) === String(first + at),
  );
}

function checkWidths(grid: Grid, rows: Row[], expected: number, headerLength: number): void {
  for (const [at, { number, cells }] of rows.entries()) {
    const width = filledWidth(cells);
    const start = (): string => quote(cells.slice(0, 20).join(grid.separator));
    // Notes may stand under an empty header. A number there has most likely slipped.
    if (width > expected && (width > headerLength || cells.slice(expected).some(isValue))) {
      const cause =
        grid.separator === ','
          ? 'Put quotes around any name or number with a comma in it'
          : grid.separator === ' '
            ? 'Put quotes around any name with a space in it'
            : 'Remove the extra cells';
      refuse(
        `Row ${number} (${start()}) has ${width} cells, and the table has ${expected} columns. ` +
          `${cause}, or give every column a header.`,
      );
    }
    if (cells.length >= expected || isTotalsLabel(String(cells[0])) || isNote(cells)) continue;
    const isLast = at === rows.length - 1;
    const wasWhole = rows.length === 1 || (rows[at - 1]?.cells.length ?? 0) >= expected;
    if (grid.separator === ' ' || (isLast && wasWhole && grid.endsAbruptly)) {
      refuse(
        `Row ${number} (${start()}) has only ${cells.length} of the ${expected} cells. ` +
          (isLast
            ? 'The file seems cut short: get all of it, or complete the row.'
            : 'Fill in the rest.'),
      );
    }
  }
}

/** A sentence that stands alone in its row, such as a footer. */
export function isNote(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return filled.length === 1 && /\p{L}\S* \S+ \S|: \S/u.test(String(filled[0]).slice(0, 200));
}
