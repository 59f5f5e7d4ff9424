/** Work on a long list goes in several tasks, so that keys and scrolling get a turn between them. */

import { useDeferredValue } from 'react';

const ROWS_PER_TASK = 10_000;

/** Ends the current task, if the work on this many rows is long enough to be felt. */
export async function breathe(rows: number): Promise<void> {
  if (rows <= ROWS_PER_TASK) return;
  // A timer would do, but a hidden tab runs only one a second.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}

/** Joins what `make` gives for each slice of the rows, from `first` up to but not including `end`. */
export async function inSlices<Item>(
  rows: number,
  make: (first: number, end: number) => Item[],
): Promise<Item[]> {
  const slices: Item[][] = [];
  for (let first = 0; first < rows; first += ROWS_PER_TASK) {
    await breathe(rows);
    slices.push(make(first, Math.min(rows, first + ROWS_PER_TASK)));
  }
  await breathe(rows);
  return ([] as Item[]).concat(...slices);
}

/** A long list is drawn in tasks of its own, and the last one, or null, stands in until then. */
export function usePaced<Value extends { rows: unknown[] }>(value: Value): Value | null {
  const long = value.rows.length > ROWS_PER_TASK;
  const deferred = useDeferredValue<Value | null>(value, long ? null : value);
  return long ? deferred : value;
}
