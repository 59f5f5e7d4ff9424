/** Exact fractions, so that 0.1 + 0.2 hours is 0.3 hours. Always reduced, with `den` positive. */
export interface Ratio {
  readonly num: bigint;
  readonly den: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

export function ratio(num: bigint | number, den: bigint | number = 1n): Ratio {
  const top = BigInt(num);
  const bottom = BigInt(den);
  if (bottom === 1n) return { num: top, den: 1n };
  const common = gcd(top, bottom);
  return { num: top / common, den: bottom / common };
}

export function add(a: Ratio, b: Ratio): Ratio {
  if (a.den === b.den) return ratio(a.num + b.num, a.den);
  return ratio(a.num * b.den + b.num * a.den, a.den * b.den);
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, { num: -b.num, den: b.den });
}

/** `value * times / over`, for a positive `over`. */
export function scale(value: Ratio, times: bigint | number, over: bigint | number = 1n): Ratio {
  return ratio(value.num * BigInt(times), value.den * BigInt(over));
}

export function floor({ num, den }: Ratio): bigint {
  if (den === 1n) return num;
  return num >= 0n ? num / den : -((den - 1n - num) / den);
}

export function approximate({ num, den }: Ratio): number {
  return Number(num) / Number(den);
}

/** How many decimal places a fraction over `den` needs, or null if its decimals never end. */
export function decimalPlaces(den: bigint): number | null {
  let [twos, fives] = [0, 0];
  for (; den % 2n === 0n; den /= 2n) twos++;
  for (; den % 5n === 0n; den /= 5n) fives++;
  return den === 1n ? Math.max(twos, fives) : null;
}

/** The exact decimal, or null if it never ends. */
export function decimalText({ num, den }: Ratio): string | null {
  const places = decimalPlaces(den);
  if (places === null) return null;
  if (places === 0) return String(num);
  const size = num < 0n ? -num : num;
  const digits = String((size * 10n ** BigInt(places)) / den).padStart(places + 1, '0');
  return `${num < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
