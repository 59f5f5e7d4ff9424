import { useId, useRef, useState, type ReactNode, type ToggleEvent } from 'react';
import './overlays.css';

interface Props {
  /** The content of the button that opens it. */
  button: ReactNode;
  label: string;
  width?: number;
  /** In the corner of the window, where it hides none of the controls under the button. */
  corner?: boolean;
  /** With an action of its own, the button acts on every click and never closes the panel. */
  onClick?(): void;
  /** Called only while it is open. */
  children(close: () => void): ReactNode;
}

const EDGE = 8;

/** A panel under a button. Escape or a click elsewhere closes it, and the page stays usable. */
export function Popover({ button, label, width = 240, corner, onClick, children }: Props) {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  const onBeforeToggle = ({ newState, currentTarget }: ToggleEvent<HTMLElement>): void => {
    setOpen(newState === 'open');
    const box = opener.current?.getBoundingClientRect();
    if (!box) return;
    const room = document.documentElement.clientWidth - 2 * EDGE;
    const fitted = Math.min(width, room);
    const place = corner
      ? { position: 'fixed', inset: `auto ${EDGE}px ${EDGE}px auto` }
      : {
          top: `${scrollY + box.bottom + 6}px`,
          left: `${Math.max(EDGE, Math.min(box.left, EDGE + room - fitted))}px`,
        };
    Object.assign(currentTarget.style, { width: `${fitted}px`, ...place });
  };

  return (
    <>
      <button
        type="button"
        ref={opener}
        popoverTarget={id}
        popoverTargetAction={onClick ? 'show' : 'toggle'}
        onClick={onClick}
      >
        {button}
      </button>
      <div
        id={id}
        popover="auto"
        role="group"
        aria-label={label}
        className="popover"
        {...{ onBeforeToggle }}
      >
        {open && children(() => document.getElementById(id)?.hidePopover())}
      </div>
    </>
  );
}
