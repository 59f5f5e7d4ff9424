import { useCallback, useRef, useState, type UIEvent } from 'react';
import { flushSync } from 'react-dom';

/**
 * Browsers cap an element's height at 17 to 33 million pixels, and list libraries stop there. Two
 * million rows need more, so past this height one scrolled pixel stands for several.
 */
const TALLEST = 8_000_000;
const SPARE_ROWS = 4;

/** Which rows of a long table to render. The table has a sticky header, one row high. */
export function useRowWindow(count: number, rowHeight: number) {
  const element = useRef<HTMLElement>(null);
  const [{ top, height }, setBox] = useState({ top: 0, height: 0 });
  const measure = (scroller: HTMLElement): void =>
    setBox({ top: scroller.scrollTop, height: scroller.clientHeight });
  const ref = useCallback((scroller: HTMLDivElement) => {
    element.current = scroller;
    const observer = new ResizeObserver(() => measure(scroller));
    observer.observe(scroller);
    return () => observer.disconnect();
  }, []);

  const room = Math.max(height, 16 * rowHeight) - rowHeight;
  const total = Math.min(count * rowHeight, TALLEST);
  const stretch = total < TALLEST ? 1 : (count * rowHeight - room) / (total - room);
  const offset = Math.min(top * stretch, Math.max(0, count * rowHeight - height + rowHeight));
  const first = Math.max(0, Math.floor(offset / rowHeight) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((offset + room) / rowHeight) + SPARE_ROWS);
  const before = Math.max(0, offset / stretch - offset + first * rowHeight);
  const after = Math.max(0, total - before - (end - first) * rowHeight);

  /** Scrolls the row into view, and renders it before returning. */
  const reveal = (row: number): void => {
    const scroller = element.current;
    if (!scroller) return;
    const highest = row * rowHeight;
    const lowest = highest + 2 * rowHeight - scroller.clientHeight;
    const wanted = Math.max(lowest, Math.min(scroller.scrollTop * stretch, highest));
    scroller.scrollTop = wanted / stretch;
    flushSync(() => measure(scroller));
  };

  return {
    scroller: { ref, onScroll: (event: UIEvent<HTMLElement>) => measure(event.currentTarget) },
    rows: Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index),
    above: <Spacer height={before} />,
    below: <Spacer height={after} />,
    reveal,
  };
}

function Spacer({ height }: { height: number }) {
  return height > 0 && <tr aria-hidden="true" style={{ height }} />;
}
