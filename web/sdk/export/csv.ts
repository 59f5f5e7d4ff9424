/** Cells are written as they are, so pass users' text through `asText` first. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  const text = rows.map((row) => `${row.map(quoted).join(',')}\r\n`).join('');
  // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

const FORMULA_START = /^'*(\s*[-=+@]|[\t\r])/;

/** Keeps a spreadsheet from running the text as a formula, by a leading apostrophe. */
export function asText(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** The inverse of `asText`. */
export function fromText(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}

function quoted(cell: string): string {
  return /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
