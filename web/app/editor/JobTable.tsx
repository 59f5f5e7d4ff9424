import { useMemo, useRef, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { jobName } from 'tardy-lab';
import { importInput } from '../files/importing.js';
import { editWork, usePage } from '../state/store.js';
import { useJobRow } from '../state/use-job-row.js';
import { Icon } from '../ui/Icon.js';
import { IconButton } from '../ui/IconButton.js';
import { FIELD_LABELS } from '../ui/labels.js';
import { Swatch } from '../ui/Swatch.js';
import { useRowWindow } from '../ui/use-row-window.js';
import { cellText, columnWidth, pastedCells } from './columns.js';
import { cellKey, withCell, withCells, withNewJob, withoutJob, type Field } from './edits.js';
import { tryEdit } from './try-edit.js';
import { TypedInput } from './TypedInput.js';

const ROW_HEIGHT = 32;
const REMOVE_WIDTH = 28;
const PAGE_ROWS = 10;

/** How many rows or columns a key moves the cursor. Left and right first move within the text. */
function movement({ key, ctrlKey, shiftKey, currentTarget }: KeyboardEvent<HTMLInputElement>) {
  const { selectionStart, selectionEnd, value } = currentTarget;
  const whole = selectionStart === 0 && selectionEnd === value.length;
  const moves: Record<string, [number, number] | false> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [shiftKey ? -1 : 1, 0],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: ctrlKey && [-Infinity, 0],
    End: ctrlKey && [Infinity, 0],
    ArrowLeft: !shiftKey && (whole || selectionEnd === 0) && [0, -1],
    ArrowRight: !shiftKey && (whole || selectionStart === value.length) && [0, 1],
  };
  return moves[key] || null;
}

/** The jobs, edited as in a spreadsheet. `children` go beside the button that adds one. */
export function JobTable({ fields, children }: { fields: Field[]; children: ReactNode }) {
  const instance = usePage((page) => page.work.instance);
  const jobRow = useJobRow();
  const { jobs, units } = instance;
  const { scroller, rows, above, below, reveal } = useRowWindow(jobs.length, ROW_HEIGHT);
  const table = useRef<HTMLTableElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const widths = useMemo(
    () => fields.map((field) => columnWidth(instance, field)),
    [instance, fields],
  );

  const focusCell = (row: number, field: Field): void => {
    reveal(row);
    const input = table.current?.querySelector<HTMLElement>(
      `[data-field="${cellKey(row, field)}"]`,
    );
    (input ?? addButton.current)?.focus();
  };
  const addJob = (field: Field): void => {
    if (flushSync(() => tryEdit(withNewJob))) focusCell(jobs.length, field);
  };
  const removeJob = (row: number): void => {
    flushSync(() => editWork((work) => withoutJob(work, row)));
    if (row === jobs.length - 1) addButton.current?.focus();
  };

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>, row: number, field: Field): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') return addButton.current?.focus();
    const move = movement(event);
    if (!move) return;
    event.preventDefault();
    if (event.key === 'Enter' && row + move[0] === jobs.length) return addJob(field);
    const nextRow = Math.max(0, Math.min(jobs.length - 1, row + move[0]));
    focusCell(nextRow, fields[fields.indexOf(field) + move[1]] ?? field);
  };

  const onPaste = (event: ClipboardEvent, row: number, field: Field): void => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const cells = pastedCells(text, row, fields.slice(fields.indexOf(field)), instance);
    if (cells) tryEdit((work) => withCells(work, cells));
    else void importInput(text);
  };

  const noteOf = (field: Field): string => {
    if (field === 'name' || field === 'count') return '';
    const plain = field === 'p' || !units?.time?.origin;
    const unit = field === 'w' ? units?.weight?.name : plain && units?.time?.name;
    return unit ? `(${unit})` : field;
  };

  return (
    <>
      <div className="jobs scroll windowed" {...scroller}>
        <table
          ref={table}
          aria-label="Jobs"
          aria-rowcount={jobs.length + 1}
          style={{ minWidth: widths.reduce((sum, width) => sum + width, REMOVE_WIDTH) }}
        >
          <thead>
            <tr aria-rowindex={1}>
              {fields.map((field, column) => (
                <th key={field} scope="col" style={{ width: widths[column] }}>
                  {FIELD_LABELS[field]} <i>{noteOf(field)}</i>
                </th>
              ))}
              <th scope="col" style={{ width: REMOVE_WIDTH }}>
                <span className="visually-hidden">Remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {above}
            {rows.map((row) => (
              <tr key={row} {...jobRow(row, row)}>
                {fields.map((field) => (
                  <td key={field}>
                    {field === 'name' && <Swatch job={row} />}
                    <TypedInput
                      field={cellKey(row, field)}
                      value={cellText(jobs[row] ?? { p: 0 }, field, instance)}
                      apply={(work, text) => withCell(work, { row, field, text })}
                      aria-label={`${FIELD_LABELS[field]} of job ${row + 1}`}
                      placeholder={field === 'name' ? jobName(instance, row) : undefined}
                      inputMode={field === 'name' || units?.time?.name ? 'text' : 'decimal'}
                      onFocus={({ target }) => target.select()}
                      onKeyDown={(event) => onKeyDown(event, row, field)}
                      onPaste={(event) => onPaste(event, row, field)}
                    />
                  </td>
                ))}
                <td>
                  <IconButton
                    icon="close"
                    label={`Remove job ${row + 1}`}
                    className="quiet small"
                    onClick={() => removeJob(row)}
                  />
                </td>
              </tr>
            ))}
            {below}
          </tbody>
        </table>
      </div>
      <div className="row">
        <button type="button" ref={addButton} onClick={() => addJob('p')}>
          <Icon name="plus" /> Add job
        </button>
        {children}
      </div>
    </>
  );
}
