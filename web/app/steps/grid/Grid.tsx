import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Notice, useWidth } from '../../ui/index.js';
import { PanelFrame } from '../panels/PanelFrame.js';
import type { PanelProps } from '../panels/panel-props.js';
import { usePanelData } from '../panels/use-panel-data.js';
import { range } from '../trace/patches.js';
import { Cells } from './Cells.js';
import { ExportButtons } from './ExportButtons.js';
import { GridBar } from './GridBar.js';
import { Scroller } from './Scroller.js';
import { grownSizes, isStrip, LEAST_SIZES, MOST_ROWS, ROW_PIXELS, type Sizes } from './sizes.js';
import { SlicePickers } from './SlicePickers.js';
import { slicingOf } from './slices.js';
import { useSizes } from './use-sizes.js';
import { useWindow } from './use-window.js';

const Overview = lazy(() => import('../overview/Overview.js'));

/** The width to assume until it is measured. */
const USUAL_PIXELS = 560;
const SCROLL_BAR_PIXELS = 16;
const ROOMY_CELL_PIXELS = 40;
const MOST_LIST_COLUMNS = 16;
/** A table of more cells than this opens with its overview. */
const OVERVIEW_CELLS = 2000;

/** A table, vectors, sets or a list: only the window in view is loaded and drawn. */
export function Grid(props: PanelProps & { strips: Sizes }): ReactElement {
  const { frame, panel, onSelect } = props;
  const [measure, measured] = useWidth();
  const width = measured || USUAL_PIXELS;
  const [own, setOwn] = useSizes(frame.trace);
  const least = isStrip(panel) ? props.strips : LEAST_SIZES;
  const needed = { label: Math.max(own.label, least.label), cell: Math.max(own.cell, least.cell) };
  const [sliced, setSliced] = useState(true);
  const [overviewChoice, chooseOverview] = useState<boolean | null>(null);

  const slicing = slicingOf(panel);
  const slice = sliced ? slicing.size : panel.columns;
  const records = panel.kind !== 'table' && !isStrip(panel);
  const natural = records && panel.columns <= MOST_LIST_COLUMNS;
  const label = Math.min(needed.label, Math.max(LEAST_SIZES.label, width * 0.36));
  const free = width - label - (panel.rows > MOST_ROWS ? SCROLL_BAR_PIXELS : 2);
  const room = natural ? panel.columns : Math.max(1, Math.floor(free / needed.cell));
  const roomy = panel.kind === 'table' ? ROOMY_CELL_PIXELS : 0;
  const cell = Math.max(
    needed.cell,
    Math.min(roomy, Math.floor(free / Math.min(room, panel.columns))),
  );

  const window = useWindow(props, { rows: MOST_ROWS, columns: room, slice });
  const shown = usePanelData(props, window.rows, window.columns);
  setOwn(grownSizes(own, shown));

  const { down, across } = window;
  const large = !records && (panel.rows > 2 * MOST_ROWS || panel.columns > Math.max(48, 2 * room));
  const opensWithOverview = panel.kind === 'table' && panel.rows * panel.columns > OVERVIEW_CELLS;
  const overview = large && (overviewChoice ?? opensWithOverview);
  // A table that is loaded whole exports its whole slice, even where the screen is too narrow.
  const exported = () =>
    frame.whole.has(panel.id)
      ? shown.data.pick(range(0, panel.rows), range(across.start, across.size))
      : shown.data.pick(shown.rows, shown.columns);

  const columnTitle = isStrip(panel) && !panel.rowTitle ? '' : panel.columnTitle;
  const bar = (
    <GridBar {...{ columnTitle, window }}>
      {large && (
        <button
          type="button"
          className="quiet small"
          aria-pressed={overview}
          onClick={() => chooseOverview(!overview)}
        >
          Overview
        </button>
      )}
      {panel.kind === 'table' && <ExportButtons {...{ frame, panel }} view={exported} />}
    </GridBar>
  );

  return (
    <PanelFrame panel={panel} tools={!columnTitle && bar}>
      {slicing.pickers.length > 0 && (
        <SlicePickers
          {...{ slicing, sliced }}
          column={across.first}
          onColumn={(column) => window.scrollTo(down.first, column)}
          onSliced={setSliced}
        />
      )}
      {shown.error && <Notice tone="error">{shown.error}</Notice>}
      {columnTitle && bar}
      <div ref={measure}>
        <Scroller
          down={{ ...down, pixels: ROW_PIXELS }}
          across={{ ...across, pixels: cell }}
          height={(Math.min(panel.rows, MOST_ROWS) + 1) * ROW_PIXELS + 2}
          onScroll={window.scrollTo}
        >
          <Cells
            {...{ shown, onSelect }}
            sizes={natural ? null : { label, cell }}
            onCursor={window.show}
          />
        </Scroller>
      </div>
      {overview && (
        <Suspense>
          <Overview {...props} window={window} />
        </Suspense>
      )}
    </PanelFrame>
  );
}
