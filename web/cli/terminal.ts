/** Text for a terminal. Users' names must not be able to move its cursor or set its colours. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function warn(message: string): void {
  console.error(`warning: ${printable(message)}`);
}

/** One very long name pushes its own row out of line, and not the whole table. */
const WIDEST_COLUMN = 48;

export function alignedTable(
  cells: string[][],
  isRightAligned: (column: number) => boolean,
): string {
  const rows = cells.map((row) => row.map(printable));
  const widths = (rows[0] ?? []).map((_, at) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
    ),
  );
  const pad = (cell: string, at: number): string =>
    isRightAligned(at) ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
