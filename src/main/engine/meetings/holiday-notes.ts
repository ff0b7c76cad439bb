// What a reply has to admit about the holidays that went into it.
import { listInWords } from '../../../shared/text.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';

/** A feast that comes a day or two early would fall into the window. */
const SIGHTING_MARGIN_DAYS = 2;
const MAX_NAMED = 3;

function firstFew(names: readonly string[]): string {
  return listInWords(
    names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED), `${names.length - MAX_NAMED} more`] : names,
  );
}

/** Says why a place's holidays are not all known in the first year of a window in which that is so. */
export function holidayGap({ holidays, clock }: Place, { startMs, endMs }: Interval): string | undefined {
  if (!holidays) return undefined;
  const lastYear = wallClock(clock.localMs(Math.max(startMs, endMs - 1))).year;
  for (let { year } = wallClock(clock.localMs(startMs)); year <= lastYear; year++) {
    const gap = holidays.gapIn(year);
    if (gap) return gap;
  }
  return undefined;
}

/** Only a feast that waits for the Moon can move. Of any other, it is the day off that is not yet known. */
function expectedDays({ holidays, clock }: Place, { startMs, endMs }: Interval): string[] {
  if (!holidays) return [];
  const [sighted, decreed] = [new Map<string, string>(), new Map<string, string>()];
  const lastDay = dayOf(clock.localMs(endMs)) + SIGHTING_MARGIN_DAYS;
  for (let day = dayOf(clock.localMs(startMs)); day <= lastDay; day++) {
    const off = holidays.daysOff(day);
    const dates = off?.awaitsSighting ? sighted : decreed;
    if (off?.isExpected && !dates.has(off.name)) dates.set(off.name, wallClock(day * DAY_MS).toFormat('d LLL yyyy'));
  }
  const listed = (dates: Map<string, string>): string =>
    firstFew([...dates].map(([name, date]) => `${name} on ${date}`));
  return [
    ...(sighted.size > 0 ? [`A sighting or a decree may yet move ${listed(sighted)}.`] : []),
    ...(decreed.size > 0 ? [`Time off is expected, but not confirmed, for ${listed(decreed)}.`] : []),
  ];
}

/** Returns a sentence for each doubt about the holidays in a window, with the places that it concerns. */
export function holidayNotes(places: readonly Place[], window: Interval): string[] {
  const labelsByNote = new Map<string, Set<string>>();
  for (const place of places)
    for (const note of [holidayGap(place, window), ...expectedDays(place, window)])
      if (note) labelsByNote.set(note, (labelsByNote.get(note) ?? new Set<string>()).add(place.label));
  return [...labelsByNote].map(([note, labels]) => `${firstFew([...labels])}: ${note}`);
}
