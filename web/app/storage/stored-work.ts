/** Work as it is stored. Whatever comes back from storage is checked, like any other input. */
import { validateInstance } from 'tardy-lab';
import type { Draft, Work } from '../state/work.js';

export const STORAGE_VERSION = 1;

export function checkVersion({ version }: { version?: unknown }): void {
  if (version === STORAGE_VERSION) return;
  throw new Error('It was stored by another version of Tardy Lab. Reload the page to update.');
}

function isDraft(value: Partial<Draft> | null): boolean {
  return typeof value?.text === 'string' && typeof value.error === 'string';
}

export function checkedWork({ title, instance, algorithm, drafts, edited }: Partial<Work>): Work {
  return {
    title: String(title ?? ''),
    instance: validateInstance(instance),
    algorithm: typeof algorithm === 'string' ? algorithm : 'auto',
    drafts: Object.fromEntries(Object.entries(drafts ?? {}).filter(([, draft]) => isDraft(draft))),
    edited: edited === true,
  };
}
