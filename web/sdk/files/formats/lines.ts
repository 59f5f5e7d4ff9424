export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** The lines that hold something, trimmed, one at a time. */
export function* linesOf(text: string): Generator<Line> {
  const lineEnd = /\r\n?|\n|$/g;
  for (let number = 1, start = 0; start < text.length; number++) {
    lineEnd.lastIndex = start;
    const end = lineEnd.exec(text)?.index ?? text.length;
    const line = text.slice(start, end).trim();
    start = Math.max(lineEnd.lastIndex, end + 1);
    if (line) yield { number, text: line };
  }
}

/** At most this many fields of a line of numbers, so that an endless line costs nothing. */
export function fieldsOf(line: Line, most = 5): string[] {
  return line.text.split(/[\s,;]+/, most).filter(Boolean);
}
