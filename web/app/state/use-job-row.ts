import type { ComponentProps } from 'react';
import { setHighlight, usePage } from './store.js';

/** Gives the props of a job's table row, which lights up wherever that job is pointed at. */
export function useJobRow(): (index: number, job: number) => ComponentProps<'tr'> {
  const highlight = usePage((page) => page.highlight);
  return (index, job) => ({
    'aria-rowindex': index + 2,
    className: job === highlight ? 'highlighted' : undefined,
    onPointerEnter: () => setHighlight(job),
    onPointerLeave: () => setHighlight(null),
    onFocus: () => setHighlight(job),
    onBlur: () => setHighlight(null),
  });
}
