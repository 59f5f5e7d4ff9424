/** LEKIN's .job files: a block of `Key: value` lines for each job. */
import { checkRowCount } from '../limits.js';
import { quote, refuse, type Reading } from '../reading.js';
import { fixedTable, type Table } from '../table/table.js';
import { linesOf } from './lines.js';

const FIELDS = new Map<string, 'r' | 'd' | 'w'>([
  ['release', 'r'],
  ['due', 'd'],
  ['weight', 'w'],
]);

export function isLekin(head: string): boolean {
  return /^[ \t]*Job:/im.test(head) && /^[ \t]*(Oper|Shop):/im.test(head);
}

export function readLekin(text: string, reading: Reading): Table {
  const cells: Record<'name' | 'p' | 'd' | 'w' | 'r', string[]> = {
    name: [],
    p: [],
    d: [],
    w: [],
    r: [],
  };
  const starts: number[] = [];
  const workcenters = new Set<string>();
  for (const line of linesOf(text)) {
    const [, label = '', rest = ''] = /^(\w+):(.*)$/.exec(line.text) ?? [];
    const [key, value, job] = [label.toLowerCase(), rest.trim(), starts.length - 1];
    const field = FIELDS.get(key);
    if (key === 'job') {
      checkRowCount(starts.push(line.number));
      for (const column of Object.values(cells)) column.push(column === cells.name ? value : '');
    } else if (!key && job >= 0 && !/^(#|\/\/)/.test(line.text)) {
      refuse(
        `Line ${line.number} (${quote(line.text)}) is not "Key: value". The file may be cut short.`,
      );
    } else if (key === 'shop' && !/^single/i.test(value)) {
      reading.warn(
        `The shop is ${quote(value)}, and a .job file does not list machines. Set their number.`,
      );
    } else if (field && job >= 0) {
      cells[field][job] = value;
    } else if (key === 'oper' && job >= 0) {
      const [workcenter = '', time = '', status] = value.split(';', 3);
      if (status === undefined) {
        refuse(
          `Line ${line.number} is not "Oper: workcenter;time;status". The file may be cut short.`,
        );
      }
      if (cells.p[job] || workcenters.add(workcenter.trim()).size > 1) {
        refuse(
          `Line ${line.number} adds a second operation or workcenter. Tardy Lab schedules jobs of ` +
            'one operation on identical machines: keep one workcenter.',
        );
      }
      cells.p[job] = time.trim();
    }
  }
  if (starts.length === 0) refuse('This LEKIN file has no "Job:" line. Open the .job file.');
  return fixedTable(cells, (job) => `the job at line ${starts[job]}`);
}
