/** Calendar dates as seconds from 1970 on a wall clock: every day has 24 hours. */
import { parseTimeOfDay } from './duration-text.js';
import { add, decimalText, floor, ratio, subtract, type Ratio } from './ratio.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface CalendarDate {
  seconds: Ratio;
  hasTime: boolean;
  /** Whether it named its time zone, in which case `seconds` is in UTC. */
  zoned: boolean;
}

const TIME_OF_DAY =
  /(?:T|,? +(?:at )?)(\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?\s?(?:[ap]\.?m\.?|uhr)?|\d\d?\s?[ap]m) ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl'];
const LAST_SECOND = 253_402_300_799n;
const FIRST_SECOND = -30_610_224_000n;

/** Null if the text is no date in this order. A four-digit year first, or a month's name, fits any. */
export function parseDate(text: string, order: DateOrder): CalendarDate | null {
  if (text.length > 80) return null;
  const time = TIME_OF_DAY.exec(text);
  const midnight = parseDay(time ? text.slice(0, time.index) : text, order);
  if (midnight === null) return null;
  if (!time) return { seconds: ratio(midnight), hasTime: false, zoned: false };

  const [, clockText = '', zone] = time;
  const clock = parseTimeOfDay(clockText.trim());
  const seconds = clock && add(clock, ratio(midnight - zoneSeconds(zone)));
  return seconds && { seconds, hasTime: true, zoned: Boolean(zone) };
}

/** A date that reads the same in every order that fits it, or null. */
export function parsePlainDate(text: string): CalendarDate | null {
  const [dayFirst, monthFirst] = [parseDate(text, 'dmy'), parseDate(text, 'mdy')];
  if (!dayFirst || !monthFirst) return dayFirst ?? monthFirst;
  return dayFirst.seconds.num === monthFirst.seconds.num ? dayFirst : null;
}

/** `2026-01-05 08:00`, with seconds where it has any. Null where that cannot be exact. */
export function dateText(seconds: Ratio): string | null {
  const whole = floor(seconds);
  const decimals = decimalText(subtract(seconds, ratio(whole)));
  if (decimals === null || whole > LAST_SECOND || whole < FIRST_SECOND) return null;
  const text = new Date(Number(whole) * 1000).toISOString().slice(0, 19).replace('T', ' ');
  return decimals === '0' ? text.replace(/:00$/, '') : text + decimals.slice(1);
}

function zoneSeconds(zone = ''): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

function parseDay(text: string, order: DateOrder): number | null {
  const numeric = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)\.?$/.exec(text);
  if (numeric) {
    const [, first = '', separator, second = '', third = ''] = numeric;
    if (first.length === 4 || order === 'ymd') return midnightOf(first, Number(second), third);
    if (order === 'dmy') return midnightOf(third, Number(second), first);
    // Nobody writes the month first with dots.
    return separator === '.' ? null : midnightOf(third, Number(first), second);
  }
  const words = text
    .toLowerCase()
    .replace(/(\d)(st|nd|rd|th|er)\b| de /g, '$1 ')
    .split(/[-/.,\s]+/)
    .filter(Boolean);
  // Of two words, the first is the day of the week.
  if (words.length === 4 && !/\d/.test(words[0] ?? '')) words.shift();
  const [day, year, ...others] = words.filter((word) => /^\d+$/.test(word));
  if (words.length !== 3 || !day || !year || others.length > 0) return null;
  const month = monthNamed(words.find((word) => !/^\d+$/.test(word)) ?? '');
  return day.length === 4 ? midnightOf(day, month, year) : midnightOf(year, month, day);
}

function midnightOf(yearText: string, month: number, dayText: string): number | null {
  if (!/^(\d\d|[1-9]\d{3})$/.test(yearText) || dayText.length > 2) return null;
  const short = Number(yearText);
  const year = yearText.length === 4 ? short : short + (short < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, Number(dayText)));
  return date.getUTCMonth() === month - 1 ? date.getTime() / 1000 : null;
}

let monthNumbers: Map<string, number> | undefined;

function monthNamed(word: string): number {
  monthNumbers ??= new Map(LANGUAGES.flatMap(monthNames)).set('sep', 9).set('mrz', 3);
  return monthNumbers.get(word) ?? NaN;
}

function monthNames(language: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => {
      const parts = format.formatToParts(Date.UTC(2001, index, 1));
      const name = parts.find((part) => part.type === 'month')?.value ?? '';
      return [name.toLowerCase().replace('.', ''), index + 1];
    });
  });
}
