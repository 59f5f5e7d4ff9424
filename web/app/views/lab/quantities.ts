/** Measurements as short text, to three significant digits. */
import { CLOCK_RESOLUTION_MS } from './measure.js';

const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export function timeText(ms: number): string {
  if (ms < CLOCK_RESOLUTION_MS / 2) return `< ${CLOCK_RESOLUTION_MS} ms`;
  if (ms < 10) return `${rounded.format(Math.round(ms * 10) / 10)} ms`;
  return ms < 1000 ? `${rounded.format(ms)} ms` : `${rounded.format(ms / 1000)} s`;
}

export function bytesText(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${rounded.format(bytes / 1000 ** power)} ${units[power]}`;
}

export function countText(count: number): string {
  return count < 100_000 ? count.toLocaleString('en') : compact.format(count);
}
