import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './page/App.js';
import { solveOnChange, useAnswer } from './solver/answer.js';
import { getAnswerSolver } from './solver/index.js';
import { followAddress, openAddress } from './state/links.js';
import { dismiss } from './state/notices.js';
import { usePage } from './state/store.js';
import { keepWork, restoreWork } from './storage/keep.js';
import { Boundary } from './ui/Boundary.js';

/** Fetching the whole site for offline use can wait until there is an answer to look at. */
function goOfflineLater(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const unsubscribe = useAnswer.subscribe(({ answer }) => {
    if (!answer) return;
    unsubscribe();
    // Where a browser refuses service workers, the page still works online.
    const register = () => import('./page/offline.js').then(({ keepOffline }) => keepOffline());
    setTimeout(() => register().catch(() => undefined), 1000);
  });
}

async function start(root: HTMLElement): Promise<void> {
  // The download starts now, and the first solve reports it if it fails.
  getAnswerSolver().catch(() => undefined);
  keepWork();
  if (await openAddress()) usePage.setState({ past: [] });
  else await restoreWork();
  followAddress();
  usePage.subscribe((now, before) => now.opened !== before.opened && dismiss('input'));
  solveOnChange();
  if (!usePage.getState().embed) goOfflineLater();
  createRoot(root).render(
    <Boundary>
      <App />
    </Boundary>,
  );
}

const root = document.getElementById('root');
if (root) void start(root);
