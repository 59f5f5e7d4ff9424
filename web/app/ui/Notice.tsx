import type { ReactNode } from 'react';
import { Icon } from './Icon.js';
import { IconButton } from './IconButton.js';

export type Tone = 'info' | 'good' | 'warning' | 'error';

interface Props {
  /** Only `error` is an alert. The others are read out without interrupting. */
  tone?: Tone;
  children: ReactNode;
  onDismiss?(): void;
}

export function Notice({ tone = 'info', children, onDismiss }: Props) {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div>{children}</div>
      {onDismiss && (
        <IconButton icon="close" label="Dismiss" className="quiet small" onClick={onDismiss} />
      )}
    </div>
  );
}
