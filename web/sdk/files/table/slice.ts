/** Cuts a grid's rows into the columns of a table, and refuses rows whose cells have slipped. */
import { checkCellCount, checkRowCount } from '../limits.js';
import { quote, refuse, type Reading } from '../reading.js';
import { meaningOf } from './headers.js';
import { givenRoles } from './roles.js';
import { summaryKind } from './totals-label.js';
import { filledWidth, isValue, type Cell, type Grid, type Row, type Table } from './table.js';

const ROWS_TO_COMPARE = 4;

/** `labels` is the header, or the number of columns where there is none. */
export function jobsInRows(
  grid: Grid,
  labels: Cell[] | number,
  rows: Row[],
  reading: Reading,
): Table {
  const isLabelled = typeof labels !== 'number';
  let headers = isLabelled ? labels.map(String) : Array<string>(labels).fill('');
  if (isLabelled && hasRowLabels(grid, headers, rows)) headers = ['', ...headers];

  const named = isLabelled ? filledWidth(headers) : headers.length;
  const widest = rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), named);
  checkCellCount(widest * rows.length);
  if (grid.separator !== undefined) {
    const expected = givenRoles(reading)?.length === widest && isLabelled ? widest : named;
    checkWidths(grid, rows, expected, headers.length);
    warnOfSlip(grid, rows, headers.length, reading);
    warnOfCut(grid, rows, reading);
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
  // A title among labelled rows may be longer than they are.
  const known = rows.filter(({ cells }) => isLabelled && meaningOf(cells[0]));
  const widest = (known.length > 1 ? known : rows).reduce(
    (most, { cells }) => Math.max(most, filledWidth(cells)),
    0,
  );
  checkRowCount(widest - skipped);
  checkCellCount(widest * rows.length);
  const columns = rows.map(({ cells }) => ({
    header: isLabelled ? String(cells[0]) : '',
    cells: Array.from({ length: widest - skipped }, (_, job) => cells[job + skipped] ?? ''),
  }));
  return { columns, place: (job) => `column ${job + skipped + 1}` };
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
    if (cells.length >= expected || summaryKind(String(cells[0])) || isNote(cells)) continue;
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

/** An unquoted 1,5 pushes the cells behind it along, which an empty last column would hide. */
function warnOfSlip({ separator }: Grid, rows: Row[], width: number, reading: Reading): void {
  if (separator !== ',') return;
  const longer = rows.filter(({ cells }) => cells.length > width);
  const slipped = longer.find(({ cells }) => isValue(cells[width - 1]));
  if (!slipped || rows.some(({ cells }) => cells.length <= width && isValue(cells[width - 1])))
    return;
  if (longer.length === rows.length) return;
  reading.warn(
    `Row ${slipped.number} has more cells than the others. If a number or name in it has a comma, put it in quotes.`,
  );
}

/** A file that is cut within its last number is still a whole table. */
function warnOfCut({ endsAbruptly }: Grid, rows: Row[], reading: Reading): void {
  const last = rows.at(-1);
  if (!endsAbruptly || !last || rows.length <= ROWS_TO_COMPARE) return;
  const at = last.cells.length - 1;
  const text = String(last.cells[at]);
  const isShortest = rows
    .slice(-1 - 10 * ROWS_TO_COMPARE, -1)
    .every(({ cells }) => isValue(cells[at]) && String(cells[at]).length > text.length);
  if (!isShortest || !isValue(text)) return;
  reading.warn(
    `The file ends with ${quote(text)} in row ${last.number}, which is shorter than the values above it. Check that it is not cut short.`,
  );
}

/** A sentence that stands alone in its row, such as a footer. */
export function isNote(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return filled.length === 1 && /\p{L}\S* \S+ \S|: \S/u.test(String(filled[0]).slice(0, 200));
}
