import { useMemo } from 'react';
import type { Instance, ScheduleRow } from 'tardy-lab';
import type { IconName } from '../Icon.js';
import { IconButton } from '../IconButton.js';
import { grouped } from '../text.js';
import { timeLabel } from './axis.js';
import { forbiddenRange } from './layout.js';
import type { Zoom } from './use-zoom.js';

interface Props {
  instance: Instance;
  pointed: ScheduleRow | null;
  zoom: Zoom | null;
  /** Which of the machines are in view. */
  page: number;
  lastPage: number;
  onPage(page: number): void;
}

/** Instants within a smaller share of the window than this look like one. */
const CRAMPED_SHARE = 0.1;

/** The legend or the job under the pointer, and the buttons that move the window. */
export function Footer({ instance, pointed, zoom, page, lastPage, onPage }: Props) {
  return (
    <figcaption className="gantt-footer">
      <span>{pointed ? describe(pointed, instance) : <Legend instance={instance} />}</span>
      {lastPage > 0 && (
        <>
          <Tool icon="up" label="Earlier machines" off={page === 0} act={() => onPage(page - 1)} />
          <Tool
            icon="down"
            label="Further machines"
            off={page === lastPage}
            act={() => onPage(page + 1)}
          />
        </>
      )}
      {zoom && <ZoomTools instance={instance} zoom={zoom} />}
    </figcaption>
  );
}

function ZoomTools({ instance, zoom }: { instance: Instance; zoom: Zoom }) {
  const instants = useMemo(() => forbiddenRange(instance), [instance]);
  const { from, to } = zoom.view;
  const cramped =
    instants && instants.from < to && instants.to - instants.from < CRAMPED_SHARE * (to - from);
  return (
    <>
      {cramped && !zoom.zoomed && (
        <button type="button" className="quiet small" onClick={() => zoom.show(instants)}>
          Zoom to the instants
        </button>
      )}
      {zoom.zoomed && (
        <>
          <Tool icon="left" label="Pan left" act={() => zoom.pan(-0.5)} />
          <Tool icon="right" label="Pan right" act={() => zoom.pan(0.5)} />
          <Tool icon="fit" label="Show all" act={() => zoom.show(null)} />
        </>
      )}
      <Tool icon="minus" label="Zoom out" off={!zoom.zoomed} act={() => zoom.zoom(1 / 3)} />
      <Tool
        icon="plus"
        label="Zoom in"
        off={zoom.closest}
        act={() => zoom.zoom(3, zoom.zoomed ? 0.5 : 0)}
      />
    </>
  );
}

function Tool(props: { icon: IconName; label: string; off?: boolean; act(): void }) {
  const { icon, label, off, act } = props;
  return <IconButton {...{ icon, label }} className="quiet small" disabled={off} onClick={act} />;
}

function Legend({ instance: { objective, units } }: { instance: Instance }) {
  return (
    <span className="gantt-legend">
      {objective === 'makespan' ? (
        <span className="key-forbidden">no start or end here</span>
      ) : (
        <>
          <span className="key-due">due date</span>
          <span className="key-late">late</span>
        </>
      )}
      {units?.time?.name && !units.time.origin && <span>time in {units.time.name}</span>}
    </span>
  );
}

function describe(
  { name, count, start, end, due, late }: ScheduleRow,
  { units }: Instance,
): string {
  const copies = count > 1 ? ` ×${grouped(count)}` : '';
  const verdict =
    due === null ? '' : `, due ${timeLabel(due, units)}: ${late ? 'late' : 'on time'}`;
  return `${name}${copies} runs ${timeLabel(start, units)} to ${timeLabel(end, units)}${verdict}`;
}
