// The polynomial product, the three convolutions, and the two schedulers that are built on them.
import { growthRows } from './convolutions/growth.js';
import { productRow } from './convolutions/product.js';
import { schedulerRows } from './convolutions/schedulers.js';

export async function run(solver, { quick }) {
  return [
    await productRow(quick),
    ...(await schedulerRows(solver, quick)),
    ...(await growthRows(solver, quick)),
  ];
}
