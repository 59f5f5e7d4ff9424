/**
 * Files and pasted text on their way in. One that reads only one way opens at once, beside the old
 * work and with a report of how it was read. Any other waits in the dialog for answers.
 */
import { isLink, type ReadOptions } from 'tardy-lab';
import { create } from 'zustand';
import { openLink } from '../state/links.js';
import { dismiss, notify } from '../state/notices.js';
import { openWork, usePage } from '../state/store.js';
import { newWork } from '../state/work.js';
import { unpack } from '../storage/packed.js';
import { messageOf } from '../ui/text.js';
import { inBackground } from './background.js';
import type { Preview } from './tasks.js';

export interface Reading {
  /** Pasted text can still be edited in the dialog. */
  input: File | string;
  options: ReadOptions;
  preview: Preview | null;
}

interface ImportState {
  dialog: Reading | null;
  /** How the work was read, while it is the `opened`-th work of the page. */
  report: (Reading & { preview: Preview; opened: number }) | null;
}

/** A file this big takes long enough to deserve a notice. */
const SLOW_BYTES = 500_000;

export const useImport = create<ImportState>(() => ({ dialog: null, report: null }));

export function nameOf(input: File | string): string {
  return typeof input === 'string' ? 'the pasted text' : input.name;
}

export function readPreview({ input, options }: Omit<Reading, 'preview'>, signal: AbortSignal) {
  const name = typeof input === 'string' ? undefined : input.name;
  const blob = typeof input === 'string' ? new Blob([input]) : input;
  return inBackground('preview', [blob, { name, ...options }], signal);
}

export async function accept({ input, options, preview }: Reading): Promise<void> {
  if (!preview?.packed) return;
  const title = typeof input === 'string' ? 'Pasted jobs' : input.name.replace(/\.\w+$/, '');
  useImport.setState({ dialog: null });
  openWork(newWork(title, await unpack(preview.packed)));
  const { opened } = usePage.getState();
  useImport.setState({ report: { input, options, preview, opened } });
}

let pending: AbortController | undefined;

export async function importInput(input: File | string): Promise<void> {
  pending?.abort();
  if (typeof input === 'string' && isLink(input)) return void (await openLink(input.trim()));
  const own = (pending = new AbortController());
  if ((typeof input === 'string' ? input.length : input.size) > SLOW_BYTES) {
    const action = { label: 'Cancel', run: () => own.abort() };
    notify('input', { tone: 'info', text: `Reading ${nameOf(input)}…`, action });
  }
  try {
    const reading = {
      input,
      options: {},
      preview: await readPreview({ input, options: {} }, own.signal),
    };
    dismiss('input');
    const { packed, questions, columns, sheets, error } = reading.preview;
    if (packed) return await accept(reading);
    const nothingToChoose = questions.length + columns.length === 0 && sheets.length < 2;
    if (!nothingToChoose) return useImport.setState({ dialog: reading });
    const action = { label: 'Choose a format', run: () => useImport.setState({ dialog: reading }) };
    notify('input', { tone: 'error', text: `Could not read ${nameOf(input)}. ${error}`, action });
  } catch (error) {
    if (own.signal.aborted) return;
    notify('input', {
      tone: 'error',
      text: `Could not read ${nameOf(input)}. ${messageOf(error)}`,
    });
  }
}

/** Opens the dialog with nothing in it yet. */
export function askForInput(): void {
  useImport.setState({ dialog: { input: '', options: {}, preview: null } });
}
