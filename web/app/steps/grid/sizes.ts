/** How wide a grid's cells must be, judged from the length of their text. */
import type { PanelData } from '../panels/use-panel-data.js';
import { clamp, formatCell } from '../trace/format.js';

export const ROW_PIXELS = 26;
export const MOST_ROWS = 13;
const CHARACTER_PIXELS = 7.8;

export interface Sizes {
  label: number;
  cell: number;
}

export const LEAST_SIZES: Sizes = { label: 28, cell: 28 };

/** Sizes only grow, so that the columns do not shift back and forth from step to step. */
export function grownSizes(sizes: Sizes, { panel, rows, columns, data }: PanelData): Sizes {
  let label = panel.rowTitle.length * 0.8;
  let cell = 0;
  for (const column of columns) cell = Math.max(cell, data.columnLabel(column).length * 0.92);
  for (const row of rows) {
    label = Math.max(label, data.rowLabel(row).length * 0.92 + (data.rowJob(row) < 0 ? 0 : 2));
    for (const column of columns) cell = Math.max(cell, formatCell(data.cell(row, column)).length);
  }
  const pixels = (characters: number, padding: number, least: number): number =>
    clamp(Math.ceil(characters * CHARACTER_PIXELS) + padding, least, 220);
  const grown = { label: pixels(label, 12, sizes.label), cell: pixels(cell, 10, sizes.cell) };
  return grown.label === sizes.label && grown.cell === sizes.cell ? sizes : grown;
}
