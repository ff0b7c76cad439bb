import { inEnglish } from '../../shared/format-message.ts';
import type { Language } from '../../shared/languages.ts';
import type { Sayable } from '../../shared/message.ts';

/** A failure whose reason is written for the user. Any other error is a fault of Orrery's own. */
export class ExpectedError extends Error {
  readonly code: string;
  /** The path of the offending parameter, such as `locations[1].tz`. */
  readonly field: string | undefined;
  /** The things that an ambiguous name could have meant. */
  candidates?: readonly { readonly id: string; readonly name: string }[];
  /** This is the language that the failed request named in its own parameters. */
  language?: Language;
  readonly reason: Sayable;

  constructor(code: string, reason: Sayable, field?: string) {
    super();
    this.code = code;
    this.reason = reason;
    this.field = field;
  }

  /** This is for the log. Most refusals are caught and never shown, so it is not worked out beforehand. */
  override get message(): string {
    return inEnglish(this.reason);
  }
}

/** A request that cannot be answered as asked. The reason names the cause and the fix. */
export class InputError extends ExpectedError {
  /** Returns this error as a fault in `parent`, or in a part of it. */
  inField(parent: string | undefined): InputError {
    const field = [parent, this.field].filter(Boolean).join('.') || undefined;
    return Object.assign(new InputError(this.code, this.reason, field), { candidates: this.candidates });
  }
}

/** Runs `work`, and files any InputError that it throws under `field`. */
export function inField<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.inField(field) : error;
  }
}

/** Returns what `work` gives, or undefined if it refuses its input. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Returns what `work` gives, or the error with which it refuses its input. */
export function attempt<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
