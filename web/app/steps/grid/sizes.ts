/** How wide a grid's cells must be for their text. */
import type { Panel } from 'tardy-lab';
import type { PanelData } from '../panels/use-panel-data.js';
import { clamp, formatCell } from '../trace/format.js';

export const ROW_PIXELS = 26;
export const MOST_ROWS = 13;
const WIDEST_PIXELS = 220;
const SWATCH_PIXELS = 14;

export interface Sizes {
  label: number;
  cell: number;
}

export const LEAST_SIZES: Sizes = { label: 28, cell: 26 };

export function isStrip({ kind }: Panel): boolean {
  return kind === 'vector' || kind === 'set';
}

/** The text above the row labels. A strip has room there to say what its columns are. */
export function cornerOf(panel: Panel): string {
  const { rowTitle, columnTitle } = panel;
  return rowTitle || (isStrip(panel) && columnTitle ? `${columnTitle} →` : '');
}

let ruler: CanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();
const MOST_KEPT_WIDTHS = 2000;

/** At the grid's 12px. Every digit counts as a 0, since the page sets them all equally wide. */
function widthOf(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `12px ${getComputedStyle(document.body).fontFamily}`;
  }
  const shape = text.replace(/\d/g, '0');
  const width = widths.get(shape) ?? ruler?.measureText(shape).width ?? 8 * text.length;
  if (widths.size >= MOST_KEPT_WIDTHS) widths.clear();
  widths.set(shape, width);
  return width;
}

/** Sizes only grow, so that the columns do not shift back and forth from step to step. */
export function grownSizes(sizes: Sizes, shown: Omit<PanelData, 'marks' | 'error'>): Sizes {
  const { panel, rows, columns, data } = shown;
  const [inHeader, inBold] = [11 / 12, 1.1];
  let label = widthOf(cornerOf(panel)) * inHeader;
  let cell = 0;
  for (const column of columns) cell = Math.max(cell, widthOf(data.columnLabel(column)) * inHeader);
  for (const row of rows) {
    const swatch = data.rowJob(row) < 0 ? 0 : SWATCH_PIXELS;
    label = Math.max(label, widthOf(data.rowLabel(row)) + swatch);
    for (const column of columns) {
      cell = Math.max(cell, widthOf(formatCell(data.cell(row, column))) * inBold);
    }
  }
  const grown = {
    label: clamp(Math.ceil(label) + 10, sizes.label, WIDEST_PIXELS),
    cell: clamp(Math.ceil(cell) + 6, sizes.cell, WIDEST_PIXELS),
  };
  return grown.label === sizes.label && grown.cell === sizes.cell ? sizes : grown;
}
