// Works out the occurrences of the events that share one UID.
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { isoDate } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import { mod } from '../math/numbers.ts';
import type { CalendarEvent, EventDetails } from './event.ts';
import { endOf, instantOf, type DateValue, type Length } from './values.ts';

export interface EventOccurrence extends EventDetails, Interval {
  /** An all-day event has dates, of which the last is not its own. */
  readonly startDate?: string;
  readonly endDate?: string;
}

/** An event that lasts no time is in the window that holds its start. */
export function overlaps({ startMs, endMs }: Interval, window: Interval): boolean {
  return startMs < window.endMs && (endMs > window.startMs || startMs >= window.startMs);
}

function occurrence({ details }: CalendarEvent, start: DateValue, length: Length): EventOccurrence {
  const day = dayOf(start.localMs);
  const dates = start.isDate && {
    startDate: isoDate(day),
    endDate: isoDate(day + Math.max(1, length.days + Math.ceil(length.exactMs / DAY_MS))),
  };
  return { ...details, startMs: instantOf(start), endMs: endOf(start, length), ...dates };
}

/** Makes the test of whether a start is among `dates`. Where either is a whole day, only the date counts. */
function matcher(dates: readonly DateValue[], { start }: CalendarEvent): (each: DateValue) => boolean {
  // Exchange names an all-day occurrence by its midnight in some zone, at times written in UTC.
  const nearestDay = ({ localMs, clock, isDate }: DateValue): number =>
    !isDate && clock.id === 'UTC' ? Math.round(localMs / DAY_MS) : dayOf(localMs);
  const days = new Set(dates.filter(({ isDate }) => isDate || start.isDate).map(nearestDay));
  const instants = new Set(dates.filter(({ isDate }) => !isDate).map(instantOf));
  return (each) => days.has(dayOf(each.localMs)) || (instants.size > 0 && instants.has(instantOf(each)));
}

/** Keeps the latest version of each event. Some programs give unrelated events one UID, so equal versions all stay. */
function latest(events: readonly CalendarEvent[], keyOf: (event: CalendarEvent) => number): CalendarEvent[] {
  const sequences = new Map<number, number>();
  for (const event of events) sequences.set(keyOf(event), Math.max(event.sequence, sequences.get(keyOf(event)) ?? 0));
  const current = events.filter((event) => event.sequence >= (sequences.get(keyOf(event)) ?? 0));
  return [
    ...new Map(
      current.map((event) => [
        `${keyOf(event)} ${event.replaces ? '' : `${instantOf(event.start)} ${event.details.title}`}`,
        event,
      ]),
    ).values(),
  ];
}

function ownOccurrences(master: CalendarEvent, changes: readonly CalendarEvent[], window: Interval): EventOccurrence[] {
  const { start, length, rules, extraDates, exceptions } = master;
  const ranges = changes
    .flatMap((change) => (change.replaces?.andFuture ? { change, fromMs: instantOf(change.replaces) } : []))
    .map((range) => ({
      ...range,
      shiftMs: start.clock.localMs(instantOf(range.change.start)) - start.clock.localMs(range.fromMs),
    }))
    .sort((a, b) => a.fromMs - b.fromMs);
  // No offset reaches a day, so this stretch of wall time holds every start that matters.
  const marginMs = DAY_MS + Math.max(0, ...ranges.map(({ shiftMs }) => Math.abs(shiftMs)));
  const wide = {
    startMs: window.startMs - length.days * DAY_MS - length.exactMs - marginMs,
    endMs: window.endMs + marginMs,
  };
  // A series that was ended before its first date has not even that.
  const firstMs = rules.length > 0 && rules.every(({ lastMs }) => lastMs < start.localMs) ? [] : [start.localMs];
  const starts = [
    ...[...firstMs, ...rules.flatMap((rule) => rule.startsIn(wide))].map((localMs) => ({
      start: { ...start, localMs },
      length,
    })),
    // An extra date without a time has that of the series.
    ...extraDates.map((extra) => ({
      start: extra.start.isDate ? { ...start, localMs: extra.start.localMs + mod(start.localMs, DAY_MS) } : extra.start,
      length: extra.length ?? length,
    })),
  ];
  const isLeftOut = matcher([...exceptions, ...changes.flatMap(({ replaces }) => replaces ?? [])], master);
  return [...new Map(starts.map((each) => [instantOf(each.start), each]))].flatMap(([startMs, each]) => {
    if (isLeftOut(each.start)) return [];
    const range = ranges.findLast(({ fromMs }) => fromMs < startMs);
    if (!range) return occurrence(master, each.start, each.length);
    const { change, shiftMs } = range;
    return change.isCancelled
      ? []
      : occurrence(change, { ...each.start, localMs: each.start.localMs + shiftMs }, change.length);
  });
}

/** A changed occurrence goes when a newer version of its series leaves that date out, or ends before it. */
function isDropped({ replaces, sequence }: CalendarEvent, masters: readonly CalendarEvent[]): boolean {
  const [master, other] = masters;
  if (!replaces || !master || other || master.sequence <= sequence) return false;
  const { start, rules, exceptions, extraDates } = master;
  const localMs = replaces.isDate ? replaces.localMs : start.clock.localMs(instantOf(replaces));
  const isAfterEnd =
    rules.length > 0 && extraDates.length === 0 && rules.every(({ lastMs }) => dayOf(lastMs) < dayOf(localMs));
  return isAfterEnd || exceptions.some((each) => instantOf(each) === instantOf(replaces));
}

/** Finds the changes to dates that a newer version of the series no longer has, as when it moves to another weekday. */
function orphans(changes: readonly CalendarEvent[], [master, other]: readonly CalendarEvent[]): CalendarEvent[] {
  if (!master || other || master.rules.length === 0) return [];
  const { start, rules, extraDates } = master;
  const dayIn = (date: DateValue): number => dayOf(date.isDate ? date.localMs : start.clock.localMs(instantOf(date)));
  const older = changes.flatMap((change) =>
    // Where only one of the two is a whole day, it is in doubt which day is meant.
    change.sequence < master.sequence && change.replaces?.isDate === start.isDate && !change.replaces.andFuture
      ? { change, day: dayIn(change.replaces) }
      : [],
  );
  if (older.length === 0) return [];
  const span = {
    startMs: older.reduce((least, { day }) => Math.min(least, day), Infinity) * DAY_MS,
    endMs: (older.reduce((most, { day }) => Math.max(most, day), -Infinity) + 1) * DAY_MS,
  };
  const days = new Set([
    ...[start.localMs, ...rules.flatMap((rule) => rule.startsIn(span))].map((localMs) => dayOf(localMs)),
    ...extraDates.map((extra) => dayIn(extra.start)),
  ]);
  return older.filter(({ day }) => !days.has(day)).map(({ change }) => change);
}

export function seriesOccurrences(events: readonly CalendarEvent[], window: Interval): EventOccurrence[] {
  const masters = latest(
    events.filter(({ replaces }) => !replaces),
    () => 0,
  );
  if (masters.length > 0 && masters.every(({ isCancelled }) => isCancelled)) return [];
  const changes = latest(
    events.filter((event) => event.replaces && !isDropped(event, masters)),
    ({ replaces, start }) => instantOf(replaces ?? start),
  );
  const changed = (change: CalendarEvent): EventOccurrence => occurrence(change, change.start, change.length);
  const shown = changes.filter((change) => !change.isCancelled && overlaps(changed(change), window));
  const orphaned = new Set(orphans(shown, masters));
  return [
    ...masters.flatMap((master) => (master.isCancelled ? [] : ownOccurrences(master, changes, window))),
    ...shown.filter((change) => !orphaned.has(change)).map(changed),
  ].filter((each) => overlaps(each, window));
}
