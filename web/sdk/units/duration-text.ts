/** Units of time, and durations that carry one: 1:30, 90 min, 1h30, 2 days 04:00:00, PT1H30M. */
import { parseNumber, type DecimalMark } from './number-text.js';
import { add, floor, ratio, scale, type Ratio } from './ratio.js';

export const TIME_UNITS = {
  s: { seconds: 1, label: 'seconds' },
  min: { seconds: 60, label: 'minutes' },
  h: { seconds: 3600, label: 'hours' },
  d: { seconds: 86_400, label: 'days' },
  wk: { seconds: 604_800, label: 'weeks' },
};
export type TimeUnit = keyof typeof TIME_UNITS;

const UNIT_NAMES: [TimeUnit, RegExp][] = [
  ['s', /^(s|se[ck]s?|second[seoi]?|secondes|sekund(en?|y)?|segundos?)$/],
  ['min', /^(m|mins?|minut(e[sn]?|os?|i|y)?)$/],
  ['h', /^(h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren|godz(in[ay]?)?)$/],
  ['d', /^(d|days?|tag(en?)?|jours?|d[ií]as?|giorn[oi]|dag(en)?|dni)$/],
  ['wk', /^(wks?|weeks?|wochen?|semaines?|semanas?|settiman[ae]|weken)$/],
];

export function timeUnitNamed(name: string | undefined): TimeUnit | null {
  const word = name?.trim().toLowerCase().replace(/\.$/, '') ?? '';
  return UNIT_NAMES.find(([, pattern]) => pattern.test(word))?.[0] ?? null;
}

/** The seconds in `h:mm` or `h:mm:ss`. */
export function parseClock(text: string): Ratio | null {
  const match = /^(\d{1,16}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,20}))?)?$/.exec(text);
  if (!match) return null;
  const [, hours = '', minutes, seconds = 0, decimals] = match;
  const whole = ratio(BigInt(hours) * 3600n + BigInt(Number(minutes) * 60 + Number(seconds)));
  return decimals ? add(whole, ratio(BigInt(decimals), 10n ** BigInt(decimals.length))) : whole;
}

/** `1:20`, or `1:20:05` where there are seconds. */
export function clockText(seconds: bigint): string {
  const twoDigits = (value: bigint): string => String(value % 60n).padStart(2, '0');
  return `${seconds / 3600n}:${twoDigits(seconds / 60n)}:${twoDigits(seconds)}`.replace(/:00$/, '');
}

/** The seconds since midnight in `14:00`, `14:00 Uhr`, `2:00 PM` or `2pm`. */
export function parseTimeOfDay(text: string): Ratio | null {
  const [, hour = '', rest, half] =
    /^(\d\d?)(:[\d:.,]+)?\s?(?:([ap])\.?m\.?|uhr)?$/i.exec(text) ?? [];
  if (half && (Number(hour) < 1 || Number(hour) > 12)) return null;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const seconds = text === hour ? null : parseClock(`${hours}${rest ?? ':00'}`);
  return seconds && floor(seconds) <= TIME_UNITS.d.seconds ? seconds : null;
}

/** The seconds in a duration, or null if the text is none. A plain number is none. */
export function parseDuration(text: string, mark: DecimalMark): Ratio | null {
  if (text.length > 80) return null;
  let rest = text
    .replace(/^P(?=.*\d)(\d+D)?T/, '$1')
    .replace(/^P(\d+[DW])$/, '$1')
    .replace(/^(\d+ ?h ?[0-5]\d)$/, '$1min')
    .replace(/^(\d+:\d\d) ?h$/, '$1');
  let total: Ratio | null = null;
  while (rest) {
    const clock = parseClock(rest);
    if (clock) return total ? add(total, clock) : clock;
    const [term, digits = '', name] = /^([\d.,]+)\s?(\p{L}+\.?),?\s*/u.exec(rest) ?? [];
    const [amount, unit] = [parseNumber(digits, mark), timeUnitNamed(name)];
    if (!term || !amount || !unit) return null;
    total = add(total ?? ratio(0), scale(amount, TIME_UNITS[unit].seconds));
    rest = rest.slice(term.length);
  }
  return total;
}
