import type { CellAddress, Panel } from 'tardy-lab';
import type { Frame } from '../trace/frame.js';
import type { PanelMarks } from '../trace/marks.js';

/** What every kind of panel is drawn from. */
export interface PanelProps {
  frame: Frame;
  panel: Panel;
  marks: PanelMarks;
  /** Null where selecting a cell would do nothing. */
  onSelect: ((cell: CellAddress) => void) | null;
}
