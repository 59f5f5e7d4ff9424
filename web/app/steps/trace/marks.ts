import type { CellAddress, Mark, Role } from 'tardy-lab';
import type { Frame } from './frame.js';

/** The solver's roles, and those that the page adds for a selection and for the self-test. */
export type Tone = Role | 'selected' | 'asked' | 'picked';

export interface Highlight extends CellAddress {
  role: Tone;
}

/** Highlights that stand in for a step's own marks while that step is on show. */
export interface Overlay {
  frame: Frame;
  highlights: Highlight[];
  /** Takes the cells that the user selects, which are otherwise explained. */
  onPick?: (cell: CellAddress) => void;
}

/** In order of interest: the view follows the first, and a cell with several shows the first. */
const TONES: Tone[] = [
  'selected',
  'asked',
  'picked',
  'written',
  'removed',
  'traceback',
  'winner',
  'read',
];

export const TONE_NAMES: Record<Tone, string> = {
  selected: 'selected',
  asked: 'asked for',
  picked: 'picked',
  written: 'written',
  removed: 'removed',
  traceback: 'traceback',
  winner: 'winner',
  read: 'read',
};

export function cellKey({ panel, row, column }: CellAddress): string {
  return `${row}:${column}:${panel}`;
}

export function byInterest<Item extends Highlight>(marks: Item[]): Item[] {
  return marks.toSorted((a, b) => TONES.indexOf(a.role) - TONES.indexOf(b.role));
}

export function distinctCells<Item extends CellAddress>(cells: Item[]): Item[] {
  const seen = new Set<string>();
  return cells.filter((cell) => !seen.has(cellKey(cell)) && seen.add(cellKey(cell)));
}

export function cellsWithRole(marks: Mark[], role: Role): CellAddress[] {
  return distinctCells(marks.filter((mark) => mark.role === role));
}

/** The highlights on one panel, one a cell, the most interesting first. */
export class PanelMarks {
  readonly all: Highlight[];
  private readonly cells = new Map<string, Tone>();
  private readonly rows = new Map<number, Tone>();

  constructor(
    private readonly panel: string,
    marks: Highlight[],
  ) {
    this.all = distinctCells(byInterest(marks.filter((mark) => mark.panel === panel)));
    for (const mark of this.all) {
      this.cells.set(cellKey(mark), mark.role);
      if (!this.rows.has(mark.row)) this.rows.set(mark.row, mark.role);
    }
  }

  get focus(): Highlight | undefined {
    return this.all[0];
  }

  /** The cells to keep in view. While a traceback goes on, only the head of its path counts. */
  get current(): Highlight[] {
    if (this.all.every((mark) => mark.role === 'traceback')) return this.all;
    return this.all.filter((mark, index) => index === 0 || mark.role !== 'traceback');
  }

  at(row: number, column: number): Tone | undefined {
    return this.cells.get(cellKey({ panel: this.panel, row, column }));
  }

  inRow(row: number): Tone | undefined {
    return this.rows.get(row);
  }
}
