import { notify } from '../state/notices.js';
import { editWork } from '../state/store.js';
import type { Work } from '../state/work.js';
import { messageOf } from '../ui/text.js';

/** Makes the edit, or says why not. Returns whether it was made. */
export function tryEdit(change: (work: Work) => Work): boolean {
  try {
    editWork(change);
    return true;
  } catch (error) {
    notify('input', { tone: 'error', text: `Nothing was changed. ${messageOf(error)}` });
    return false;
  }
}
