// `orrery now` runs in status bars, so it loads neither the actions' schemas nor the server.
import { msg } from '../../shared/message.ts';
import { isolated, oneLine } from '../../shared/text.ts';
import { formatClockTime } from '../../shared/wall-clock.ts';
import type { Context } from '../app/context.ts';
import { speakerFor } from '../app/say.ts';
import { openStoredPlace } from '../app/stored-places.ts';
import { timeStyle } from '../app/time-style.ts';
import { dayOffNamed } from '../engine/meetings/days-off.ts';
import { holidayNotes } from '../engine/meetings/holiday-notes.ts';
import { isWorking } from '../engine/meetings/schedule.ts';
import { shownLabel } from '../engine/places/appearance.ts';
import type { Location, Place } from '../engine/places/place.ts';
import { weekdayAndDay } from '../engine/places/reading.ts';
import { toPlace } from '../host/places.ts';
import { withDataForUser, type CommandFlags } from './data.ts';
import { alignedRows, printLines } from './terminal.ts';

export interface NowFlags extends CommandFlags {
  readonly line?: boolean;
}

/** A saved location that no longer resolves is named on standard error, and the others are still shown. */
function savedPlaces(isLine: boolean, context: Context): Place[] {
  const { store } = context;
  const pinned = isLine ? store.settings.get('pinnedIds').flatMap((id) => store.locations.get(id) ?? []) : [];
  const locations = pinned.length > 0 ? pinned : store.locations.list(isLine ? 4 : undefined);
  return locations.flatMap((location) => {
    const { place, notice } = openStoredPlace(location);
    if (notice) console.error(oneLine(speakerFor(context)(notice)));
    return place ?? [];
  });
}

function describe(places: readonly Place[], isLine: boolean, context: Context): string[] {
  const nowMs = context.nowMs();
  const style = timeStyle(context);
  const say = speakerFor(context);
  const time = ({ clock }: Place): string => formatClockTime(clock.localMs(nowMs), style);
  if (isLine)
    return [
      places.map((place) => `${isolated(say(shownLabel(place)).split(' · ')[0] ?? '')} ${time(place)}`).join(' · '),
    ];
  if (places.length === 0) return [say(msg('No clock is saved. Try: orrery now mars'))];
  // Standard output stays one row for each clock, as scripts expect.
  for (const note of holidayNotes(places, { startMs: nowMs, endMs: nowMs })) console.error(oneLine(say(note)));
  return alignedRows(
    places.map((place) => {
      const { clock, schedule } = place;
      const localMs = clock.localMs(nowMs);
      const off = schedule.dayOff(schedule.clock.localMs(nowMs));
      const status = isWorking(schedule, nowMs) ? msg('working') : off ? dayOffNamed(off) : msg('off work');
      return [
        isolated(say(shownLabel(place))),
        time(place),
        say(weekdayAndDay(place, localMs, style)),
        place.isStaffed ? say(status) : '',
      ];
    }),
  );
}

/** The readers of places and times are loaded only for a name. */
async function namedLocations(names: readonly string[], context: Context): Promise<Location[]> {
  return (await import('./named-places.ts')).placesToShow(names, context);
}

async function asReply(names: readonly string[], context: Context): Promise<unknown> {
  const { findAction } = await import('../actions/index.ts');
  if (names.length === 0) return findAction('list_clocks').call({}, context);
  const locations = await namedLocations(names, context);
  const readings = await Promise.all(
    locations.map((location) => findAction('planet_time').call({ location }, context)),
  );
  return readings.length === 1 ? readings[0] : readings;
}

export async function now(names: readonly string[], flags: NowFlags): Promise<void> {
  const { line = false, json } = flags;
  const lines = await withDataForUser(flags, async (context) => {
    if (json) return [JSON.stringify(await asReply(names, context))];
    const places = names.length > 0 ? (await namedLocations(names, context)).map(toPlace) : savedPlaces(line, context);
    return describe(places, line, context);
  });
  printLines(lines);
}
