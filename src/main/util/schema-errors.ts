import { z } from 'zod';
import { inEnglish } from '../../shared/format-message.ts';
import {
  msg,
  msgWithId,
  quoted,
  sentences,
  type Message,
  type MessageValue,
  type Sayable,
} from '../../shared/message.ts';
import { InputError } from './errors.ts';
import { suggestion } from './names.ts';

const EXPECTED: Partial<Record<string, Message>> = {
  string: msgWithId('type.text', 'text'),
  number: msg('a number'),
  int: msg('a whole number'),
  boolean: msg('true or false'),
  array: msg('a list'),
  object: msg('an object'),
};

function describeValue(value: unknown): MessageValue {
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? msg('a list') : msg('an object');
}

function describeBound(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, field: string): Message {
  const isMax = issue.code === 'too_big';
  const limit = Number(isMax ? issue.maximum : issue.minimum);
  if (issue.origin === 'array')
    return isMax
      ? msg('{field} must have at most {limit, plural, one {{limit} entry} other {{limit} entries}}.', { field, limit })
      : msg('{field} must have at least {limit, plural, one {{limit} entry} other {{limit} entries}}.', {
          field,
          limit,
        });
  if (issue.origin === 'string') {
    if (limit === 1) return msg('{field} must not be empty.', { field });
    return isMax
      ? msg('{field} must have at most {limit} characters.', { field, limit })
      : msg('{field} must have at least {limit} characters.', { field, limit });
  }
  const values = { field, limit, given: describeValue(issue.input) };
  if (issue.inclusive === false)
    return isMax
      ? msg('{field} must be less than {limit}, not {given}.', values)
      : msg('{field} must be more than {limit}, not {given}.', values);
  return isMax
    ? msg('{field} must be at most {limit}, not {given}.', values)
    : msg('{field} must be at least {limit}, not {given}.', values);
}

/** What a schema's own check says when it fails. Pass it to `refine`. */
export const because = (reason: Sayable): { params: { reason: Sayable } } => ({ params: { reason } });

/** Puts a schema's complaint into a sentence that names the field and the fix. */
export function toInputError(issue: z.core.$ZodIssue): InputError {
  const field = z.core.toDotPath(issue.path);
  const given = describeValue(issue.input);
  const invalid = (reason: Sayable): InputError => new InputError('invalid_value', reason, field);
  const cannotBe = msg('{field} cannot be {given}.', { field, given });
  switch (issue.code) {
    case 'custom': {
      const { code = 'invalid_value', reason = cannotBe } = (issue.params ?? {}) as Partial<InputError>;
      return new InputError(code, reason, field);
    }
    case 'too_big':
    case 'too_small':
      return new InputError('out_of_range', describeBound(issue, field), field);
    case 'invalid_type': {
      if (issue.input === undefined) return invalid(msg('{field} is missing.', { field }));
      const expected = EXPECTED[issue.expected] ?? issue.expected;
      return invalid(msg('{field} must be {expected}, not {given}.', { field, expected, given }));
    }
    case 'invalid_value':
      return invalid(sentences(cannotBe, suggestion(inEnglish(given), issue.values.map(String))));
    case 'invalid_union': {
      // The form that the value was meant to have is the one that did not fail on its very type.
      const [nearest] =
        issue.errors.find(([first]) => first && (first.code !== 'invalid_type' || first.path.length > 0)) ?? [];
      return nearest ? toInputError({ ...nearest, path: [...issue.path, ...nearest.path] }) : invalid(cannotBe);
    }
    case 'unrecognized_keys':
      return new InputError(
        'unknown_parameter',
        msg('Unknown parameter {name} in {field}.', { name: quoted(issue.keys[0] ?? ''), field }),
        `${field}.${issue.keys[0]}`,
      );
    default:
      return invalid(msg('{field} cannot be {given}: {fault}.', { field, given, fault: issue.message }));
  }
}

const MAX_NAME_LENGTH = 200;

/** Text that one of the engine's parsers reads. Its InputError becomes the field's error. */
export function parsedText<T>(parse: (text: string) => T): z.ZodType<T, string> {
  return z
    .string()
    .max(MAX_NAME_LENGTH)
    .transform((text, context) => {
      try {
        return parse(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.issues.push({ code: 'custom', params: { code: error.code, reason: error.reason }, input: text });
        return z.NEVER;
      }
    });
}
