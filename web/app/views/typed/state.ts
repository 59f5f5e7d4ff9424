/** Reads a view's state, which comes out of a link and may hold anything. */

/** The text under `key` in the state, if there is any. */
export function textIn(state: unknown, key: string): string | undefined {
  const value = (state as Record<string, unknown> | null | undefined)?.[key];
  return typeof value === 'string' ? value : undefined;
}

/** The key of `options` that the state names as its `kind`, if it names one. */
export function kindIn<Key extends string>(
  state: unknown,
  options: Record<Key, unknown>,
): Key | undefined {
  return (Object.keys(options) as Key[]).find((key) => key === textIn(state, 'kind'));
}
