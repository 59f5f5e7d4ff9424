/** A Gantt chart as an SVG file that stands alone: no script, style sheet or font of its own. */
import { jobName, type Instance } from '../model/instance.js';
import type { Result } from '../model/result.js';
import { formatTime } from '../units/format.js';
import { axisTimes, barsOf, type Bar } from './gantt-bars.js';
import { jobColour } from './job-colour.js';
import { scheduleRows, type ScheduleRow } from './schedule-rows.js';
import { describeResult } from './summary.js';
import { xmlText } from './xml.js';

const WIDTH = 1000;
const MARGIN = { left: 56, right: 32, top: 72, bottom: 68 };
const PLOT = WIDTH - MARGIN.left - MARGIN.right;
const CHARACTER_PIXELS = 7.4;
const THINNEST_PIXELS = 3;
const MOST_LANES = 500;
const INK = { text: '#141a22', quiet: '#566070', rule: '#dfe3e8', late: '#b3261e' };

type Attributes = Record<string, string | number>;

interface Frame {
  instance: Instance;
  end: number;
  lane: number;
  bottom: number;
  x(time: number): number;
}

export function ganttToSvg(instance: Instance, result: Result): string {
  const all = scheduleRows(instance, result);
  const used = (all.at(-1)?.machine ?? 0) + 1;
  const lanes = Math.min(MOST_LANES, Math.max(used, Math.min(instance.machines ?? 1, 8)));
  const rows = all.filter((row) => row.machine < lanes);
  const end = chartEnd(instance, rows);
  const lane = lanes <= 12 ? 44 : 20;
  const bottom = MARGIN.top + lanes * lane;
  const frame: Frame = {
    instance,
    end,
    lane,
    bottom,
    x: (time) => MARGIN.left + (time / end) * PLOT,
  };

  const bars = barsOf(rows, (THINNEST_PIXELS * end) / PLOT);
  const summary = describeResult(instance, result);
  const cut = used > lanes ? ` The first ${lanes} of ${used} machines are shown.` : '';
  const height = bottom + MARGIN.bottom;
  const stripe = element('rect', { width: 2, height: 7, fill: INK.late, opacity: 0.55 });
  const parts = [
    element('title', {}, xmlText(summary)),
    element(
      'defs',
      {},
      element(
        'pattern',
        {
          id: 'late',
          width: 7,
          height: 7,
          patternUnits: 'userSpaceOnUse',
          patternTransform: 'rotate(45)',
        },
        stripe,
      ),
    ),
    element('rect', { width: WIDTH, height, fill: '#fff' }),
    text(summary + cut, { x: 16, y: 26, 'font-size': 14, 'font-weight': 600 }),
    ...axis(frame),
    ...Array.from({ length: lanes }, (_, machine) =>
      text(`M${machine + 1}`, {
        x: MARGIN.left - 10,
        y: MARGIN.top + (machine + 0.5) * lane + 4,
        'text-anchor': 'end',
        fill: INK.quiet,
      }),
    ),
    ...bars.map((bar) => drawBar(bar, frame)),
    ...dateMarks(frame, rows),
    text(legend(instance, bars), { x: 16, y: height - 12, fill: INK.quiet }),
  ];
  const svg = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${height}`,
  };
  const style = {
    role: 'img',
    'font-family': 'system-ui, sans-serif',
    'font-size': 12,
    fill: INK.text,
  };
  return `${element('svg', { ...svg, ...style }, `\n${parts.join('\n')}\n`)}\n`;
}

/** Due dates far beyond the last job would squeeze the jobs into a corner, so they are left out. */
function chartEnd(instance: Instance, rows: ScheduleRow[]): number {
  const last = rows.reduce((latest, row) => Math.max(latest, row.end), 1);
  const dates = instance.objective === 'makespan' ? [] : rows.map((row) => row.due ?? 0);
  return dates.reduce((latest, date) => (date <= 2 * last ? Math.max(latest, date) : latest), last);
}

function axis({ instance: { units }, end, bottom, x }: Frame): string[] {
  const labelPixels = formatTime(end, units).length * CHARACTER_PIXELS + 28;
  const ticks = axisTimes(end, (end * labelPixels) / PLOT, units).flatMap((time) => {
    const label = formatTime(time, units);
    const half = (label.length * CHARACTER_PIXELS) / 2;
    const centre = Math.min(Math.max(x(time), half), WIDTH - half);
    return [
      element('line', {
        x1: x(time),
        x2: x(time),
        y1: MARGIN.top,
        y2: bottom + 4,
        stroke: INK.rule,
      }),
      text(label, { x: centre, y: bottom + 18, 'text-anchor': 'middle', fill: INK.quiet }),
    ];
  });
  const unit = units?.time?.name && !units.time.origin ? ` (${units.time.name})` : '';
  const title = { x: MARGIN.left + PLOT, y: bottom + 36, 'text-anchor': 'end', fill: INK.quiet };
  return [...ticks, text(`time${unit}`, title)];
}

function drawBar({ machine, start, end, late, row }: Bar, { instance, lane, x }: Frame): string {
  const [y, height] = [MARGIN.top + (machine + 0.1) * lane, 0.8 * lane];
  const box = { x: x(start), y, width: Math.max(1, x(end) - x(start)), height };
  const name = !row
    ? 'several jobs'
    : row.count > 1
      ? `${row.name} ×${row.count.toLocaleString('en')}`
      : row.name;
  const span = `${formatTime(start, instance.units)} to ${formatTime(end, instance.units)}`;
  const fill = jobColour(row?.job ?? -1);
  const parts = [
    element('title', {}, xmlText(`${name}: ${span}${late ? ', late' : ''}`)),
    element('rect', { ...box, fill, stroke: '#fff', 'stroke-width': box.width > 4 ? 1 : 0 }),
    late ? element('rect', { ...box, fill: 'url(#late)' }) : '',
  ];
  const copies = row && box.width / row.count >= 2 * THINNEST_PIXELS ? row.count : 1;
  for (let copy = 1; copy < copies; copy++) {
    const at = box.x + (box.width * copy) / copies;
    parts.push(
      element('line', { x1: at, x2: at, y1: y, y2: y + height, stroke: '#fff', opacity: 0.7 }),
    );
  }
  const label = shortened(name, Math.floor((box.width - 4) / CHARACTER_PIXELS));
  if (label) {
    // An outline in the bar's own colour keeps the name clear of the stripes.
    const halo = {
      stroke: fill,
      'stroke-width': 4,
      'stroke-linejoin': 'round',
      'paint-order': 'stroke',
    };
    parts.push(
      text(label, {
        x: box.x + box.width / 2,
        y: y + height / 2 + 4,
        'text-anchor': 'middle',
        ...halo,
      }),
    );
  }
  return element('g', {}, parts.join(''));
}

/** Due dates above the lanes, or forbidden instants across them. One mark for those that coincide. */
function dateMarks({ instance, end, bottom, x }: Frame, rows: ScheduleRow[]): string[] {
  const isForbidden = instance.objective === 'makespan';
  const dates = isForbidden
    ? (instance.forbidden ?? []).map((time) => ({ time, job: -1 }))
    : rows.map(({ due, job }) => ({ time: due ?? 0, job }));
  const slots = new Map<number, { time: number; job: number; isShared: boolean }>();
  for (const { time, job } of dates.filter((date) => date.time <= end)) {
    const key = Math.round(x(time) / THINNEST_PIXELS);
    const slot = slots.get(key);
    if (slot) slot.isShared ||= slot.job !== job;
    else slots.set(key, { time, job, isShared: false });
  }
  let freeFrom = 0;
  return [...slots.values()]
    .sort((a, b) => a.time - b.time)
    .map(({ time, job, isShared }) => {
      const [at, top] = [x(time), MARGIN.top];
      const mark = isForbidden
        ? element('line', {
            x1: at,
            x2: at,
            y1: top - 10,
            y2: bottom,
            stroke: INK.late,
            'stroke-width': 1.5,
            'stroke-dasharray': '4 3',
          })
        : element('path', {
            d: `M${at.toFixed(1)} ${top}l-5 -9h10z`,
            fill: jobColour(isShared ? -1 : job),
            stroke: INK.quiet,
            'stroke-width': 0.6,
          });
      const label = isForbidden
        ? formatTime(time, instance.units)
        : shortened(jobName(instance, job), 10) + (isShared ? ' +' : '');
      const half = (label.length * CHARACTER_PIXELS) / 2;
      if (slots.size > 40 || at - half < freeFrom || at + half > WIDTH) return mark;
      freeFrom = at + half + 2;
      return mark + text(label, { x: at, y: top - 14, 'text-anchor': 'middle', fill: INK.quiet });
    });
}

function legend({ objective, forbidden = [] }: Instance, bars: Bar[]): string {
  const notes = [
    objective === 'makespan'
      ? forbidden.length > 0 && 'Dashed lines are forbidden instants.'
      : 'Triangles are due dates, with + where jobs share one.',
    bars.some((bar) => bar.late) && 'Striped jobs are late.',
    bars.some((bar) => !bar.row) && 'Grey stands for jobs too short to draw one by one.',
  ];
  return notes.filter(Boolean).join(' ');
}

function shortened(name: string, room: number): string {
  const characters = [...name];
  if (characters.length <= room) return name;
  return room < 4 ? '' : `${characters.slice(0, room - 1).join('')}…`;
}

function text(content: string, attributes: Attributes): string {
  return element('text', attributes, xmlText(content));
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : value}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
