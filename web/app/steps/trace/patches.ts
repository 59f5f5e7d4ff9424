/** The loaded parts of one panel, addressed by the panel's own rows and columns. */
import type { PanelView, PanelWindow } from 'tardy-lab';

export type Cell = number | null;

export class Patches {
  private readonly rows = new Map<number, { label: string; job: number }>();
  private readonly columns = new Map<number, string>();

  constructor(private readonly parts: { window: PanelWindow; view: PanelView }[]) {
    for (const { window, view } of parts) {
      view.rowLabels.forEach((label, row) => {
        this.rows.set(window.row + row, { label, job: view.rowJobs[row] ?? -1 });
      });
      view.columnLabels.forEach((label, column) => this.columns.set(window.column + column, label));
    }
  }

  cell(row: number, column: number): Cell {
    for (const { window, view } of this.parts) {
      const value = view.cells[row - window.row]?.[column - window.column];
      if (value !== undefined) return value;
    }
    return null;
  }

  rowLabel(row: number): string {
    return this.rows.get(row)?.label ?? String(row);
  }

  rowJob(row: number): number {
    return this.rows.get(row)?.job ?? -1;
  }

  columnLabel(column: number): string {
    return this.columns.get(column) ?? String(column);
  }

  pick(rows: number[], columns: number[]): PanelView {
    return {
      cells: rows.map((row) => columns.map((column) => this.cell(row, column))),
      rowLabels: rows.map((row) => this.rowLabel(row)),
      rowJobs: rows.map((row) => this.rowJob(row)),
      columnLabels: columns.map((column) => this.columnLabel(column)),
    };
  }
}

export function range(first: number, count: number): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, offset) => first + offset);
}

/** Groups indices into stretches. A call costs more than a few spare cells, so small gaps merge. */
function stretches(indices: number[], widestGap: number): { first: number; count: number }[] {
  const found: { first: number; count: number }[] = [];
  for (const index of indices.toSorted((a, b) => a - b)) {
    const last = found.at(-1);
    if (last && index - last.first - last.count <= widestGap) last.count = index - last.first + 1;
    else found.push({ first: index, count: 1 });
  }
  return found;
}

/** A few windows that together hold every crossing of these rows and columns. */
export function windowsOver(rows: number[], columns: number[]): PanelWindow[] {
  return stretches(rows, 32).flatMap((down) =>
    stretches(columns, 256).map((across) => ({
      row: down.first,
      rows: down.count,
      column: across.first,
      columns: across.count,
    })),
  );
}
