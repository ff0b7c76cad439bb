// Reads a reminder from a sentence. The parts that give its time are chosen, and the title is what is left.
import { holidayNamed, msg, msgWithId, quoted, type MessageValue } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { knownIn } from '../places/named-place.ts';
import { namesDay, namesTime, unreadWords, unusedRuns } from './leftovers.ts';
import { findPlaces, unknownPlace, withKnownPlaces } from './places.ts';
import { choose } from './reminder-choice.ts';
import { doubtsAbout, habitNotes, titleNotes } from './reminder-notes.ts';
import { withPlace } from './reminder-place.ts';
import { timingOf, type TypedTiming } from './reminder-timing.ts';
import { scan as scanText, type Scan } from './scan.ts';
import { roleAt, roleBefore } from './surroundings.ts';
import { notATime, type ReadingOptions } from './times-in-text.ts';
import { movedSlots } from './proposals.ts';
import { leaningOf } from './typed-time.ts';
import { titleOf } from './title.ts';
import { spanOf, textOf, type Span } from './tokens.ts';
import type { Slots } from './values.ts';

export interface TypedReminder extends TypedTiming {
  readonly title: MessageValue;
  /** The words hold no task, and the title is one that stands in. */
  readonly isUntitled: boolean;
  /** The words are a length with nothing to explain it, such as "25 min". */
  readonly isTimer: boolean;
  /** The words start with "remind me" or the like. */
  readonly isRequested: boolean;
  readonly spans: readonly Span[];
}

/** Only a word such as "time" and marks may follow the name. */
function endsWithName(scan: Scan, name: string): boolean {
  const end = scan.text.tokens.findLastIndex(({ type }) => type !== 'mark') + 1;
  const to = roleBefore(scan, end, 'zone')?.from ?? end;
  return to > 0 && textOf(scan.text, { from: 0, to }).endsWith(name);
}

function read(typed: string, scanned: Scan, options: ReadingOptions, isSpoken: boolean): TypedReminder {
  const known = knownIn(scanned.language, options.known);
  const scan = withKnownPlaces(scanned, known);
  const chosen = choose(scan, isSpoken);
  const isPlaced = (slots: Slots): boolean =>
    namesDay(slots) || namesTime(slots) || (slots.firstDay ?? slots.lastDay ?? slots.lastTime) !== undefined;
  if (!chosen || !isPlaced(chosen.group.slots))
    throw isSpoken
      ? new InputError(
          'invalid_time',
          msg('{typed} does not say when. Try tea in 20 min, or call Ana tomorrow 9am.', { typed: quoted(typed) }),
        )
      : notATime(typed);
  const found = findPlaces(scan, chosen.group.parts, known);
  const { group, links, notes } = withPlace(scan, chosen, found.places);
  for (const { problem } of group.parts) if (problem) throw problem;
  const isUnknownPlace =
    found.unknownName &&
    !group.slots.place &&
    (!isSpoken || /^\p{Lu}/u.test(found.unknownName)) &&
    namesTime(group.slots);
  if (found.unknownName && isUnknownPlace && endsWithName(scan, found.unknownName))
    throw unknownPlace(found.unknownName, known);
  const negated = group.parts.find(
    ({ from, slots }) => !slots.except && roleBefore(scan, from, 'not') && !group.parts.some(({ to }) => to === from),
  );
  if (negated)
    throw new InputError(
      'invalid_time',
      msg('{typed} only says when it is not. Give the time that is meant.', { typed: quoted(typed) }),
    );

  const used = [...group.parts, ...links];
  const unused = unusedRuns(scan, used);
  if (!isSpoken) {
    // A meeting's length does not move its start.
    const lengths = scan.parts.filter(({ slots }) => slots.length && group.slots.times);
    const unread = unreadWords(scan, [...used, ...lengths]);
    if (unread.length > 0) throw notATime(typed, unread);
  }
  const { title, request } = titleOf(scan, unused);
  const moved = group.parts.some(
    ({ from, to }) => roleAt(scan, from, 'from') ?? roleAt(scan, from, 'of') ?? roleAt(scan, to, 'movedMark'),
  )
    ? movedSlots(scan, group)
    : undefined;
  const timing = timingOf(moved ?? group.slots, { isSpoken, leaning: leaningOf(scan, unused) });
  const doubts = [
    ...scan.notes,
    ...group.parts.flatMap((part) => doubtsAbout(scan, part, used)),
    ...notes,
    ...(isSpoken && !(timing.repeat ?? timing.rule) ? habitNotes(scan, group) : []),
    ...(moved ? [msgWithId('reading.moved', 'Reading this as a change of time, and using the new one.')] : []),
    ...titleNotes(scan, typed, group.slots, [...used, ...request]),
  ];
  const [day] = group.slots.repeat?.days ?? group.slots.days?.items ?? [];
  const kind = group.slots.shift ? msgWithId('title.timer', 'Timer') : msgWithId('title.reminder', 'Reminder');
  const standIn = day?.kind === 'named' ? { capitalized: holidayNamed(day.named.name) } : kind;
  return {
    ...timing,
    time: { ...timing.time, notes: [...doubts, ...timing.time.notes] },
    title: title || standIn,
    isUntitled: title === '',
    isTimer: chosen.isTimer,
    isRequested: request.length > 0,
    spans: group.parts.map((part) => spanOf(scan.text, part)),
  };
}

/** Reads a sentence such as "call Ana tomorrow at 3". */
export const readReminder = (
  typed: string,
  options: ReadingOptions,
  scanned = scanText(typed, options),
): TypedReminder => read(typed, scanned, options, true);

/** Reads a parameter that must say when a reminder comes, and nothing else. */
export const readReminderTime = (typed: string, options: ReadingOptions): TypedTiming =>
  read(typed, scanText(typed, options), options, false);
