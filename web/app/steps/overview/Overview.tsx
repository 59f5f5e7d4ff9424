import {
  useCallback,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { grouped, IconButton, Notice } from '../../ui/index.js';
import { useWheel } from '../grid/use-wheel.js';
import type { GridWindow } from '../grid/use-window.js';
import type { PanelProps } from '../panels/panel-props.js';
import { clamp, formatCell } from '../trace/format.js';
import { paint, RAMP_GRADIENT } from './paint.js';
import { panned, wholeOf, within, zoomed, type Region } from './region.js';
import { useSample } from './use-sample.js';
import './overview.css';

const PANS: Record<string, [number, number]> = {
  ArrowUp: [-0.25, 0],
  ArrowDown: [0.25, 0],
  ArrowLeft: [0, -0.25],
  ArrowRight: [0, 0.25],
};
/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

/** Where `part` lies on a picture of `region`. */
function placeOf(part: Region, region: Region) {
  const percent = (share: number): string => `${100 * share}%`;
  return {
    top: percent((part.row - region.row) / region.rows),
    left: percent((part.column - region.column) / region.columns),
    height: percent(part.rows / region.rows),
    width: percent(part.columns / region.columns),
  };
}

/** A heat map of a large table, with a frame around the cells in view. */
export default function Overview(props: PanelProps & { window: GridWindow }): ReactElement {
  const { frame, panel, window } = props;
  const [chosen, choose] = useState<Region | null>(null);
  const region = within(panel, chosen ?? wholeOf(panel));
  const { value: sample, error } = useSample(frame, panel.id, region);
  const map = useRef<HTMLDivElement>(null);
  const press = useRef({ x: 0, y: 0, region, dragged: false });
  const canvas = useCallback(
    (element: HTMLCanvasElement | null) => {
      if (element && sample) paint(element, sample.cells, sample.span);
    },
    [sample],
  );

  const inView: Region = {
    row: window.down.first,
    column: window.across.first,
    rows: window.rows.length,
    columns: window.columns.length,
  };
  const zoom = (factor: number): void => {
    const row = clamp(inView.row + inView.rows / 2, region.row, region.row + region.rows);
    const column = inView.column + inView.columns / 2;
    const right = region.column + region.columns;
    choose(zoomed(region, factor, row, clamp(column, region.column, right)));
  };
  const look = (row: number, column: number): void =>
    window.scrollTo(
      Math.max(0, Math.round(row - inView.rows / 2)),
      Math.max(0, Math.round(column - inView.columns / 2)),
    );
  const cellAt = ({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] => {
    const box = map.current?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
    const point = panned(
      region,
      (clientY - box.top) / box.height,
      (clientX - box.left) / box.width,
    );
    return [point.row, point.column];
  };

  function onPointerMove({ currentTarget, clientX, clientY, pointerId }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const [dx, dy] = [press.current.x - clientX, press.current.y - clientY];
    press.current.dragged ||= Math.hypot(dx, dy) > DRAG_PIXELS;
    if (!press.current.dragged) return;
    const { clientHeight, clientWidth } = currentTarget;
    choose(panned(press.current.region, dy / clientHeight, dx / clientWidth));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const pan = PANS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (pan) choose(panned(region, ...pan));
    else if (event.key === '+' || event.key === '=') zoom(2);
    else if (event.key === '-') zoom(1 / 2);
    else if (event.key !== 'Enter') return;
    else look(region.row + region.rows / 2, region.column + region.columns / 2);
    event.preventDefault();
  }

  useWheel(map, (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    choose(zoomed(region, 2 ** clamp(-event.deltaY / 40, -1, 1), ...cellAt(event)));
  });

  const lines = (first: number, count: number): string =>
    `${grouped(first)} to ${grouped(first + count - 1)}`;

  return (
    <div className="steps-overview">
      {error && <Notice tone="error">{error}</Notice>}
      <div
        ref={map}
        role="application"
        aria-label="Heat map. The arrow keys pan, plus and minus zoom, and Enter shows its middle in the table."
        title="Click to look there. Drag to pan. Ctrl and the wheel zoom."
        tabIndex={0}
        data-own-keys
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          press.current = { x: event.clientX, y: event.clientY, region, dragged: false };
        }}
        onPointerMove={onPointerMove}
        onPointerUp={(event) => press.current.dragged || look(...cellAt(event))}
      >
        {sample && <canvas ref={canvas} style={placeOf(sample.region, region)} />}
        <span className="steps-overview-window" style={placeOf(inView, region)} />
      </div>
      <div className="steps-overview-foot">
        {sample?.span && (
          <span>
            {formatCell(sample.span.least)}
            <i style={{ background: RAMP_GRADIENT }} />
            {formatCell(sample.span.most)}
          </span>
        )}
        <span className="push" data-testid="overview-region">
          rows {lines(region.row, region.rows)}, columns {lines(region.column, region.columns)}
        </span>
        <span>
          <IconButton
            className="quiet small"
            icon="minus"
            label="Zoom the overview out"
            onClick={() => zoom(1 / 2)}
          />
          <IconButton
            className="quiet small"
            icon="plus"
            label="Zoom the overview in"
            onClick={() => zoom(2)}
          />
          <IconButton
            className="quiet small"
            icon="fit"
            label="Show the whole table"
            onClick={() => choose(null)}
          />
        </span>
      </div>
    </div>
  );
}
