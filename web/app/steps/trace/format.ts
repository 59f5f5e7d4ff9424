import type { Cell } from './patches.js';

/** A cell as the page shows it: integers in full, fractions to three places. */
export function formatCell(value: Cell): string {
  if (value === null) return '';
  const size = Math.abs(value);
  const digits = size === Infinity ? '∞' : String(Number(size.toFixed(3)));
  return value < 0 && digits !== '0' ? `−${digits}` : digits;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
