/** A file, or a call, that cannot be used. Its message is for the user. */
export class InputError extends Error {
  constructor(
    readonly file: string | null,
    message: string,
    /** Counted from 1. */
    readonly line?: number,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and hands back bad input as a value. Any other error is a bug, and is thrown on. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** For where bad input only means doing without, or is reported elsewhere. */
export function orNull<T>(work: () => T): T | null {
  const result = attempt(work);
  return result instanceof InputError ? null : result;
}
