/** Solves the work whenever it changes. An answer to an older question is never shown. */
import {
  scheduleRows,
  TardyError,
  type Instance,
  type Progress,
  type Result,
  type ScheduleRow,
} from 'tardy-lab';
import { create } from 'zustand';
import { notify } from '../state/notices.js';
import { breathe, inSlices } from '../state/pacing.js';
import { chooseAlgorithm, usePage } from '../state/store.js';
import { messageOf } from '../ui/text.js';
import { algorithmName, refreshCatalogue } from './catalogue.js';
import { getAnswerSolver } from './index.js';

export interface Answer {
  instance: Instance;
  /** As it was asked for, so perhaps `auto`. */
  algorithm: string;
  result: Result;
  rows: ScheduleRow[];
  stopped: boolean;
}

interface AnswerState {
  /** The last answer. It stays in view while an edit is solved, so that nothing flickers. */
  answer: Answer | null;
  running: boolean;
  progress: Progress[];
  error: string | null;
  timeLimitMs: number;
  memoryLimitMb: number;
}

/** Edits to a longer list wait for the Solve button. */
const MOST_LIVE_ROWS = 5000;
const TYPING_PAUSE_MS = 120;
const MOST_PROGRESS_POINTS = 400;

export const useAnswer = create<AnswerState>(() => ({
  answer: null,
  running: false,
  progress: [],
  error: null,
  timeLimitMs: 60_000,
  memoryLimitMb: 1024,
}));

/** The answer, if it is for the instance now in the editor. */
export function useCurrentAnswer(): Answer | null {
  const instance = usePage((page) => page.work.instance);
  return useAnswer(({ answer }) => (answer?.instance === instance ? answer : null));
}

let current: AbortController | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Ends the solve and keeps its best schedule. */
export function stop(): void {
  current?.abort();
}

function abandon(): void {
  clearTimeout(timer);
  stop();
  current = null;
}

function record(point: Progress): void {
  useAnswer.setState(({ progress }) => {
    const full = progress.length >= MOST_PROGRESS_POINTS;
    return { progress: [...(full ? progress.filter((_, at) => at % 2 === 0) : progress), point] };
  });
}

async function rowsOf(instance: Instance, { schedule }: Result): Promise<ScheduleRow[]> {
  const rows = await inSlices(schedule.length, (first, end) =>
    scheduleRows(instance, { schedule: schedule.slice(first, end) }),
  );
  rows.sort((a, b) => a.machine - b.machine || a.start - b.start);
  await breathe(rows.length);
  return rows;
}

export async function solve({ afterEdit = false } = {}): Promise<void> {
  abandon();
  const own = (current = new AbortController());
  const { instance, algorithm } = usePage.getState().work;
  const { timeLimitMs, memoryLimitMb } = useAnswer.getState();
  useAnswer.setState({ running: true, progress: [], error: null });
  void refreshCatalogue(instance);
  try {
    const solver = await getAnswerSolver();
    await breathe(instance.jobs.length);
    const result = await solver.solve(instance, {
      algorithm,
      timeLimitMs,
      memoryLimitMb,
      signal: own.signal,
      onProgress: (point) => own === current && record(point),
    });
    if (own !== current) return;
    const stopped = own.signal.aborted;
    const answer = { instance, algorithm, result, stopped, rows: await rowsOf(instance, result) };
    if (own !== current) return;
    const { objective, bound, stats } = result;
    const ms = Math.max(stats.ms, useAnswer.getState().progress.at(-1)?.ms ?? 0);
    record({ algorithm: result.algorithm, objective, bound, ms, fraction: 1 });
    useAnswer.setState({ answer, running: false });
  } catch (error) {
    if (own !== current) return;
    if (afterEdit && error instanceof TardyError && error.code === 'not-applicable') {
      const text = `${algorithmName(algorithm)} does not fit the changed jobs, so the algorithm is now chosen for you.`;
      notify('input', { tone: 'info', text });
      return chooseAlgorithm('auto');
    }
    useAnswer.setState({ answer: null, running: false, error: messageOf(error) });
  }
}

export function solveOnChange(): void {
  usePage.subscribe(({ work, opened }, before) => {
    if (opened !== before.opened) {
      useAnswer.setState({ answer: null });
      void solve();
    } else if (work.algorithm !== before.work.algorithm) {
      void solve();
    } else if (work.instance !== before.work.instance) {
      abandon();
      const live = work.instance.jobs.length <= MOST_LIVE_ROWS;
      useAnswer.setState({ running: live, progress: [], error: null });
      if (live) timer = setTimeout(() => void solve({ afterEdit: true }), TYPING_PAUSE_MS);
    }
  });
  void solve();
}
