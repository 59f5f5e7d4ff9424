import { useState } from 'react';
import type { PanelProps } from '../panels/panel-props.js';
import { cellKey } from '../trace/marks.js';
import { linesToDraw, nudge, reveal, type Extent } from './lines.js';

export interface GridWindow {
  down: Extent & { first: number };
  across: Extent & { first: number };
  rows: number[];
  columns: number[];
  /** Puts this cell at the top left, or as near as can be. */
  scrollTo(row: number, column: number): void;
  /** Moves as little as will show this cell. */
  show(row: number, column: number): void;
}

interface Room {
  rows: number;
  columns: number;
  /** The columns of one slice, or all of them. */
  slice: number;
}

/** The part of a grid in view. It follows each step's cells, until the user moves it. */
export function useWindow({ frame, panel, marks }: PanelProps, room: Room): GridWindow {
  const [corner, setCorner] = useState({ row: 0, column: 0, leftAt: '' });
  const moment = `${frame.index} ${marks.focus ? cellKey(marks.focus) : ''}`;
  const focus = corner.leftAt === moment ? undefined : marks.focus;

  const sliceOf = (column: number): Extent => {
    const start = Math.floor(Math.min(column, panel.columns - 1) / room.slice) * room.slice;
    return { start, size: Math.min(room.slice, panel.columns - start), room: room.columns };
  };
  const sameOffset = (slice: Extent): number => slice.start + (corner.column % room.slice);
  const down = { start: 0, size: panel.rows, room: room.rows };
  const across = sliceOf(focus?.column ?? corner.column);

  const wantedRows = focus ? marks.current.map((mark) => mark.row) : [];
  const wantedColumns = focus ? marks.current.map((mark) => mark.column) : [];
  const row = reveal(corner.row, wantedRows, down);
  const column = reveal(focus ? sameOffset(across) : corner.column, wantedColumns, across);
  if (focus && (row !== corner.row || column !== corner.column || corner.leftAt)) {
    setCorner({ row, column, leftAt: '' });
  }

  const rows = linesToDraw(row, down, wantedRows);
  const columns = linesToDraw(column, across, wantedColumns);
  const scrollTo = (row: number, column: number): void =>
    setCorner({ row, column, leftAt: moment });

  return {
    down: { ...down, first: row },
    across: { ...across, first: column },
    rows,
    columns,
    scrollTo,
    show(toRow, toColumn) {
      if (rows.includes(toRow) && columns.includes(toColumn)) return;
      const slice = sliceOf(toColumn);
      scrollTo(nudge(row, toRow, down), nudge(sameOffset(slice), toColumn, slice));
    },
  };
}
