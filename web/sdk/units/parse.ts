/** What someone types into one cell, as ticks. A finer value makes the ticks finer: no rounding. */
import { TardyError } from '../model/error.js';
import type { Instance, Job, Units } from '../model/instance.js';
import { validateInstance } from '../model/validate.js';
import { calendarOf } from './calendar.js';
import { parsePlainDate } from './date-text.js';
import { parseDuration, TIME_UNITS, timeUnitNamed } from './duration-text.js';
import type { NumberField } from './format.js';
import { decimalMarkOf, parseFraction, parseNumber } from './number-text.js';
import { decimalPlaces, scale, subtract, type Ratio } from './ratio.js';

export interface ParsedField {
  /** The value, in ticks that are `factor` times finer than the present ones. */
  ticks: number;
  /** 1, or what to pass to `rescale` before the value is stored. */
  factor: number;
}

/** Throws `invalid-input` with a sentence to show beside the cell. */
export function parseField(text: string, field: NumberField, units?: Units): ParsedField {
  const value = readValue(text.trim(), field, units);
  if (value.num < 0n) throw invalid(`"${text}" is negative. Use 0 or more.`);
  if (field === 'count' && (value.den !== 1n || value.num < 1n)) {
    throw invalid('A count is a whole number, 1 or more.');
  }
  const per = field === 'count' ? 1 : (units?.[field === 'w' ? 'weight' : 'time']?.per ?? 1);
  const ticks = scale(value, per);
  const places = decimalPlaces(ticks.den);
  const factor = places === null ? ticks.den : 10n ** BigInt(places);
  const parsed = { ticks: Number((ticks.num * factor) / ticks.den), factor: Number(factor) };
  if (!Number.isSafeInteger(parsed.ticks) || !Number.isSafeInteger(parsed.factor * per)) {
    throw invalid(`"${text}" has too many digits. About 15 fit.`);
  }
  return parsed;
}

/** The same instance in finer ticks. Throws `invalid-input` if its totals would no longer fit. */
export function rescale(
  instance: Instance,
  { time = 1, weight = 1 }: { time?: number; weight?: number },
): Instance {
  if (time === 1 && weight === 1) return instance;
  const jobs = instance.jobs.map((job) => {
    const finer: Job = { ...job, p: job.p * time };
    if (job.d !== undefined) finer.d = job.d * time;
    if (job.r !== undefined) finer.r = job.r * time;
    if (weight !== 1) finer.w = (job.w ?? 1) * weight;
    return finer;
  });
  const units = { ...instance.units };
  if (time !== 1) units.time = { ...units.time, per: (units.time?.per ?? 1) * time };
  if (weight !== 1) units.weight = { ...units.weight, per: (units.weight?.per ?? 1) * weight };
  const forbidden = instance.forbidden?.map((instant) => instant * time);
  try {
    return validateInstance({ ...instance, jobs, units, ...(forbidden && { forbidden }) });
  } catch (error) {
    validateInstance(instance);
    if (!(error instanceof TardyError)) throw error;
    throw invalid('With so many decimals the totals would pass 2^53. Use fewer decimals.');
  }
}

/** The instance with this text typed into one job's field, rescaled if the text needs it. */
export function withField(
  instance: Instance,
  job: number,
  field: NumberField,
  text: string,
): Instance {
  const { ticks, factor } = parseField(text, field, instance.units);
  const finer = rescale(instance, { [field === 'w' ? 'weight' : 'time']: factor });
  const jobs = finer.jobs.map((row, index) => (index === job ? { ...row, [field]: ticks } : row));
  return validateInstance({ ...finer, jobs });
}

function readValue(text: string, field: NumberField, units: Units | undefined): Ratio {
  if (!text) throw invalid('A number is missing.');
  // Values are shown with a point, so 1.234 means what it shows. Only 1,234 reads two ways.
  const found = decimalMarkOf(/^[-+\d.,' ]*/.exec(text)?.[0].trim() ?? '');
  if (found === 'either' && text.includes(',')) {
    const [decimal, whole] = [text.replace(',', '.'), text.replace(',', '')];
    throw invalid(`"${text}" reads two ways. Write ${decimal} or ${whole}.`);
  }
  const mark = found === ',' ? ',' : '.';
  const number = parseNumber(text, mark) ?? parseFraction(text);
  if (number) return number;
  if (field === 'w' || field === 'count') throw invalid(`"${text}" is not a number.`);

  const unit = timeUnitNamed(units?.time?.name);
  const seconds = parseDuration(text, mark);
  if (seconds && unit) return scale(seconds, 1, TIME_UNITS[unit].seconds);
  if (seconds) throw invalid(`These times have no unit, so write "${text}" as a plain number.`);

  const calendar = field === 'p' ? null : calendarOf(units);
  if (!calendar) throw invalid(`"${text}" is not a number.`);
  const date = parsePlainDate(text);
  if (!date) throw invalid(`"${text}" is not a date. Write it as 2026-01-31 08:00.`);
  const sinceOrigin = subtract(date.seconds, calendar.origin);
  if (sinceOrigin.num < 0n) throw invalid(`"${text}" is before the start, ${units?.time?.origin}.`);
  return scale(sinceOrigin, 1, calendar.unitSeconds);
}

function invalid(message: string): TardyError {
  return new TardyError('invalid-input', message);
}
