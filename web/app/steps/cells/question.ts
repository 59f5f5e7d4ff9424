/** The self-test asks about any step that derives one cell from others. */
import type { CellAddress, Step, Trace } from 'tardy-lab';
import { isOnShow, type Frame } from '../trace/frame.js';
import { cellKey, cellsWithRole, distinctCells } from '../trace/marks.js';
import { readCells } from './read-cells.js';
import { loadWorking, type Working } from './working.js';

/** The search for a question gives up after this many looks at the trace. */
const MOST_PROBES = 150;
const MOST_COMPARED_CELLS = 8;

export interface Question {
  /** The step that answers it. */
  index: number;
  target: CellAddress;
  reads: CellAddress[];
  working: Working;
}

/** The cells of the step after `index`, if its target is still blank and all that it reads is on show. */
async function askable(
  trace: Trace,
  index: number,
  now: Step,
  next: Step,
): Promise<Pick<Question, 'target' | 'reads'> | null> {
  const target = cellsWithRole(next.marks, 'written')[0];
  const terms = next.derivation?.options.flat() ?? [];
  const reads = distinctCells(terms.flatMap(({ cell }) => cell ?? []));
  if (!target || reads.length === 0) return null;
  if (![target, ...reads].every((cell) => isOnShow(now, cell))) return null;

  // A panel may be filled anew between the two steps, and keep its id.
  const sample = reads.slice(0, MOST_COMPARED_CELLS);
  const before = await readCells(trace, index, now, [target, ...sample]);
  if (before.get(cellKey(target))?.value !== null) return null;
  const after = await readCells(trace, index + 1, next, sample);
  const same = [...after].every(([key, { value }]) => before.get(key)?.value === value);
  return same ? { target, reads } : null;
}

export async function loadQuestion({ trace, index, step }: Frame): Promise<Question | null> {
  if (index + 1 >= trace.length) return null;
  const next = await trace.step(index + 1);
  const cells = await askable(trace, index, step, next);
  if (!cells) return null;
  const working = await loadWorking(trace, index + 1, next, cells.target);
  return { index: index + 1, ...cells, working };
}

/** The next step from `from` on that has a question. The search wraps around at the end. */
export async function findQuestion(trace: Trace, from: number): Promise<number | null> {
  const end = trace.length - 1;
  let index = from;
  let wrapped = false;
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    if (index >= end) {
      if (wrapped || end === 0) return null;
      [index, wrapped] = [0, true];
    }
    const [now, next] = await Promise.all([trace.step(index), trace.step(index + 1)]);
    if (await askable(trace, index, now, next)) return index;
    // The further into a block without a question, the longer the strides through its rest.
    const stride = Math.max(1, index + 1 - next.block.first - 8);
    index = Math.min(next.block.last, index + stride);
  }
  return null;
}

/** A whole or decimal number, or an infinity. Null for anything else. */
export function parseGuess(text: string): number | null {
  const plain = text.replace(/\s/g, '').replace('−', '-').toLowerCase();
  if (/^[+-]?(∞|inf|infinity)$/.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?\d+(\.\d+)?$/.test(plain) ? Number(plain) : null;
}

export function compareCells(picked: CellAddress[], reads: CellAddress[]) {
  const right = new Set(reads.map(cellKey));
  const found = picked.filter((cell) => right.has(cellKey(cell))).length;
  return { missed: reads.length - found, extra: picked.length - found };
}
