/** A request that cannot be answered as asked. The message names the cause and the fix. */
export class InputError extends Error {
  readonly code: string;
  /** Path of the offending parameter, such as `locations[1].tz`. */
  readonly field: string | undefined;

  constructor(code: string, message: string, field?: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** Runs `work`, and files any InputError that it throws under `field`. */
export function inField<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, error.message, error.field === undefined ? field : `${field}.${error.field}`);
  }
}

const LONGEST_QUOTE = 60;

/** Quotes a user's text inside a message, cut so that the message stays a sentence. */
export function quote(text: string): string {
  return `'${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}'`;
}
