/**
 * The recent work of all tabs, in IndexedDB. A record is named by its content and never changed,
 * so no tab can overwrite another's.
 */
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { breathe } from '../state/pacing.js';
import type { Work } from '../state/work.js';
import { fingerprint, pack, unpack, type PackedInstance } from './packed.js';
import { checkedWork, checkVersion, STORAGE_VERSION } from './stored-work.js';

export interface Entry {
  id: string;
  title: string;
  rows: number;
  edited: boolean;
  savedAt: number;
}

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  works: {
    key: string;
    value: Omit<Work, 'instance'> & { version: number; packed: PackedInstance };
  };
}

const MOST_ENTRIES = 50;
const STORES = ['entries', 'works'] as const;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  return (connection ??= openDB<Schema>('tardy-lab', 1, {
    upgrade(created) {
      created.createObjectStore('entries', { keyPath: 'id' });
      created.createObjectStore('works');
    },
    terminated: () => (connection = undefined),
  }));
}

const newestFirst = (a: Entry, b: Entry): number => b.savedAt - a.savedAt;

export async function listEntries(): Promise<Entry[]> {
  return (await (await database()).getAll('entries')).sort(newestFirst);
}

export async function loadWork(id: string): Promise<Work | null> {
  const record = await (await database()).get('works', id);
  if (!record) return null;
  checkVersion(record);
  const work = checkedWork({ ...record, instance: await unpack(record.packed) });
  await breathe(work.instance.jobs.length);
  return work;
}

/** Stores the work and, in the same transaction, drops the version that it `replaces`. */
export async function saveWork(
  { instance, ...work }: Work,
  replaces: string | null,
): Promise<{ id: string; isNew: boolean }> {
  const packed = pack(instance);
  await breathe(instance.jobs.length);
  const id = fingerprint(packed, [work.title, work.drafts]);
  await breathe(instance.jobs.length);
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [entries, works] = [transaction.objectStore('entries'), transaction.objectStore('works')];
  const write = async (): Promise<boolean> => {
    const all = (await entries.getAll()).sort(newestFirst);
    const others = all.filter((entry) => entry.id !== id);
    const dropped = [
      ...others.filter((entry) => entry.id === replaces),
      ...others.filter((entry) => entry.id !== replaces).slice(MOST_ENTRIES - 1),
    ];
    const { title, edited } = work;
    await works.put({ version: STORAGE_VERSION, ...work, packed }, id);
    await entries.put({ id, title, edited, rows: instance.jobs.length, savedAt: Date.now() });
    await Promise.all(dropped.flatMap((old) => [entries.delete(old.id), works.delete(old.id)]));
    return others.length === all.length;
  };
  const [isNew] = await Promise.all([write(), transaction.done]);
  return { id, isNew };
}

export async function forgetWork(id: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const deletions = STORES.map((store) => transaction.objectStore(store).delete(id));
  await Promise.all([...deletions, transaction.done]);
}
