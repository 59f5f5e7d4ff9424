/** Instance JSON, which is strict, and other people's JSON lists of jobs, which read like tables. */
import { OBJECTIVES, type Instance } from '../../model/instance.js';
import { checkCellCount, checkRowCount } from '../limits.js';
import { listed, quote, refuse, type Reading } from '../reading.js';
import { LOOSE, meaningOf, roleCount } from '../table/headers.js';
import { findTable } from '../table/layout.js';
import type { Cell, Table } from '../table/table.js';
import { parseJson } from './json-syntax.js';

type Fields = Record<string, unknown>;

const INSTANCE_KEYS = ['version', 'objective', 'machines', 'jobs', 'forbidden', 'units'];
const JOB_KEYS = ['name', 'p', 'd', 'w', 'r', 'count'];

export function isJson(head: string): boolean {
  const start = head.replace(/^(\s|\/\/.*|\/\*[^]*?\*\/){0,200}/, '').trimStart();
  return /^(\{|\[\s*([[\]{"]|$))/.test(start);
}

export function readJson(text: string, reading: Reading): Table | Instance {
  let value = parseJson(text);
  if (Array.isArray(value) && value.length > 0 && value.every(holdsInstance)) {
    const names = value.map((item: Fields, at) =>
      typeof item.name === 'string' ? item.name : `${at + 1}`,
    );
    value = value[reading.choosePart(names, 'instance')];
  }
  if (isObject(value) && isObject(value.instance)) value = value.instance;
  if (Array.isArray(value)) return listTable(value, reading);
  if (!isObject(value)) refuse('The JSON holds no jobs. Write it as {"jobs": [{"p": 3, "d": 7}]}.');
  if (Array.isArray(value.schedule) && 'bound' in value) {
    refuse('This JSON is a result, which does not hold its jobs. Open the instance instead.');
  }
  return isInstance(value, reading) ? ownFormat(value, reading) : objectTable(value, reading);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function holdsInstance(value: unknown): boolean {
  return isObject(value) && (Array.isArray(value.jobs) || isObject(value.instance));
}

function keysOf(records: unknown[]): string[] {
  const keys = new Set<string>();
  for (const record of records) if (isObject(record)) for (const key in record) keys.add(key);
  return [...keys];
}

/** A key outside the format that would change the answer if it were dropped, such as `weight`. */
function synonymIn(keys: string[]): string | undefined {
  return keys.find((key) => {
    const meaning = JOB_KEYS.includes(key) ? null : meaningOf(key);
    return (
      meaning && meaning.role !== 'name' && (meaning.rank < LOOSE || !keys.includes(meaning.role))
    );
  });
}

function isInstance(value: Fields, reading: Reading): boolean {
  const { jobs } = value;
  if (!Array.isArray(jobs) || jobs.some(Array.isArray)) return false;
  if ('forbidden' in value || isObject(value.units)) return true;
  const keys = keysOf(jobs);
  if ('version' in value && keys.includes('p')) return true;
  const isOwn = keys.includes('p') || keys.every((key) => JOB_KEYS.includes(key));
  return isOwn && !synonymIn(keys) && reading.given('columns') === undefined;
}

function ownFormat(value: Fields, reading: Reading): Instance {
  const jobs = value.jobs as unknown[];
  const keys = keysOf(jobs);
  const synonym = synonymIn(
    keys.filter((key) => JOB_KEYS.includes(key) || meaningOf(key)?.rank !== LOOSE),
  );
  if (synonym) {
    refuse(
      `An instance's jobs have no field ${quote(synonym)}. Call it ${meaningOf(synonym)?.role}.`,
    );
  }
  const strangers = keys.filter((key) => !JOB_KEYS.includes(key));
  warnOfKeys(
    [...Object.keys(value).filter((key) => !INSTANCE_KEYS.includes(key)), ...strangers],
    reading,
  );
  const only = (fields: Fields, kept: string[]): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([key]) => kept.includes(key)));
  const instance = only(value, INSTANCE_KEYS);
  if (strangers.length > 0)
    instance.jobs = jobs.map((job) => (isObject(job) ? only(job, JOB_KEYS) : job));
  // The caller validates it, once the options have had their say.
  return instance as unknown as Instance;
}

function warnOfKeys(keys: string[], reading: Reading): void {
  if (keys.length > 0) reading.warn(`Ignored in the JSON: ${listed(keys.map(quote))}.`);
}

/** A list under some key, a list for each field, or an object for each job under its name. */
function objectTable(value: Fields, reading: Reading): Table {
  const entries = Object.entries(value);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const nested = lists.filter(([, list]) => typeof list[0] === 'object');
  const [key, jobs] =
    entries.find(
      ([name, item]) =>
        /^(jobs|tasks|orders)$/i.test(name) &&
        typeof item === 'object' &&
        item &&
        (!Array.isArray(item) || typeof item[0] === 'object'),
    ) ??
    nested.find(([, list]) => roleCount(keysOf(list)) > 1) ??
    nested[0] ??
    [];
  let table: Table;
  let used = [key];
  if (Array.isArray(jobs)) table = listTable(jobs, reading);
  else if (isObject(jobs)) table = objectTable(jobs, reading);
  else if (lists.length > 0) {
    const length = lists.reduce((most, [, list]) => Math.max(most, list.length), 0);
    table = columnTable(
      lists.map(([header]) => header),
      length,
      (job, header) => (value[header] as unknown[])[job],
    );
    used = lists.map(([header]) => header);
  } else if (entries.length > 0 && entries.every(([, item]) => isObject(item))) {
    return listTable(
      entries.map(([name, item]) => ({ name, ...(item as Fields) })),
      reading,
    );
  } else {
    refuse('The JSON has no list of jobs. Write it as {"jobs": [{"p": 3, "d": 7}]}.');
  }
  const { objective, machines } = value as Partial<Instance>;
  const known = new Set([...used, 'objective', 'machines', 'version']);
  warnOfKeys(
    Object.keys(value).filter((name) => !known.has(name)),
    reading,
  );
  if (objective !== undefined && !OBJECTIVES.includes(objective) && !reading.options.objective) {
    refuse(
      `The objective ${quote(JSON.stringify(objective))} is unknown. Use one of ${OBJECTIVES.join(', ')}.`,
    );
  }
  return { ...table, settings: { objective, machines } };
}

function listTable(list: unknown[], reading: Reading): Table {
  if (list.length > 0 && list.every(Array.isArray)) {
    const rows = list.map((cells: unknown[], at) => ({ number: at + 1, cells: cells.map(toCell) }));
    return findTable(
      { rows: rows.filter(({ cells }) => cells.some((cell) => cell !== '')) },
      reading,
    );
  }
  const stray = list.findIndex((item) => !isObject(item));
  if (stray >= 0) refuse(`Job ${stray + 1} is not an object. Write it as {"p": 3, "d": 7}.`);
  const keys = list.length > 0 ? keysOf(list) : ['p', 'd'];
  return columnTable(keys, list.length, (job, key) => {
    const record = list[job] as Fields;
    return Object.hasOwn(record, key) ? record[key] : undefined;
  });
}

function columnTable(
  headers: string[],
  length: number,
  valueAt: (job: number, header: string) => unknown,
): Table {
  checkRowCount(length);
  checkCellCount(headers.length * length);
  const columns = headers.map((header) => ({
    header,
    cells: Array.from({ length }, (_, job) => toCell(valueAt(job, header))),
  }));
  return { columns, place: (job) => `job ${job + 1}`, decimal: '.', hasOnlyJobs: true };
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return value.trim();
  return value === null || value === undefined ? '' : JSON.stringify(value);
}
