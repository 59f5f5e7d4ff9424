import { lazy, memo, Suspense, useMemo, type ReactElement } from 'react';
import type { CellAddress, Panel } from 'tardy-lab';
import { Grid } from '../grid/Grid.js';
import type { Sizes } from '../grid/sizes.js';
import { useStripSizes } from '../grid/use-sizes.js';
import type { Frame } from '../trace/frame.js';
import { PanelMarks, type Highlight } from '../trace/marks.js';
import { GanttPanel } from './GanttPanel.js';
import { PanelFrame } from './PanelFrame.js';
import { useFollow } from './use-follow.js';

const TreePanel = lazy(() => import('../tree/TreePanel.js'));
const ModelPanel = lazy(() => import('../model/ModelPanel.js'));

interface PanelsProps {
  frame: Frame;
  highlights: Highlight[];
  /** Whether cells of every panel can be selected, and not only those that can be explained. */
  picking: boolean;
  onSelect(cell: CellAddress): void;
}

type AnyPanelProps = PanelsProps & { panel: Panel; strips: Sizes };

function AnyPanel({ frame, panel, strips, ...props }: AnyPanelProps): ReactElement {
  const { highlights } = props;
  const marks = useMemo(() => new PanelMarks(panel.id, highlights), [panel.id, highlights]);
  const onSelect = props.picking || panel.explainable ? props.onSelect : null;
  const common = { frame, panel, marks, onSelect };
  const note = (text: string) => (
    <PanelFrame panel={panel}>
      <p className="muted">{text}</p>
    </PanelFrame>
  );

  if (panel.kind === 'gantt' && frame.instance) {
    return <GanttPanel {...common} instance={frame.instance} />;
  }
  if (panel.rows * panel.columns === 0) return note('Empty');
  return (
    <Suspense fallback={note('Loading…')}>
      {panel.kind === 'tree' ? (
        <TreePanel {...common} />
      ) : panel.kind === 'model' ? (
        <ModelPanel {...common} />
      ) : (
        <Grid {...common} strips={strips} />
      )}
    </Suspense>
  );
}

/** A step's panels, each drawn by its kind alone. */
export const Panels = memo(function Panels(props: PanelsProps): ReactElement {
  const { trace, step } = props.frame;
  const strips = useStripSizes(props.frame);
  const box = useFollow(props.frame);
  return (
    <div ref={box} className="steps-panels">
      {step.panels.map((panel) => (
        <AnyPanel
          key={`${trace.algorithm} ${panel.kind} ${panel.id}`}
          {...props}
          {...{ panel, strips }}
        />
      ))}
    </div>
  );
});
