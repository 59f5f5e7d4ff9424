/** Finds what separates the cells of a text table, by trying each on its first lines. */
import { roleCount } from '../table/headers.js';
import { isValue, mostCommon } from '../table/table.js';
import { parseDelimited, RULE, splitAtSpaces, tidyCell, tidyQuotes } from './cells.js';

/** In order of preference. Two spaces stand for gaps wider than one space. */
const SEPARATORS = ['\t', ';', '|', ',', '  ', ' '];
const SAMPLE = { lines: 60, characters: 20_000 };
/** What is left of cells that were split at the wrong character: "3," or the "5 7" of "3,5 7,5". */
const FRAGMENT = /^\S*[,;|]$/;
const TWO_NUMBERS = /^\d+ (\d\d?|\d{4,})$/;

export function guessSeparator(text: string): string {
  let lines: string[] = [];
  for (const line of text.slice(0, 50 * SAMPLE.characters).split(/[\r\n]+/, 10 * SAMPLE.lines)) {
    if (lines.length < SAMPLE.lines && !RULE.test(line))
      lines.push(line.slice(0, SAMPLE.characters));
  }
  lines = withoutTitles(lines);
  const scores = SEPARATORS.map((separator) =>
    tableScore(
      separator[0] === ' '
        ? lines.map((line) => splitAtSpaces(line, separator))
        : parseDelimited(tidyQuotes(lines.join('\n'), separator), separator).data,
    ),
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** The words of a title must not speak for single spaces, above a table that has wider gaps. */
function withoutTitles(lines: string[]): string[] {
  const hasGaps = (line: string): boolean => /[\t;|]|\S {2,}\S/.test(line);
  const start = lines.findIndex(hasGaps);
  if (start < 0 || 2 * start >= lines.length || !lines.slice(start).every(hasGaps)) return lines;
  const isTitle = (line: string): boolean =>
    /^\p{L}{2}/u.test(line) && roleCount(line.split(/[ ,]+/, 200)) < 2;
  return lines.filter((line, at) => at >= start || !isTitle(line));
}

/** High for rows of one width that are full of numbers, under a header that is known. */
function tableScore(split: string[][]): number {
  const rows = split.filter((cells) => cells.length > 1).map((cells) => cells.map(tidyCell));
  const withValues = rows.filter((cells) => cells.some(isValue));
  const width = mostCommon(
    (withValues.length > 0 ? withValues : rows).map((cells) => cells.length),
  );
  const isLabelled =
    rows.some((cells) => roleCount(cells) > 1 && cells.length >= width) ||
    roleCount(rows.map((cells) => cells[0] ?? '')) > 1;
  const isFragment = (cell: string): boolean =>
    FRAGMENT.test(cell) || (!isLabelled && TWO_NUMBERS.test(cell));
  let score = 0;
  for (const cells of rows) {
    if (cells.length !== width || cells.slice(0, -1).some(isFragment)) continue;
    // Cutting a date or a name into several numbers must gain nothing.
    const words = cells.filter((cell) => cell !== '' && !isValue(cell)).length;
    score += cells.some(isValue) ? 1 + 1 / (1 + words) : 1;
  }
  return isLabelled ? 1.5 * score : score;
}
