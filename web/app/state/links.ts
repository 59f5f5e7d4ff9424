/** The page's state as a link and back, and the browser's address and history. */
import { decodeLink, encodeLink } from 'tardy-lab';
import { messageOf } from '../ui/text.js';
import { notify } from './notices.js';
import { breathe } from './pacing.js';
import { MAIN_VIEW, openWork, usePage } from './store.js';
import { newWork } from './work.js';

export function siteAddress(): string {
  return location.origin + location.pathname;
}

export async function currentLink(embed = false): Promise<string> {
  const { work, view, steps, states, selfTest, traced } = usePage.getState();
  const step = steps[view] ?? undefined;
  const main = view === MAIN_VIEW;
  const fragment = await encodeLink({
    instance: work.instance,
    // A step counts in one algorithm's trace, and `auto` may choose another some day.
    algorithm:
      main && step !== undefined && work.algorithm === 'auto' ? (traced ?? 'auto') : work.algorithm,
    step,
    ...(main ? { selfTest: selfTest || undefined } : { view, state: states[view] }),
    embed: embed || undefined,
  });
  return siteAddress() + fragment;
}

/** Returns whether it opened. A link that does not leaves a message, and the work as it was. */
export async function openLink(address: string): Promise<boolean> {
  try {
    const link = await decodeLink(address);
    const { instance, algorithm, step = null, view = MAIN_VIEW, selfTest = false } = link;
    await breathe(instance.jobs.length);
    usePage.setState({ embed: link.embed ?? false });
    openWork(newWork('From a link', instance, algorithm), {
      view,
      steps: { [view]: step },
      states: { [view]: link.state },
      selfTest,
    });
    return true;
  } catch (error) {
    notify('input', { tone: 'error', text: messageOf(error) });
    return false;
  }
}

/** Any fragment but the page's own anchors is meant as a link, however damaged. */
export async function openAddress(): Promise<boolean> {
  const fragment = location.hash;
  if (fragment.length < 2) return false;
  const opened = await openLink(fragment);
  if (opened) showInAddress(fragment);
  return opened;
}

export function showInAddress(link: string): void {
  history.replaceState({ view: usePage.getState().view }, '', link);
}

export function showView(view: string): void {
  const before = usePage.getState().view;
  if (view === before) return;
  showInAddress(siteAddress());
  history.pushState({ view }, '');
  usePage.setState({ view });
  scrollTo(0, 0);
}

export function followAddress(): void {
  addEventListener('hashchange', () => void openAddress());
  addEventListener('popstate', ({ state }: PopStateEvent) => {
    const view: unknown = (state as { view?: unknown } | null)?.view;
    if (typeof view === 'string' && !location.hash) usePage.setState({ view });
  });
  // Once the page has moved on from its link, a reload must not go back to it.
  usePage.subscribe((now, before) => {
    const moved = (['work', 'steps', 'states', 'selfTest'] as const).some(
      (key) => now[key] !== before[key],
    );
    if (moved && location.hash && !now.embed) showInAddress(siteAddress());
  });
}
