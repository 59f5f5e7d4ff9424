import type { ReactElement, ReactNode } from 'react';
import { grouped, IconButton } from '../../ui/index.js';
import type { GridWindow } from './use-window.js';

interface GridBarProps {
  columnTitle: string;
  window: GridWindow;
  children: ReactNode;
}

/** Above a grid: what its columns stand for, and how much of it is in view. */
export function GridBar({ columnTitle, window, children }: GridBarProps): ReactElement {
  const { down, across, scrollTo } = window;
  const turn = (icon: 'left' | 'right', label: string, columns: number, disabled: boolean) => (
    <IconButton
      {...{ icon, label, disabled }}
      className="quiet small"
      onClick={() => {
        const last = across.start + across.size - 1;
        scrollTo(down.first, Math.min(last, Math.max(across.start, across.first + columns)));
      }}
    />
  );
  const atEnd = across.first + across.room >= across.start + across.size;

  return (
    <div className="steps-grid-bar">
      <span>{columnTitle && `${columnTitle} →`}</span>
      {down.size > down.room && (
        <span>
          {down.room} of {grouped(down.size)} rows
        </span>
      )}
      {across.size > across.room && (
        <span className="steps-pager">
          {turn('left', 'Earlier columns', -across.room, across.first === across.start)}
          {across.room} of {grouped(across.size)} columns
          {turn('right', 'Further columns', across.room, atEnd)}
        </span>
      )}
      {children}
    </div>
  );
}
