/**
 * The service worker keeps one whole release. A newer one waits until the visitor asks for it or
 * has closed every tab, so that no page mixes the files of two.
 */
import { Workbox } from 'workbox-window';
import { notify } from '../state/notices.js';

export async function keepOffline(): Promise<void> {
  const workbox = new Workbox('./sw.js');
  workbox.addEventListener('waiting', () => {
    // This tab's files go when the new release takes over, whichever tab asked for it.
    workbox.addEventListener('controlling', () => location.reload());
    notify('update', {
      tone: 'info',
      text: 'A new version of Tardy Lab is ready.',
      action: { label: 'Reload to update', run: () => workbox.messageSkipWaiting() },
    });
  });
  await workbox.register();
}
