/** Chooses how many ticks make one of the user's units, and turns amounts into ticks. */
import { decimalPlaces, lcm } from '../../units/ratio.js';
import { toNumber, type Amount, type Series } from './amounts.js';

const LIMIT = BigInt(Number.MAX_SAFE_INTEGER);
const FINEST_PLACES = 15;

export interface Scaled {
  per: number;
  /** For each series, its amounts in ticks. */
  ticks: (number | undefined)[][];
  isRounded: boolean;
}

export interface Scaling {
  /** Scales to take if the amounts are whole in them, in order of preference. */
  preferred: number[];
  /** Scales to take if the amounts are whole in them, and in no power of ten. */
  fallbacks: number[];
  /** The total that has to stay within 2^53 - 1, for amounts in any one scale. */
  total(values: (number | undefined)[][]): number;
}

/** Exact where that fits, and otherwise rounded to the finest power of ten that does. */
export function scaleToTicks(all: Series[], scaling: Scaling): Scaled {
  const fits = ({ ticks }: Scaled): boolean => scaling.total(ticks) <= Number.MAX_SAFE_INTEGER;
  for (const per of exactScales(all, scaling)) {
    const exact = inScale(all, per, false);
    if (per === 1 || fits(exact)) return exact;
  }
  const total = scaling.total(
    all.map(({ amounts }) => amounts.map((amount) => amount && toNumber(amount))),
  );
  const room = Math.log10(Number.MAX_SAFE_INTEGER / Math.max(total, 1));
  for (let places = Math.min(FINEST_PLACES, Math.floor(room + 1e-9)); places > 0; places--) {
    const rounded = inScale(all, 10 ** places, true);
    if (fits(rounded)) return rounded;
  }
  return inScale(all, 1, true);
}

function exactScales(all: Series[], { preferred, fallbacks }: Scaling): number[] {
  let least = 1n;
  for (const { amounts } of all) {
    for (const amount of amounts) {
      if (typeof amount === 'object') least = lcm(least, amount.den);
      if (least > LIMIT) return [];
    }
  }
  const places = decimalPlaces(least);
  const holding = (scales: number[]): number[] =>
    scales.filter((per) => BigInt(per) % least === 0n).slice(0, 1);
  const decimal = places !== null && places <= FINEST_PLACES ? [10 ** places] : [];
  return [...new Set([...holding(preferred), ...decimal, ...holding(fallbacks), Number(least)])];
}

function inScale(all: Series[], per: number, isRounded: boolean): Scaled {
  const factor = BigInt(per);
  const ticks = all.map(({ field, amounts }) =>
    amounts.map((amount: Amount | undefined) => {
      if (typeof amount !== 'object') return amount === undefined ? undefined : amount * per;
      // The safe side: a job that is early in ticks is early in the file's own numbers too.
      const lift = field === 'd' ? 0n : field === 'w' ? amount.den / 2n : amount.den - 1n;
      return Number((amount.num * factor + lift) / amount.den);
    }),
  );
  return { per, ticks, isRounded };
}
