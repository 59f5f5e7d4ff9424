import { useState } from 'react';
import type { Trace } from 'tardy-lab';
import type { Frame } from '../trace/frame.js';
import { range } from '../trace/patches.js';
import { grownSizes, isStrip, LEAST_SIZES, MOST_ROWS, type Sizes } from './sizes.js';

const MOST_MEASURED_COLUMNS = 48;

/** Sizes that start afresh with each trace. The setter may be called while rendering. */
export function useSizes(trace: Trace): [Sizes, (sizes: Sizes) => void] {
  const [kept, keep] = useState({ trace, sizes: LEAST_SIZES });
  const current = kept.trace === trace ? kept.sizes : LEAST_SIZES;
  return [current, (sizes) => sizes === current || keep({ trace, sizes })];
}

/** One size for all the vectors and sets of a step, so that their columns line up. */
export function useStripSizes({ trace, step, whole }: Frame): Sizes {
  const [before, setSizes] = useSizes(trace);
  let sizes = before;
  for (const panel of step.panels.filter(isStrip)) {
    const data = whole.get(panel.id);
    const rows = range(0, Math.min(panel.rows, MOST_ROWS));
    const columns = range(0, Math.min(panel.columns, MOST_MEASURED_COLUMNS));
    if (data) sizes = grownSizes(sizes, { panel, rows, columns, data });
  }
  setSizes(sizes);
  return sizes;
}
