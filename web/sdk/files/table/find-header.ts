/** Finds the labels of a grid, along a row or down its first column. */
import { timeUnitNamed } from '../../units/duration-text.js';
import { joinWords, meaningOf, roleCount } from './headers.js';
import { filledWidth, isValue, type Cell, type Grid, type Row } from './table.js';

/** Titles and notes may take this many rows before the header. */
export const SEARCHED_ROWS = 100;
const COMMENT = /^(#(?!\d|N\/A$|[A-Z/0]+[!?]$)|\/\/|% )/;

export interface Header {
  /** The first and the last of `grid.rows` that belong to the header. */
  first: number;
  position: number;
  labels: Cell[];
  /** How many different roles the labels name. */
  roles: number;
}

/** A row that starts with `#1042` is an order with that number, and `#N/A` a failed formula. */
export function isComment({ cells }: Row): boolean {
  return typeof cells[0] === 'string' && COMMENT.test(cells[0]);
}

export function findHeader(grid: Grid): Header | null {
  const rows = grid.rows.slice(0, SEARCHED_ROWS);
  let best: (Header & { score: number; firstJob?: Row }) | null = null;
  for (const [position, row] of rows.entries()) {
    if (row.cells.length > 16_384) continue;
    const firstJob = rows.find(
      (next, at) =>
        at > position &&
        !isComment(next) &&
        next.cells.filter(isValue).length >= Math.min(2, filledWidth(row.cells) - 1) &&
        next.cells.some(isValue),
    );
    const width = filledWidth(firstJob?.cells ?? []);
    const labels = labelsOf(row, width, grid);
    const roles = roleCount(labels);
    const fits = filledWidth(labels) === width;
    const values = labels.filter(isValue).length;
    if (roles < 2 && !(roles === 1 && fits && values === 0)) continue;
    // A sentence may use the words, and a job may be named after one.
    if (values >= roles || (!fits && firstJob && isComment(row) && row.cells[0] !== '#')) continue;
    const score = roles + (fits ? 1.5 : 0) + (isComment(row) ? 0 : 0.25);
    // Of equal rows above the same jobs, the lower is the header and the upper a title.
    if (!best || score > best.score || (score === best.score && firstJob === best.firstJob)) {
      best = { first: position, position, labels, roles, score, firstJob };
    }
  }
  const header = best && withSecondLine(best, grid.rows[best.position + 1]);
  return header && withUnitsRow(header, grid.rows[header.position + 1]);
}

function labelsOf(row: Row, width: number, { separator }: Grid): Cell[] {
  const forms = [row.cells];
  if (isComment(row)) {
    const first = String(row.cells[0]).replace(/^(#+|\/\/|%)\s*/, '');
    const bare = [first, ...row.cells.slice(1)].slice(first ? 0 : 1);
    const [lead = '', ...rest] = bare.map(String);
    // As in "# columns: p d w", and with another separator than the jobs have.
    const unprefixed = [lead.replace(/^[\p{L} ]+:\s*/u, ''), ...rest].filter(Boolean);
    const text = unprefixed.join(',');
    forms.unshift(bare);
    forms.push(unprefixed, text.split(/\s*[,;]\s*/), joinWords(text.split(/[\s,;]+/, 200)));
  }
  if (separator === ' ') {
    const words = joinWords(String(forms[0]?.join(' ')).split(/[ ,]+/, 200));
    if (filledWidth(forms[0] ?? []) > width) forms.unshift(words);
    else forms.push(words);
  }
  return (
    forms.find((labels) => filledWidth(labels) === width) ??
    (row.cells[0] === '#' && separator !== ' ' ? row.cells : forms[0]) ??
    []
  );
}

/** Joins "Processing" to a "time" in the row below it. */
function withSecondLine(header: Header, row: Row | undefined): Header {
  if (!row || row.cells.some((cell) => /\p{Nd}/u.test(String(cell)))) return header;
  const labels = header.labels.map((label, at) => `${label} ${row.cells[at] ?? ''}`.trim());
  const continues = labels.some((label, at) => row.cells[at] && meaningOf(label)?.role === 'p');
  if (!continues || roleCount(labels) < header.roles) return header;
  return { first: header.first, labels, position: header.position + 1, roles: roleCount(labels) };
}

/** Takes a row such as `-, h, h, EUR` into the header above it. */
function withUnitsRow(header: Header, row: Row | undefined): Header {
  const cells = row?.cells.map(String) ?? [];
  const bare = cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, ''));
  const isUnits =
    !cells.some((cell) => /\p{Nd}/u.test(cell)) &&
    (bare.some(
      (cell, at) => timeUnitNamed(cell) && /^[pdr]$/.test(meaningOf(header.labels[at])?.role ?? ''),
    ) ||
      (cells.length > 0 && cells.every((cell, at) => cell === '' || cell !== bare[at])));
  if (!isUnits) return header;
  const labels = header.labels.map((label, at) =>
    timeUnitNamed(bare[at]) ? `${label} (${bare[at]})` : label,
  );
  return { ...header, labels, position: header.position + 1 };
}

/** The rows of a table with a column for each job and labels at its left, or null. */
export function labelledRows(grid: Grid): Row[] | null {
  if (grid.rows.length > SEARCHED_ROWS) return null;
  const rows = grid.rows
    .filter(
      (row) =>
        filledWidth(row.cells) > 1 &&
        (!isComment(row) || (row.cells[0] === '#' && grid.separator !== ' ')),
    )
    .map((row) => (grid.separator === ' ' ? withJoinedLabel(row) : row));
  const labels = rows.map(({ cells }) => cells[0] ?? '');
  const known = labels.filter((label) => meaningOf(label));
  // Jobs named A to Z include a D and a P, but most of their names mean nothing.
  const letters = labels.filter((label) => /^\p{L}$/u.test(String(label)) && !meaningOf(label));
  return roleCount(known) > 1 && letters.length < known.length && 4 * known.length >= rows.length
    ? rows
    : null;
}

function withJoinedLabel({ number, cells }: Row): Row {
  const words = cells.slice(0, 4);
  const firstValue = words.findIndex(isValue);
  const length = firstValue < 0 ? words.length : Math.max(1, firstValue);
  const [label = ''] = joinWords(words.slice(0, length));
  // Cells that were split at wide gaps have their spaces already.
  const taken = String(words[0]).includes(' ') ? 1 : String(label).split(' ').length;
  return { number, cells: [label, ...cells.slice(taken)] };
}
