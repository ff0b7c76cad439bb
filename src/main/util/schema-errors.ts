import { z } from 'zod';
import { InputError, quote } from './errors.ts';
import { suggestion } from './names.ts';

const EXPECTED: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

function describeBound(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  const bound = issue.code === 'too_big' ? issue.maximum : issue.minimum;
  const [inclusive, exclusive] = issue.code === 'too_big' ? ['at most', 'less than'] : ['at least', 'more than'];
  const limit = `${issue.inclusive === false ? exclusive : inclusive} ${bound}`;
  if (issue.origin === 'array') return `must have ${limit} ${bound === 1 ? 'entry' : 'entries'}`;
  if (issue.origin === 'string') return bound === 1 ? 'must not be empty' : `must have ${limit} characters`;
  return `must be ${limit}, not ${describeValue(issue.input)}`;
}

/** Puts a schema's complaint into a sentence that names the field and the fix. */
export function toInputError(issue: z.core.$ZodIssue): InputError {
  const field = z.core.toDotPath(issue.path);
  const given = describeValue(issue.input);
  switch (issue.code) {
    case 'custom':
      return new InputError(String(issue.params?.code ?? 'invalid_value'), issue.message, field);
    case 'too_big':
    case 'too_small':
      return new InputError('out_of_range', `${field} ${describeBound(issue)}.`, field);
    case 'invalid_type':
      if (issue.input === undefined) return new InputError('invalid_value', `${field} is missing.`, field);
      return new InputError(
        'invalid_value',
        `${field} must be ${EXPECTED[issue.expected] ?? issue.expected}, not ${given}.`,
        field,
      );
    case 'invalid_value':
      return new InputError(
        'invalid_value',
        `${field} cannot be ${given}. ${suggestion(given, issue.values.map(String))}`,
        field,
      );
    case 'invalid_union': {
      // The form that the value was meant to have is the one that did not fail on its very type.
      const [nearest] =
        issue.errors.find(([first]) => first && (first.code !== 'invalid_type' || first.path.length > 0)) ?? [];
      if (nearest) return toInputError({ ...nearest, path: [...issue.path, ...nearest.path] });
      return new InputError('invalid_value', `${field} cannot be ${given}.`, field);
    }
    case 'unrecognized_keys':
      return new InputError(
        'unknown_parameter',
        `Unknown parameter ${quote(issue.keys[0] ?? '')} in ${field}.`,
        `${field}.${issue.keys[0]}`,
      );
    default:
      return new InputError('invalid_value', `${field} cannot be ${given}: ${issue.message}.`, field);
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
        context.issues.push({ code: 'custom', message: error.message, params: { code: error.code }, input: text });
        return z.NEVER;
      }
    });
}
