// The times in a text, placed on the user's clocks.
import { msgWithId, type Note } from '../../shared/message.ts';
import { shownLabel } from '../engine/places/appearance.ts';
import type { Place } from '../engine/places/place.ts';
import { placeTime, type ReadingContext, type TimeReading } from '../engine/reading/placing/moments.ts';
import type { TimesInText } from '../engine/reading/times-in-text.ts';
import type { TypedTime } from '../engine/reading/typed-time.ts';
import { toPlace } from '../host/places.ts';
import { unlessRefused } from '../util/errors.ts';
import type { Context } from './context.ts';
import { LIMITS } from './limits.ts';
import { placeForClock } from './readers.ts';
import { openStoredPlace } from './stored-places.ts';

/** The search for an eclipse or a festival takes milliseconds. */
const MAX_NAMED_DAYS = 3;

export function savedPlaces({ store }: Context): Place[] {
  return store.locations.list(LIMITS.places).flatMap((location) => openStoredPlace(location).place ?? []);
}

/** A line that is copied in a page leaves out the clocks that "Earth only" hides there. Scripts get them all. */
export function placesInLine(places: readonly Place[], { store, locale }: Context): readonly Place[] {
  return locale !== undefined && store.settings.get('earthOnly')
    ? places.filter(({ site }) => site.world === 'earth')
    : places;
}

/** A sol means nothing on Earth, so one that names no place is that of the first clock on Mars. */
function defaultPlace({ day }: TypedTime, home: Place, places: readonly Place[]): Place {
  if (day?.kind !== 'number' || !day.isSol) return home;
  return places.find(({ site }) => site.world === 'mars') ?? toPlace({ type: 'planet', planet: 'mars' });
}

export interface PlacedTimes {
  /** The answer comes first. A time that the text gives twice, as in two zones, is here once. */
  readonly proposals: readonly [TimeReading, ...TimeReading[]];
  /** These are the answer's notes, and those about the whole text. */
  readonly notes: readonly Note[];
  /** These places were named too, and their clocks show another time. */
  readonly otherPlaces: readonly Place[];
}

export function placeTimes(
  read: TimesInText,
  present: Omit<ReadingContext, 'toPlace'>,
  places: readonly Place[],
): PlacedTimes {
  const place = (typed: TypedTime): TimeReading =>
    placeTime(typed, { ...present, home: defaultPlace(typed, present.home, places), toPlace: placeForClock });
  const [answer, ...later] = read.proposals;
  const skipped = read.proposals.filter(({ day }) => day?.kind === 'named').slice(MAX_NAMED_DAYS);
  const others = later.filter((typed) => !skipped.includes(typed));
  const all = [place(answer), ...others.flatMap((typed) => unlessRefused(() => place(typed)) ?? [])];
  const unplaced =
    all.length < read.proposals.length
      ? [msgWithId('reading.unplaced', 'Another time in the text could not be read.')]
      : [];
  const proposals = all.filter(({ utcMs }, position) => all.findIndex((other) => other.utcMs === utcMs) === position);
  // Of a repeat such as "weekdays at 9", the next time is the answer.
  const repeats = read.notes.some(({ id }) => id === 'reading.repeat_once');
  if (repeats) proposals.sort((a, b) => a.utcMs - b.utcMs);
  const [first] = proposals as [TimeReading];
  const otherPlaces = read.otherPlaces
    .map(({ reading }) => placeForClock(reading.place.location))
    .filter(({ clock }) => clock.localMs(first.utcMs) !== first.place.clock.localMs(first.utcMs));
  const several = msgWithId('reading.several_times', 'The text gives {count} times. This is the first.', {
    count: proposals.length,
  });
  const elsewhere = otherPlaces.map((other) =>
    msgWithId('reading.other_place', 'The text names {place} too, whose clocks differ.', { place: shownLabel(other) }),
  );
  return {
    proposals: proposals as [TimeReading],
    notes: [
      ...first.notes,
      ...read.notes,
      ...(proposals.length > 1 && !repeats ? [several] : []),
      ...unplaced,
      ...elsewhere,
    ],
    otherPlaces,
  };
}
