/** JSON text to a value: within the limits, and with the slips that people make when they type it. */
import { TardyError } from '../../model/error.js';
import { MAX_ROWS } from '../../model/instance.js';
import { checkCellCount } from '../limits.js';
import { refuse } from '../reading.js';

const MAX_DEPTH = 64;
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"?`;
const COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const TRAILING_COMMA = new RegExp(String.raw`(${STRING})|,(?=\s*[\]}])`, 'g');

export function parseJson(text: string): unknown {
  const isCut = checkExtent(text);
  try {
    return JSON.parse(text);
  } catch {
    // Blanks take the place of what is dropped, so that positions stay true.
    const blank = (match: string, string?: string): string => string ?? match.replace(/./g, ' ');
    const tidy = text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank);
    const lines = tidy.replace(/\}[ \t]*(?=[\r\n]\s*\{)/g, '},');
    const repaired = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(tidy) ? `[${lines}]` : tidy;
    checkExtent(repaired);
    try {
      return JSON.parse(repaired);
    } catch (error) {
      if (isCut) refuse('The JSON ends in the middle: the file is cut short. Get all of it.');
      return refuse(describe(error, repaired));
    }
  }
}

function describe(error: unknown, text: string): string {
  const message = (error as Error).message.replace(/\s+/g, ' ').replace(/\p{C}/gu, '');
  const position =
    /position (\d+)/.exec(message)?.[1] ?? text.search(/(?<=[:[,]\s?)(NaN|-?Infinity)/);
  const line = text.slice(0, Number(position)).split(/\r\n?|\n/).length;
  return `The JSON has a mistake${position === -1 ? '' : ` in line ${line}`}: ${message}. Correct it there.`;
}

/** Refuses lists past the limit before they are built. Returns whether a bracket stays open. */
function checkExtent(text: string): boolean {
  const items = [0];
  let weight = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    } else if (character === '{' || character === '[') {
      if (items.push(1) > MAX_DEPTH) refuse('The JSON is nested too deeply to be a list of jobs.');
      checkCellCount((weight += 4));
    } else if (character === '}' || character === ']') {
      if (items.length > 1) items.pop();
    } else if (character === ',') {
      checkCellCount(++weight);
      const length = (items.pop() ?? 0) + 1;
      items.push(length);
      // One more is allowed for a header row, and is checked once the rows are known.
      if (length > MAX_ROWS + 1) {
        throw new TardyError(
          'too-large',
          'A list is longer than the limit of 2,000,000 job rows or forbidden instants. ' +
            'Merge identical jobs into one row with a count, or split the jobs.',
        );
      }
    }
  }
  return items.length > 1;
}
