/** Keeps the page's work in storage as it changes, and brings it back on the next visit. */
import { notify } from '../state/notices.js';
import { MAIN_VIEW, usePage, type Place } from '../state/store.js';
import { FIRST_EXAMPLE, type Work } from '../state/work.js';
import { messageOf } from '../ui/text.js';
import { listEntries, loadWork, saveWork } from './library.js';
import { readSession, writeSession } from './session.js';
import { checkedWork } from './stored-work.js';

const MOST_SESSION_ROWS = 2000;

let warned = false;

function warnOfStorage(): void {
  if (warned) return;
  warned = true;
  notify('storage', {
    tone: 'warning',
    text: "This browser's storage is full or blocked, so your work may not be kept. Export it, or share a link, before you close the page.",
  });
}

function tryStorage(write: () => void): void {
  try {
    write();
  } catch {
    warnOfStorage();
  }
}

function checkedPlace(stored: Partial<Place> | null): Place {
  const steps = Object.entries(stored?.steps ?? {}).filter(([, step]) => Number.isInteger(step));
  return {
    view: typeof stored?.view === 'string' ? stored.view : MAIN_VIEW,
    steps: Object.fromEntries(steps),
    states: { ...stored?.states },
    selfTest: stored?.selfTest === true,
  };
}

/** This tab's work after a reload, and otherwise the latest work of any tab. */
export async function restoreWork(): Promise<void> {
  try {
    const { work, id } = readSession('work') ?? {};
    const place = readSession('place');
    // A tab that has stored a place and no work has not left the first example.
    const own = work ? checkedWork(work) : id ? await loadWork(id) : place && FIRST_EXAMPLE;
    if (own) return usePage.setState({ work: own, ...checkedPlace(place) });
    const [latest] = await listEntries();
    const found = latest && (await loadWork(latest.id));
    if (found) usePage.setState({ work: found, steps: {} });
  } catch (error) {
    if (error instanceof DOMException) return warnOfStorage();
    const text = `Your last work could not be restored. ${messageOf(error)}`;
    notify('storage', { tone: 'warning', text });
  }
}

const isSmall = ({ instance }: Work): boolean =>
  instance.jobs.length + (instance.forbidden?.length ?? 0) <= MOST_SESSION_ROWS;

/** The works that wait for the library. Of one work's versions only the newest waits. */
const queue: { work: Work; opened: number }[] = [];
/** The record that this page's own edits made last. Only that one may be replaced. */
let ownRecord: { id: string; opened: number } | null = null;
let saving = false;

async function saveQueue(): Promise<void> {
  saving = true;
  while (queue.length > 0) {
    // A task of its own, apart from the one that draws the change.
    await new Promise((resolve) => setTimeout(resolve));
    const { work, opened } = queue.shift() ?? usePage.getState();
    const replaces = ownRecord?.opened === opened ? ownRecord.id : null;
    try {
      const { id, isNew } = await saveWork(work, replaces);
      ownRecord = work.edited && (isNew || id === replaces) ? { id, opened } : null;
      if (!isSmall(work) && work === usePage.getState().work) writeSession('work', { id });
    } catch {
      warnOfStorage();
    }
  }
  saving = false;
}

function keep(work: Work, opened: number): void {
  if (isSmall(work)) tryStorage(() => writeSession('work', { work }));
  if (work.instance === FIRST_EXAMPLE.instance && !work.edited) return;
  if (queue.at(-1)?.opened === opened) queue.pop();
  queue.push({ work, opened });
  if (!saving) void saveQueue();
}

/** An embedded page stores nothing: it is someone's slide, not the visitor's work. */
export function keepWork(): void {
  usePage.subscribe((now, before) => {
    if (now.embed) return;
    if (now.work !== before.work) keep(now.work, now.opened);
    const { view, steps, states, selfTest } = now;
    const place: Place = { view, steps, states, selfTest };
    if ((Object.keys(place) as (keyof Place)[]).some((key) => now[key] !== before[key])) {
      tryStorage(() => writeSession('place', place));
    }
  });
}
