import type { ReactElement } from 'react';
import { Notice, Swatch } from '../../ui/index.js';
import { Notation } from '../Notation.js';
import type { PanelProps } from '../panels/panel-props.js';
import { PanelFrame } from '../panels/PanelFrame.js';
import { usePage } from '../panels/use-page.js';
import type { PanelData } from '../panels/use-panel-data.js';
import { useReveal } from '../panels/use-reveal.js';
import { clamp, formatCell } from '../trace/format.js';
import { TONE_NAMES } from '../trace/marks.js';
import { layOut } from './layout.js';
import './tree.css';

const MOST_NODES = 255;
const LINE_PIXELS = 15;
const EDGE_PIXELS = 18;

function readNode({ data, columns }: PanelData, row: number) {
  const filled = columns.filter((column) => column > 0 && data.cell(row, column) !== null);
  const values = filled.map(
    (column) => `${data.columnLabel(column)} ${formatCell(data.cell(row, column))}`,
  );
  const label = data.rowLabel(row);
  const job = data.rowJob(row);
  const longest = Math.max(
    label.length * 7.2 + (job < 0 ? 0 : 14),
    ...values.map((text) => text.length * 6.6),
  );
  const width = clamp(Math.ceil(longest) + 16, 34, 240);
  return {
    row,
    parent: data.cell(row, 0) ?? -1,
    label,
    job,
    values,
    width,
    column: filled[0] ?? 0,
  };
}

/** A heap, a tree of sums or a search tree. A large one is drawn a page of nodes at a time. */
export default function TreePanel(props: PanelProps): ReactElement {
  const { panel, onSelect } = props;
  const { shown, pager } = usePage(props, MOST_NODES, 'nodes');
  const { marks } = shown;
  const box = useReveal(marks);

  const nodes = shown.rows.map((row) => readNode(shown, row));
  const { places, width } = layOut(nodes);
  const nodeHeight = 8 + LINE_PIXELS * (1 + Math.max(0, ...nodes.map((n) => n.values.length)));
  const level = nodeHeight + EDGE_PIXELS;
  const margin = pager ? EDGE_PIXELS : 3;
  const top = (depth: number): number => margin + depth * level;
  const deepest = Math.max(0, ...[...places.values()].map(({ depth }) => depth));
  const height = top(deepest) + nodeHeight + 3;

  const edges = nodes.map(({ row, parent }) => {
    const [from, to] = [places.get(parent), places.get(row)];
    if (!to || parent < 0) return '';
    // A stub stands for the edge to a parent on another page.
    return `M${to.x} ${top(to.depth)}L${from?.x ?? to.x} ${top(to.depth) - EDGE_PIXELS}`;
  });

  return (
    <PanelFrame panel={panel} tools={pager}>
      {shown.error && <Notice tone="error">{shown.error}</Notice>}
      <div ref={box} className="steps-tree" role="group" aria-label={panel.title} tabIndex={0}>
        <div style={{ width, height }}>
          <svg width={width} height={height} aria-hidden="true">
            <path d={edges.join('')} />
          </svg>
          <ul>
            {nodes.map(({ row, parent, label, job, values, width, column }) => {
              const { x = 0, depth = 0 } = places.get(row) ?? {};
              const tone = marks.inRow(row);
              const Node = onSelect ? 'button' : 'div';
              return (
                <li
                  key={row}
                  style={{ left: x - width / 2, top: top(depth), width, height: nodeHeight }}
                  data-focus={row === marks.focus?.row || undefined}
                >
                  <Node
                    title={label}
                    data-tone={tone}
                    onClick={() => onSelect?.({ panel: panel.id, row, column })}
                  >
                    <b>
                      {job >= 0 && <Swatch job={job} />}
                      <Notation text={label} />
                    </b>
                    {values.map((text) => (
                      <span key={text}>{text}</span>
                    ))}
                    <span className="visually-hidden">
                      {places.has(parent) && `, below ${shown.data.rowLabel(parent)}`}
                      {tone && `, ${TONE_NAMES[tone]}`}
                    </span>
                  </Node>
                </li>
              );
            })}
          </ul>
        </div>
      </div>
    </PanelFrame>
  );
}
