import { parsePlainDate } from '../units/date-text.js';
import { TardyError } from './error.js';
import { MAX_ROWS, OBJECTIVES, type Instance, type Job, type Objective } from './instance.js';

type Fields = Record<string, unknown>;

const MEANINGS = {
  p: 'processing time',
  d: 'due date',
  w: 'weight',
  r: 'release date',
  count: 'number of copies',
};

function refuse(message: string): never {
  throw new TardyError('invalid-input', message);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

function isWhole(value: unknown, least: number): value is number {
  return Number.isSafeInteger(value) && (value as number) >= least;
}

function refuseNumber(subject: string, value: unknown, least: number): never {
  const wanted = `Give a whole number of at least ${least}.`;
  if (value === undefined || value === null) refuse(`${subject} is missing. ${wanted}`);
  const found = `${subject} is ${quote(value)}`;
  if (typeof value !== 'number' || Number.isNaN(value)) refuse(`${found}, not a number. ${wanted}`);
  if (value < least)
    refuse(`${found}, which is ${value < 0 ? 'negative' : 'too small'}. ${wanted}`);
  if (value > Number.MAX_SAFE_INTEGER) {
    refuse(`${found}, above the limit of 2^53 - 1. Use a coarser unit.`);
  }
  return refuse(`${found}, not a whole number. Use a finer unit, so that every value is whole.`);
}

function checkSize(count: number, what: string): void {
  if (count <= MAX_ROWS) return;
  throw new TardyError(
    'too-large',
    `The instance has ${count} ${what}, and the limit is ${MAX_ROWS}.`,
  );
}

function describeJob(job: Fields, index: number): string {
  const named = typeof job.name === 'string' && job.name !== '';
  return `Job ${index + 1}${named ? ` (${quote(job.name)})` : ''}`;
}

function checkField(job: Fields, index: number, field: keyof typeof MEANINGS, least: number): void {
  if (isWhole(job[field], least)) return;
  refuseNumber(`${describeJob(job, index)}: ${field}, the ${MEANINGS[field]},`, job[field], least);
}

function checkJob(job: unknown, index: number, makespan: boolean): asserts job is Job {
  if (!isObject(job)) refuse(`Job ${index + 1} is ${quote(job)}. Give an object with p and d.`);
  if (job.name !== undefined && typeof job.name !== 'string') {
    refuse(`Job ${index + 1}: name is ${quote(job.name)}. Give it as text, in quotes.`);
  }
  checkField(job, index, 'p', makespan ? 1 : 0);
  if (!makespan || job.d !== undefined) checkField(job, index, 'd', 0);
  if (job.w !== undefined) checkField(job, index, 'w', 0);
  if (job.r !== undefined) checkField(job, index, 'r', 0);
  if (job.count !== undefined) checkField(job, index, 'count', 1);
  if (makespan && job.r) {
    refuse(`${describeJob(job, index)}: makespan allows no release date r. Remove it.`);
  }
}

function checkJobs(jobs: unknown[], objective: Objective, latestInstant: number): void {
  // Sums in doubles are exact up to the limit and never fall back below it, so the test is exact.
  let latest = latestInstant;
  let time = 0;
  let weight = 0;
  for (let index = 0; index < jobs.length; index++) {
    const job = jobs[index];
    checkJob(job, index, objective === 'makespan');
    const { p, d = 0, w = 1, r = 0, count = 1 } = job;
    latest = Math.max(latest, d, r);
    time += p * count;
    weight += (objective === 'weighted-tardy' ? w : objective === 'tardy-time' ? p : 1) * count;
    if (latest + time > Number.MAX_SAFE_INTEGER) {
      refuse(
        `${describeJob({ ...job }, index)}: with its p, d and r, the latest date plus all ` +
          'processing time passes the limit of 2^53 - 1. Use a coarser time unit.',
      );
    }
    if (weight > Number.MAX_SAFE_INTEGER) {
      refuse(
        `${describeJob({ ...job }, index)}: with its w and count, the total weight passes the ` +
          'limit of 2^53 - 1. Scale the weights down.',
      );
    }
  }
}

/** Returns the latest instant. */
function checkForbidden(forbidden: unknown, objective: Objective): number {
  if (!Array.isArray(forbidden))
    refuse(`forbidden is ${quote(forbidden)}. Give a list of instants.`);
  checkSize(forbidden.length, 'forbidden instants');
  if (forbidden.length > 0 && objective !== 'makespan') {
    refuse('forbidden instants need the objective makespan. Change it, or remove them.');
  }
  let latest = 0;
  for (const [index, instant] of (forbidden as unknown[]).entries()) {
    if (!isWhole(instant, 0)) refuseNumber(`Instant ${index + 1} of forbidden`, instant, 0);
    latest = Math.max(latest, instant);
  }
  return latest;
}

function checkUnits(units: unknown): void {
  if (!isObject(units)) refuse(`units is ${quote(units)}. Give an object, or leave it out.`);
  for (const quantity of ['time', 'weight']) {
    const unit = units[quantity];
    const subject = `units.${quantity}`;
    if (unit === undefined) continue;
    if (!isObject(unit))
      refuse(`${subject} is ${quote(unit)}. Give an object such as {"per": 10}.`);
    if (unit.per !== undefined && !isWhole(unit.per, 1))
      refuseNumber(`${subject}.per`, unit.per, 1);
    if (unit.name !== undefined && typeof unit.name !== 'string') {
      refuse(`${subject}.name is ${quote(unit.name)}. Give it as text, in quotes.`);
    }
    const { origin } = unit;
    if (origin !== undefined && (typeof origin !== 'string' || !parsePlainDate(origin))) {
      refuse(`${subject}.origin is ${quote(origin)}. Give a date such as "2026-01-05T08:00".`);
    }
  }
}

/** Returns the value itself once it is known to be a valid instance. Throws a `TardyError`. */
export function validateInstance(value: unknown): Instance {
  if (!isObject(value))
    refuse(`The instance is ${quote(value)}. Give an object with a list of jobs.`);
  const { version = 1, objective = 'weighted-tardy', machines = 1, forbidden = [], jobs } = value;
  if (version !== 1) {
    refuse(
      `The instance has version ${quote(version)}, and this release reads version 1. Update it.`,
    );
  }
  const known = OBJECTIVES.find((name) => name === objective);
  if (!known) refuse(`objective is ${quote(objective)}. Use one of ${OBJECTIVES.join(', ')}.`);
  if (!isWhole(machines, 1)) refuseNumber('machines', machines, 1);
  checkSize(machines, 'machines');
  if (known === 'makespan' && machines !== 1) {
    refuse(`machines is ${machines}, but makespan needs one machine. Set it to 1.`);
  }
  if (!Array.isArray(jobs))
    refuse('The instance has no list of jobs. Add "jobs": [{"p": 3, "d": 7}].');
  checkSize(jobs.length, 'job rows');
  checkJobs(jobs, known, checkForbidden(forbidden, known));
  if (value.units !== undefined) checkUnits(value.units);
  return value as unknown as Instance;
}
