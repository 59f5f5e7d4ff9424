/** Which rows or columns of a large grid are drawn. Both directions use the same rules. */
import { clamp } from '../trace/format.js';
import { range } from '../trace/patches.js';

/** The most lines from outside the window that are pinned to its edges. */
const MOST_PINS = 3;

/** The lines that can be scrolled through, and how many of them fit. */
export interface Extent {
  start: number;
  size: number;
  room: number;
}

export function clampFirst(first: number, { start, size, room }: Extent): number {
  return clamp(first, start, start + Math.max(0, size - room));
}

/**
 * Shows all the `wanted` lines if they fit, or else the first with room for pins beside it. The
 * window moves only once they leave it, so that the picture holds still between steps.
 */
export function reveal(first: number, wanted: number[], extent: Extent): number {
  const { start, size, room } = extent;
  const lines = wanted.filter((line) => line >= start && line < start + size);
  const [focus = first] = lines;
  let low = lines.reduce((a, b) => Math.min(a, b), focus);
  let high = lines.reduce((a, b) => Math.max(a, b), focus);
  if (high - low >= room) {
    const margin = Math.min(MOST_PINS, Math.floor((room - 1) / 3));
    [low, high] = [focus - margin, focus + (high > focus ? margin : 0)];
  }
  const inView = low >= first && high < first + room;
  return clampFirst(inView ? first : Math.ceil((low + high + 1 - room) / 2), extent);
}

/** Moves the window as little as will show `line`. */
export function nudge(first: number, line: number, extent: Extent): number {
  return clampFirst(clamp(first, line - extent.room + 1, line), extent);
}

/**
 * The lines of the window, with the `wanted` ones that lie outside it pinned to its edges. A pin
 * takes the place of a line at that edge, so the lines between stay where they were.
 */
export function linesToDraw(first: number, extent: Extent, wanted: number[]): number[] {
  const lines = range(first, Math.min(extent.room, extent.size));
  const keep = new Set(wanted);
  const outside = [...keep].filter((line) => line < first || line >= first + lines.length);
  const before: number[] = [];
  const after: number[] = [];
  for (const pin of outside.slice(0, Math.min(MOST_PINS, extent.room - 2))) {
    // A column of another slice goes on the right, where it does not push the slice aside.
    const early = pin < first && pin >= extent.start;
    if (lines.length + before.length + after.length >= extent.room) {
      const isSpare = (line: number): boolean => !keep.has(line);
      const spare = early ? lines.findIndex(isSpare) : lines.findLastIndex(isSpare);
      if (spare < 0) break;
      lines.splice(spare, 1);
    }
    (early ? before : after).push(pin);
  }
  const rising = (a: number, b: number): number => a - b;
  return [...before.sort(rising), ...lines, ...after.sort(rising)];
}
