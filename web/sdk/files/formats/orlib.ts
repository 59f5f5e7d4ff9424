/** The OR-Library's weighted tardiness sets: n times, n weights and n due dates, again and again. */
import { checkCellCount, checkRowCount } from '../limits.js';
import { quote, refuse, type Reading } from '../reading.js';
import { fixedTable, type Table } from '../table/table.js';
import { linesOf } from './lines.js';

/** The published files have this many instances each, in lines of 20 numbers. */
const PUBLISHED = { instances: 125, lineLength: 20 };

export function readOrlib(text: string, reading: Reading): Table {
  const numbers: number[] = [];
  const lineLengths: number[] = [];
  for (const line of linesOf(text)) {
    const before = numbers.length;
    for (const [word] of line.text.matchAll(/\S+/g)) {
      if (!/^\d+$/.test(word)) {
        refuse(
          `Line ${line.number} has ${quote(word)}, and an orlib-wt file holds only whole numbers from 0.`,
        );
      }
      checkCellCount(numbers.push(Number(word)));
    }
    lineLengths.push(numbers.length - before);
  }
  const counted = lineLengths[0] === 1 && numbers.length === 3 * (numbers[0] ?? 0) + 1;
  const jobs = counted
    ? (numbers.shift() ?? 0)
    : jobsPerInstance(numbers.length, lineLengths, reading);
  checkRowCount(jobs);
  const instances = numbers.length / (3 * jobs);
  if (!Number.isInteger(instances)) {
    refuse(
      `The file has ${numbers.length} numbers, which is no whole number of instances with ${jobs} ` +
        'times, weights and due dates each. It may be cut short.',
    );
  }
  checkRowCount(instances);
  const names = Array.from({ length: instances }, (_, at) => `instance ${at + 1}`);
  const start = 3 * jobs * reading.choosePart(names, 'instance');
  const block = (at: number): number[] => numbers.slice(start + at * jobs, start + (at + 1) * jobs);
  return fixedTable({ p: block(0), d: block(2), w: block(1) }, (job) => `job ${job + 1}`);
}

function jobsPerInstance(total: number, lineLengths: number[], reading: Reading): number {
  const named = Number(/wt(\d+)[^/\\]*$/i.exec(reading.options.name ?? '')?.[1]);
  const published = total / (3 * PUBLISHED.instances);
  const evident = [
    [40, 50, 100].includes(published) ? published : NaN,
    named,
    blockLength(lineLengths),
    published,
    lineLengths.length === 1 ? total / 3 : NaN,
  ].find((jobs) => Number.isInteger(jobs) && jobs > 0);
  const answer = reading[evident ? 'settle' : 'ask']({
    option: 'jobs',
    label: 'Jobs in each instance',
    text: `The file has ${total} numbers, and does not say how many jobs make one instance. It may be cut short.`,
    choices: [],
    value: String(evident ?? Math.ceil(total / 3)),
  });
  if (!/^[1-9]\d*$/.test(answer))
    refuse(`The number of jobs is ${quote(answer)}. Give a whole number from 1.`);
  return Number(answer);
}

/** The length of one list of times, where the line breaks show it. */
function blockLength(lineLengths: number[]): number {
  const [full = 0] = lineLengths;
  const lines = lineLengths.findIndex((length) => length !== full) + 1 || 1;
  const repeats = lineLengths.every((length, at) => length === lineLengths[at % lines]);
  // Lines that are all full may be parts of longer lists.
  const mayBeWrapped =
    lines === 1 && (full === PUBLISHED.lineLength || full === 1) && lineLengths.length > 3;
  if (!repeats || mayBeWrapped || lineLengths.length % (3 * lines) !== 0) return NaN;
  return full * (lines - 1) + (lineLengths[lines - 1] ?? 0);
}
