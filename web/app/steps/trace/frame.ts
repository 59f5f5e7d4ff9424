/** One step with the data to draw it. */
import type { CellAddress, Instance, Panel, PanelWindow, Step, Trace } from 'tardy-lab';
import { Patches } from './patches.js';

/** A panel of up to this many cells arrives whole with its step. Larger ones load by window. */
const MOST_WHOLE_CELLS = 4000;

export interface Frame {
  trace: Trace;
  /** The instance that was traced, which may be older than the one in the editor. */
  instance: Instance | undefined;
  index: number;
  step: Step;
  whole: Map<string, Patches>;
}

export async function loadFrame(
  trace: Trace,
  instance: Instance | undefined,
  index: number,
): Promise<Frame> {
  const step = await trace.step(index);
  const small = step.panels.filter(({ rows, columns }) => rows * columns <= MOST_WHOLE_CELLS);
  const whole = await Promise.all(
    small.map(async ({ id, rows, columns }) => {
      const all = rows * columns === 0 ? [] : [{ row: 0, column: 0, rows, columns }];
      return [id, await fetchPatches(trace, index, id, all)] as const;
    }),
  );
  return { trace, instance, index, step, whole: new Map(whole) };
}

export async function fetchPatches(
  trace: Trace,
  index: number,
  panel: string,
  windows: PanelWindow[],
): Promise<Patches> {
  const load = async (window: PanelWindow) => ({
    window,
    view: await trace.view(index, panel, window),
  });
  return new Patches(await Promise.all(windows.map(load)));
}

export function findPanel(step: Step, id: string): Panel | undefined {
  return step.panels.find((panel) => panel.id === id);
}

export function isOnShow(step: Step, cell: CellAddress): boolean {
  const panel = findPanel(step, cell.panel);
  return panel !== undefined && cell.row < panel.rows && cell.column < panel.columns;
}
