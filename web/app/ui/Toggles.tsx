import type { ReactElement } from 'react';

interface Props<Key extends string> {
  label: string;
  options: Record<Key, { name: string }>;
  chosen: Key;
  onChoose(key: Key): void;
}

/** A row of buttons, one of which is pressed. */
export function Toggles<Key extends string>(props: Props<Key>): ReactElement {
  const { label, options, chosen, onChoose } = props;
  return (
    <div className="row" role="group" aria-label={label}>
      {(Object.keys(options) as Key[]).map((key) => (
        <button key={key} type="button" aria-pressed={key === chosen} onClick={() => onChoose(key)}>
          {options[key].name}
        </button>
      ))}
    </div>
  );
}
