import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Swatch } from '../../ui/index.js';
import { Notation } from '../Notation.js';
import type { PanelProps } from '../panels/panel-props.js';
import type { PanelData } from '../panels/use-panel-data.js';
import { clamp, formatCell } from '../trace/format.js';
import { TONE_NAMES } from '../trace/marks.js';
import { cornerOf, MOST_ROWS, type Sizes } from './sizes.js';

interface CellsProps extends Pick<PanelProps, 'onSelect'> {
  shown: PanelData;
  /** Null lets each column take the width of its text. */
  sizes: Sizes | null;
  onCursor(row: number, column: number): void;
}

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-MOST_ROWS, 0],
  PageDown: [MOST_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Set where a line does not follow the one drawn before it. */
const gapBefore = (lines: number[], place: number): true | undefined =>
  (place > 0 && lines[place] !== (lines[place - 1] ?? 0) + 1) || undefined;

/** In a table, a row's number stands before the swatch, where it cannot be taken for the job's name. */
function RowLabel({
  shown: { panel, data },
  row,
}: {
  shown: PanelData;
  row: number;
}): ReactElement {
  const [label, job] = [data.rowLabel(row), data.rowJob(row)];
  const number = (panel.kind === 'table' && /^\d+( |$)/.exec(label)?.[0]) || '';
  return (
    <>
      {number && <span className="steps-row-number">{number}</span>}
      {job >= 0 && <Swatch job={job} />}
      <Notation text={label.slice(number.length)} />
      {!label && <span className="visually-hidden">{row}</span>}
    </>
  );
}

/** The cells in view. The grid is one tab stop, with a cursor that the arrow keys move. */
export function Cells({ shown, sizes, onSelect, onCursor }: CellsProps): ReactElement {
  const { panel, rows, columns, data, marks } = shown;
  const id = useId();
  const [moved, setCursor] = useState<{ row: number; column: number } | null>(null);
  const cursor = moved ?? marks.focus ?? { row: rows[0] ?? 0, column: columns[0] ?? 0 };
  const cursorInView = rows.includes(cursor.row) && columns.includes(cursor.column);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move && !event.altKey) {
      const row = clamp(cursor.row + move[0], 0, panel.rows - 1);
      const column = clamp(cursor.column + move[1], 0, panel.columns - 1);
      setCursor({ row, column });
      onCursor(row, column);
    } else if (event.key === 'Enter' || event.key === ' ') {
      onSelect?.({ panel: panel.id, row: cursor.row, column: cursor.column });
    } else {
      return;
    }
    event.preventDefault();
  }

  function cell(row: number, column: number, place: number): ReactElement {
    const value = data.cell(row, column);
    const tone = marks.at(row, column);
    const text = value === null && tone === 'asked' ? '?' : formatCell(value);
    const isSet = panel.kind === 'set';
    return (
      <td
        key={place}
        id={`${id}${row}-${column}`}
        aria-colindex={column + 2}
        aria-label={tone && `${text}, ${TONE_NAMES[tone]}`}
        data-tone={tone}
        data-gap={gapBefore(columns, place)}
        data-member={(isSet && value === 1) || undefined}
        data-faint={(isSet && value === 0) || Math.abs(value ?? 0) === Infinity || undefined}
        data-cursor={(row === cursor.row && column === cursor.column) || undefined}
        onClick={() => {
          setCursor({ row, column });
          onSelect?.({ panel: panel.id, row, column });
        }}
      >
        {text}
      </td>
    );
  }

  return (
    <table
      role="grid"
      className="steps-grid"
      style={
        sizes ? { tableLayout: 'fixed', width: sizes.label + sizes.cell * columns.length } : {}
      }
      data-selectable={onSelect ? true : undefined}
      aria-label={panel.title}
      aria-readonly="true"
      aria-rowcount={panel.rows + 1}
      aria-colcount={panel.columns + 1}
      aria-activedescendant={cursorInView ? `${id}${cursor.row}-${cursor.column}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={() => setCursor(null)}
    >
      <thead>
        <tr aria-rowindex={1}>
          <th scope="col" style={{ width: sizes?.label }} title={cornerOf(panel)}>
            {cornerOf(panel) || <span className="visually-hidden">Row</span>}
          </th>
          {columns.map((column, place) => (
            <th
              key={place}
              scope="col"
              aria-colindex={column + 2}
              data-gap={gapBefore(columns, place)}
              data-current={column === marks.focus?.column || undefined}
            >
              {data.columnLabel(column) || <span className="visually-hidden">Value</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, place) => (
          <tr key={place} aria-rowindex={row + 2} data-gap={gapBefore(rows, place)}>
            <th
              scope="row"
              title={data.rowLabel(row)}
              data-current={row === marks.focus?.row || undefined}
            >
              <RowLabel {...{ shown, row }} />
            </th>
            {columns.map((column, place) => cell(row, column, place))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
