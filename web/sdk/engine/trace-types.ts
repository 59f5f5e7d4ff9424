import type { Run } from '../model/result.js';

/**
 * Every panel is a grid of numbers with labels. The kind says how to draw it.
 *
 * - `table`: a DP table.
 * - `vector`: a few aligned vectors, one a row. `set`: the same, with 1 for a member and 0 otherwise.
 * - `list`: records, one a row, under named columns.
 * - `tree`: one node a row, labelled by its row label. Column 0 is the parent's row (-1 for a
 *   root), and further columns are named values.
 * - `model`: one formula a row, as its row label: `name: 3 x_1 - y_2_4 <= 7`, `minimize: 2 z_1`,
 *   `maximize: ...`. Column 0 is the value of the left side at the current point.
 * - `gantt`: one run a row, with the columns job, machine, start, count and length of one copy.
 *   Job -1 is a stretch that is not a job (idle time, a resource profile), named by its row label.
 */
export type PanelKind = 'table' | 'vector' | 'set' | 'list' | 'tree' | 'model' | 'gantt';

export interface Panel {
  id: string;
  kind: PanelKind;
  title: string;
  rows: number;
  columns: number;
  /** What the rows and the columns stand for, such as "jobs j" and "time t". May be empty. */
  rowTitle: string;
  columnTitle: string;
  /** In a table of more dimensions, the digits of the column index. The last varies fastest. */
  axes: { name: string; size: number }[];
  /** Whether `Trace.explain` knows this panel's cells. */
  explainable: boolean;
}

export interface CellAddress {
  panel: string;
  row: number;
  column: number;
}

/** A winning cell is marked both `read` and `winner`. */
export type Role = 'written' | 'read' | 'winner' | 'traceback' | 'removed';

export interface Mark extends CellAddress {
  role: Role;
}

export type Operator = 'min' | 'max' | 'sum' | 'product';

/** The written value is `outer` over the options. An option is `inner` over its terms. */
export interface Derivation {
  outer: Operator;
  inner: Operator;
  /** A term is the value of its cell, if it has one, plus `plus`. */
  options: { cell: CellAddress | null; plus: number }[][];
}

export interface Step {
  /** Index into `code.lines`. */
  line: number;
  /** The pseudocode that is running: the algorithm's own, or that of a procedure it called. */
  code: { title: string; lines: string[] };
  caption: string;
  marks: Mark[];
  panels: Panel[];
  derivation: Derivation | null;
  /** The steps that fill the same row or vector as this one. */
  block: { first: number; last: number };
}

export interface Stage {
  title: string;
  first: number;
  last: number;
  /** 0 for a top stage. A stage lies within the nearest earlier stage of lower depth. */
  depth: number;
}

/** A part of a panel. With strides, every so-manyth row and column, for an overview. */
export interface PanelWindow {
  row: number;
  column: number;
  rows: number;
  columns: number;
  rowStride?: number;
  columnStride?: number;
}

/** A window, cut to the panel's size. Cells may be infinite, and are null until written. */
export interface PanelView {
  cells: (number | null)[][];
  rowLabels: string[];
  columnLabels: string[];
  /** The job that each row is about, or -1. */
  rowJobs: number[];
}

export interface Explanation {
  /** The step that wrote the cell. Its caption and marks say why the cell has its value. */
  step: number;
  /** The early jobs that the cell stands for, where it stands for a partial schedule. */
  schedule: Run[] | null;
}

export interface Trace {
  /** The algorithm that was traced, never `auto`; or the kind of convolution. */
  readonly algorithm: string;
  readonly length: number;
  readonly stages: Stage[];
  step(index: number): Promise<Step>;
  cells(index: number, panel: string, window: PanelWindow): Promise<PanelView['cells']>;
  /** The cells together with their labels. A window holds at most a million cells. */
  view(index: number, panel: string, window: PanelWindow): Promise<PanelView>;
  /** Null for a cell that is not yet written at this step. */
  explain(index: number, cell: CellAddress): Promise<Explanation | null>;
  close(): Promise<void>;
}
