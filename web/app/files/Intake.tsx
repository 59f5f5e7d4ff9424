import { lazy, useEffect, useState } from 'react';
import { MAIN_VIEW, usePage } from '../state/store.js';
import { Boundary } from '../ui/Boundary.js';
import { importInput, useImport } from './importing.js';

const ImportDialog = lazy(() => import('./ImportDialog.js'));

function onPaste(event: ClipboardEvent): void {
  const typing = event.target instanceof Element && event.target.closest('input, textarea, dialog');
  if (typing || usePage.getState().view !== MAIN_VIEW) return;
  // A spreadsheet also offers a picture of the copied cells, so text comes first.
  const input = event.clipboardData?.getData('text/plain') || event.clipboardData?.files[0];
  if (input) void importInput(input);
}

/** Takes a file dropped anywhere, and text pasted outside any field. */
export function Intake() {
  const dialog = useImport((state) => state.dialog);
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent): void => {
      setDragging(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      useImport.setState({ dialog: null });
      void importInput(file);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);

  return (
    <>
      {dragging && <div className="drop-target">Drop the file to open it</div>}
      {dialog && (
        <Boundary>
          <ImportDialog first={dialog} />
        </Boundary>
      )}
    </>
  );
}
