/** The values and names of scattered cells, in few calls. */
import type { CellAddress, Panel, Step, Trace } from 'tardy-lab';
import { isStrip } from '../grid/sizes.js';
import { fetchPatches, isOnShow } from '../trace/frame.js';
import { cellKey } from '../trace/marks.js';
import { windowsOver, type Cell } from '../trace/patches.js';

export interface NamedCell extends CellAddress {
  name: string;
  value: Cell;
  /** The job that its row is about, or -1. */
  job: number;
}

export type NamedCells = Map<string, NamedCell>;

/** As the step's sentence names it: `F[2][7]` in a table whose title begins `F[j][t]`. */
function cellName(panel: Panel, down: string, across: string): string {
  if (isStrip(panel)) return `${/\s/.test(down) ? `(${down})` : down}[${across}]`;
  if (panel.kind !== 'table') return `${across} of ${down}`;
  const symbol = /^(\w+)\[[^\]]*\]\[/.exec(panel.title)?.[1];
  const row = /^\d+(?= |$)/.exec(down)?.[0];
  return symbol && row ? `${symbol}[${row}][${across}]` : `[${down}][${across}]`;
}

export async function readCells(
  trace: Trace,
  index: number,
  step: Step,
  wanted: CellAddress[],
): Promise<NamedCells> {
  const named: NamedCells = new Map();
  for (const panel of step.panels) {
    const { id } = panel;
    const cells = wanted.filter((cell) => cell.panel === id && isOnShow(step, cell));
    const crossings = windowsOver(
      cells.map((cell) => cell.row),
      cells.map((cell) => cell.column),
    );
    const singly = cells.map(({ row, column }) => ({ row, column, rows: 1, columns: 1 }));
    const data = await fetchPatches(
      trace,
      index,
      id,
      crossings.length < singly.length ? crossings : singly,
    );
    for (const { row, column } of cells) {
      const name = cellName(panel, data.rowLabel(row), data.columnLabel(column));
      const cell = { panel: id, row, column };
      named.set(cellKey(cell), {
        ...cell,
        name,
        value: data.cell(row, column),
        job: data.rowJob(row),
      });
    }
  }
  return named;
}
