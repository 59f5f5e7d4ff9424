/** The part of a table that the overview shows, and how it is sampled. */
import type { Panel, PanelWindow } from 'tardy-lab';
import { clamp } from '../trace/format.js';

export interface Region {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

const FEWEST_LINES = 16;
const SAMPLED_ROWS = 60;
const SAMPLED_COLUMNS = 240;

export function wholeOf({ rows, columns }: Panel): Region {
  return { row: 0, column: 0, rows, columns };
}

export function within(panel: Panel, region: Region): Region {
  const rows = Math.min(panel.rows, Math.max(FEWEST_LINES, Math.round(region.rows)));
  const columns = Math.min(panel.columns, Math.max(FEWEST_LINES, Math.round(region.columns)));
  const row = clamp(Math.round(region.row), 0, panel.rows - rows);
  const column = clamp(Math.round(region.column), 0, panel.columns - columns);
  return { row, column, rows, columns };
}

/** Zooms by `factor`, and keeps the cell at `row` and `column` where it is on the screen. */
export function zoomed(region: Region, factor: number, row: number, column: number): Region {
  return {
    row: row - (row - region.row) / factor,
    column: column - (column - region.column) / factor,
    rows: region.rows / factor,
    columns: region.columns / factor,
  };
}

/** Pans by shares of the region's height and width. */
export function panned(region: Region, down: number, across: number): Region {
  const row = region.row + down * region.rows;
  return { ...region, row, column: region.column + across * region.columns };
}

export function sampleOf(region: Region): Required<PanelWindow> {
  const rowStride = Math.ceil(region.rows / SAMPLED_ROWS);
  const columnStride = Math.ceil(region.columns / SAMPLED_COLUMNS);
  const rows = Math.ceil(region.rows / rowStride);
  const columns = Math.ceil(region.columns / columnStride);
  return { row: region.row, column: region.column, rows, columns, rowStride, columnStride };
}
