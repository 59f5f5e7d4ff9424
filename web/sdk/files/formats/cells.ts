/** Splits lines of text into cells, once the separator is known. */
import Papa from 'papaparse';

/** A line that is only drawn, as under a header. */
export const RULE = /^[-=_+|:─-╿\s]*$/;
/** A date and its time of day are one cell, even where single spaces separate the cells. */
const WORD_CELL = /"[^"]*"(?!\S)|\d{1,4}[-./]\d\d?[-./]\d{2,4} \d\d?:\S+( [AP]M\b)?|[^ \t]+/g;
const PHRASE_CELL = /[^ \t]+(?: [^ \t]+){0,200}/g;

export function parseDelimited(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' });
}

/** Lets a quoted cell start after the space that people type behind a separator. */
export function tidyQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} "`)) return text;
  const start = `^|\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(${start}) {0,40}((?:"[^"]*")+)`, 'gm'), '$1$2');
}

export function tidyCell(cell: string): string {
  const text = (cell.includes('\0') ? cell.replaceAll('\0', '') : cell).trim();
  // Exports write ="007" to keep a spreadsheet from dropping the zeros.
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

export function splitAtSpaces(line: string, separator: string): string[] {
  const cell = separator === ' ' ? WORD_CELL : PHRASE_CELL;
  return (line.match(cell) ?? []).map((text) => tidyCell(text.replace(/^"(.*)"$/, '$1')));
}
