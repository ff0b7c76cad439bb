// Reads a question about the light delay to a spacecraft.
import { foldName, nameKey } from '../../util/names.ts';
import type { SpacecraftName } from '../bodies/spacecraft-names.ts';
import { findTraveller } from '../bodies/travellers.ts';
import { aboutDelayIn, asksSomething, isOnlyOfMessage, type DelayEnd, type Question } from './questions.ts';
import { scan, type Scan } from './scan.ts';
import { rolesIn, wholeText } from './surroundings.ts';
import type { ReadingOptions } from './times-in-text.ts';
import { isUnspaced, spanOf, textOf, type Span, type TokenizedText } from './tokens.ts';

const MAX_TOKENS = 40;
/** In Chinese each character is a token. */
const MAX_NAME_TOKENS = 12;

/** "Light delay", "Lichtlaufzeit" and 通信遅延 have no everyday meaning, as "message" has. */
const isTechnical = (words: string): boolean =>
  words.includes(' ') || (words.length >= (isUnspaced(words) ? 3 : 11) && !/^\p{sc=Katakana}/u.test(words));

type Mention = SpacecraftName & { readonly span: Span };

function mentionsIn(text: TokenizedText, names: readonly SpacecraftName[]): Mention[] {
  const { tokens } = text;
  const mentions: Mention[] = [];
  for (let from = 0; from < Math.min(tokens.length, MAX_TOKENS); from++) {
    if (tokens[from]?.type === 'mark') continue;
    for (let to = Math.min(from + MAX_NAME_TOKENS, tokens.length); to > from; to--) {
      const key = tokens[to - 1]?.type === 'mark' ? '' : nameKey(textOf(text, { from, to }));
      const name = names.find((each) => each.key === key);
      // "Voyager 3" is not Voyager 1.
      const isOtherNumber = /^\d$/.test(tokens[to]?.text ?? '') && !/\d/.test(key);
      if (!name || isOtherNumber) continue;
      mentions.push({ ...name, span: spanOf(text, { from, to }) });
      from = to - 1;
      break;
    }
  }
  return mentions;
}

/** A saved person goes before a spacecraft of that name, and stands for the world on which they are. */
function endOf({ who, span, words, isEveryday }: Mention, { known }: ReadingOptions): DelayEnd {
  // "Lucy Smith" is Lucy, while "Voyager team" is not Voyager.
  const isTheirs = ({ label }: { label: string }): boolean =>
    isEveryday
      ? foldName(label)
          .split(/[\s,]+/)
          .includes(words)
      : foldName(label) === words;
  const person = known.saved().find(isTheirs);
  return { who: person ? findTraveller(person.planet ?? 'earth') : who, span };
}

export interface SpacecraftQuestion {
  readonly question: Question & { kind: 'delay' };
  /** The question's runs are in this scan, which lacks the names. */
  readonly scanned: Scan;
}

/** The names are blanked and the rest is read again, so that the 1 of Voyager 1 is neither an hour nor a day. */
export function spacecraftQuestionIn(
  original: Scan,
  names: () => readonly SpacecraftName[],
  options: ReadingOptions,
): SpacecraftQuestion | undefined {
  const delayWords = rolesIn(original, wholeText(original), 'delay');
  if (delayWords.length === 0) return undefined;
  const isPlainlyAsked = asksSomething(original) || delayWords.some((run) => isTechnical(textOf(original.text, run)));
  const mayBeAsked = !isOnlyOfMessage(original) && (isPlainlyAsked || original.text.tokens.at(-1)?.key === '?');
  const mentions = mentionsIn(original.text, names()).filter(({ isEveryday }) => mayBeAsked || !isEveryday);
  if (mentions.length === 0) return undefined;
  const rest = mentions.reduce(
    (text, { span }) => text.slice(0, span.start).padEnd(span.end) + text.slice(span.end),
    original.text.typed,
  );
  const scanned = scan(rest, options);
  const question = aboutDelayIn(
    scanned,
    mentions.map((mention) => endOf(mention, options)),
  );
  // "Message Webb tomorrow" is a reminder.
  const mayBeTask =
    !isPlainlyAsked && question?.day !== undefined && mentions.some(({ words }) => /^[a-z]+$/.test(words));
  return question && !mayBeTask ? { question, scanned } : undefined;
}
