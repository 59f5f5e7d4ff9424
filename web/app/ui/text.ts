export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Puts commas between the thousands of a number, or of its exact text. */
export function grouped(value: number | string): string {
  return String(value).replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** "1 job", "1,200 jobs". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function formatMs(ms: number): string {
  if (ms < 1) return 'under 1 ms';
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
