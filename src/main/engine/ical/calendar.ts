// Reads a whole .ics text. One broken event is named and skipped, and the rest are read.
import { msgWithId, type Message, type MessageValue } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { keywordOf, readCalendars, textOf, type Component } from './components.ts';
import type { Titled } from './event-title.ts';
import { readEvent, readFreeBusy, titleOf, UNTITLED, type CalendarEvent } from './event.ts';
import { decliners, likelyOwner, namedOwner } from './owner.ts';
import { MAX_OCCURRENCES } from './recurrence.ts';
import { seriesOccurrences, type EventOccurrence } from './series.ts';
import { bundledZone, zoneFinders, type ZoneNames } from './zones.ts';

/** The decoder leaves its guess in this property, so that the note is there whenever the text is read again. */
export const GUESSED_ENCODING = 'X-ORRERY-GUESSED-ENCODING';

/** One event may take this share of the limit, and so cannot crowd out the rest. */
const MAX_OCCURRENCES_OF_ONE = MAX_OCCURRENCES / 2;
/** In a calendar that is over the limit, an event with this many makes way for the rest. */
const MIN_TOO_FREQUENT = MAX_OCCURRENCES / 10;
/** Each costs up to a second to find, so a calendar with more of them is refused. */
const MAX_TOO_FREQUENT = 3;

export interface SkippedEvent extends Titled {
  readonly reason: MessageValue;
  readonly isTooFrequent?: boolean;
}

export interface ReadCalendar {
  readonly name: string;
  readonly owner: string | undefined;
  /** Each series is the events that share a UID. */
  readonly series: CalendarEvent[][];
  readonly skipped: SkippedEvent[];
  /** What had to be assumed. */
  readonly notes: Message[];
}

export interface CalendarOptions {
  /** The clock of the calendar's place. */
  readonly clock: ZoneClock;
  readonly zoneNames: ZoneNames;
  readonly owner: string | undefined;
}

function orSkipped<Item>({ title, isUntitled }: Titled, skipped: SkippedEvent[], read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skipped.push({ title, isUntitled, reason: error.reason, isTooFrequent: error.code === 'too_many' });
    return [];
  }
}

export function readCalendar(text: string, options: CalendarOptions): ReadCalendar {
  const calendars = readCalendars(text);
  const [head] = calendars as [(typeof calendars)[number]];
  const partsOf = ({ children }: Component, name: string): Component[] =>
    children.filter((child) => child.name === name);
  const partsNamed = (name: string): Component[] => calendars.flatMap((calendar) => partsOf(calendar, name));
  const [components, notes, skipped] = [partsNamed('VEVENT'), new Map<string, Message>(), [] as SkippedEvent[]];
  const note = (message: Message): void => void notes.set(JSON.stringify([message.id, message.values]), message);
  const owner = options.owner?.toLowerCase() ?? namedOwner(calendars) ?? likelyOwner(components);
  if (owner === undefined && components.some((event) => decliners(event).length > 0))
    note(
      msgWithId(
        'calendar.unknown_owner',
        'It is not known whose calendar this is, so events that they declined still count as busy. Give their email address.',
      ),
    );
  const encoding = calendars.map((calendar) => textOf(calendar, GUESSED_ENCODING)).find(Boolean);
  if (encoding)
    note(
      msgWithId(
        'calendar.guessed_encoding',
        'The calendar does not name its encoding, which is taken to be {encoding}.',
        { encoding },
      ),
    );
  const finderFor = zoneFinders(partsNamed('VTIMEZONE'), options.zoneNames, note);
  // Calendars that were joined into one file each keep their own zones.
  const events = calendars.flatMap((calendar) => {
    const ownZone = bundledZone(textOf(calendar, 'X-WR-TIMEZONE'));
    const floatingClock = ownZone ? new ZoneClock(ownZone) : options.clock;
    const clockOf = finderFor(partsOf(calendar, 'VTIMEZONE'), floatingClock);
    const isCancellation = keywordOf(calendar, 'METHOD') === 'CANCEL';
    const context = { clockOf, floatingClock, dayClock: options.clock, owner, isCancellation, note };
    return [
      ...partsOf(calendar, 'VEVENT').flatMap((event) =>
        orSkipped(titleOf(event), skipped, () => [readEvent(event, context)]),
      ),
      ...partsOf(calendar, 'VFREEBUSY').flatMap((periods) =>
        orSkipped(UNTITLED, skipped, () => readFreeBusy(periods, context)),
      ),
    ];
  });
  const byUid = new Map<string | number, CalendarEvent[]>();
  for (const [index, event] of events.entries()) {
    const key = event.details.uid || index;
    if (!byUid.get(key)?.push(event)) byUid.set(key, [event]);
  }
  return {
    name: textOf(head, 'X-WR-CALNAME') || textOf(head, 'NAME'),
    owner,
    series: [...byUid.values()],
    skipped,
    notes: [...notes.values()],
  };
}

/** A rule may turn out to be broken only here, so this too tells what it skipped. */
export function occurrencesIn(
  { series }: ReadCalendar,
  window: Interval,
): { occurrences: EventOccurrence[]; skipped: SkippedEvent[] } {
  const skipped: SkippedEvent[] = [];
  const kept: EventOccurrence[][] = [];
  let [count, tooFrequent] = [0, 0];
  for (const events of series) {
    const found = orSkipped(events[0]?.details ?? UNTITLED, skipped, () => seriesOccurrences(events, window));
    kept.push(found);
    count += found.length;
    if (found.length <= MAX_OCCURRENCES_OF_ONE && count <= MAX_OCCURRENCES) continue;
    const largest = kept.reduce((most, each) => (each.length > most.length ? each : most));
    if (largest.length < MIN_TOO_FREQUENT || tooFrequent++ >= MAX_TOO_FREQUENT)
      throw new InputError(
        'too_many',
        msgWithId(
          'calendar.too_many_occurrences',
          'In the days that are looked at, the calendar has over {limit, number} occurrences, which is the limit.',
          { limit: MAX_OCCURRENCES },
        ),
      );
    skipped.push({
      title: largest[0]?.title ?? '',
      isUntitled: largest[0]?.isUntitled,
      reason: msgWithId(
        'calendar.too_often',
        'It repeats too often: {count, number} times in the days that are looked at.',
        { count: largest.length },
      ),
      isTooFrequent: true,
    });
    count -= largest.length;
    kept.splice(kept.indexOf(largest), 1);
  }
  return { occurrences: kept.flat(), skipped };
}
