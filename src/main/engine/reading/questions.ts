// Tells what a question asks.
import { unlessRefused } from '../../util/errors.ts';
import { findBody, type BodyId } from '../bodies/catalog.ts';
import { findTraveller, type Traveller } from '../bodies/travellers.ts';
import type { OtherCalendar } from '../recurrence/calendar-months.ts';
import { unusedRuns } from './leftovers.ts';
import type { Role } from './lexicon.ts';
import type { Part, Scan } from './scan.ts';
import { isFiller, openerOf, roleAt, roleBefore, rolesIn, startsName, wholeText } from './surroundings.ts';
import { isUnspaced, spanOf, textOf, type Run, type Span } from './tokens.ts';
import type { Day, NamedDay } from './values.ts';

/** One end of a signal's way, with where the text names it. */
export interface DelayEnd {
  readonly who: Traveller;
  readonly span: Span;
}

export type Question = { readonly runs: readonly Run[] } & (
  | { readonly kind: 'time'; readonly place: string | undefined }
  | { readonly kind: 'delay'; readonly ends: readonly DelayEnd[]; readonly unknown?: string; readonly day?: Day }
  | { readonly kind: 'named'; readonly day: NamedDay; readonly mustBeVisible: boolean; readonly place?: string }
  | { readonly kind: 'calendar'; readonly calendar: OtherCalendar; readonly day: Day | undefined }
  /** The text asks about a time that it gives itself, as "what day is 5 March" does. */
  | { readonly kind: 'about_time' }
);

const LIGHT_ROLES: readonly Role[] = [
  'question',
  'whatTime',
  'when',
  'howLong',
  'asking',
  'small',
  'filler',
  'pronoun',
  'possessive',
  'a',
  'to',
  'for',
  'and',
  'between',
  'now',
  'here',
  'zoneOf',
  'inPlace',
  'atPerson',
  'placeMark',
];

const CLOSING_ROLES: readonly Role[] = ['now', 'anywhere', 'placeMark'];

/** Tells whether a word before or after a run says that it is a place. */
const isMarkedAsPlace = (scan: Scan, { from, to }: Run, before: readonly Role[]): boolean =>
  before.some((role) => roleBefore(scan, from, role)) || roleAt(scan, to, 'placeMark') !== undefined;

/** Returns the stretches of words that are neither used nor the small words of a question. */
function otherWords(scan: Scan, used: readonly Run[], more: readonly Role[] = []): Run[] {
  const roles = [...more, ...LIGHT_ROLES];
  return unusedRuns(scan, used).flatMap(({ from, to }) => {
    const lightAt = (at: number): number =>
      Math.max(0, ...roles.map((role) => roleAt(scan, at, role)?.to ?? 0), Number(isFiller(scan, at)) * (at + 1));
    // "US" and "IT" are places.
    const isCode = (at: number): boolean =>
      /^[A-Z]{2}$/.test(scan.text.tokens[at]?.text ?? '') && roleBefore(scan, at, 'filler') !== undefined;
    // A link such as "en la" must leave the article of "La Paz".
    const nextAt = (at: number): number =>
      startsName(scan, lightAt(at) - 1) ? Math.max(at + 1, lightAt(at) - 1) : lightAt(at);
    while (from < to && !isCode(from) && !startsName(scan, from) && lightAt(from) > from) from = nextAt(from);
    const closerAt = (end: number): Run | undefined =>
      (isUnspaced(scan.text.tokens[end - 1]?.text) ? roles : CLOSING_ROLES)
        .flatMap((role) => roleBefore(scan, end, role) ?? [])
        .sort((a, b) => a.from - b.from)[0];
    while (from < to && !isCode(to - 1) && (lightAt(to - 1) > to - 1 || closerAt(to)))
      to = closerAt(to)?.from ?? to - 1;
    return from < to ? { from, to } : [];
  });
}

/** Keeps those of some words that are more than the small words of a question. */
export function weightyWords(scan: Scan, words: readonly string[]): string[] {
  const isLight = (at: number): boolean =>
    [...LIGHT_ROLES, 'first' as const, 'starting' as const].some((role) => roleAt(scan, at, role));
  // Without spaces, several small words come as one.
  const isAllLight = (word: string): boolean => {
    const { tokens, plain } = scan.text;
    const from = tokens.findIndex(({ at }) => plain.startsWith(word, at));
    const to = tokens.findLastIndex(({ at }) => at < (tokens[from]?.at ?? 0) + word.length) + 1;
    return (
      otherWords(scan, [
        { from: 0, to: from },
        { from: to, to: tokens.length },
      ]).length === 0
    );
  };
  return words.filter((word) =>
    isUnspaced(word) ? !isAllLight(word) : scan.text.tokens.some(({ text }, at) => text === word && !isLight(at)),
  );
}

function placeIn({ text, grammar }: Scan, run: Run): string {
  const words = textOf(text, run);
  return grammar.placeNames?.(words)[0] ?? words;
}

const onlyDay = ({ slots }: Part): Day | undefined =>
  Object.keys(slots).length === 1 && slots.days?.items.length === 1 ? slots.days.items[0] : undefined;

const isPresent = (part: Part): boolean => {
  const day = onlyDay(part);
  return (
    (day?.kind === 'relative' && day.days === 0) ||
    (part.slots.shift !== undefined && Object.keys(part.slots.shift).length === 0)
  );
};

const datedParts = (scan: Scan): Part[] =>
  scan.parts.filter((part) => !part.isWeak && !isPresent(part) && !part.slots.place);

export const asksSomething = (scan: Scan): boolean =>
  (['question', 'when', 'howLong'] as const).some((role) => openerOf(scan, role));

function aboutCalendar(scan: Scan, parts: readonly Part[]): Question | undefined {
  const word = scan.text.tokens
    .flatMap((_, at) => scan.chart.at(at, '<calendar>'))
    .sort((a, b) => b.to - b.from - (a.to - a.from))[0];
  const dated = parts.filter(({ slots }) => !slots.calendar);
  const [day] = dated.map(onlyDay);
  if (!word || dated.length > 1 || (dated[0] && !day && !isPresent(dated[0]))) return undefined;
  if (dated.some((part) => part.from <= word.from && word.to <= part.to)) return undefined;
  const isNamed =
    roleBefore(scan, word.from, 'calendarWord') ??
    roleBefore(scan, word.to, 'calendarWord') ??
    roleBefore(scan, word.from, 'in') ??
    roleAt(scan, word.from, 'calendarWord') ??
    roleAt(scan, word.to, 'calendarWord') ??
    roleAt(scan, word.to, 'heading');
  const runs = [...parts, word];
  const isAlone = otherWords(scan, runs, ['calendarWord', 'heading']).length === 0;
  return isNamed && isAlone ? { kind: 'calendar', calendar: word.value as OtherCalendar, day, runs } : undefined;
}

function aboutNamedDay(scan: Scan): Question | undefined {
  const parts = scan.parts.filter((part) => onlyDay(part)?.kind === 'named');
  const [part, second] = parts;
  if (!part || second || scan.parts.some((each) => each !== part && !each.isWeak) || openerOf(scan, 'howLong'))
    return undefined;
  const day = onlyDay(part) as NamedDay;
  if (day.isEnd) return undefined;
  const mustBeVisible = rolesIn(scan, wholeText(scan), 'visible').length > 0 && day.named.name.endsWith('eclipse');
  const [other, more] = otherWords(scan, parts, ['visible', 'that', 'first']).filter(
    ({ from, to }) => to - from > 1 || scan.chart.at(from, '<which>').length === 0,
  );
  const isPlace = other && day.named.kind === 'sky' && isMarkedAsPlace(scan, other, ['in', 'inPlace', 'from']);
  if (more || (other && !isPlace)) return undefined;
  return {
    kind: 'named',
    day,
    mustBeVisible,
    place: other && placeIn(scan, other),
    runs: [part, other ?? [], mustBeVisible ? rolesIn(scan, wholeText(scan), 'visible') : []].flat(),
  };
}

/** "Can you message Ana?" speaks of a message, and not of how long it takes. */
export function isOnlyOfMessage(scan: Scan): boolean {
  const found = (role: Role): Run[] => rolesIn(scan, wholeText(scan), role);
  return found('delay').every(({ from }) => roleAt(scan, from, 'message')) && found('timeTaken').length === 0;
}

/** `spacecraft` were named in the text, and have been blanked out of it. */
export function aboutDelayIn(
  scan: Scan,
  spacecraft: readonly DelayEnd[] = [],
): (Question & { kind: 'delay' }) | undefined {
  // Mars is a month too in French.
  const dated = datedParts(scan).filter(
    ({ to, slots }) =>
      slots.times || !scan.chart.at(to - 1, '<body>')[0] || /\d/.test(textOf(scan.text, { from: 0, to })),
  );
  const words = rolesIn(scan, wholeText(scan), 'delay');
  const [day] = dated.map(onlyDay);
  if (words.length === 0 || dated.length > (day ? 1 : 0)) return undefined;
  const named = scan.text.tokens.slice(0, 30).flatMap(({ type, text }, from) => {
    const local = scan.chart.at(from, '<body>').at(-1);
    if (local) return { body: local.value as BodyId, from, to: local.to };
    const body = type === 'word' && text.length > 1 ? unlessRefused(() => findBody(text)) : undefined;
    return body ? { body, from, to: from + 1 } : [];
  });
  const runs = [...words, ...named, ...dated];
  const [other, more] = otherWords(scan, runs);
  const ends = [
    ...named.map(({ body, ...run }) => ({ who: findTraveller(body), span: spanOf(scan.text, run) })),
    ...spacecraft,
  ].sort((a, b) => a.span.start - b.span.start);
  if (!other) return ends.length > 0 && ends.length < 3 ? { kind: 'delay', ends, day, runs } : undefined;
  const isAsked = asksSomething(scan) && !more && !isOnlyOfMessage(scan);
  return isAsked ? { kind: 'delay', ends, unknown: textOf(scan.text, other), runs } : undefined;
}

const ZONE_CODE = /^(?:(?:UTC|GMT|utc|gmt)(?: ?[+-] ?[\d:]+)?|[A-Z]{1,4}T)$/;

function aboutTimeSomewhere(scan: Scan): Question | undefined {
  const opening = openerOf(scan, 'whatTime');
  const [place, more] = otherWords(scan, scan.parts.filter(isPresent));
  const isMarked = scan.text.tokens.at(-1)?.key === '?' || scan.parts.some(isPresent);
  // "Tokyo time" by itself is a clock to add, as "Pacific time" is.
  const closing = place && isMarked ? roleAt(scan, place.to, 'zone') : undefined;
  const isPlaced =
    !place ||
    closing !== undefined ||
    // "UTC" and "CET" need no word before them.
    (asksSomething(scan) && ZONE_CODE.test(textOf(scan.text, place))) ||
    (opening !== undefined && opening.from >= place.to) ||
    isMarkedAsPlace(scan, place, ['in', 'inPlace', 'atPerson', 'on', 'at', 'the', 'zone', 'zoneOf']) ||
    // "What time is it for Ana" asks of a person, while "time for tea" asks nothing.
    (asksSomething(scan) && isMarkedAsPlace(scan, place, ['for']));
  const isAsked = opening ?? closing;
  const speaksOfTime = scan.text.tokens.some((_, at) => roleAt(scan, at, 'heading') ?? scan.chart.at(at, '<unit>')[0]);
  // "What time does the sun set in Lima" asks about the sunset, while "in Sunrise" names a town.
  const isOfEvent = scan.parts.some((part) => part.slots.event && !roleBefore(scan, part.from, 'in'));
  if (!isAsked || more || !isPlaced || !speaksOfTime || isOfEvent) return undefined;
  return { kind: 'time', place: place && placeIn(scan, place), runs: place ? [isAsked, place] : [isAsked] };
}

/** "Sunset in Paris tomorrow" asks when that is. */
function isSunTime(scan: Scan): boolean {
  const { event, ...rest } = scan.parts.find(({ from }) => from === 0)?.slots ?? {};
  const isOnce = scan.parts.every(({ slots }) => !slots.repeat && !slots.times) && Object.keys(rest).length === 0;
  const isPlace = (run: Run): boolean => isMarkedAsPlace(scan, run, ['in', 'inPlace']);
  return event?.startsWith('sun') === true && isOnce && otherWords(scan, scan.parts).every(isPlace);
}

/** "End of Ramadan" and "last day of Passover" ask for a date. */
function isDayOfFestival(scan: Scan): boolean {
  const [day, second] = scan.parts.map(onlyDay);
  const named = day?.kind === 'offset' ? day.from : day;
  return named?.kind === 'named' && !second && scan.parts.length === 1 && unusedRuns(scan, scan.parts).length === 0;
}

export function questionIn(scan: Scan): Question | undefined {
  const parts = scan.parts.filter(({ isWeak }) => !isWeak);
  const known =
    aboutCalendar(scan, parts) ??
    aboutNamedDay(scan) ??
    aboutDelayIn(scan) ??
    (datedParts(scan).length > 0 ? undefined : aboutTimeSomewhere(scan));
  const [opening] = (['when', 'howLong', 'whatTime'] as const)
    .flatMap((role) => openerOf(scan, role) ?? [])
    .sort((a, b) => b.to - a.to);
  // "When:" and "Time:" are headings of an invitation, and "time for tea" and "time to leave" start a task.
  const startsTask = ({ from, to }: Run): boolean =>
    roleAt(scan, from, 'heading')?.to === to && (roleAt(scan, to, 'for') ?? roleAt(scan, to, 'to')) !== undefined;
  const isAsked =
    opening !== undefined &&
    !(startsTask(opening) && otherWords(scan, scan.parts).length > 0) &&
    scan.text.tokens[opening.to]?.key !== ':' &&
    otherWords(scan, scan.parts).length <= 2;
  const isOfOtherCalendar =
    parts.length === 1 && onlyDay(parts[0] as Part)?.kind === 'other_calendar' && otherWords(scan, parts).length === 0;
  const isAboutTime =
    (isAsked && scan.parts.length > 0 && !roleAt(scan, 0, 'proposal')) ||
    isOfOtherCalendar ||
    isSunTime(scan) ||
    isDayOfFestival(scan);
  return known ?? (isAboutTime ? { kind: 'about_time', runs: opening ? [opening] : [] } : undefined);
}
