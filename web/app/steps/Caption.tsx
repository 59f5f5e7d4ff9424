import type { ReactElement } from 'react';
import { Notation } from './Notation.js';
import { formatCell } from './trace/format.js';
import { findPanel, type Frame } from './trace/frame.js';
import { byInterest, distinctCells, TONE_NAMES } from './trace/marks.js';

const MOST_SPOKEN_CELLS = 4;

function speakCells({ step, whole }: Frame): string {
  const marks = distinctCells(byInterest(step.marks));
  const spoken = marks.slice(0, MOST_SPOKEN_CELLS).map(({ panel, row, column, role }) => {
    const data = whole.get(panel);
    const { kind, title = panel } = findPanel(step, panel) ?? {};
    const place = `${TONE_NAMES[role]}: ${title.split(':')[0]}, row ${data?.rowLabel(row) ?? row}`;
    if (kind === 'gantt' || kind === 'tree' || kind === 'model') return `${place}.`;
    const value = formatCell(data?.cell(row, column) ?? null);
    return `${place}, column ${data?.columnLabel(column) ?? column}${value && `, value ${value}`}.`;
  });
  const others = marks.length - spoken.length;
  return spoken.join(' ') + (others > 0 ? ` And ${others} more.` : '');
}

/** The step's sentence. Screen readers also get its cells, and are spared both while it plays. */
export function Caption({ frame, quiet }: { frame: Frame; quiet: boolean }): ReactElement {
  return (
    <div className="steps-caption" aria-live={quiet ? 'off' : 'polite'} aria-atomic="true">
      <p data-testid="caption">
        <Notation text={frame.step.caption} />
      </p>
      <p className="visually-hidden" data-testid="current-cells">
        {speakCells(frame)}
      </p>
    </div>
  );
}
