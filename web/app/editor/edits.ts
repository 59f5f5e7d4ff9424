/** The changes that the editor makes. Each takes work to new work, whose instance is valid. */
import {
  parseField,
  rescale,
  validateInstance,
  type Instance,
  type Job,
  type NumberField,
  type Objective,
} from 'tardy-lab';
import type { Work } from '../state/work.js';
import { counted, messageOf } from '../ui/text.js';

export type Field = NumberField | 'name';

export interface TypedCell {
  row: number;
  field: Field;
  text: string;
}

export const cellKey = (row: number, field: Field): string => `${row}:${field}`;

/** What an empty cell stands for. */
const BLANKS: Partial<Record<Field, string>> = { w: '1', r: '0', count: '1' };

function withoutDrafts(work: Work, isDropped: (key: string) => boolean): Work['drafts'] {
  return Object.fromEntries(Object.entries(work.drafts).filter(([key]) => !isDropped(key)));
}

/** The work with the changed instance or, if that fails, with the text kept as a draft. */
function attempt(work: Work, key: string, text: string, change: () => Instance): Work {
  try {
    const instance = validateInstance(change());
    return { ...work, instance, drafts: withoutDrafts(work, (other) => other === key) };
  } catch (error) {
    return { ...work, drafts: { ...work.drafts, [key]: { text, error: messageOf(error) } } };
  }
}

/** Writes into `instance.jobs`, which must be the caller's own copy. */
function writeCell(instance: Instance, { row, field, text }: TypedCell): Instance {
  let [finer, value]: [Instance, string | number] = [instance, text];
  if (field !== 'name') {
    const { ticks, factor } = parseField(
      text.trim() || (BLANKS[field] ?? ''),
      field,
      instance.units,
    );
    finer = rescale(instance, { [field === 'w' ? 'weight' : 'time']: factor });
    value = ticks;
  }
  finer.jobs[row] = { p: 0, ...finer.jobs[row], [field]: value };
  return finer;
}

export function withCell(work: Work, cell: TypedCell): Work {
  return attempt(work, cellKey(cell.row, cell.field), cell.text, () =>
    writeCell({ ...work.instance, jobs: [...work.instance.jobs] }, cell),
  );
}

/** Adds rows as needed. A bad cell becomes a draft. Throws if the whole breaks a limit. */
export function withCells(work: Work, cells: TypedCell[]): Work {
  const jobs = [...work.instance.jobs];
  const blank = nextJob({ ...work.instance, jobs: [] });
  while (jobs.length <= (cells.at(-1)?.row ?? -1)) jobs.push({ ...blank, name: '' });
  const keys = new Set(cells.map(({ row, field }) => cellKey(row, field)));
  const drafts = withoutDrafts(work, (key) => keys.has(key));
  let instance: Instance = { ...work.instance, jobs };
  for (const cell of cells) {
    try {
      instance = writeCell(instance, cell);
    } catch (error) {
      drafts[cellKey(cell.row, cell.field)] = { text: cell.text, error: messageOf(error) };
    }
  }
  return { ...work, instance: validateInstance(instance), drafts };
}

/** Like the last job, and named by the next letter where the others are. */
function nextJob({ jobs, units, objective }: Instance): Job {
  const unit = units?.time?.per ?? 1;
  const first: Job = { p: unit, w: units?.weight?.per ?? 1 };
  if (objective !== 'makespan') first.d = unit;
  const { name = '', ...numbers } = jobs.at(-1) ?? first;
  const letter = jobs.length === 0 ? 'A' : String.fromCharCode(name.charCodeAt(0) + 1);
  const lettered = jobs.length === 0 || /^[A-Y]$/.test(name);
  return lettered && jobs.every((job) => job.name !== letter)
    ? { name: letter, ...numbers }
    : numbers;
}

export function withNewJob(work: Work): Work {
  const jobs = [...work.instance.jobs, nextJob(work.instance)];
  return { ...work, instance: validateInstance({ ...work.instance, jobs }) };
}

export function withoutJob(work: Work, removed: number): Work {
  const kept = withoutDrafts(work, (key) => parseInt(key) === removed);
  const drafts = Object.entries(kept).map(([key, draft]) => {
    const moved = key.replace(/^\d+/, (row) => String(Number(row) - Number(Number(row) > removed)));
    return [moved, draft] as const;
  });
  const instance = { ...work.instance, jobs: work.instance.jobs.toSpliced(removed, 1) };
  return { ...work, instance, drafts: Object.fromEntries(drafts) };
}

/** Takes release dates or counts off every job. */
export function withoutField(work: Work, field: 'r' | 'count'): Work {
  const jobs = work.instance.jobs.map((job) => ({ ...job, [field]: undefined }));
  const drafts = withoutDrafts(work, (key) => key.endsWith(`:${field}`));
  return { ...work, instance: { ...work.instance, jobs }, drafts };
}

export function withMachines(work: Work, text: string): Work {
  return attempt(work, 'machines', text, () => {
    if (!/^0*[1-9]\d*$/.test(text.trim())) throw new Error('Give a whole number, 1 or more.');
    return { ...work.instance, machines: Number(text) };
  });
}

/** Commas and semicolons separate instants, and so do spaces, unless the instants are dates. */
export function withForbidden(work: Work, text: string): Work {
  const separator = work.instance.units?.time?.origin ? /\s*[,;\n]\s*/ : /[\s,;]+/;
  return attempt(work, 'forbidden', text, () => {
    const items = text.trim().split(separator).filter(Boolean);
    let instance: Instance = { ...work.instance, forbidden: [] };
    for (const item of items) {
      const { ticks, factor } = parseField(item, 'd', instance.units);
      instance = rescale(instance, { time: factor });
      instance.forbidden?.push(ticks);
    }
    return instance;
  });
}

/** Also says what had to change for the new objective. Throws where it cannot hold at all. */
export function withObjective(work: Work, objective: Objective): { work: Work; changes: string[] } {
  let next = work;
  const changes: string[] = [];
  const { jobs, machines = 1, forbidden = [] } = work.instance;
  const patch: Partial<Instance> = { objective };
  if (objective === 'makespan') {
    if (machines > 1) changes.push('there is now one machine');
    if (jobs.some((job) => job.r)) changes.push('the release dates were removed');
    next = withoutField(work, 'r');
    patch.machines = 1;
  } else if (work.instance.objective === 'makespan') {
    const total = jobs.reduce((sum, { p, count = 1 }) => sum + p * count, 0);
    const undated = jobs.filter((job) => job.d === undefined).length;
    if (undated > 0) changes.push(`${counted(undated, 'job')} got a due date at the very end`);
    if (forbidden.length > 0) changes.push('the forbidden instants were removed');
    patch.jobs = jobs.map((job) => ({ ...job, d: job.d ?? total }));
    patch.forbidden = undefined;
  }
  const instance = validateInstance({ ...next.instance, ...patch });
  const hidden =
    objective === 'makespan'
      ? /:[dw]$|machines/
      : objective === 'weighted-tardy'
        ? /forbidden/
        : /:w$|forbidden/;
  const drafts = withoutDrafts(next, (key) => hidden.test(key));
  return { work: { ...next, instance, drafts }, changes };
}
