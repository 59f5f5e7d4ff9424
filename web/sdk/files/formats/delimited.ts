/** CSV, TSV, Markdown tables and aligned text, split into cells. */
import Papa from 'papaparse';
import { checkCellCount, checkRowCount, EXTRA_ROWS } from '../limits.js';
import { refuse } from '../reading.js';
import { roleCount } from '../table/headers.js';
import { isValue, mostCommon, type Grid, type Row } from '../table/table.js';
import { isDeclared, takeDeclared } from './declared.js';
import { linesOf } from './lines.js';

/** In order of preference. Two spaces stand for gaps wider than one space. */
const SEPARATORS = ['\t', ';', '|', ',', '  ', ' '];
const SAMPLE = { lines: 60, characters: 20_000 };
const RULE = /^[-=_+|:─-╿\s]*$/;

export function splitText(source: string): Grid {
  if (isDeclared(source)) return splitDeclared(source);
  const [hint = '', hinted] = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i.exec(source) ?? [];
  const body = source.slice(hint.length);
  const separator = hinted ?? guessSeparator(body);
  checkExtent(body, separator);
  const text = body.replace(/\r\n?/g, '\n');
  const rows = splitRows(text, separator, true).filter(({ cells }) => !isRule(cells));
  return { rows, separator: separator[0], endsAbruptly: !/\n\s*$/.test(text.slice(-80)) };
}

/** Names stay exactly as written, with their spaces and line ends. */
function splitDeclared(source: string): Grid {
  // A spreadsheet may have saved the file again with its own separator.
  const separator = /[,;\t]/.exec(source)?.[0] ?? ',';
  checkExtent(source, separator, 2);
  const text = source.replace(/("[^"]*"?)|\r\n?/g, (_, quoted?: string) => quoted ?? '\n');
  const rows = splitRows(text, separator, false);
  return { ...takeDeclared(rows), separator };
}

function isRule(cells: Row['cells']): boolean {
  return cells.every((cell) => RULE.test(String(cell))) && cells.join('').length > 2;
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

function parseDelimited(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' });
}

/** Lets a quoted cell start after the space that people type behind a separator. */
function tidyQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} "`)) return text;
  const start = `^|\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(${start}) {0,40}((?:"[^"]*")+)`, 'gm'), '$1$2');
}

function tidyCell(cell: string): string {
  return (cell.includes('\0') ? cell.replaceAll('\0', '') : cell).trim();
}

function splitAtSpaces(line: string, separator: string): string[] {
  const cell = separator === ' ' ? /"[^"]*"(?!\S)|[^ \t]+/g : /[^ \t]+(?: [^ \t]+){0,200}/g;
  return (line.match(cell) ?? []).map((text) => tidyCell(text.replace(/^"(.*)"$/, '$1')));
}

function guessSeparator(text: string): string {
  const lines: string[] = [];
  for (const line of text.slice(0, 50 * SAMPLE.characters).split(/[\r\n]+/, 10 * SAMPLE.lines)) {
    if (lines.length < SAMPLE.lines && !RULE.test(line))
      lines.push(line.slice(0, SAMPLE.characters));
  }
  const scores = SEPARATORS.map((separator) =>
    tableScore(
      separator[0] === ' '
        ? lines.map((line) => splitAtSpaces(line, separator))
        : parseDelimited(tidyQuotes(lines.join('\n'), separator), separator).data,
    ),
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** High for rows of one width that are full of numbers, under a header that is known. */
function tableScore(split: string[][]): number {
  const rows = split.filter((cells) => cells.length > 1).map((cells) => cells.map(tidyCell));
  const withValues = rows.filter((cells) => cells.some(isValue));
  const width = mostCommon(
    (withValues.length > 0 ? withValues : rows).map((cells) => cells.length),
  );
  let score = 0;
  for (const cells of rows) {
    const isCutWrongly = cells.slice(0, -1).some((cell) => /^\S*[,;|]$/.test(cell));
    if (cells.length !== width || isCutWrongly) continue;
    score += 1 + cells.filter(isValue).length / Math.max(1, cells.filter(Boolean).length);
  }
  const isLabelled =
    rows.some((cells) => roleCount(cells) > 1 && cells.length >= width) ||
    roleCount(rows.map((cells) => cells[0] ?? '')) > 1;
  return isLabelled ? 1.5 * score : score;
}
