/** Numbers that the user types for a view. */

/** A fault in one field. The message names the entry and the way out. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export interface NumberRule {
  field: string;
  /** The field as the user sees it. */
  label: string;
  least?: number;
  minusInfinity?: boolean;
}

const MOST_ENTRIES = 5000;

function parseWord(word: string, { field, label, least, minusInfinity }: NumberRule): number {
  const plain = word.replace('−', '-').toLowerCase();
  if (minusInfinity && /^-(∞|inf|infinity)$/.test(plain)) return -Infinity;
  const refuse = (fault: string): never => {
    throw new FieldError(field, `${label}: “${word.slice(0, 24)}” ${fault}.`);
  };
  if (!/^[+-]?\d+$/.test(plain)) refuse(`is not a whole number${minusInfinity ? ' or -inf' : ''}`);
  const value = Number(plain) || 0;
  if (!Number.isSafeInteger(value)) refuse('is beyond the limit of 2^53 - 1');
  if (least !== undefined && value < least) refuse(`is too small. Give at least ${least}`);
  return value;
}

/** Whole numbers between spaces, commas or semicolons. Brackets around them do no harm. */
export function parseNumbers(text: string, rule: NumberRule): number[] {
  const words = text.split(/[\s,;[\]{}()]+/).filter(Boolean);
  if (words.length > MOST_ENTRIES) {
    const fault = `has ${words.length} entries, and this view takes ${MOST_ENTRIES}`;
    throw new FieldError(rule.field, `${rule.label} ${fault}. The API takes more.`);
  }
  return words.map((word) => parseWord(word, rule));
}

export function parseNumber(text: string, rule: NumberRule): number {
  const [value, ...others] = parseNumbers(text, rule);
  if (value !== undefined && others.length === 0) return value;
  throw new FieldError(rule.field, `${rule.label} needs exactly one whole number.`);
}

/** The value of `parse()`, or the fault that it found in a field. */
export function attempt<Value>(
  parse: () => Value,
): { value: Value; fault: null } | { value: null; fault: FieldError } {
  try {
    return { value: parse(), fault: null };
  } catch (error) {
    if (error instanceof FieldError) return { value: null, fault: error };
    throw error;
  }
}
