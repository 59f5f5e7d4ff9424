import { lazy, Suspense, useCallback, useRef, useState, type ReactElement } from 'react';
import type { CellAddress } from 'tardy-lab';
import { Legend } from './Legend.js';
import { Panels } from './panels/Panels.js';
import { Pseudocode } from './Pseudocode.js';
import type { Frame } from './trace/frame.js';
import type { Overlay } from './trace/marks.js';

const Inspector = lazy(() => import('./cells/Inspector.js'));
const SelfTest = lazy(() => import('./cells/SelfTest.js'));

interface StepBodyProps {
  frame: Frame;
  selfTest: boolean;
  onJump(step: number): void;
}

/** The panels, and beside them the pseudocode, the selected cell and the self-test. */
export function StepBody({ frame, selfTest, onJump }: StepBodyProps): ReactElement {
  const [selection, setSelection] = useState<{ frame: Frame; cell: CellAddress } | null>(null);
  const [inspected, setInspected] = useState<Overlay | null>(null);
  const [asked, setAsked] = useState<Overlay | null>(null);
  const { step } = frame;
  const cell = selection?.frame === frame ? selection.cell : null;
  const overlay = [inspected, asked].find((candidate) => candidate?.frame === frame);
  const onPick = asked?.frame === frame ? asked.onPick : undefined;
  const select = useCallback(
    (cell: CellAddress | null) => setSelection(cell && { frame, cell }),
    [frame],
  );

  // The focus goes back to the cell's panel, rather than away with the card.
  const body = useRef<HTMLDivElement>(null);
  function close(): void {
    if (cell && document.activeElement?.closest('.steps-aside')) {
      const panel = `[data-panel="${CSS.escape(cell.panel)}"] [tabindex="0"]`;
      body.current?.querySelector<HTMLElement>(panel)?.focus();
    }
    select(null);
  }

  return (
    <div ref={body} className="steps-body" onKeyDown={(event) => event.key === 'Escape' && close()}>
      <Panels
        frame={frame}
        highlights={overlay?.highlights ?? step.marks}
        picking={onPick !== undefined}
        onSelect={onPick ?? select}
      />
      <div className="steps-side">
        <Suspense>{selfTest && <SelfTest {...{ frame, onJump }} onOverlay={setAsked} />}</Suspense>
        <Suspense>
          {cell && (
            <Inspector
              {...{ frame, cell, onJump }}
              onCell={select}
              onClose={close}
              onOverlay={setInspected}
            />
          )}
        </Suspense>
        <Pseudocode code={step.code} line={step.line} />
        <Legend step={step} />
      </div>
    </div>
  );
}
