/** Knapsack instances. An item becomes a job with p = size, w = profit and d = capacity. */
import { checkRowCount } from '../limits.js';
import { quote, refuse, type Reading } from '../reading.js';
import { fixedTable, type Table } from '../table/table.js';
import { fieldsOf, linesOf, type Line } from './lines.js';

type Lines = Iterator<Line, undefined>;

const LAYOUTS =
  'A knapsack file is "n capacity" and rows of "profit size", or "n", rows of ' +
  '"index profit size" and the capacity.';

export function readKnapsack(text: string, reading: Reading): Table {
  const lines: Lines = linesOf(text);
  const first = nextLine(lines, 'the number of items');
  const [count, ...rest] = fieldsOf(first);
  if (rest.length > 1) refuse(`Line ${first.number} has more than two numbers. ${LAYOUTS}`);
  const items = readItems(lines, itemCount(count, first), rest.length > 0 ? 2 : 3);
  let [capacity] = rest;
  if (capacity === undefined) {
    const last = nextLine(lines, 'the capacity');
    if (fieldsOf(last).length > 1)
      refuse(`Line ${last.number} should hold only the capacity. ${LAYOUTS}`);
    capacity = last.text;
  }
  const after = lines.next().value;
  // A published file may end with its solution, a 0 or 1 for each item.
  if (after && /[^01\s]/.test(after.text)) {
    if (fieldsOf(after).length > 1) {
      refuse(
        `Line ${first.number} announces ${count} items, and line ${after.number} has one more. Correct the count.`,
      );
    }
    reading.warn(`Ignored from line ${after.number} on: ${quote(after.text)}.`);
  }
  return toJobs(items, capacity);
}

export function isPisinger(head: string): boolean {
  return /^[ \t]*n[ \t]+\d+[,;]*\s+c[ \t]+\d+/im.test(head.slice(0, 500));
}

/** Pisinger's CSV: for each instance a name, `n`, `c`, `z`, `time`, and `index,profit,size,chosen`. */
export function readPisinger(text: string, reading: Reading): Table {
  const isCount = (line: Line): boolean => /^n\s/i.test(line.text);
  const starts: { name: string; number: number }[] = [];
  let previous = '';
  for (const line of linesOf(text)) {
    if (isCount(line)) {
      const name = /^\p{L}/u.test(previous) ? previous : `instance ${starts.length + 1}`;
      checkRowCount(starts.push({ name, number: line.number }));
    }
    previous = line.text;
  }
  if (starts.length === 0) refuse('This is not Pisinger\'s CSV: it has no line such as "n 100".');
  const start =
    starts[
      reading.choosePart(
        starts.map(({ name }) => name),
        'instance',
      )
    ]?.number;

  const lines: Lines = linesOf(text);
  let line = nextLine(lines, 'the instance');
  while (line.number !== start) line = nextLine(lines, 'the instance');
  const count = itemCount(fieldsOf(line)[1], line);
  const capacityLine = nextLine(lines, 'the capacity');
  const [key, capacity] = fieldsOf(capacityLine);
  if (key?.toLowerCase() !== 'c' || !capacity) {
    refuse(`Line ${capacityLine.number} should give the capacity, as in "c 970".`);
  }
  const items = readItems(lines, count, 4);
  const after = lines.next().value;
  if (after && /^\d/.test(after.text)) {
    refuse(
      `Line ${line.number} announces ${count} items, and line ${after.number} has one more. Correct the count.`,
    );
  }
  return toJobs(items, capacity);
}

interface Items {
  profits: string[];
  sizes: string[];
  lineNumbers: number[];
}

/** A row of more than two fields starts with its index. */
function readItems(lines: Lines, count: number, width: number): Items {
  const items: Items = { profits: [], sizes: [], lineNumbers: [] };
  while (items.sizes.length < count) {
    const line = nextLine(lines, `item ${items.sizes.length + 1} of ${count}`);
    if (items.sizes.length === 0 && /^(z|time)\s/i.test(line.text)) continue;
    const fields = fieldsOf(line);
    if (fields.length !== width) {
      refuse(
        `Line ${line.number} (${quote(line.text)}) should be item ${items.sizes.length + 1} of ` +
          `${count}, with ${width} numbers. The file may be cut short.${width < 4 ? ` ${LAYOUTS}` : ''}`,
      );
    }
    const [profit = '', size = ''] = width > 2 ? fields.slice(1) : fields;
    items.profits.push(profit);
    items.sizes.push(size);
    items.lineNumbers.push(line.number);
  }
  return items;
}

function toJobs({ profits, sizes, lineNumbers }: Items, capacity: string): Table {
  if (!/^\d+(\.\d*)?$/.test(capacity))
    refuse(`The capacity is ${quote(capacity)}. Give a number from 0.`);
  return fixedTable(
    { p: sizes, d: sizes.map(() => capacity), w: profits },
    (job) => `line ${lineNumbers[job]}`,
  );
}

function itemCount(text: string | undefined, line: Line): number {
  if (!/^\d+$/.test(text ?? '')) {
    refuse(
      `Line ${line.number} (${quote(line.text)}) should start with the number of items. ${LAYOUTS}`,
    );
  }
  checkRowCount(Number(text));
  return Number(text);
}

function nextLine(lines: Lines, wanted: string): Line {
  return (
    lines.next().value ?? refuse(`The file is cut short: it ends before ${wanted}. Get all of it.`)
  );
}
