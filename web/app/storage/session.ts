/** This tab's own work and place. It is written at once, so a reload loses not even the last key. */
import type { Place } from '../state/store.js';
import type { Work } from '../state/work.js';
import { checkVersion, STORAGE_VERSION } from './stored-work.js';

interface Session {
  /** The work itself, or its id in the library where it is too big to write on every key. */
  work: { work?: Partial<Work>; id?: string };
  place: Partial<Place>;
}

export function readSession<Key extends keyof Session>(key: Key): Session[Key] | null {
  const text = sessionStorage.getItem(`tardy-lab:${key}`);
  if (text === null) return null;
  const stored = JSON.parse(text) as { version: unknown; value: Session[Key] };
  checkVersion(stored);
  return stored.value;
}

export function writeSession<Key extends keyof Session>(key: Key, value: Session[Key]): void {
  sessionStorage.setItem(`tardy-lab:${key}`, JSON.stringify({ version: STORAGE_VERSION, value }));
}
