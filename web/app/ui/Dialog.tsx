import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './IconButton.js';
import './overlays.css';

interface Props {
  title: string;
  /** The label of the main button, and what it does. Without `onSubmit` the button is off. */
  action: string;
  onSubmit?(): void;
  onClose(): void;
  children: ReactNode;
}

/** A modal form. It is open for as long as it is rendered. */
export function Dialog({ title, action, onSubmit, onClose, children }: Props) {
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('textarea, select, input')?.focus();
    // Closing before removal gives the focus back to where it was.
    return () => element?.close();
  }, []);

  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={titleId} onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <div className="dialog-head">
          <h2 id={titleId}>{title}</h2>
          <IconButton icon="close" label="Close" onClick={onClose} />
        </div>
        <div className="dialog-body stack">{children}</div>
        <div className="dialog-foot row">
          <button type="button" className="push" onClick={onClose}>
            Cancel
          </button>
          <button className="primary" disabled={!onSubmit}>
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
