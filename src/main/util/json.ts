import { msg, type MessageValue } from '../../shared/message.ts';
import { InputError } from './errors.ts';

export const JSON_LIMITS = { depth: 32, fields: 1000, values: 200_000 };

/** `what` names the text at the start of a sentence, here and below. */
export function tooManyFields(what: MessageValue): InputError {
  return new InputError(
    'out_of_range',
    msg('{subject} has over {limit} fields in one place, which is the limit.', {
      subject: what,
      limit: JSON_LIMITS.fields,
    }),
  );
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** The limits are checked on the text, because JSON.parse cannot be stopped once it uses too much memory. */
function checkLimits(text: string, what: MessageValue, maxValues: number): void {
  /** Each list or object that is open has its count of fields here. */
  const fieldCounts: number[] = [];
  let commas = 0;
  let containers = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      at = endOfString(text, at);
    } else if (character === ',') {
      commas++;
    } else if (character === '[' || character === '{') {
      containers++;
      fieldCounts.push(0);
    } else if (character === ']' || character === '}') {
      fieldCounts.pop();
    } else if (character === ':') {
      const fields = (fieldCounts.pop() ?? 0) + 1;
      if (fields > JSON_LIMITS.fields) throw tooManyFields(what);
      fieldCounts.push(fields);
    }
    if (fieldCounts.length > JSON_LIMITS.depth)
      throw new InputError(
        'too_deep',
        msg('{subject} is nested more than {limit} deep.', { subject: what, limit: JSON_LIMITS.depth }),
      );
    if (Math.max(commas, containers - 1) > maxValues)
      throw new InputError(
        'out_of_range',
        msg('{subject} holds over {limit} values, which is the limit.', { subject: what, limit: maxValues }),
      );
  }
}

export function parseJson(text: string, what: MessageValue, maxValues = JSON_LIMITS.values): unknown {
  checkLimits(text, what, maxValues);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(
      'invalid_json',
      msg('{subject} is not valid JSON: {fault}.', { subject: what, fault: (error as Error).message.slice(0, 200) }),
    );
  }
}

/** Returns undefined for text that is not JSON. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
