import type { Instance } from 'tardy-lab';

/** Text that could not be read, kept in its field. The instance holds the last good value. */
export interface Draft {
  text: string;
  error: string;
}

/** What the visitor works on: the unit of undo and of storage. */
export interface Work {
  title: string;
  instance: Instance;
  algorithm: string;
  /** By field: `machines`, `forbidden`, or a cell such as `3:p`. */
  drafts: Record<string, Draft>;
  /** False while it is just as it was opened. */
  edited: boolean;
}

export function newWork(title: string, instance: Instance, algorithm = 'auto'): Work {
  return { title, instance, algorithm, drafts: {}, edited: false };
}

export const FIRST_EXAMPLE = newWork(
  'Six jobs, one machine',
  {
    jobs: [
      { name: 'A', p: 2, d: 3, w: 5 },
      { name: 'B', p: 3, d: 5, w: 4 },
      { name: 'C', p: 2, d: 6, w: 2 },
      { name: 'D', p: 4, d: 9, w: 6 },
      { name: 'E', p: 3, d: 11, w: 3 },
      { name: 'F', p: 2, d: 12, w: 4 },
    ],
  },
  'lawler-moore',
);

/** The step that writes the last cell of its table, 7 rows of 13: it shows the recurrence at work. */
export const FIRST_STEP = 7 * 13;
