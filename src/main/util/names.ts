import { distance } from 'fastest-levenshtein';
import { msg, quoted, sentences, type Message, type Sayable } from '../../shared/message.ts';
import { InputError } from './errors.ts';

/** Letters that Unicode does not decompose into a base letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  þ: 'th',
  ə: 'e',
};

/** No name comes near this, and folding a whole file that is sent as one would take seconds. */
const MAX_NAME_LENGTH = 1000;

/** Reduces a name to lower-case words without accents or punctuation: `São-Tomé` becomes `sao tome`. */
export function foldName(name: string): string {
  const lower = name.slice(0, MAX_NAME_LENGTH).toLowerCase();
  // Most of the 40,000 names of places are plain, and this halves the time that indexing them takes.
  if (/^[a-z]+(?: [a-z]+)*$/.test(lower)) return lower;
  return (
    lower
      .normalize('NFKD')
      // The marks of kana are no accents: パリ is Paris, and バリ is Bali.
      .replace(/.[\u3099\u309a]/g, (kana) => kana.normalize('NFC'))
      .replace(/[\p{M}'`‘’ʻʼ]/gu, '')
      .replace(/[ßæœøđðħıłþə]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
  );
}

/** The key under which `planet_time`, `planetTime` and `Planet-Time` are one name. */
export function nameKey(name: string): string {
  return foldName(name).replaceAll(' ', '');
}

/** The known name that `typed` is most likely a slip for. */
export function closestName(typed: string, known: Iterable<string>): string | undefined {
  const key = nameKey(typed.slice(0, 80));
  let closest: string | undefined;
  const isAbbreviation = key.length <= 3 && /^[A-Z]+$/.test(typed);
  const allowedEdits = isAbbreviation ? 0 : Math.min(3, Math.ceil(key.length / 3));
  let fewestEdits = allowedEdits + 1;
  for (const name of known) {
    const edits = distance(key, nameKey(name));
    if (edits >= fewestEdits || edits >= key.length) continue;
    closest = name;
    fewestEdits = edits;
  }
  return closest;
}

/** The sentence that follows "Unknown …": a guess if there is one, or else all the choices. */
export function suggestion(typed: string, known: readonly string[]): Message {
  const closest = closestName(typed, known);
  return closest === undefined
    ? msg('Use one of: {choices}.', { choices: known.join(', ') })
    : msg('Did you mean {name}?', { name: closest });
}

const UNKNOWN_NAMES = {
  action: (name) => msg('Unknown action {name}.', { name }),
  body: (name) => msg('Unknown body {name}.', { name }),
  calendar: (name) => msg('Unknown calendar {name}.', { name }),
  frame: (name) => msg('Unknown frame {name}.', { name }),
  log_level: (name) => msg('Unknown log level {name}.', { name }),
  mission: (name) => msg('Unknown mission {name}.', { name }),
  tool: (name) => msg('Unknown tool {name}.', { name }),
} satisfies Record<string, (name: Sayable) => Message>;

/** Makes a look-up that ignores case and punctuation, and refuses an unknown name with a suggestion. */
export function nameLookup<T>(
  kind: keyof typeof UNKNOWN_NAMES,
  entries: Iterable<readonly [string, T]>,
  aliases: Iterable<readonly [string, T]> = [],
): (name: string) => T {
  const named = new Map(entries);
  const byKey = new Map([...aliases, ...named].map(([name, value]) => [nameKey(name), value]));
  return (name) => {
    const value = named.get(name) ?? byKey.get(nameKey(name));
    if (value !== undefined) return value;
    throw new InputError(
      `unknown_${kind}`,
      sentences(UNKNOWN_NAMES[kind](quoted(name)), suggestion(name, [...named.keys()])),
    );
  };
}
