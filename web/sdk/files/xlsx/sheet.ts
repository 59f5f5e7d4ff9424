/** One worksheet as a grid. Dates and durations come out as the text that a person would type. */
import { dateText } from '../../units/date-text.js';
import { clockText } from '../../units/duration-text.js';
import { ratio } from '../../units/ratio.js';
import { checkCellCount, checkRowCount, EXTRA_ROWS } from '../limits.js';
import type { Cell, Row } from '../table/table.js';
import { refuseDamaged, type Archive } from './archive.js';
import { walk, type Attributes } from './walk.js';

/** A `stopwatch` is a clock that shows its seconds. */
export type NumberStyle = 'number' | 'date' | 'date-time' | 'clock' | 'stopwatch';

export interface Book {
  archive: Archive;
  strings: string[];
  styles: NumberStyle[];
  /** The serial number of 1970-01-01. */
  epoch: number;
}

const MAX_COLUMNS = 16_384;
const DAY_SECONDS = 86_400;

/** Stops soon after `enough` rows. `hidden` counts the rows that a filter or the user hid. */
export async function readSheet(
  book: Book,
  path: string,
  enough = Infinity,
): Promise<{ rows: Row[]; hidden: number }> {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Attributes = {};
  let [column, cellCount, hidden] = [0, 0, 0];
  let [value, formula, isHidden, isPhonetic] = ['', '', false, false];
  await walk(book.archive, path, {
    open(name, attributes) {
      if (name === 'row') {
        row = { number: Number(attributes.r) || row.number + 1, cells: [] };
        isHidden = attributes.hidden === '1' || attributes.hidden === 'true';
        column = 0;
      } else if (name === 'c') {
        [cell, value, formula] = [attributes, '', ''];
        column = columnNumber(attributes.r) || column + 1;
      } else if (name === 'rPh') isPhonetic = true;
    },
    close(name, text) {
      if (name === 'v' || (name === 't' && !isPhonetic)) value += text;
      else if (name === 'f') formula = `=${text}`;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'c') {
        // A formula that no spreadsheet has worked out has no value, and must not pass for empty.
        const content = value === '' && cell.t !== 'str' ? formula : toCell(value, cell, book);
        if (content === '') return;
        if (column > MAX_COLUMNS) refuseDamaged();
        checkCellCount((cellCount += Math.max(1, column - row.cells.length)));
        while (row.cells.length < column) row.cells.push('');
        row.cells[column - 1] = content;
      } else if (name === 'row' && row.cells.length > 0) {
        checkRowCount(rows.push(row) - EXTRA_ROWS);
        if (isHidden) hidden++;
      }
    },
    isDone: () => rows.length > enough,
  });
  return { rows, hidden };
}

/** Undoes the workbook's own escapes, such as _x000D_. */
export function cellString(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}

function columnNumber(address = ''): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++)
    number = 26 * number + (address.charCodeAt(at) & 31);
  return number;
}

function toCell(value: string, { t: type = 'n', s: style }: Attributes, book: Book): Cell {
  if (type === 's') return book.strings[Number(value)] ?? refuseDamaged();
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || value.trim() === '' || !Number.isFinite(number)) return cellString(value);

  const kind = book.styles[Number(style ?? 0)] ?? 'number';
  const seconds = Math.round(number * DAY_SECONDS);
  if (kind === 'number' || seconds < 0 || !Number.isSafeInteger(seconds)) {
    // A spreadsheet works to 15 digits. Beyond them lies the noise of 0.1 + 0.2.
    return Number.isInteger(number) ? number : Number(number.toPrecision(15));
  }
  // A clock format may also show just the time of a full date.
  if (number < (kind === 'clock' || kind === 'stopwatch' ? book.epoch : 1)) {
    const clock = clockText(BigInt(seconds));
    return kind === 'stopwatch' && seconds % 60 === 0 ? `${clock}:00` : clock;
  }
  const date = dateText(ratio(seconds - book.epoch * DAY_SECONDS)) ?? value;
  return kind === 'date' ? date.replace(/ 00:00$/, '') : date;
}
