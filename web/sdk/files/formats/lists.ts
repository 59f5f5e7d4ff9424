/** A line for each field, as in a program or a textbook: `p = [3, 2, 5]` or `due dates: 7 4 9`. */
import { MAX_ROWS } from '../../model/instance.js';
import { checkRowCount } from '../limits.js';
import { quote, refuse } from '../reading.js';
import { roleCount } from '../table/headers.js';
import { jobsInColumns } from '../table/slice.js';
import type { Row, Table } from '../table/table.js';
import { linesOf } from './lines.js';

const LIST = /^(\p{L}[\p{L}_ ()]{0,60}?) ?[=:] {0,40}(?![,;\t])[[({]?([^=[\]]*?)[\])}]?;?$/u;
const COMMENT = /^(#|%|\/\/)/;
const MOST_LINES = 20;

export function isLists(head: string): boolean {
  const lines = [...linesOf(head)].filter(({ text }) => !COMMENT.test(text));
  if (lines.length > MOST_LINES) return false;
  const labels = lines.map(({ text }) => LIST.exec(text)?.[1] ?? '');
  return labels.every(Boolean) && roleCount(labels) > 1;
}

export function readLists(text: string): Table {
  const rows: Row[] = [];
  let announced: Table['announced'];
  for (const line of linesOf(text)) {
    if (COMMENT.test(line.text)) continue;
    const [, label, values = ''] = LIST.exec(line.text) ?? [];
    if (!label || rows.length > MOST_LINES) {
      refuse(`Line ${line.number} (${quote(line.text)}) is not a list such as "p = [3, 2, 5]".`);
    }
    if (label === 'n' && /^\d+$/.test(values)) {
      announced = { count: Number(values), place: `Line ${line.number}` };
      continue;
    }
    // In "1,5 2,5" and "1,5; 2,5" the commas are decimal marks.
    const separator = [/;/, /,\s/, /\s+/].find((mark) => mark.test(values.trim())) ?? ',';
    const cells = values.trim().split(separator, MAX_ROWS + 1);
    checkRowCount(cells.length);
    rows.push({ number: line.number, cells: [label, ...cells.map(unquoted)] });
  }
  const place = (job: number): string => `job ${job + 1}`;
  return { ...jobsInColumns(rows, true), place, announced, hasOnlyJobs: true };
}

function unquoted(cell: string): string {
  return cell.trim().replace(/^(["'])(.*)\1$/, '$2');
}
