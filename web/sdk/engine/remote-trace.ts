import { TardyError } from '../model/error.js';
import { refuse, whole } from './arguments.js';
import type { Connection } from './connection.js';
import type { Lane } from './lane.js';
import { unpackSchedule } from './packing.js';
import type { OpenedTrace } from './protocol.js';
import type { PanelView, PanelWindow, Trace } from './trace-types.js';

function checkedWindow(window: PanelWindow): Required<PanelWindow> {
  if (!window) refuse('The window', window, '{ row, column, rows, columns }');
  return {
    row: whole('row', window.row),
    column: whole('column', window.column),
    rows: whole('rows', window.rows),
    columns: whole('columns', window.columns),
    rowStride: whole('rowStride', window.rowStride ?? 1, 1),
    columnStride: whole('columnStride', window.columnStride ?? 1, 1),
  };
}

function panelId(id: string): string {
  return typeof id === 'string' ? id : refuse('The panel', id, 'the id of one of its panels');
}

/** Opens a trace in the lane's worker. If that worker ends, the next call opens it again. */
export async function openTrace(
  lane: Lane,
  signal: AbortSignal | undefined,
  open: (connection: Connection) => Promise<OpenedTrace>,
): Promise<Trace> {
  let home: Connection | undefined;
  let closed = false;
  let opened = await lane.runUntil(signal, (connection) => open((home = connection)));
  const { algorithm, length, stages } = opened;

  function ask<T>(
    index: number,
    question: (worker: Connection, handle: number) => Promise<T>,
  ): Promise<T> {
    whole('The step', index, 0, length - 1);
    if (closed) throw new TardyError('invalid-input', 'This trace is closed. Open another.');
    return lane.run(async (connection) => {
      if (connection !== home) opened = await open(connection);
      home = connection;
      return question(connection, opened.handle);
    });
  }

  async function view(index: number, panel: string, window: PanelWindow): Promise<PanelView> {
    const where = [index, panelId(panel), checkedWindow(window)] as const;
    const packed = await ask(index, (worker, handle) =>
      worker.call('traceView', [handle, ...where]),
    );
    const width = packed.columnLabels.length;
    const cells = packed.rowLabels.map((_, row) =>
      Array.from(packed.cells.subarray(row * width, (row + 1) * width), (cell) =>
        Number.isNaN(cell) ? null : cell,
      ),
    );
    return { ...packed, cells };
  }

  return {
    algorithm,
    length,
    stages,
    view,
    step: async (index) =>
      ask(index, (worker, handle) => worker.call('traceStep', [handle, index])),
    cells: async (index, panel, window) => (await view(index, panel, window)).cells,
    async explain(index, { panel, row, column }) {
      const where = [index, panelId(panel), whole('row', row), whole('column', column)] as const;
      const origin = await ask(index, (worker, handle) =>
        worker.call('traceExplain', [handle, ...where]),
      );
      return (
        origin && {
          step: origin.step,
          schedule: origin.schedule && unpackSchedule(origin.schedule),
        }
      );
    },
    async close() {
      if (closed) return;
      closed = true;
      // If the worker is gone, so is the trace.
      await lane
        .run(async (worker) => worker === home && worker.call('closeTrace', [opened.handle]))
        .catch(() => undefined);
    },
  };
}
