/** Turns a model's row, such as `due_7: 3 x_1 - y_2_4 <= 7`, into TeX. */

export interface Formula {
  name: string;
  /** One piece a term, so that a long row can wrap. Null if the row is not a formula. */
  pieces: string[] | null;
  /** The row after its name, as it came. */
  text: string;
}

const SIGNS: Record<string, string> = {
  '+': '+',
  '-': '-',
  '=': '=',
  '<=': '\\le',
  '>=': '\\ge',
};

function wordToTex(word: string): string | null {
  const [, sign = '', rest = ''] = /^(-?)(.*)$/s.exec(word) ?? [];
  if (/^\d+(\.\d+)?$/.test(rest)) return word;
  if (/^\d+(\.\d+)?e[+-]?\d+$/.test(rest)) return word.replace(/e\+?(.*)/, '\\cdot 10^{$1}');
  if (rest === '∞') return `${sign}\\infty`;
  if (!/^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/.test(rest)) return null;
  const [symbol = '', ...indices] = rest.split('_');
  const base = symbol.length > 1 ? `\\mathit{${symbol}}` : symbol;
  return sign + base + (indices.length > 0 ? `_{${indices.join(',')}}` : '');
}

/** Only numbers, signs and plain names become TeX, so no text in a label can act as a command. */
export function parseFormula(label: string): Formula {
  const colon = label.lastIndexOf(':');
  const name = label.slice(0, Math.max(0, colon));
  const text = label.slice(colon + 1).trim();
  const pieces: string[] = [];
  let piece = '';
  let named = false;
  for (const word of text.split(/\s+/)) {
    if (Object.hasOwn(SIGNS, word)) {
      if (piece) pieces.push(piece);
      piece = `${piece && '{}'}${SIGNS[word]} `;
      named = false;
      continue;
    }
    const tex = wordToTex(word);
    // Two names in a row are words, not a product.
    if (tex === null || named) return { name, text, pieces: null };
    named = /^-?[A-Za-z]/.test(word);
    // A thin space keeps a factor from running into a name that is a word.
    piece += `${/[\d}] $/.test(piece) && tex.startsWith('\\mathit') ? '\\,' : ''}${tex} `;
  }
  return { name, text, pieces: [...pieces, piece] };
}
