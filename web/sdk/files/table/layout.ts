/** Finds the jobs in a grid: under a header, beside labels, or with no labels at all. */
import { checkRowCount } from '../limits.js';
import { choicesOf, listed, quote, refuse, type Reading } from '../reading.js';
import { DECLARATION, takeDeclared } from './declared.js';
import { findHeader, isComment, labelledRows, SEARCHED_ROWS, type Header } from './find-header.js';
import { meaningOf, roleCount } from './headers.js';
import { givenRoles } from './roles.js';
import { jobsInColumns, jobsInRows } from './slice.js';
import { filledWidth, isValue, mostCommon, type Grid, type Row, type Table } from './table.js';

/** A job has at most this many fields, so a grid that is wider and not as tall lies on its side. */
const MOST_FIELDS = 6;

export function findTable(source: Grid, reading: Reading): Table {
  const grid = withoutMargin(source);
  const table = declaredTable(grid, reading) ?? search(grid, reading);
  checkRowCount(table.columns[0]?.cells.length ?? 0);
  const impliesPoint = grid.separator === ',' || grid.separator === ' ';
  return { ...table, decimal: impliesPoint ? '.' : undefined };
}

/** Whether the grid has labels for the fields of jobs, in either direction. */
export function hasJobLabels(source: Grid): boolean {
  const grid = withoutMargin(source);
  return (findHeader(grid)?.roles ?? 0) > 1 || labelledRows(grid) !== null;
}

/** A table that Tardy Lab wrote, which a spreadsheet may have saved again in any form. */
function declaredTable(grid: Grid, reading: Reading): Table | null {
  const start = grid.rows
    .slice(0, SEARCHED_ROWS)
    .findIndex(({ cells }) => cells[0] === DECLARATION);
  if (start < 0) return null;
  const { rows, declared } = takeDeclared(grid.rows.slice(start));
  const titles = grid.rows.slice(0, start);
  while (
    rows.length > 1 &&
    filledWidth(rows[0]?.cells ?? []) === 1 &&
    !meaningOf(rows[0]?.cells[0])
  ) {
    titles.push(...rows.splice(0, 1));
    if (titles.length > SEARCHED_ROWS) break;
  }
  warnOfTitles(titles, reading);
  const header = rows.shift();
  if (!header) refuse('The file is cut short: it has settings, but no header and no jobs.');
  const table = jobsInRows(grid, header.cells, rows, reading);
  for (const column of table.columns) {
    if (meaningOf(column.header)?.role === 'name') continue;
    column.cells = column.cells.map((cell) => (typeof cell === 'string' ? cell.trim() : cell));
  }
  return { ...table, declared };
}

function search(grid: Grid, reading: Reading): Table {
  const header = findHeader(grid);
  const labelled = labelledRows(grid);
  const wanted = reading.given('layout');
  // In a table on its side, the row of names may pass for a header: "name, p, d".
  const sideRoles = roleCount(labelled?.map(({ cells }) => cells[0] ?? '') ?? []);
  const isSideways = (header?.roles ?? 0) < 2 || sideRoles > (header?.roles ?? 0);
  if (labelled && (wanted === 'columns' || isSideways) && wanted !== 'rows') {
    settleLayout('columns', reading);
    return jobsInColumns(labelled, true);
  }
  return header && wanted !== 'columns'
    ? underHeader(grid, header, reading)
    : unlabelled(grid, reading);
}

function underHeader(grid: Grid, header: Header, reading: Reading): Table {
  settleLayout('rows', reading);
  const above = grid.rows
    .slice(0, header.first)
    .filter((row) => !isComment(row) || mentionsMachines(row));
  const body = withoutComments(grid.rows.slice(header.position + 1), reading).filter(
    // Reports that are printed page by page repeat their header.
    ({ cells }) => !header.labels.every((label, at) => label === (cells[at] ?? '')),
  );
  const isCountBelow = header.labels.length > 1 && body.length > 1 && isCountLine(body[0]);
  const countLine = isCountLine(above.at(-1)) ? above.pop() : isCountBelow && body.shift();
  warnOfTitles(above, reading);
  const table = jobsInRows(grid, header.labels, body, reading);
  return countLine ? { ...table, announced: announcement(countLine) } : table;
}

function unlabelled(grid: Grid, reading: Reading): Table {
  const rows = withoutComments(grid.rows, reading);
  const width = mostCommon(
    rows.slice(0, 200).flatMap(({ cells }) => (cells.some(isValue) ? [filledWidth(cells)] : [])),
  );
  const isText = (row: Row): boolean => {
    const values = row.cells.filter(isValue).length;
    return (
      values === 0 ||
      (filledWidth(row.cells) < width &&
        !isValue(row.cells[0]) &&
        values < 2 &&
        /:$|=/.test(String(row.cells[0])))
    );
  };
  const first = rows.findIndex((row) => !isText(row));
  if (first < 0) {
    refuse('The file holds no numbers. Each job needs a processing time and a due date.');
  }
  const titles = rows.splice(0, first);
  const countLine = takeCountLine(rows, width, reading);
  if (countLine && rows.length > 1 && isText(rows[0] as Row)) titles.push(rows.shift() as Row);
  const labels = filledWidth(titles.at(-1)?.cells ?? []) === width ? titles.pop() : undefined;
  warnOfTitles(titles, reading);

  const announced = countLine && announcement(countLine);
  const fields = givenRoles(reading)?.length;
  let isSideways = rows.length <= MOST_FIELDS && width > MOST_FIELDS && !labels;
  if (fields !== undefined) {
    const isNumeric =
      rows.length === fields &&
      rows.slice(1).every(({ cells }) => cells.every((cell) => cell === '' || isValue(cell)));
    isSideways = fields !== width && isNumeric && !labels;
  }
  if (announced && announced.count !== rows.length)
    isSideways = announced.count === width && rows.length <= MOST_FIELDS && fields !== width;
  if (settleLayout(isSideways ? 'columns' : 'rows', reading) === 'rows') {
    return { ...jobsInRows(grid, labels?.cells ?? width, rows, reading), announced };
  }
  if (!announced && reading.given('layout') === undefined) {
    reading.warn(`Each of the ${width} columns was read as a job, and each row as a field.`);
  }
  const all = labels ? [labels, ...rows] : rows;
  return { ...jobsInColumns(all, !all.some(({ cells }) => isValue(cells[0]))), announced };
}

/** The count may have more numbers behind it, as in `20 1 1`, while it is shorter than a job. */
function takeCountLine(rows: Row[], width: number, reading: Reading): Row | undefined {
  const [first] = rows;
  const cells = first?.cells.slice(0, filledWidth(first.cells)) ?? [];
  if (!first || rows.length < 2 || !cells.every((cell) => /^\d+$/.test(String(cell)))) return;
  const countsTheRest = Number(cells[0]) === rows.length - 1;
  if (cells.length === 1) return width > 1 || countsTheRest ? rows.shift() : undefined;
  const rest = quote(cells.slice(1).join(' '));
  if (cells.length < width) {
    reading.warn(`Row ${first.number} was read as the number of jobs, and its ${rest} ignored.`);
    return rows.shift();
  }
  if (countsTheRest && rows.length > 10) {
    reading.warn(
      `Row ${first.number} was read as a job. If it counts the jobs, remove its ${rest}. ` +
        'If it gives a capacity, choose the format knapsack.',
    );
  }
  return undefined;
}

/** Such a comment is not obeyed, so it is not skipped in silence either. */
function mentionsMachines({ cells }: Row): boolean {
  return /machines\W*\d|\d machines/i.test(cells.slice(0, 20).join(' '));
}

function isCountLine(row: Row | undefined): boolean {
  return row !== undefined && filledWidth(row.cells) === 1 && /^\d+$/.test(String(row.cells[0]));
}

function announcement(row: Row): Table['announced'] {
  return { count: Number(row.cells[0]), place: `Row ${row.number}` };
}

function settleLayout(value: 'rows' | 'columns', reading: Reading): string {
  return reading.settle({
    option: 'layout',
    label: 'Layout',
    text: 'A table may have a row or a column for each job.',
    choices: choicesOf({ rows: 'a row for each job', columns: 'a column for each job' }),
    value,
  });
}

function warnOfTitles(rows: Row[], reading: Reading): void {
  if (rows.length === 0) return;
  const titles = rows.map(({ cells }) => quote(cells.slice(0, 20).join(' ').trim()));
  reading.warn(`Skipped above the table: ${listed(titles, 3)}.`);
}

function withoutComments(rows: Row[], reading: Reading): Row[] {
  const likeJobs = rows.filter((row) => isComment(row) && row.cells.filter(isValue).length > 1);
  if (likeJobs.length > 0) {
    reading.warn(`Skipped as comments: ${listed(likeJobs.map((row) => `row ${row.number}`))}.`);
  }
  return rows.filter((row) => !isComment(row));
}

/** Drops the empty columns to the left of the table. */
function withoutMargin(grid: Grid): Grid {
  let margin = Infinity;
  for (const { cells } of grid.rows) {
    // A title may stand further left than the table under it.
    if (grid.separator === undefined && filledWidth(cells) === 1 && !isValue(cells[0])) continue;
    margin = Math.min(
      margin,
      cells.findIndex((cell) => cell !== ''),
    );
    if (margin <= 0) return grid;
  }
  if (margin === Infinity) return grid;
  const rows = grid.rows.map(({ number, cells }) => ({
    number,
    cells: filledWidth(cells) > margin ? cells.slice(margin) : cells,
  }));
  return { ...grid, rows };
}
