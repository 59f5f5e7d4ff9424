/** A table of more dimensions shows its last axes as columns, and picks one value of each other. */
import type { Panel } from 'tardy-lab';

/** Further axes join the columns while a slice stays this narrow. */
const WIDEST_JOINED_SLICE = 16;

export interface Slicing {
  /** Columns in one slice. */
  size: number;
  /** `stride` is the number of columns from one value of the axis to the next. */
  pickers: { name: string; size: number; stride: number }[];
}

export function slicingOf({ axes, columns }: Panel): Slicing {
  const varied = axes.filter((axis) => axis.size > 1);
  if (varied.length < 2) return { size: columns, pickers: [] };
  const slicing: Slicing = { size: 1, pickers: [] };
  let stride = 1;
  varied.toReversed().forEach((axis, place) => {
    const joins = place < varied.length - 1 && stride * axis.size <= WIDEST_JOINED_SLICE;
    if (place === 0 || joins) slicing.size *= axis.size;
    else slicing.pickers.unshift({ ...axis, stride });
    stride *= axis.size;
  });
  return slicing;
}
