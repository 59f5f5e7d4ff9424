import { useCallback, useRef } from 'react';
import type { Frame } from '../trace/frame.js';
import type { Cell } from '../trace/patches.js';
import { useLatest, type Latest } from '../trace/use-latest.js';
import { spanOf, type Span } from './paint.js';
import { sampleOf, type Region } from './region.js';

export interface Sample {
  region: Region;
  cells: Cell[][];
  span: Span | null;
}

/** A sample may recompute the whole table, so the worker rests this many times as long after it. */
const REST_FACTOR = 3;

export function useSample(frame: Frame, panel: string, region: Region): Latest<Sample> {
  const { row, column, rows, columns } = region;
  const restUntil = useRef(0);
  const load = useCallback(async () => {
    await new Promise((resolve) => setTimeout(resolve, restUntil.current - performance.now()));
    const began = performance.now();
    const region = { row, column, rows, columns };
    const cells = await frame.trace.cells(frame.index, panel, sampleOf(region));
    const now = performance.now();
    restUntil.current = now + Math.min(1000, REST_FACTOR * (now - began));
    return { region, cells, span: spanOf(cells) };
  }, [frame, panel, row, column, rows, columns]);
  return useLatest(load);
}
