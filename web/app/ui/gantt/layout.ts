/** What a Gantt chart has to draw in its window. The work follows the pixels, not the jobs. */
import { scheduleRows, type Instance, type Run, type ScheduleRow } from 'tardy-lab';

export interface TimeRange {
  from: number;
  to: number;
}

/** Time on a machine that is not a job, such as idle time or a resource profile. */
export interface Stretch {
  machine: number;
  start: number;
  length: number;
  label: string;
}

/** Neighbouring jobs that are each too thin to draw. */
export interface Crowd {
  start: number;
  end: number;
  late: boolean;
  runs: number;
}

/** A lane with at most this many runs draws each one, however thin. */
const FEW_RUNS = 150;
const THINNEST_PIXELS = 3;

function endOf(instance: Instance, run: Run): number {
  return run.start + run.count * (instance.jobs[run.job]?.p ?? 0);
}

function longestJob({ jobs }: Instance): number {
  return jobs.reduce((most, { p }) => Math.max(most, p), 1);
}

/** From 0 to the end of the longest schedule, and on to the due dates unless they lie far beyond. */
export function timeRange(instance: Instance, ...schedules: Run[][]): TimeRange {
  const longest = longestJob(instance);
  const later = (end: number, run: Run): number =>
    // From the back, few runs can end later, so few jobs are looked up.
    run.start + run.count * longest > end ? Math.max(end, endOf(instance, run)) : end;
  const end = schedules.reduce((latest, schedule) => schedule.reduceRight(later, latest), 0);
  const reach = end === 0 ? Infinity : 2 * end;
  const to = datesOf(instance).reduce(
    (most, date) => (date > most && date <= reach ? date : most),
    end,
  );
  return { from: 0, to: Math.max(to, 1) };
}

/** The forbidden instants under `makespan`, and otherwise each job's due date. */
export function datesOf(instance: Instance): number[] {
  if (instance.objective === 'makespan') return instance.forbidden ?? [];
  return instance.jobs.map((job) => job.d ?? 0);
}

/** The stretch that holds the forbidden instants, with room for a job on either side. */
export function forbiddenRange(instance: Instance): TimeRange | null {
  const { forbidden = [] } = instance;
  if (forbidden.length === 0) return null;
  const first = forbidden.reduce((a, b) => Math.min(a, b));
  const last = forbidden.reduce((a, b) => Math.max(a, b));
  const longest = longestJob(instance);
  return { from: Math.max(0, first - longest), to: last + longest };
}

/** Each machine's runs, by start. */
export function lanesOf(schedule: Run[]): Run[][] {
  const lanes: Run[][] = [];
  for (const run of schedule) (lanes[run.machine] ??= []).push(run);
  lanes.forEach((lane) => lane.sort((a, b) => a.start - b.start));
  return lanes;
}

/** The last run that starts at or before this time, or the first run. */
function runAt(lane: Run[], time: number): number {
  let [low, high] = [0, lane.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((lane[middle]?.start ?? 0) <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function visibleRuns(
  instance: Instance,
  lane: Run[],
  { from, to }: TimeRange,
  pixels: number,
): { bars: ScheduleRow[]; crowds: Crowd[] } {
  const few = lane.length <= FEW_RUNS;
  const thinnest = few ? 0 : ((to - from) / pixels) * THINNEST_PIXELS;
  const runs: Run[] = [];
  const crowds: Crowd[] = [];
  let index = few ? 0 : runAt(lane, from);
  for (let run = lane[index]; run && run.start <= to; run = lane[index]) {
    const end = endOf(instance, run);
    if (end - run.start >= thinnest) {
      if (end >= from) runs.push(run);
      index++;
      continue;
    }
    const taken = Math.max(1, runAt(lane, run.start + thinnest) - index);
    index += taken;
    const late = scheduleRows(instance, { schedule: [run] }).some((row) => row.late);
    const crowdEnd = Math.max(end, endOf(instance, lane[index - 1] ?? run));
    const last = crowds.at(-1);
    if (last?.late === late && run.start - last.end < thinnest) {
      last.end = crowdEnd;
      last.runs += taken;
    } else crowds.push({ start: run.start, end: crowdEnd, late, runs: taken });
  }
  return { bars: scheduleRows(instance, { schedule: runs }), crowds };
}

/** The indices of the dates in view, gathered by where they fall, from left to right. */
export function gatherDates(dates: number[], { from, to }: TimeRange, pixels: number): number[][] {
  const slots = new Array<number[] | undefined>(Math.ceil(pixels / THINNEST_PIXELS) + 1);
  const perTick = pixels / THINNEST_PIXELS / (to - from);
  dates.forEach((date, index) => {
    if (date >= from && date <= to) (slots[Math.floor((date - from) * perTick)] ??= []).push(index);
  });
  return slots.filter((slot) => slot !== undefined);
}
