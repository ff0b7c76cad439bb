// A reminder's title is what is left of its sentence, without the words that only led up to the time.
import type { Role } from './lexicon.ts';
import type { Scan } from './scan.ts';
import { roleAt, roleBefore } from './surroundings.ts';
import { isUnspaced, spanOf, type Run } from './tokens.ts';

const isPunctuation = ({ text }: Scan, at: number): boolean => /^[,.:;\n。-]$/.test(text.tokens[at]?.key ?? '');

/** "Remind me to", "remind me of" and "remind me that" all lead to the task. */
const LEADING: readonly Role[] = ['to', 'of', 'about', 'that', 'for'];
/** In "book a table for Friday" the "for" goes with the day. */
const DANGLING: readonly Role[] = ['for', 'of', 'the', 'around', 'and'];

/** Returns the words with which a reminder is asked for: "please remind me", "set a timer". */
export function requestAt(scan: Scan, from: number): Run | undefined {
  let at = from;
  for (let polite; (polite = roleAt(scan, at, 'please'));) at = polite.to + Number(isPunctuation(scan, polite.to));
  const word = roleAt(scan, at, 'remind') ?? roleAt(scan, at, 'timer');
  return word && { from, to: word.to };
}

export function titleOf(scan: Scan, unused: readonly Run[]): { title: string; request: Run[] } {
  const { tokens, typed } = scan.text;
  const request: Run[] = [];
  const pieces: string[] = [];
  for (const [position, run] of unused.entries()) {
    let { from, to } = run;
    const trim = (): void => {
      while (from < to && isPunctuation(scan, from)) from++;
      while (from < to && isPunctuation(scan, to - 1)) to--;
    };
    const isBeforeTime = to < tokens.length;
    trim();
    // The time may stand between "please" and "remind me".
    const next = unused[position + 1];
    if (pieces.length === 0 && roleAt(scan, from, 'please')?.to === to && next && requestAt(scan, next.from)) continue;
    const opening = pieces.length === 0 ? requestAt(scan, from) : undefined;
    if (opening && opening.to <= to) [from] = [opening.to, request.push(opening)];
    const polite = roleBefore(scan, to, 'please');
    if (polite && polite.from >= from && roleAt(scan, polite.from, 'anywhere')) to = polite.from;
    const closing = roleBefore(scan, to, 'remind');
    // "Send a reminder" is a task, and "remind me" is not.
    const endsRequest =
      closing && roleAt(scan, closing.from, 'anywhere') && (request.length > 0 || closing.from === from);
    if (closing && closing.from >= from && (closing.to - closing.from > 1 || endsRequest))
      [to] = [closing.from, request.push(closing)];
    trim();
    const leading =
      pieces.length === 0 && from > 0 ? LEADING.map((role) => roleAt(scan, from, role)).find(Boolean) : undefined;
    if (leading && leading.to <= to) from = leading.to;
    const dangling = isBeforeTime ? DANGLING.map((role) => roleBefore(scan, to, role)).find(Boolean) : undefined;
    // A particle belongs to the word before it, for as long as the title goes on.
    const isParticle = isUnspaced(tokens[to - 1]?.text);
    const loose = !isParticle ? dangling : isBeforeTime && !next ? roleBefore(scan, to, 'topicMark') : undefined;
    if (loose && loose.from >= from) to = loose.from;
    trim();
    const hasWords = tokens
      .slice(from, to)
      .some(
        ({ type, key }, at) =>
          (type !== 'mark' || /\p{So}/u.test(key)) && (to - from > 1 || !roleAt(scan, from + at, 'filler')),
      );
    const span = hasWords ? spanOf(scan.text, { from, to }) : undefined;
    if (span) pieces.push(typed.slice(span.start, span.end));
  }
  const title = pieces
    .reduce((all, piece) => (isUnspaced(all.slice(-1)) && isUnspaced(piece) ? all + piece : `${all} ${piece}`), '')
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/（ ?）| ?（$|^） ?/g, '')
    .replace(/ ?\( ?\)| \($|^\) /g, '');
  return { title: title.replace(/^["“„«「']([^"“”«»「」]*)["”“»」']$/, '$1'), request };
}
