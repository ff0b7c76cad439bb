// Reads the times that a message or a parameter gives.
import { msg, msgWithId, quoted, sentences, type Note } from '../../../shared/message.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { knownIn, type KnownPlaces } from '../places/named-place.ts';
import { minutesIn, one, weekdaysOf } from './day-algebra.ts';
import { groupOf, groupParts, guessedAs, isBareTime, type Group } from './groups.ts';
import {
  citedWords,
  isHarmless,
  leftoversOf,
  namesDay,
  namesTime,
  unreadWords,
  unusedRuns,
  type Leftover,
} from './leftovers.ts';
import { findPlaces, unknownPlace, withKnownPlaces } from './places.ts';
import { draftsOf, type Draft } from './proposals.ts';
import { scan as scanText, type Part, type Scan, type ScanOptions } from './scan.ts';
import { isAttribute, isBeforeNoun, overlaps, sentenceAround } from './surroundings.ts';
import { spanOf, textOf, type Run, type Span } from './tokens.ts';
import { type Leaning, leaningOf, hoursIn, placeNotes, type TypedTime } from './typed-time.ts';
import type { Day, Slots, TypedPlace } from './values.ts';

export interface ReadingOptions extends ScanOptions {
  readonly known: KnownPlaces;
}

export interface TimesInText {
  /** These are the times that the text offers, the answer first. */
  readonly proposals: readonly [TypedTime, ...TypedTime[]];
  /** These notes are about the text as a whole. */
  readonly notes: readonly Note[];
  /** These places were named too, and have no time of their own. */
  readonly otherPlaces: readonly TypedPlace[];
  readonly spans: readonly Span[];
  /** These are the words that are no part of any time. */
  readonly unread: readonly string[];
  readonly rulesOutTime: boolean;
}

const MAX_PROPOSALS = 20;

export function notATime(typed: string, unread: readonly string[] = []): InputError {
  const cause =
    unread.length > 0
      ? msg('{typed} is not a time, as {words} is not understood.', {
          typed: quoted(typed),
          words: quoted(unread.join(' ')),
        })
      : msg('{typed} is not a time.', { typed: quoted(typed) });
  return new InputError(
    'invalid_time',
    sentences(cause, msg('Try 15:30, tomorrow 9am, Thursday 3pm CET, in 2 hours or sol 1000 noon.')),
  );
}

/** Keeps what a part says of a single time. Returns undefined if that is nothing, which leaves the part over. */
function asSingleTime(scan: Scan, part: Part): Part | undefined {
  const { stampMs, shift, partsOfDay, length, place, repeat, except, firstDay, lastDay, firstTime, lastTime } =
    part.slots;
  const [day, time] = [firstDay ?? lastDay, firstTime ?? lastTime];
  const listed =
    repeat?.days ??
    except ??
    (firstDay && lastDay
      ? [{ kind: 'range', first: firstDay.value, last: lastDay.value } as const]
      : day && [day.value]);
  const days = listed ? { items: listed } : part.slots.days;
  const times = time ? one({ start: time.value }) : part.slots.times;
  const event = part.slots.event === 'sunrise' || part.slots.event === 'sunset' ? part.slots.event : undefined;
  const filled = Object.entries({
    stampMs,
    shift,
    days,
    times,
    partsOfDay,
    length,
    place,
    event,
    lead: event && part.slots.lead,
    isSameTime: part.slots.isSameTime,
  }).filter(([, value]) => value !== undefined);
  if (filled.length === 0) return undefined;
  // "Christmas party at 5" is not on Christmas Day.
  if (days?.items[0]?.kind === 'named' && isBeforeNoun(scan, part) && scan.chart.at(part.from, '<named>').length > 0)
    return undefined;
  const words = textOf(scan.text, part);
  const notes = repeat
    ? [msgWithId('reading.repeat_once', '“{words}” repeats. Showing the next time only.', { words })]
    : [];
  return { ...part, slots: Object.fromEntries(filled), notes: [...part.notes, ...notes] };
}

const isPlaced = (slots: Slots): boolean => namesDay(slots) || namesTime(slots);

/** A weak part by itself is a time if nothing else is, as "9" and "9 ET" are. */
function withLoneWeakPart(scan: Scan, parts: readonly Part[], groups: readonly Group[]): readonly Group[] {
  if (groups.some(({ slots }) => isPlaced(slots) || slots.length)) return groups;
  const lone = parts.find(({ isWeak, slots }) => isWeak && isPlaced(slots) && !slots.partsOfDay?.items[0]?.isMeal);
  return lone && !isAttribute(scan, lone) ? [...groups, groupOf(lone)].sort((a, b) => a.from - b.from) : groups;
}

/** "Tuesday to Thursday" is one stretch, and "weekdays" are five days to choose from. */
function daysOf({ days }: Slots): (Day | undefined)[] {
  return (days?.items ?? [undefined]).flatMap<Day | undefined>((day) =>
    day?.kind === 'weekday' && day.isPlural
      ? (weekdaysOf([day]) ?? []).map((weekday) => ({ kind: 'weekday', weekday }))
      : [day],
  );
}

function typedTimesOf(draft: Pick<Draft, 'slots' | 'end'>, leaning: Leaning): TypedTime[] {
  const { slots, end } = draft;
  const { stampMs, place, length, isSameTime } = slots;
  const [start, stop] = [slots, end].map((each) => (each?.times?.items.length === 1 ? each.times.items[0] : undefined));
  // In "3 CET to 4pm CET" the ends settle each other, as they do with no zone between them.
  if (end && !end.days && start && stop && !start.end && (!end.place || end.place.text === place?.text))
    return typedTimesOf({ slots: { ...slots, times: one({ start: start.start, end: stop.start }) } }, leaning);
  const { hours, notes } = hoursIn(slots, leaning);
  const sunEvent = slots.event === 'sunrise' || slots.event === 'sunset' ? slots.event : undefined;
  const sunLeadMs = slots.lead && minutesIn(slots.lead) * MINUTE_MS;
  // A length by itself, as in "20 min", counts from now.
  const [shift, lasts] = isPlaced(slots) ? [slots.shift, length] : [length, undefined];
  const [until] = end ? typedTimesOf({ slots: end }, leaning) : [];
  const hasOwnEnd =
    until !== undefined ||
    hours.some(({ startMs, endMs }) => lasts && endMs && endMs - startMs !== minutesIn(lasts) * MINUTE_MS);
  if (lasts && (hasOwnEnd || slots.days?.items[0]?.kind === 'range'))
    notes.push(msgWithId('reading.two_ends', 'The text gives a length as well as an end. Going by the end.'));
  const allNotes = [...notes, ...(until?.notes ?? []), ...placeNotes(place)];
  return daysOf(slots).flatMap((day) =>
    (hours.length > 0 ? hours : [undefined]).map((each) => ({
      ...{ stampMs, shift, day, sunEvent, sunLeadMs, isSameTime, place },
      ...{ hours: each, length: lasts, end: until, notes: allNotes },
    })),
  );
}

function refuseForeignDay(scan: Scan, leftovers: readonly Leftover[]): void {
  const foreign = leftovers.find(({ symbol }) => symbol === 'foreign');
  if (!foreign) return;
  throw new InputError(
    'invalid_time',
    msg(
      '{typed} is not understood. Write the whole text in one language that Orrery reads, or the day in figures, as in 2027-01-05.',
      {
        typed: quoted(textOf(scan.text, foreign)),
      },
    ),
  );
}

/** In a long message, a small word such as "before" counts only in a sentence that has a time. */
function leftoverNotes(scan: Scan, leftovers: readonly Leftover[], read: Slots, used: readonly Run[]): Note[] {
  const isNear = (leftover: Leftover): boolean => {
    const sentence = sentenceAround(scan, leftover);
    return (
      leftover.slots !== undefined || sentence.to - sentence.from <= 3 || used.some((run) => overlaps(run, sentence))
    );
  };
  const words = leftovers
    .filter((each) => isNear(each) && !isHarmless(scan, each, read, used))
    .map((each) => textOf(scan.text, each));
  return words.length === 0 ? [] : [leftOut(words)];
}

const MAX_WORDS_IN_NOTE = 4;

export function leftOut(words: readonly string[]): Note {
  const shown = [...new Set(words)].slice(0, MAX_WORDS_IN_NOTE);
  return msgWithId('reading.left_out', 'Leaving out {words}, which may change the time.', { words: citedWords(shown) });
}

/** A plain number that a word follows may be a count, as in "tomorrow 2 people". */
function doubtsAbout(scan: Scan, part: Part, used: readonly Run[]): Note[] {
  const isOpenEnded = isBeforeNoun(scan, part) && !used.some(({ from }) => from === part.to);
  const isDoubtful = isBareTime(part.slots) || (part.isWeak && part.slots.days !== undefined);
  return [...part.notes, ...(isOpenEnded && isDoubtful ? [guessedAs(scan, part, part.slots)] : [])];
}

/** Among other words, a weak part by itself is a time only if it has a place, leads the text, or is more than a number. */
function standsAsTime(scan: Scan, part: Part, used: readonly Part[]): boolean {
  const { stampMs, partsOfDay, times } = part.slots;
  const hasPlace = used.some(({ from, slots }) => from === part.to && slots.place);
  if (hasPlace || stampMs !== undefined || partsOfDay) return true;
  return (
    !isBeforeNoun(scan, part) &&
    (part.from === 0 || times?.items[0]?.end !== undefined || /\d\p{L}/u.test(textOf(scan.text, part)))
  );
}

export function readTimes(typed: string, options: ReadingOptions, scanned = scanText(typed, options)): TimesInText {
  const known = knownIn(scanned.language, options.known);
  const scan = withKnownPlaces(scanned, known);
  const parts = scan.parts.flatMap((part) => asSingleTime(scan, part) ?? []);
  const timeGroups = withLoneWeakPart(scan, parts, groupParts(scan, parts));
  if (!timeGroups.some(({ slots }) => isPlaced(slots) || slots.length)) throw notATime(typed);

  const found = findPlaces(
    scan,
    timeGroups.flatMap((group) => group.parts),
    known,
  );
  const { drafts, ruledOut, otherPlaces, links } = draftsOf(scan, timeGroups, found.places);
  const [first] = drafts;
  if (!first && ruledOut.length > 0)
    throw new InputError(
      'invalid_time',
      msg('{typed} only says when it is not. Give the time that is meant.', { typed: quoted(typed) }),
    );
  if (!first) throw notATime(typed);
  const usedParts = drafts.flatMap((draft) => draft.parts);
  for (const { problem } of usedParts) if (problem) throw problem;
  if (found.unknownName && !first.slots.place) throw unknownPlace(found.unknownName, known);

  const used = [...usedParts, ...links];
  const accounted = [...used, ...ruledOut, ...otherPlaces];
  const leftovers = leftoversOf(scan, accounted);
  const unread = unreadWords(scan, accounted);
  if (!namesDay(first.slots)) refuseForeignDay(scan, leftovers);
  const [only, second] = usedParts.filter(({ slots }) => !slots.place);
  const isLoneWeak = only?.isWeak === true && !second && unread.length > 0;
  if (isLoneWeak && !standsAsTime(scan, only, usedParts)) throw notATime(typed);

  const leaning = leaningOf(scan, unusedRuns(scan, used));
  const proposals = drafts.flatMap((draft) => typedTimesOf(draft, leaning)).slice(0, MAX_PROPOSALS);
  const notes = [
    ...scan.notes,
    ...usedParts.flatMap((part) => doubtsAbout(scan, part, used)),
    ...drafts.flatMap((draft) => draft.notes),
    ...leftoverNotes(scan, leftovers, first.slots, used),
    ...(found.loneName && !first.slots.place ? [leftOut([found.loneName])] : []),
    ...(isLoneWeak && !only.slots.partsOfDay && !first.slots.place && !only.slots.stampMs
      ? [guessedAs(scan, only, only.slots)]
      : []),
    ...(found.isPartial
      ? [msgWithId('reading.long_text', 'The text is too long to search all of it for a place.')]
      : []),
  ];
  return {
    proposals: proposals as [TypedTime, ...TypedTime[]],
    notes,
    otherPlaces: otherPlaces.flatMap(({ slots }) => slots.place ?? []),
    spans: usedParts.toSorted((a, b) => a.from - b.from).map((part) => spanOf(scan.text, part)),
    unread,
    rulesOutTime: ruledOut.length > 0,
  };
}

/** Reads a parameter, which must be one time and nothing else. */
export function readOneTime(typed: string, options: ReadingOptions): TypedTime {
  const { proposals, notes, unread, otherPlaces, rulesOutTime } = readTimes(typed, options);
  const [time, second] = proposals;
  if (second || rulesOutTime)
    throw new InputError('invalid_time', msg('{typed} holds more than one time. Give one.', { typed: quoted(typed) }));
  // Beside an offset, a name such as "(CEST)" only repeats it.
  const hasOffset = time.place?.reading.place.kind === 'offset';
  const extra = hasOffset
    ? unread.filter((word) => !/^[A-Z]/.test(word))
    : [...unread, ...otherPlaces.map(({ text }) => text)];
  if (extra.length > 0 || notes.some(({ id }) => id === 'reading.repeat_once')) throw notATime(typed, extra);
  return { ...time, notes: [...time.notes, ...notes] };
}
