import type { ReactElement } from 'react';

interface Props {
  label: string;
  running: boolean;
  disabled: boolean;
  onRun(): void;
  onStop(): void;
}

/** One button for both, so that the keyboard's focus stays where it was. */
export function RunButton({ label, running, disabled, onRun, onStop }: Props): ReactElement {
  return (
    <button
      type="button"
      className={running ? '' : 'primary'}
      style={{ minWidth: '7.5rem', alignSelf: 'end' }}
      disabled={disabled && !running}
      onClick={running ? onStop : onRun}
    >
      {running ? 'Stop' : label}
    </button>
  );
}
