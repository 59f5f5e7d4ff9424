import type { Result } from 'tardy-lab';

/** The order from a link, if it names each of the rows once; otherwise the rows as they come. */
export function readOrder(value: unknown, rows: number): number[] {
  const isRow = (row: unknown): boolean =>
    typeof row === 'number' && Number.isInteger(row) && row >= 0 && row < rows;
  const whole =
    Array.isArray(value) &&
    value.length === rows &&
    value.every(isRow) &&
    new Set(value).size === rows;
  return whole ? (value as number[]) : Array.from({ length: rows }, (_, row) => row);
}

/** The job rows by their first start. */
export function orderOf({ schedule }: Result): number[] {
  return [...new Set(schedule.toSorted((a, b) => a.start - b.start).map(({ job }) => job))];
}
