/** The visible part of a step's panel, for a spreadsheet or a paper. */
import type { PanelView } from '../engine/trace-types.js';
import { asText, toCsv } from './csv.js';

/** `corner` is the text above the row labels. Cells not yet written are empty. */
export function panelToCsv(view: PanelView, corner = ''): string {
  const cellText = (cell: number | null): string =>
    cell === null ? '' : String(cell).replace('Infinity', 'inf').replace('-inf', "'-inf");
  const label = (text: string): string => (/^-\d+$/.test(text) ? text : asText(text));
  return toCsv(grid(view, corner, label, cellText));
}

/** A `tabular` that needs no package. */
export function panelToLatex(view: PanelView, corner = ''): string {
  const cellText = (cell: number | null): string =>
    cell === null ? '' : `$${String(cell).replace('Infinity', '\\infty')}$`;
  const [header = '', ...rows] = grid(view, corner, latexText, cellText).map(
    (row) => `  ${row.join(' & ')} \\\\\n`,
  );
  const columns = `l|${'r'.repeat(view.columnLabels.length)}`;
  return `\\begin{tabular}{${columns}}\n${header}  \\hline\n${rows.join('')}\\end{tabular}\n`;
}

function grid(
  view: PanelView,
  corner: string,
  label: (text: string) => string,
  cellText: (cell: number | null) => string,
): string[][] {
  return [
    [corner, ...view.columnLabels].map(label),
    ...view.cells.map((cells, row) => [label(view.rowLabels[row] ?? ''), ...cells.map(cellText)]),
  ];
}

const LATEX_SPELLINGS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After a row's \\, these two would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '−': '$-$',
  '∞': '$\\infty$',
  '∅': '$\\emptyset$',
  '→': '$\\to$',
  '×': '$\\times$',
  '…': '\\ldots{}',
  '⊕': '$\\oplus$',
  '‖': '$\\|$',
  '⌊': '$\\lfloor$',
  '⌋': '$\\rfloor$',
  '√': '$\\surd$',
  Π: '$\\Pi$',
  Σ: '$\\Sigma$',
  λ: '$\\lambda$',
};

function latexText(text: string): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, ' ')]
    .map((character) => LATEX_SPELLINGS[character] ?? character.replace(/[&%$#_{}]/, '\\$&'))
    .join('');
}
