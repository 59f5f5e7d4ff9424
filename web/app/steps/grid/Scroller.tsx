import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { clampFirst, type Extent } from './lines.js';
import { useWheel } from './use-wheel.js';

/** Browsers cap an element's size, so beyond this the scroll bar stands for a share of the grid. */
const LONGEST_SCROLL = 1_000_000;

export interface ScrollAxis extends Extent {
  first: number;
  /** The size of one line. */
  pixels: number;
}

interface ScrollerProps {
  down: ScrollAxis;
  across: ScrollAxis;
  /** Of the lines that fit, with their header. */
  height: number;
  onScroll(row: number, column: number): void;
  children: ReactNode;
}

const hidden = ({ size, room }: Extent): number => Math.max(0, size - room);
const travel = (axis: ScrollAxis): number => Math.min(LONGEST_SCROLL, hidden(axis) * axis.pixels);
const offsetOf = (axis: ScrollAxis): number =>
  hidden(axis) && ((axis.first - axis.start) / hidden(axis)) * travel(axis);

/** The line at a scroll offset. An offset that only echoes `axis.first` keeps that exact line. */
function lineAt(offset: number, axis: ScrollAxis): number {
  if (hidden(axis) === 0 || Math.abs(offset - offsetOf(axis)) < 1) return axis.first;
  return clampFirst(axis.start + Math.round((offset / travel(axis)) * hidden(axis)), axis);
}

/** Native scroll bars for a grid of any size. The content stays put, and shows other lines. */
export function Scroller({
  down,
  across,
  height,
  onScroll,
  children,
}: ScrollerProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const reported = useRef({ row: -1, column: -1 });

  // Setting the offset would stop a flick short, so it is set only when the window moved by itself.
  const top = offsetOf(down);
  const left = offsetOf(across);
  useLayoutEffect(() => {
    if (box.current && reported.current.row !== down.first) box.current.scrollTop = top;
    reported.current.row = -1;
  }, [top, down.first]);
  useLayoutEffect(() => {
    if (box.current && reported.current.column !== across.first) box.current.scrollLeft = left;
    reported.current.column = -1;
  }, [left, across.first]);

  // Where one pixel of the bar is many lines, the wheel still moves line by line.
  useWheel(box, (event) => {
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const axis = sideways ? across : down;
    if (event.ctrlKey || travel(axis) < LONGEST_SCROLL) return;
    event.preventDefault();
    const delta = sideways ? event.deltaX || event.deltaY : event.deltaY;
    const lines = Math.sign(delta) * Math.ceil(Math.abs(delta) / axis.pixels);
    const first = clampFirst(axis.first + lines, axis);
    onScroll(sideways ? down.first : first, sideways ? first : across.first);
  });

  return (
    <div
      ref={box}
      className="steps-scroller"
      onScroll={({ currentTarget }) => {
        const row = lineAt(currentTarget.scrollTop, down);
        const column = lineAt(currentTarget.scrollLeft, across);
        if (row === down.first && column === across.first) return;
        reported.current = {
          row: row === down.first ? -1 : row,
          column: column === across.first ? -1 : column,
        };
        onScroll(row, column);
      }}
    >
      <div
        className="steps-scroller-frame"
        style={{ height, width: travel(across) ? `calc(100% + ${travel(across)}px)` : undefined }}
      >
        <div style={{ height: height + travel(down) }}>{children}</div>
      </div>
    </div>
  );
}
