export type ErrorCode = 'invalid-input' | 'not-applicable' | 'too-large' | 'internal';

/** Every failure of the package. The message names the cause and the way out. */
export class TardyError extends Error {
  override readonly name = 'TardyError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Passes a `TardyError` through, and wraps anything else as `internal`. */
export function toTardyError(error: unknown): TardyError {
  if (error instanceof TardyError) return error;
  return new TardyError('internal', error instanceof Error ? error.message : String(error));
}
