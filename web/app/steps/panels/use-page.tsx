import { useState, type ReactElement } from 'react';
import { grouped, IconButton } from '../../ui/index.js';
import type { PanelProps } from './panel-props.js';
import { useRecords, type PanelData } from './use-panel-data.js';

interface Page {
  shown: PanelData;
  /** Buttons for the other pages, or null if there is only one. */
  pager: ReactElement | null;
}

/** A page of a panel's rows. It follows the marked row, until the user turns it. */
export function usePage(props: PanelProps, most: number, noun: string): Page {
  const { frame, panel, marks } = props;
  const [turned, turn] = useState({ row: 0, at: -1 });
  const row = turned.at === frame.index ? turned.row : (marks.focus?.row ?? turned.row);
  const shown = useRecords(props, row, most);
  if (panel.rows <= most) return { shown, pager: null };

  const first = shown.rows[0] ?? 0;
  const end = first + shown.rows.length;
  const button = (icon: 'left' | 'right', label: string, to: number) => (
    <IconButton
      {...{ icon, label }}
      className="quiet small"
      disabled={to < 0 || to >= panel.rows}
      onClick={() => turn({ row: to, at: frame.index })}
    />
  );
  const pager = (
    <span className="steps-pager">
      {button('left', `Earlier ${noun}`, first - 1)}
      {noun} {grouped(first + 1)} to {grouped(end)} of {grouped(panel.rows)}
      {button('right', `Further ${noun}`, end)}
    </span>
  );
  return { shown, pager };
}
