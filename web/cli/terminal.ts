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

const DOUBLE_WIDTH = /[\p{sc=Han}\u3000-\u30ff\uac00-\ud7af\uff01-\uff60\p{Emoji_Presentation}]/gu;

function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(DOUBLE_WIDTH, '  ')].length;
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
      rows.reduce((most, row) => Math.max(most, displayWidth(row[at] ?? '')), 0),
    ),
  );
  const pad = (cell: string, at: number): string => {
    const gap = ' '.repeat(Math.max(0, (widths[at] ?? 0) - displayWidth(cell)));
    return isRightAligned(at) ? gap + cell : cell + gap;
  };
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
