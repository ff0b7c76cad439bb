// Reads one VEVENT, or the periods of a VFREEBUSY.
import { msgWithId, quoted, type Message } from '../../../shared/message.ts';
import type { Clock } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { fixedZone } from '../time/zones.ts';
import { all, first, keywordOf, parameter, textOf, type Component, type Property } from './components.ts';
import type { Titled } from './event-title.ts';
import { joinUrlOf } from './join-link.ts';
import { decliners, isTentative } from './owner.ts';
import { lastWholeDayMs, readRecurrence, type Recurrence } from './recurrence.ts';
import {
  brokenEvent,
  instantOf,
  lengthBetween,
  parseLength,
  parseWallValue,
  type DateValue,
  type Length,
} from './values.ts';

export interface EventDetails extends Titled {
  readonly uid: string;
  readonly where?: string;
  readonly joinUrl?: string;
  readonly busy: boolean;
  readonly declined?: boolean;
  readonly tentative?: boolean;
}

export interface CalendarEvent {
  readonly details: EventDetails;
  readonly start: DateValue;
  readonly length: Length;
  readonly sequence: number;
  readonly isCancelled: boolean;
  readonly rules: Recurrence[];
  readonly extraDates: { readonly start: DateValue; readonly length?: Length }[];
  readonly exceptions: DateValue[];
  /** This names the occurrence of a series that the event replaces. */
  readonly replaces?: DateValue & { readonly andFuture: boolean };
}

export interface EventContext {
  readonly clockOf: (tzid: string, localMs: number) => Clock;
  /** A whole day is one on the clock of the calendar's place. */
  readonly dayClock: Clock;
  readonly floatingClock: Clock;
  readonly owner: string | undefined;
  /** The calendar is a message that calls its events off. */
  readonly isCancellation: boolean;
  readonly note: (note: Message) => void;
}

const MAX_TEXT_LENGTH = 300;
/** Outlook keeps a cancelled meeting until it is removed by hand. It marks it as free, and puts a word before its title. */
const CANCELLED_TITLE =
  /^(?:cancell?ed|abgesagt|annulée?|cancelad[oa]|annullat[oa]|geannuleerd|キャンセル済み|已取消) ?[:：]/i;
const UTC = new ZoneClock(fixedZone(0));

const shortTextOf = (component: Component, name: string): string => textOf(component, name).slice(0, MAX_TEXT_LENGTH);

export const UNTITLED = { title: 'Busy', isUntitled: true } as const;

export function titleOf(event: Component): Titled {
  const title = shortTextOf(event, 'SUMMARY');
  return title === '' ? UNTITLED : { title };
}

/** `usualClock` is for a time that names no zone. */
function dateValue(
  text: string,
  property: Property,
  context: EventContext,
  usualClock = context.floatingClock,
): DateValue {
  const { localMs, isDate, isUtc } = parseWallValue(text);
  const tzid = parameter(property, 'TZID')?.trim();
  return {
    localMs,
    isDate,
    clock: isDate ? context.dayClock : isUtc ? UTC : tzid ? context.clockOf(tzid, localMs) : usualClock,
  };
}

/** Reads a list of dates, each of which may be a period. */
function datesIn(properties: Property[], context: EventContext, usualClock?: Clock): CalendarEvent['extraDates'] {
  return properties.flatMap((property) =>
    property.value
      .split(',')
      .filter((text) => text.trim() !== '')
      .map((text) => {
        const [from = '', until] = text.split('/');
        const start = dateValue(from, property, context, usualClock);
        if (until === undefined) return { start };
        return {
          start,
          length: /^\+?P/i.test(until)
            ? parseLength(until)
            : lengthBetween(start, dateValue(until, property, context, usualClock)),
        };
      }),
  );
}

function extentOf(event: Component, start: DateValue, context: EventContext): { start: DateValue; length: Length } {
  const [ends, duration] = [first(event, 'DTEND'), first(event, 'DURATION')];
  if (!ends)
    return { start, length: duration ? parseLength(duration.value) : { days: Number(start.isDate), exactMs: 0 } };
  const end = dateValue(ends.value, ends, context, start.clock);
  const isSwapped = end.isDate === start.isDate && instantOf(end) < instantOf(start);
  if (!isSwapped) return { start, length: lengthBetween(start, end) };
  context.note(
    msgWithId('calendar.swapped_ends', '{title} ends before it starts, so its start and end are swapped.', {
      title: quoted(titleOf(event).title),
    }),
  );
  return { start: end, length: lengthBetween(end, start) };
}

export function readEvent(event: Component, context: EventContext): CalendarEvent {
  const id = first(event, 'RECURRENCE-ID');
  const begins = first(event, 'DTSTART') ?? id;
  if (!begins) throw brokenEvent(msgWithId('calendar.no_start', 'It has no start.'));
  const { start, length } = extentOf(event, dateValue(begins.value, begins, context), context);
  const declined = context.owner !== undefined && decliners(event).includes(context.owner);
  const isFree =
    keywordOf(event, 'TRANSP') === 'TRANSPARENT' || keywordOf(event, 'X-MICROSOFT-CDO-BUSYSTATUS') === 'FREE';
  return {
    details: {
      uid: shortTextOf(event, 'UID'),
      ...titleOf(event),
      where: shortTextOf(event, 'LOCATION') || undefined,
      joinUrl: joinUrlOf(event),
      busy: !isFree && !declined,
      declined: declined || undefined,
      tentative: isTentative(event, context.owner) || undefined,
    },
    start,
    length,
    sequence: Number(textOf(event, 'SEQUENCE')) || 0,
    isCancelled:
      context.isCancellation ||
      /^CANCELL?ED$/.test(keywordOf(event, 'STATUS')) ||
      (isFree && CANCELLED_TITLE.test(titleOf(event).title)),
    rules: all(event, 'RRULE')
      .filter(({ value }) => value.trim() !== '')
      .map(({ value }) =>
        readRecurrence(value, start.localMs, start.isDate ? lastWholeDayMs : (utcMs) => start.clock.localMs(utcMs)),
      ),
    extraDates: datesIn(all(event, 'RDATE'), context, start.clock),
    exceptions: datesIn(all(event, 'EXDATE'), context, start.clock).map((date) => date.start),
    replaces: id && {
      ...dateValue(id.value, id, context, start.clock),
      andFuture: parameter(id, 'RANGE')?.toUpperCase() === 'THISANDFUTURE',
    },
  };
}

export function readFreeBusy(component: Component, context: EventContext): CalendarEvent[] {
  const busy = all(component, 'FREEBUSY').filter((property) => parameter(property, 'FBTYPE')?.toUpperCase() !== 'FREE');
  return datesIn(busy, context, UTC).map(({ start, length }) => {
    if (!length) throw brokenEvent(msgWithId('calendar.no_end', 'A busy period has no end.'));
    const details = { uid: '', ...UNTITLED, busy: true };
    return { details, start, length, sequence: 0, isCancelled: false, rules: [], extraDates: [], exceptions: [] };
  });
}
