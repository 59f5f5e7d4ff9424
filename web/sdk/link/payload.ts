/** The JSON inside a version 1 link. Jobs go column by column, which packs far smaller. */
import { TardyError } from '../model/error.js';
import type { Instance } from '../model/instance.js';
import { validateInstance } from '../model/validate.js';

export interface LinkState {
  instance: Instance;
  algorithm?: string;
  step?: number;
  view?: string;
  /** The view's own state, as JSON. */
  state?: unknown;
  selfTest?: boolean;
  embed?: boolean;
}

type Fields = Record<string, unknown>;

// Links that people have posted depend on these keys: add to them, and never change one.
const JOB_KEYS = { name: 'n', p: 'p', d: 'd', w: 'w', r: 'r', count: 'c' };
const INSTANCE_KEYS = { version: 'V', objective: 'O', machines: 'M', forbidden: 'F', units: 'U' };
const STATE_KEYS = { algorithm: 'a', step: 's', view: 'v', state: 'x', selfTest: 't', embed: 'e' };

export function toPayload(state: LinkState): Fields {
  const instance = validateInstance(state.instance);
  const payload: Fields = {};
  for (const [field, key] of Object.entries(JOB_KEYS)) {
    const column = instance.jobs.map((job) => job[field as keyof typeof JOB_KEYS] ?? null);
    if (column.some((value) => value !== null)) payload[key] = column;
  }
  for (const [field, key] of Object.entries(INSTANCE_KEYS)) {
    payload[key] = instance[field as keyof typeof INSTANCE_KEYS];
  }
  for (const [field, key] of Object.entries(STATE_KEYS)) {
    payload[key] = state[field as keyof typeof STATE_KEYS] ?? undefined;
  }
  checkState(pick(payload, STATE_KEYS));
  return payload;
}

export function fromPayload(payload: Fields): LinkState {
  const rows = Array.isArray(payload.p) ? payload.p.length : 0;
  const jobs = Array.from({ length: rows }, (): Fields => ({}));
  for (const [field, key] of Object.entries(JOB_KEYS)) {
    const column = payload[key];
    if (column === undefined) continue;
    if (!Array.isArray(column) || column.length !== rows) {
      throw new TardyError('invalid-input', `The link is damaged: ${field} does not fit its jobs.`);
    }
    jobs.forEach((job, row) => {
      if (column[row] !== null) job[field] = column[row];
    });
  }
  const state = pick(payload, STATE_KEYS);
  checkState(state);
  return { instance: validateInstance({ ...pick(payload, INSTANCE_KEYS), jobs }), ...state };
}

function pick(payload: Fields, keys: Record<string, string>): Fields {
  const present = Object.entries(keys).filter(([, key]) => payload[key] !== undefined);
  return Object.fromEntries(present.map(([field, key]) => [field, payload[key]]));
}

function checkState(state: Fields): void {
  const check = (field: string, holds: (value: unknown) => boolean, expected: string): void => {
    if (state[field] === undefined || holds(state[field])) return;
    throw new TardyError('invalid-input', `A link's ${field} must be ${expected}.`);
  };
  check('step', (step) => Number.isSafeInteger(step) && Number(step) >= 0, 'a whole number from 0');
  for (const field of ['algorithm', 'view']) {
    check(field, (value) => typeof value === 'string', 'text');
  }
  for (const field of ['selfTest', 'embed']) {
    check(field, (value) => typeof value === 'boolean', 'true or false');
  }
}
