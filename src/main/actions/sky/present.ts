// A sky event as it is seen from a place.
import { z } from 'zod';
import { msg, type Sayable } from '../../../shared/message.ts';
import { formatInstant, formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homeLocation } from '../../app/home.ts';
import { resolveLocation } from '../../app/locations.ts';
import { placeForClock } from '../../app/readers.ts';
import { speakerFor } from '../../app/say.ts';
import { locationInput, type LocationInput } from '../../app/schemas.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { shownSiteName } from '../../engine/places/appearance.ts';
import type { Place } from '../../engine/places/place.ts';
import { zoneCityOf } from '../../engine/places/zone-sites.ts';
import { sightingOf } from '../../engine/sky/eclipses.ts';
import { SKY_KINDS, type SkyEvent } from '../../engine/sky/sky-event.ts';
import { inField, InputError } from '../../util/errors.ts';

export const location = locationInput
  .optional()
  .describe('The place on Earth whose clock is used, and from which eclipses are seen. Default: home.');

export interface Watcher {
  readonly place: Place;
  /** A bare offset, such as UTC, does not say where on its meridian anyone is. */
  readonly isLocated: boolean;
}

export function watcherAt(given: LocationInput | undefined, context: Context): Watcher {
  return inField('location', () => {
    const resolved = given ? resolveLocation(context.store, given) : homeLocation(context);
    const place = placeForClock(resolved);
    if (place.site.world !== 'earth')
      throw new InputError('invalid_value', msg('These dates are given for a place on Earth.'));
    return { place, isLocated: (resolved.latitude ?? zoneCityOf(place.clock.id)) !== undefined };
  });
}

export const skyEvent = z
  .object({
    kind: z.enum(SKY_KINDS),
    body: z.string(),
    iso: z.string().describe('An eclipse is dated by its peak, and a conjunction blackout by its start.'),
    local: z.string().describe("The same, as the location's wall time."),
    title: z.string(),
    note: z.string().optional().describe('What is seen of an eclipse, or when a blackout ends.'),
    endIso: z.string().optional().describe('The end of a blackout.'),
    isVisible: z.boolean().optional().describe('For an eclipse, if the location has coordinates or a city.'),
    visibleFromIso: z.string().optional(),
    visibleUntilIso: z.string().optional(),
    obscuration: z.number().optional().describe('The most of the Sun that is covered at the location, from 0 to 1.'),
  })
  .meta({ title: 'SkyEvent' });
type SkyEventReply = z.output<typeof skyEvent>;

function eclipseView(event: SkyEvent, { place, isLocated }: Watcher, context: Context): Partial<SkyEventReply> {
  const say = speakerFor(context);
  if (!isLocated) return { note: say(msg('Make a city your home to learn whether it can be seen there.')) };
  const where = shownSiteName(place);
  const seen = sightingOf(event, place.site);
  if (!seen) return { isVisible: false, note: say(msg('It cannot be seen from {place}.', { place: where })) };
  const { startMs, endMs, obscuration, isTotal } = seen;
  const clockTime = (utcMs: number): Sayable => ({ timeOfDayMs: place.clock.localMs(utcMs) });
  // A partial eclipse must never round up to 100%, nor a slight one down to none.
  const percent = Math.min(99, Math.max(1, Math.round(100 * (obscuration ?? 0))));
  const values = { place: where, start: clockTime(startMs), end: clockTime(endMs), percent };
  const note = isTotal
    ? msg('It can be seen from {place} between {start} and {end}, and is total there.', values)
    : obscuration
      ? msg('It can be seen from {place} between {start} and {end}, with up to {percent}% of the Sun covered.', values)
      : msg('It can be seen from {place} between {start} and {end}.', values);
  return {
    isVisible: true,
    visibleFromIso: formatInstant(startMs),
    visibleUntilIso: formatInstant(endMs),
    obscuration,
    note: say(note),
  };
}

export function present(event: SkyEvent, watcher: Watcher, context: Context): SkyEventReply {
  const { kind, body, atMs, title, span } = event;
  const { clock } = watcher.place;
  const say = speakerFor(context);
  const plain = {
    kind,
    body,
    title: say(title),
    iso: formatInstant(atMs),
    local: formatWallTime(wallClock(clock.localMs(atMs))),
  };
  if (kind === 'lunar_eclipse' || kind === 'solar_eclipse')
    return { ...plain, ...eclipseView(event, watcher, context) };
  if (!span) return plain;
  const until = { day: dayOf(clock.localMs(span.endMs)), form: 'short' } as const;
  return {
    ...plain,
    endIso: formatInstant(span.endMs),
    note: say(msg('The Sun blocks signals from Earth until {date}.', { date: until })),
  };
}

export const line = (when: string, title: string, note = ''): string =>
  `${when.slice(0, 16).replace('T', ' ')}  ${title}. ${note}`.trimEnd();
