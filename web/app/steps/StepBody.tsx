import { lazy, Suspense, useCallback, useState, type ReactElement } from 'react';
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

  return (
    <div className="steps-body" onKeyDown={(event) => event.key === 'Escape' && select(null)}>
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
            <Inspector {...{ frame, cell, onJump }} onCell={select} onOverlay={setInspected} />
          )}
        </Suspense>
        <Pseudocode code={step.code} line={step.line} />
        <Legend step={step} />
      </div>
    </div>
  );
}
