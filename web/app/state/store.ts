/** The page's state, and the only ways to change it. */
import { create } from 'zustand';
import { FIRST_EXAMPLE, FIRST_STEP, type Work } from './work.js';

export const MAIN_VIEW = 'main';

/** Where the visitor is. Each view keeps its own step and state. */
export interface Place {
  view: string;
  steps: Record<string, number | null>;
  states: Record<string, unknown>;
  selfTest: boolean;
}

interface PageState extends Place {
  work: Work;
  past: Work[];
  future: Work[];
  /** Counts the times that other work was opened, as against edited. */
  opened: number;
  /** The field being typed in, with its raw text and the work before the first key. */
  typing: { field: string; text: string; before: Work } | null;
  embed: boolean;
  /** The job under the pointer or the cursor. */
  highlight: number | null;
  /** The algorithm in the main step-through, which `auto` does not name. */
  traced: string | null;
  /** What to watch in the steps of the example that was opened. */
  note: string;
}

/** Versions share their jobs but not their lists, so the undo depth falls as lists grow. */
const MOST_UNDO_ROWS = 5_000_000;
const MOST_UNDO_STEPS = 200;

export const usePage = create<PageState>(() => ({
  work: FIRST_EXAMPLE,
  past: [],
  future: [],
  opened: 0,
  typing: null,
  view: MAIN_VIEW,
  steps: { [MAIN_VIEW]: FIRST_STEP },
  states: {},
  selfTest: false,
  embed: false,
  highlight: null,
  traced: null,
  note: '',
}));

const { getState, setState } = usePage;

/** A step means nothing in another instance's or another algorithm's trace. */
function showing(next: Work): Partial<PageState> {
  const { work, steps } = getState();
  const sameTrace = next.instance === work.instance && next.algorithm === work.algorithm;
  const reset = !sameTrace && { steps: { ...steps, [MAIN_VIEW]: null }, note: '' };
  return { work: next, typing: null, ...reset };
}

function remembering(): Partial<PageState> {
  const { past, work } = getState();
  const depth = Math.min(MOST_UNDO_STEPS, Math.ceil(MOST_UNDO_ROWS / work.instance.jobs.length));
  return { past: [...past, work].slice(-depth), future: [] };
}

/** Undo and the recent list both lead back to what was there. */
export function openWork(work: Work, place: Partial<Place & { note: string }> = {}): void {
  setState(({ opened }) => ({
    ...remembering(),
    ...showing(work),
    opened: opened + 1,
    view: MAIN_VIEW,
    highlight: null,
    ...place,
  }));
}

export function editWork(change: (work: Work) => Work): void {
  setState({ ...remembering(), ...showing({ ...change(getState().work), edited: true }) });
}

/** Each key starts again from the work before the first, so one field's typing is one undo step. */
export function typeText(field: string, text: string, change: (work: Work) => Work): void {
  const { typing, work } = getState();
  const goesOn = typing?.field === field;
  const before = goesOn ? typing.before : work;
  setState({
    ...(goesOn ? {} : remembering()),
    ...showing({ ...change(before), edited: true }),
    typing: { field, text, before },
  });
}

export function endTyping(): void {
  setState({ typing: null });
}

export function chooseAlgorithm(algorithm: string): void {
  const { work, typing } = getState();
  setState({
    ...showing({ ...work, algorithm }),
    typing: typing && { ...typing, before: { ...typing.before, algorithm } },
  });
}

export function undo(): void {
  const { past, future, work } = getState();
  const last = past.at(-1);
  if (last) setState({ ...showing(last), past: past.slice(0, -1), future: [work, ...future] });
}

export function redo(): void {
  const { past, future, work } = getState();
  const [next, ...rest] = future;
  if (next) setState({ ...showing(next), past: [...past, work], future: rest });
}

export function setStep(view: string, step: number | null): void {
  const { steps } = getState();
  if ((steps[view] ?? null) !== step) setState({ steps: { ...steps, [view]: step } });
}

export function setViewState(view: string, state: unknown): void {
  setState(({ states }) => ({ states: { ...states, [view]: state } }));
}

export function setHighlight(highlight: number | null): void {
  setState({ highlight });
}
