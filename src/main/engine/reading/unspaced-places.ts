// Where the name of a place can stand in a text without spaces.
// Very many pairs of characters are some town's name, so a name counts only where both its ends can be seen.
import type { Role } from './lexicon.ts';
import type { Scan } from './scan.ts';
import { isFiller, overlaps, roleAt, roleBefore } from './surroundings.ts';
import { isUnspaced, type Run } from './tokens.ts';

const MAX_NAME_TOKENS = 10;

/** The name of a place may follow one of these words. */
const OPENING: readonly Role[] = ['in', 'filler', 'small', 'pronoun', 'now'];

interface Surroundings extends Run {
  readonly followsPart: boolean;
  readonly precedesPart: boolean;
}

/** Its own run takes in the words that announce the name. */
export interface UnspacedName extends Run {
  readonly name: Run;
  readonly isAnnounced: boolean;
  /** A word such as "time" follows the name. */
  readonly isZone: boolean;
  readonly isVenue: boolean;
}

/** Returns the runs from a token on that stand as a place would, the longest first. `stretch` lies between the times. */
export function unspacedNamesAt(scan: Scan, stretch: Surroundings, from: number): UnspacedName[] {
  const { tokens } = scan.text;
  const isGap = (at: number): boolean =>
    at <= stretch.from ||
    at >= stretch.to ||
    !tokens[at]?.isJoined ||
    !isUnspaced(tokens[at].text) ||
    !isUnspaced(tokens[at - 1]?.text);
  const announcer = from > stretch.from ? roleBefore(scan, from, 'in') : undefined;
  const start = announcer?.from ?? from;
  const isOpen = isGap(from) || OPENING.some((role) => roleBefore(scan, from, role));
  const followsTime =
    stretch.followsPart && tokens.slice(stretch.from, start).every((_, at) => isFiller(scan, stretch.from + at));

  const names: UnspacedName[] = [];
  for (let to = Math.min(from + MAX_NAME_TOKENS, stretch.to); to > from; to--) {
    const name = { from, to };
    if (tokens[to - 1]?.type === 'mark' || tokens.slice(from + 1, to).some(({ isJoined }) => !isJoined)) continue;
    // The word for "time" is part of the name in "Central European Time", and follows it in "London time".
    const inner = roleBefore(scan, to, 'zone');
    const zone = roleAt(scan, inner && inner.from > from ? inner.from : to, 'zone');
    if (zone && scan.idioms.some((idiom) => overlaps(idiom, zone))) continue;
    if (zone && zone.to <= stretch.to) {
      if (isOpen || (tokens[from]?.text.length ?? 0) + to - from > 2)
        names.push({ from: start, to: zone.to, name, isAnnounced: true, isZone: true, isVenue: false });
      continue;
    }
    const mark = to < stretch.to ? roleAt(scan, to, 'placeMark') : undefined;
    const end = mark?.to ?? to;
    const leadsTime = stretch.precedesPart && end === stretch.to;
    const isAsked = roleAt(scan, end, 'whatTime') !== undefined;
    const isMarked = (announcer ?? mark) !== undefined;
    if (!isOpen || !(leadsTime || isAsked || (followsTime && (isMarked || isGap(to))))) continue;
    const isVenue = !leadsTime && !isAsked && !isGap(end);
    names.push({ from: start, to: end, name, isAnnounced: isMarked || leadsTime, isZone: false, isVenue });
  }
  return names;
}
