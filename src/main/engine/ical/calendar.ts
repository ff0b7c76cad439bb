// Reads a whole .ics text. One broken event is named and skipped, and the rest are read.
import type { Interval } from '../../../shared/units.ts';
import { InputError, quote } from '../../util/errors.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { readCalendars, textOf } from './components.ts';
import { readEvent, readFreeBusy, titleOf, type CalendarEvent } from './event.ts';
import { decliners, likelyOwner } from './owner.ts';
import { MAX_OCCURRENCES, tooManyOccurrences } from './recurrence.ts';
import { seriesOccurrences, type EventOccurrence } from './series.ts';
import { bundledZone, zoneFinder, type ZoneNames } from './zones.ts';

export interface SkippedEvent {
  readonly title: string;
  readonly reason: string;
}

export interface ReadCalendar {
  readonly name: string;
  readonly owner: string | undefined;
  /** Each series is the events that share a UID. */
  readonly series: CalendarEvent[][];
  readonly skipped: SkippedEvent[];
  /** What had to be assumed. */
  readonly notes: string[];
}

export interface CalendarOptions {
  /** The clock of the calendar's place. */
  readonly clock: ZoneClock;
  readonly zoneNames: ZoneNames;
  readonly owner: string | undefined;
}

function orSkipped<Item>(title: string, skipped: SkippedEvent[], read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.code === 'too_many')
      throw new InputError(error.code, `The event ${quote(title)} repeats too often: ${error.message}`);
    skipped.push({ title, reason: error.message });
    return [];
  }
}

export function readCalendar(text: string, options: CalendarOptions): ReadCalendar {
  const calendars = readCalendars(text);
  const [head] = calendars as [(typeof calendars)[number]];
  const partsNamed = (name: string): typeof calendars =>
    calendars.flatMap(({ children }) => children.filter((child) => child.name === name));
  const [components, notes, skipped] = [partsNamed('VEVENT'), [] as string[], [] as SkippedEvent[]];
  const owner = options.owner?.toLowerCase() ?? likelyOwner(head, components);
  if (owner === undefined && components.some((event) => decliners(event).length > 0))
    notes.push(
      'It is not known whose calendar this is, so events that they declined still count as busy. Give their email address.',
    );
  const ownZone = bundledZone(textOf(head, 'X-WR-TIMEZONE'));
  const floatingClock = ownZone ? new ZoneClock(ownZone) : options.clock;
  const clockOf = zoneFinder(partsNamed('VTIMEZONE'), options.zoneNames, floatingClock, (note) => notes.push(note));
  const context = { clockOf, floatingClock, dayClock: options.clock, owner };
  const events = [
    ...components.flatMap((event) => orSkipped(titleOf(event), skipped, () => [readEvent(event, context)])),
    ...partsNamed('VFREEBUSY').flatMap((periods) => orSkipped('Busy', skipped, () => readFreeBusy(periods, context))),
  ];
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
    notes,
  };
}

/** A rule may turn out to be broken only here, so this too tells what it skipped. */
export function occurrencesIn(
  { series }: ReadCalendar,
  window: Interval,
): { occurrences: EventOccurrence[]; skipped: SkippedEvent[] } {
  const skipped: SkippedEvent[] = [];
  let count = 0;
  const occurrences = series.flatMap((events) => {
    const found = orSkipped(events[0]?.details.title ?? '', skipped, () => seriesOccurrences(events, window));
    count += found.length;
    if (count > MAX_OCCURRENCES) throw tooManyOccurrences('In the days that are looked at, the calendar has');
    return found;
  });
  return { occurrences, skipped };
}
