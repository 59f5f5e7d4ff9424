import { useEffect, useState } from 'react';
import { notify } from '../state/notices.js';
import { openWork } from '../state/store.js';
import { forgetWork, listEntries, loadWork, type Entry } from '../storage/library.js';
import { IconButton } from '../ui/IconButton.js';
import { counted, messageOf } from '../ui/text.js';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

async function reopen({ id }: Entry): Promise<void> {
  try {
    const work = await loadWork(id);
    if (!work) throw new Error('Another tab has changed or removed it. Open the list again.');
    openWork(work);
  } catch (error) {
    notify('input', { tone: 'error', text: `That work could not be opened. ${messageOf(error)}` });
  }
}

export function RecentList({ onOpen }: { onOpen(): void }) {
  const [entries, setEntries] = useState<Entry[] | 'blocked' | null>(null);
  const show = (list: Promise<Entry[]>): void =>
    void list.then(setEntries, () => setEntries('blocked'));
  useEffect(() => show(listEntries()), []);

  if (entries === null) return null;
  if (entries === 'blocked' || entries.length === 0) {
    return (
      <p className="recent-none muted">
        {entries === 'blocked'
          ? "This browser's storage is blocked, so there is no list."
          : 'What you open or edit is kept here, in this browser only.'}
      </p>
    );
  }
  return (
    <ul className="recent">
      {entries.map((entry) => (
        <li key={entry.id}>
          <button
            type="button"
            className="quiet"
            onClick={() => {
              onOpen();
              void reopen(entry);
            }}
          >
            <span>{entry.title || 'Untitled'}</span>
            <span className="muted">
              {counted(entry.rows, 'job')} · {entry.edited ? 'edited' : 'opened'}{' '}
              {WHEN.format(entry.savedAt)}
            </span>
          </button>
          <IconButton
            icon="close"
            label={`Forget ${entry.title || 'Untitled'}`}
            onClick={() => show(forgetWork(entry.id).then(listEntries))}
          />
        </li>
      ))}
    </ul>
  );
}
