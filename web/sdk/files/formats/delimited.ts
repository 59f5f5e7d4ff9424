/** CSV, TSV, Markdown tables and aligned text, split into cells. */
import { checkCellCount, checkRowCount, EXTRA_ROWS } from '../limits.js';
import { refuse } from '../reading.js';
import { isDeclared } from '../table/declared.js';
import type { Grid, Row } from '../table/table.js';
import { parseDelimited, RULE, splitAtSpaces, tidyCell, tidyQuotes } from './cells.js';
import { linesOf } from './lines.js';
import { guessSeparator } from './separator.js';

const SAMPLE_CHARACTERS = 20_000;

export function splitText(source: string): Grid {
  if (isDeclared(source)) return splitDeclared(source);
  const [hint = '', hinted] = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i.exec(source) ?? [];
  const body = withoutLineQuotes(source.slice(hint.length));
  const separator = hinted ?? guessSeparator(body);
  checkExtent(body, separator);
  const text = body.replace(/\r\n?/g, '\n');
  const rows = splitRows(text, separator, true).filter(({ cells }) => !isRule(cells));
  return { rows, separator: separator[0], endsAbruptly: !/\n\s*$/.test(text.slice(-80)) };
}

/** A spreadsheet that took each line of a CSV for one cell saves it again in quotes. */
function withoutLineQuotes(text: string): string {
  const quotedLine = /^"((?:[^"\r\n]|""){1,2000})"$/gm;
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split(/[\r\n]+/, 3)
    .filter(Boolean);
  if (!lines.every((line) => /[,;\t]/.test(line) && line.match(quotedLine))) return text;
  return text.replace(quotedLine, (_, line: string) => line.replaceAll('""', '"'));
}

/** Names stay exactly as written, with their spaces and line ends. */
function splitDeclared(source: string): Grid {
  // A spreadsheet may have saved the file again with its own separator, or a script only the table.
  const start = source.search(/^(?!"?#)[^\r\n]/m);
  const [settings, table] =
    start < 0 ? [source, ''] : [source.slice(0, start), source.slice(start)];
  const separator = (/^[^\r\n]*?([,;\t])/.exec(table) ?? /([,;\t])/.exec(settings))?.[1] ?? ',';
  checkExtent(source, separator, 2);
  const unified = settings.replace(/^([^,;\t\r\n]*)[,;\t]/gm, `$1${separator}`) + table;
  const text = unified.replace(/("[^"]*"?)|\r\n?/g, (_, quoted?: string) => quoted ?? '\n');
  const rows = splitRows(text, separator, false).filter(({ cells }) => cells.join('').trim());
  return { rows, separator };
}

function isRule(cells: Row['cells']): boolean {
  return cells.every((cell) => RULE.test(String(cell))) && cells.join(' ').length > 2;
}

/** Refuses a text past the limits in one pass, before anything is built from it. */
function checkExtent(text: string, separator: string, rowsPerJob = 1): void {
  const [separatorCode, isSpaced] = [separator.charCodeAt(0), separator[0] === ' '];
  let [lines, rows, cells] = [0, 0, 0];
  let [isQuoted, isFilled, previous] = [false, false, 10];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) isQuoted = !isQuoted;
    if (code === 13 || (code === 10 && previous !== 13)) {
      if (isFilled && !isQuoted) rows++;
      isFilled = false;
      // Blank lines count too, at a quarter, since each takes memory while it is parsed.
      checkRowCount(Math.max(rows, ++lines / 4) / rowsPerJob - EXTRA_ROWS);
    } else if (isSpaced ? code <= 32 && previous > 32 : code === separatorCode) {
      checkCellCount(++cells);
    } else if (code > 32) isFilled = true;
    previous = code;
  }
}

function splitRows(text: string, separator: string, tidy: boolean): Row[] {
  if (separator[0] === ' ') {
    return Array.from(linesOf(text), (line) => ({
      number: line.number,
      cells: splitAtSpaces(line.text, separator),
    }));
  }
  const { data, errors } = parseDelimited(tidy ? tidyQuotes(text, separator) : text, separator);
  const [error] = errors;
  if (error) {
    refuse(
      `In row ${(error.row ?? 0) + 1} a quotation mark opens and does not close at the end of its ` +
        'cell. The file may be cut short. Within quotes, write a quotation mark twice.',
    );
  }
  const rows: Row[] = [];
  data.forEach((cells, at) => {
    if (tidy) cells.forEach((cell, column) => (cells[column] = tidyCell(cell)));
    if (cells.some(Boolean)) rows.push({ number: at + 1, cells });
  });
  return rows;
}
