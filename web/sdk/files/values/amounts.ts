/** Reads a column's cells as exact amounts, and says which cell is at fault. */
import { parseFraction, parseNumber, type DecimalMark } from '../../units/number-text.js';
import { approximate, ratio, type Ratio } from '../../units/ratio.js';
import type { NumberField } from '../../units/format.js';
import { quote, refuse } from '../reading.js';
import { ROLE_NOUNS } from '../table/roles.js';
import type { Cell } from '../table/table.js';

/** Whole numbers stay plain, which spares most large files all work on big integers. */
export type Amount = number | Ratio;

/** One field of every job. */
export interface Series {
  field: NumberField;
  header: string;
  cells: Cell[];
  place(job: number): string;
  /** What each cell was read as. Undefined for an empty cell, and for one not yet understood. */
  amounts: (Amount | undefined)[];
}

export function toRatio(amount: Amount): Ratio {
  return typeof amount === 'number' ? ratio(amount) : amount;
}

export function toNumber(amount: Amount | undefined): number {
  return typeof amount === 'object' ? approximate(amount) : (amount ?? 0);
}

export function refuseCell(series: Series, job: number, fault: string): never {
  const { field, cells, place } = series;
  const found = cells[job] === '' ? '' : ` ${quote(cells[job])}`;
  const symbol = field === 'count' ? '' : ` (${field})`;
  return refuse(`In ${place(job)}, the ${ROLE_NOUNS[field]}${symbol}${found} ${fault}`);
}

/** Fills in the amounts of the cells that are plain numbers. */
export function readNumbers(series: Series, mark: DecimalMark, takesFractions: boolean): void {
  series.amounts = series.cells.map((cell, job) => {
    if (cell === '') return undefined;
    if (typeof cell === 'string' && /^\d{1,15}$/.test(cell)) return Number(cell);
    const value =
      typeof cell === 'number'
        ? parseNumber(String(cell), '.')
        : (parseNumber(bareNumber(cell, series.field), mark) ??
          (takesFractions ? parseFraction(cell) : null));
    if (!value) return undefined;
    if (value.num < 0n) refuseCell(series, job, 'is negative. Use 0 or more.');
    if (value.num > value.den * BigInt(Number.MAX_SAFE_INTEGER)) {
      refuseCell(series, job, 'is above the limit of 2^53 - 1. Use a coarser unit.');
    }
    return value.den === 1n ? Number(value.num) : value;
  });
}

const CURRENCY = /^(\p{Sc}|EUR|USD|GBP|CHF|PLN)\s?|\s?(\p{Sc}|EUR|USD|GBP|CHF|PLN|zł)$/u;

/** The amount in `$1,200` or `950 EUR`. Other text stays as it is. */
export function withoutCurrency(text: string): string {
  return text.replace(CURRENCY, '');
}

function bareNumber(text: string, field: NumberField): string {
  // Full-width digits, as East Asian keyboards type them, and the invisible marks of copied text.
  const plain = /[\uff00-\uffef\p{Cf}]/u.test(text)
    ? text.normalize('NFKC').replace(/\p{Cf}/gu, '')
    : text;
  if (field === 'r' && /^[-–—]$/.test(plain)) return '0';
  return field === 'w' ? withoutCurrency(plain).replace(/\s?%$/, 'e-2') : plain;
}

/** The jobs whose cell holds something that has not been understood so far. */
export function unread({ cells, amounts }: Series): number[] {
  const jobs: number[] = [];
  cells.forEach((cell, job) => {
    if (cell !== '' && amounts[job] === undefined) jobs.push(job);
  });
  return jobs;
}
