/** A view's state comes from a link, so every field is checked and has a fallback. */

export function fieldsOf(state: unknown): Record<string, unknown> {
  return typeof state === 'object' && state !== null ? (state as Record<string, unknown>) : {};
}

export function oneOf<Value>(value: unknown, choices: readonly Value[], fallback: Value): Value {
  return choices.find((choice) => choice === value) ?? fallback;
}

export function stringsOf(value: unknown): string[] | null {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : null;
}
