import type { ReactElement, ReactNode } from 'react';
import type { Panel } from 'tardy-lab';

interface PanelFrameProps {
  panel: Panel;
  tools?: ReactNode;
  children: ReactNode;
}

export function PanelFrame({ panel, tools, children }: PanelFrameProps): ReactElement {
  return (
    <div className="steps-panel" data-panel={panel.id} data-kind={panel.kind}>
      <div className="steps-panel-head">
        <h3>{panel.title}</h3>
        {tools}
      </div>
      {children}
    </div>
  );
}
