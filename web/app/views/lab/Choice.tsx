import type { ReactElement } from 'react';

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly Value[];
  textOf(value: Value): string;
  onChange(value: Value): void;
  disabled?: boolean;
}

/** A labelled menu over values of any type. */
export function Choice<Value>(props: Props<Value>): ReactElement {
  const { label, value, options, textOf, onChange, disabled } = props;
  return (
    <label className="field">
      <span>{label}</span>
      <select
        value={options.indexOf(value)}
        disabled={disabled}
        onChange={(event) => onChange(options[Number(event.target.value)] ?? value)}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {textOf(option)}
          </option>
        ))}
      </select>
    </label>
  );
}
