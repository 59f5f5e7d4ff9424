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

/** The text under `key` in the state, if there is any. */
export function textIn(state: unknown, key: string): string | undefined {
  const value = fieldsOf(state)[key];
  return typeof value === 'string' ? value : undefined;
}

/** The key of `options` that the state names as its `kind`, if it names one. */
export function kindIn<Key extends string>(
  state: unknown,
  options: Record<Key, unknown>,
): Key | undefined {
  return oneOf(fieldsOf(state).kind, Object.keys(options) as Key[], undefined);
}
