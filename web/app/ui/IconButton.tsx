import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon.js';

type Props = { icon: IconName; label: string } & ComponentProps<'button'>;

export function IconButton({ icon, label, className = 'quiet', ...rest }: Props) {
  return (
    <button
      type="button"
      className={`icon ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
