import { COLUMN_ROLES, type Question, type ReadOptions } from 'tardy-lab';
import { grouped } from '../ui/text.js';
import { ROLE_LABELS } from './roles.js';
import type { Preview } from './tasks.js';

interface PickerProps {
  preview: Preview;
  /** The roles as last chosen. The preview lags behind them while it is read again. */
  chosen: ReadOptions['columns'];
  onChange(roles: string): void;
}

/** The file's first rows, with a picker above each column. */
export function ColumnPickers({
  preview: { columns, rows, rowCount },
  chosen,
  onChange,
}: PickerProps) {
  const roles = typeof chosen === 'string' ? chosen.split(',') : columns.map(({ role }) => role);
  // A role belongs to one column, so the column that had it takes this one's old role.
  const pick = (picked: number, role: string): void => {
    const swap = (old: string) => (old === role && role !== '_' ? roles[picked] : old);
    onChange(roles.map((old, column) => (column === picked ? role : swap(old))).join(','));
  };
  const className = (column: number) => (roles[column] === '_' ? 'skipped' : undefined);

  return (
    <div className="scroll import-preview">
      <table className="table">
        {rows.length < rowCount && (
          <caption>
            The first {rows.length} of {grouped(rowCount)} rows
          </caption>
        )}
        <thead>
          <tr>
            {columns.map(({ header }, column) => (
              <th key={column} scope="col">
                <label className="field">
                  <span>{header || `Column ${column + 1}`}</span>
                  <select
                    value={roles[column]}
                    onChange={({ target }) => pick(column, target.value)}
                  >
                    {COLUMN_ROLES.map((role) => (
                      <option key={role} value={role}>
                        {ROLE_LABELS[role]}
                      </option>
                    ))}
                  </select>
                </label>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={className(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface FieldProps {
  question: Question;
  value: string;
  onChange(value: string): void;
}

export function QuestionField({ question: { label, text, choices }, value, onChange }: FieldProps) {
  return (
    <label className="field" title={text}>
      <span>{label}</span>
      {choices.length === 0 ? (
        <input value={value} onChange={({ target }) => onChange(target.value)} />
      ) : (
        <select value={value} onChange={({ target }) => onChange(target.value)}>
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
