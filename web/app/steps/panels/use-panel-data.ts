import { useMemo } from 'react';
import type { Panel } from 'tardy-lab';
import { clamp } from '../trace/format.js';
import { fetchPatches } from '../trace/frame.js';
import type { PanelMarks } from '../trace/marks.js';
import { Patches, range, windowsOver } from '../trace/patches.js';
import { useLatest } from '../trace/use-latest.js';
import type { PanelProps } from './panel-props.js';

/** Lines with their data and marks, all from one step. */
export interface PanelData {
  panel: Panel;
  rows: number[];
  columns: number[];
  data: Patches;
  marks: PanelMarks;
  error: string | null;
}

const NOTHING = new Patches([]);

/** A small panel answers at once. A large one keeps its last picture until the next has loaded. */
export function usePanelData(props: PanelProps, rows: number[], columns: number[]): PanelData {
  const { frame, panel, marks } = props;
  const whole = frame.whole.get(panel.id);
  const wanted = whole ? null : JSON.stringify([rows, columns]);

  const load = useMemo(() => {
    if (wanted === null) return null;
    return async () => {
      const [rows, columns] = JSON.parse(wanted) as [number[], number[]];
      const windows = windowsOver(rows, columns);
      const data = await fetchPatches(frame.trace, frame.index, panel.id, windows);
      return { panel, rows, columns, data, marks };
    };
  }, [frame, panel, marks, wanted]);
  const { value, error } = useLatest(load);

  const now = { panel, rows, columns, data: whole ?? NOTHING, marks, error };
  return whole || !value ? now : { ...value, error };
}

/** Up to `most` whole rows of a panel, in a page that holds `row`. */
export function useRecords(props: PanelProps, row: number, most: number): PanelData {
  const { rows, columns } = props.panel;
  const first = Math.floor(clamp(row, 0, Math.max(0, rows - 1)) / most) * most;
  return usePanelData(props, range(first, Math.min(most, rows - first)), range(0, columns));
}
