import { msg, quoted, sentences } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { WORD_READERS } from '../../app/readers.ts';
import { inField, InputError } from '../../util/errors.ts';
import { parseJson } from '../../util/json.ts';
import { nameKey, suggestion } from '../../util/names.ts';
import type { ObjectShape, Shape } from './shape.ts';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** A longer value can only be a file, which stays text. */
const MAX_VALUE_LENGTH = 1024 * 1024;
const BOOLEANS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));

/** Query strings and command lines hold only text. What cannot be read is left for the schema to refuse. */
function fromText(shape: Shape, text: string, path: string): unknown {
  if (text.length > MAX_VALUE_LENGTH) return text;
  const trimmed = text.trim();
  switch (shape.kind) {
    case 'string':
      return shape.choices?.find((choice) => text.length < 100 && nameKey(choice) === nameKey(text)) ?? text;
    case 'number':
    case 'integer':
      return NUMBER.test(trimmed) ? Number(trimmed) : text;
    case 'boolean':
      return BOOLEANS.get(trimmed.toLowerCase()) ?? text;
    default:
      if (/^[[{]/.test(trimmed)) return inField(path, () => parseJson(trimmed, path));
      return shape.kind === 'list' && shape.item.kind !== 'object' ? trimmed.split(/ *, */).filter(Boolean) : text;
  }
}

/** Some calendars have a field that is 0 or 1, which other libraries write as false or true. */
function flagAsNumber(value: unknown): unknown {
  const flag = typeof value === 'string' ? BOOLEANS.get(value.toLowerCase()) : value;
  return typeof flag === 'boolean' ? Number(flag) : value;
}

function coerceFields(
  shape: ObjectShape,
  given: Record<string, unknown>,
  path: string,
  context: Context,
): Record<string, unknown> {
  const pathTo = (name: string): string => (path ? `${path}.${name}` : name);
  const result: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    const field = shape.fieldsByKey.get(nameKey(name));
    if (!field) {
      const known = shape.fields.map((each) => each.name);
      const fix = known.length === 0 ? msg('This action takes none.') : suggestion(name, known);
      throw new InputError(
        'unknown_parameter',
        sentences(msg('Unknown parameter {name}.', { name: quoted(name) }), fix),
        pathTo(name),
      );
    }
    if (value === undefined || (value === null && !field.shape.nullable)) continue;
    if (field.name in result) {
      throw new InputError(
        'repeated_parameter',
        msg('{field} is given twice. Give it once.', { field: field.name }),
        pathTo(field.name),
      );
    }
    result[field.name] = coerce(field.shape, value, pathTo(field.name), context);
  }
  const missing = shape.fields.find((field) => field.required && !(field.name in result));
  if (missing) {
    const reason = msg('{field} is required.', { field: pathTo(missing.name) });
    throw new InputError('missing_field', sentences(reason, missing.shape.schema.description), pathTo(missing.name));
  }
  return result;
}

/** Brings input into the form that its schema expects: names in any letter case, values as text or in words, null for absent. */
export function coerce(shape: Shape, given: unknown, path: string, context: Context): unknown {
  const plain = typeof given === 'string' ? fromText(shape, given, path) : given;
  const readWords = WORD_READERS[shape.schema.title ?? ''];
  const isWords = readWords && typeof plain === 'string' && plain.length <= LIMITS.text;
  const value = isWords ? inField(path, () => readWords(plain, context)) : plain;
  if (shape.schema.title === 'CalendarValue') return flagAsNumber(value);
  if (shape.kind === 'string' && typeof value === 'number') return String(value);
  if (shape.kind === 'object' && isRecord(value)) return coerceFields(shape, value, path, context);
  if (shape.kind !== 'list' || !Array.isArray(value)) return value;
  const { maxItems = Infinity } = shape.schema;
  if (value.length > maxItems) {
    throw new InputError(
      'out_of_range',
      msg('{field} has {count} entries; the limit is {limit}.', { field: path, count: value.length, limit: maxItems }),
      path,
    );
  }
  return value.map((item, index) => coerce(shape.item, item, `${path}[${index}]`, context));
}
