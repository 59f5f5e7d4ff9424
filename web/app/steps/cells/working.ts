/** How a step arrives at the value that it writes, from its derivation and the cells it read. */
import type { CellAddress, Derivation, Operator, Step, Trace } from 'tardy-lab';
import { isStrip } from '../grid/sizes.js';
import { cellKey, cellsWithRole } from '../trace/marks.js';
import { readCells, type NamedCell } from './read-cells.js';

const MOST_OPTIONS = 12;

export interface Option {
  terms: { cell: NamedCell | null; plus: number }[];
  /** Null if one of its cells cannot be seen. */
  value: number | null;
  wins: boolean;
}

export interface Working {
  target: NamedCell | undefined;
  outer: Operator;
  inner: Operator;
  options: Option[];
  /** How many more options there are. */
  others: number;
}

const COMBINE: Record<Operator, (values: number[]) => number> = {
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  sum: (values) => values.reduce((a, b) => a + b, 0),
  product: (values) => values.reduce((a, b) => a * b, 1),
};

/** A derivation belongs to the first cell that its step writes. In strips it covers that column. */
function derivationOf(step: Step, target: CellAddress): Derivation | null {
  const written = cellsWithRole(step.marks, 'written')[0];
  const inStrip = (cell: CellAddress): boolean =>
    step.panels.some((panel) => panel.id === cell.panel && isStrip(panel));
  if (written?.column !== target.column) return null;
  const covers = cellKey(written) === cellKey(target) || [written, target].every(inStrip);
  return covers ? step.derivation : null;
}

export async function loadWorking(
  trace: Trace,
  index: number,
  step: Step,
  target: CellAddress,
): Promise<Working> {
  const { outer = 'min', inner = 'sum', options = [] } = derivationOf(step, target) ?? {};
  const winners = new Set(cellsWithRole(step.marks, 'winner').map(cellKey));
  const cellsOf = (terms: Derivation['options'][number]): CellAddress[] =>
    terms.flatMap(({ cell }) => cell ?? []);
  const wins = (terms: Derivation['options'][number]): boolean =>
    cellsOf(terms).length > 0 && cellsOf(terms).every((cell) => winners.has(cellKey(cell)));

  const ranked = [...options.filter(wins), ...options.filter((terms) => !wins(terms))];
  const chosen = new Set(ranked.slice(0, MOST_OPTIONS));
  const kept = options.filter((terms) => chosen.has(terms));
  const cells = await readCells(trace, index, step, [target, ...kept.flatMap(cellsOf)]);

  const toOption = (terms: Derivation['options'][number]): Option => {
    const named = terms.map(({ cell, plus }) => ({
      cell: (cell && cells.get(cellKey(cell))) ?? null,
      plus,
    }));
    const known = terms.every(({ cell }, place) => !cell || named[place]?.cell?.value != null);
    const values = named.map(({ cell, plus }) => (cell?.value ?? 0) + plus);
    return { terms: named, value: known ? COMBINE[inner](values) : null, wins: wins(terms) };
  };
  return {
    target: cells.get(cellKey(target)),
    outer,
    inner,
    options: kept.map(toOption),
    others: options.length - kept.length,
  };
}
