/** Numbers as people write them: 1.5, 1,5, 1.234,5, 1 234, 1'234, 2e3. */
import { ratio, type Ratio } from './ratio.js';

export type DecimalMark = '.' | ',';

/** Longer numbers and larger exponents are far past every limit, and would only cost time. */
const MAX_DIGITS = 400;

function numberPattern(decimal: string, group: string): RegExp {
  const separator = `[${group} \u00a0\u2009\u202f'’_]`;
  const grouped = `[1-9]\\d{0,2}(?:${separator}\\d{3})+|[1-9]\\d?(?:${separator}\\d\\d)+${separator}\\d{3}`;
  return new RegExp(`^([-+−]?)(\\d*|${grouped})(?:[${decimal}](\\d*))?(?:[eE]([-+]?\\d+))?$`);
}

const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

export function parseNumber(text: string, mark: DecimalMark): Ratio | null {
  const match = text.length <= MAX_DIGITS && PATTERNS[mark].exec(text);
  if (!match) return null;
  const [, sign = '', whole = '', decimals = '', exponent = '0'] = match;
  if ((!whole && !decimals) || Math.abs(Number(exponent)) > MAX_DIGITS) return null;
  const size = BigInt(whole.replace(/\D/g, '') + decimals);
  const digits = sign && sign !== '+' ? -size : size;
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift >= 0n ? ratio(digits * 10n ** shift) : ratio(digits, 10n ** -shift);
}

/** The decimal mark that this number needs: `either` for one like 1,234, null for one like 12. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | null {
  if (text.length > MAX_DIGITS || !/[.,]/.test(text)) return null;
  const [point, comma] = [PATTERNS['.'].test(text), PATTERNS[','].test(text)];
  if (point === comma) return point ? 'either' : null;
  return point ? '.' : ',';
}

/** A fraction such as 4/3, which is how a value with endless decimals is shown. */
export function parseFraction(text: string): Ratio | null {
  const [, top, bottom] = /^(\d{1,20})\/([1-9]\d{0,19})$/.exec(text) ?? [];
  return top && bottom ? ratio(BigInt(top), BigInt(bottom)) : null;
}
