// What a reply has to admit about the holidays that went into it.
import { holidayNamed, listOf, msg, type Message, type MessageValue, type Sayable } from '../../../shared/message.ts';
import { type Interval } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import { shownLabel } from '../places/appearance.ts';
import type { Place } from '../places/place.ts';

/** A feast that comes a day or two early would fall into the window. */
const SIGHTING_MARGIN_DAYS = 2;
const MAX_NAMED = 3;

function firstFew(names: readonly MessageValue[]): Sayable {
  const count = names.length - MAX_NAMED;
  return listOf(count > 0 ? [...names.slice(0, MAX_NAMED), msg('{count} more', { count })] : names);
}

/** Says why a place's holidays are not all known in the first year of a window in which that is so. */
export function holidayGap({ holidays, clock }: Place, { startMs, endMs }: Interval): Message | undefined {
  if (!holidays) return undefined;
  const lastYear = wallClock(clock.localMs(Math.max(startMs, endMs - 1))).year;
  for (let { year } = wallClock(clock.localMs(startMs)); year <= lastYear; year++) {
    const gap = holidays.gapIn(year);
    if (gap) return gap;
  }
  return undefined;
}

/** Only a feast that waits for the Moon can move. Of any other, it is the day off that is not yet known. */
function expectedDays({ holidays, clock }: Place, { startMs, endMs }: Interval): Message[] {
  if (!holidays) return [];
  const [sighted, decreed] = [new Map<string, number>(), new Map<string, number>()];
  const lastDay = dayOf(clock.localMs(endMs)) + SIGHTING_MARGIN_DAYS;
  for (let day = dayOf(clock.localMs(startMs)); day <= lastDay; day++) {
    const off = holidays.daysOff(day);
    const dates = off?.awaitsSighting ? sighted : decreed;
    if (off?.isExpected && !dates.has(off.name)) dates.set(off.name, day);
  }
  const listed = (dates: Map<string, number>): Sayable =>
    firstFew(
      [...dates].map(([name, day]) =>
        msg('{holiday} on {date}', { holiday: holidayNamed(name), date: { day, form: 'noWeekday' } }),
      ),
    );
  return [
    ...(sighted.size > 0
      ? [msg('A sighting or a decree may yet move {holidays}.', { holidays: listed(sighted) })]
      : []),
    ...(decreed.size > 0
      ? [msg('Time off is expected, but not confirmed, for {holidays}.', { holidays: listed(decreed) })]
      : []),
  ];
}

/** Returns a sentence for each doubt about the holidays in a window, with the places that it concerns. */
export function holidayNotes(places: readonly Place[], window: Interval): Message[] {
  const doubts = new Map<string, { note: Message; labels: Map<string, MessageValue> }>();
  for (const place of places)
    for (const note of [holidayGap(place, window) ?? [], expectedDays(place, window)].flat()) {
      const key = JSON.stringify(note);
      const doubt = doubts.get(key) ?? { note, labels: new Map<string, MessageValue>() };
      doubt.labels.set(place.label, shownLabel(place));
      doubts.set(key, doubt);
    }
  return [...doubts.values()].map(({ note, labels }) =>
    msg('{places}: {note}', { places: firstFew([...labels.values()]), note }),
  );
}
