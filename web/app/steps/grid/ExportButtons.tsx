import type { ReactElement } from 'react';
import { panelToCsv, panelToLatex, type PanelView } from 'tardy-lab';
import { download, Icon } from '../../ui/index.js';
import type { PanelProps } from '../panels/panel-props.js';

const FORMATS = [
  { name: 'CSV', extension: 'csv', write: panelToCsv },
  { name: 'LaTeX', extension: 'tex', write: panelToLatex },
];

type ExportProps = Pick<PanelProps, 'frame' | 'panel'> & { view(): PanelView };

export function ExportButtons({ frame, panel, view }: ExportProps): ReactElement[] {
  const file = `${frame.trace.algorithm}-${panel.id}-step-${frame.index}`;
  return FORMATS.map(({ name, extension, write }) => (
    <button
      key={name}
      type="button"
      className="quiet small"
      aria-label={`Save this table as ${name}`}
      onClick={() => download(`${file}.${extension}`, write(view(), panel.rowTitle))}
    >
      <Icon name="download" size={13} />
      {name}
    </button>
  ));
}
