import type { ReactElement } from 'react';

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly Value[];
  textOf?(value: Value): string;
  onChange(value: Value): void;
}

/** A labelled menu that hands back the chosen value itself, not its text. */
export function Select<Value extends string | number>(props: Props<Value>): ReactElement {
  const { label, value, options, textOf = String, onChange } = props;
  return (
    <label className="field">
      <span>{label}</span>
      <select
        value={value}
        onChange={({ target }) => onChange(options[target.selectedIndex] ?? value)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {textOf(option)}
          </option>
        ))}
      </select>
    </label>
  );
}
