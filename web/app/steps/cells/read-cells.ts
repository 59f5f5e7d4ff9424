/** The values and names of scattered cells, in few calls. */
import type { CellAddress, Step, Trace } from 'tardy-lab';
import { fetchPatches, findPanel, isOnShow } from '../trace/frame.js';
import { cellKey } from '../trace/marks.js';
import { windowsOver, type Cell } from '../trace/patches.js';

export interface NamedCell extends CellAddress {
  name: string;
  value: Cell;
}

export type NamedCells = Map<string, NamedCell>;

export async function readCells(
  trace: Trace,
  index: number,
  step: Step,
  wanted: CellAddress[],
): Promise<NamedCells> {
  const named: NamedCells = new Map();
  for (const id of new Set(wanted.map((cell) => cell.panel))) {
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
    const kind = findPanel(step, id)?.kind;
    for (const { row, column } of cells) {
      const [down, across] = [data.rowLabel(row), data.columnLabel(column)];
      const strip = kind === 'vector' || kind === 'set';
      const name = strip
        ? `${/\s/.test(down) ? `(${down})` : down}[${across}]`
        : kind === 'table'
          ? `[${down}][${across}]`
          : `${across} of ${down}`;
      const cell = { panel: id, row, column };
      named.set(cellKey(cell), { ...cell, name, value: data.cell(row, column) });
    }
  }
  return named;
}
