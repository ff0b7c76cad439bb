import { z } from 'zod';
import type { Context } from '../../app/context.ts';
import { homeLocation } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { changeLocation, requireSaved, toLocation } from '../../app/locations.ts';
import { storedTitle } from '../../app/place-names.ts';
import { writeWithinQuota } from '../../app/quotas.ts';
import { speakerFor } from '../../app/say.ts';
import { id, location, locationType, savedLocation, shortText } from '../../app/schemas.ts';
import { knownSpacecraftNames } from '../../app/spacecraft.ts';
import { matchSpacecraft } from '../../engine/bodies/spacecraft-names.ts';
import { searchWithLabel } from '../../engine/places/labelled-search.ts';
import { placeLinksIn } from '../../engine/reading/place-links.ts';
import { loadGazetteer } from '../../host/city-list.ts';
import { normalizeLocation } from '../../host/places.ts';
import { wakeMs } from '../../store/reminders.ts';
import { foundSpacecraft, presentSpacecraft } from '../clocks/spacecraft.ts';
import { defineAction } from '../framework/action.ts';
import { replyLanguage } from '../framework/fields.ts';
import { clearableFields } from './fields.ts';
import { presentPlace } from './found-places.ts';

export const searchPlaces = defineAction({
  name: 'search_places',
  description:
    'Finds cities, countries, states, airports, zones, bodies and missions by name, offline. A place comes with its own work week and holidays.',
  input: z.object({
    query: shortText.describe('A name or its start, if need be with a region: sao paulo, portland maine, UTC+5:45.'),
    limit: z.int().min(1).max(50).default(10).describe('How many places to give.'),
    withLabel: z.boolean().default(false).describe('The query may also name who is there, as in Design lead, London.'),
    withSpacecraft: z
      .boolean()
      .default(false)
      .describe('Also find spacecraft and small bodies, in a list of their own.'),
    language: replyLanguage,
  }),
  output: z.object({
    places: z.array(z.object({ label: z.string(), region: z.string(), location })),
    spacecraft: z.array(foundSpacecraft).optional().describe('With withSpacecraft. save_spacecraft takes their ids.'),
  }),
  example: { query: 'berlin' },
  run({ query, limit, withLabel, withSpacecraft }, context) {
    const gazetteer = loadGazetteer(context.language);
    const found = withLabel
      ? searchWithLabel(gazetteer, query, limit, placeLinksIn(query, context.language))
      : gazetteer.search(query, limit);
    const say = speakerFor(context);
    const matches = withSpacecraft ? matchSpacecraft(query, knownSpacecraftNames(context)) : undefined;
    return {
      places: found.map((place) => presentPlace(place, say)),
      spacecraft: matches?.slice(0, limit).map(({ who }) => presentSpacecraft(who, context)),
    };
  },
});

export const saveLocation = defineAction({
  name: 'save_location',
  description: 'Saves a new location. With id, changes the given fields of a saved one; null resets a field.',
  writes: true,
  input: z.object({
    id: id.optional().describe('The saved location to change.'),
    type: locationType.optional().describe('earth (with tz) or planet (with planet). Required for a new location.'),
    ...clearableFields,
  }),
  output: savedLocation,
  example: { type: 'earth', tz: 'Europe/Berlin', workStart: 8, workEnd: 16.5 },
  // A change of a location moves each of its reminders.
  isHeavy: ({ id: savedId }, { store }) => savedId !== undefined && store.reminders.at(savedId).length > 20,
  run({ id: savedId, ...changes }, context) {
    const { store } = context;
    return writeWithinQuota(store, () => {
      if (savedId === undefined) return store.locations.add(normalizeLocation(toLocation(changes)));
      const { tz } = requireSaved(store, savedId);
      const changed = changeLocation(context, savedId, changes);
      // Giving home a zone by hand ends its following of the system's.
      if (changed.tz !== tz && store.settings.get('systemLocationId') === savedId)
        store.settings.change({ systemLocationId: null });
      return changed;
    });
  },
});

const savedList = z
  .object({
    locations: z.array(savedLocation),
    titles: z.array(z.string()).describe('For each of those: its title, as list_clocks gives it.'),
    homeId: id.nullable(),
  })
  .meta({ title: 'SavedLocations' });

function listSaved(context: Context): z.output<typeof savedList> {
  const locations = context.store.locations.list();
  const say = speakerFor(context);
  return {
    locations,
    titles: locations.map((each) => say(storedTitle(each))),
    homeId: homeLocation(context).id ?? null,
  };
}

export const listLocations = defineAction({
  name: 'list_locations',
  description: 'The saved locations, in the order of the clocks.',
  input: z.object({}),
  output: savedList,
  example: {},
  run: (_input, context) => listSaved(context),
});

export const reorderLocations = defineAction({
  name: 'reorder_locations',
  description: 'Puts the given saved locations first, in this order. The others follow as they were.',
  writes: true,
  input: z.object({ ids: z.array(id).min(1).max(LIMITS.savedLocations).describe('Ids of saved locations.') }),
  output: savedList,
  example: { ids: [2, 1] },
  run({ ids }, context) {
    const { store } = context;
    store.write(() => {
      ids.forEach((savedId, index) => requireSaved(store, savedId, `ids[${index}]`));
      store.locations.setOrder([...new Set([...ids, ...store.locations.ids()])]);
    });
    return listSaved(context);
  },
});

export const deleteLocation = defineAction({
  name: 'delete_location',
  description: 'Deletes a saved location, but not its reminders. restore_location brings it back.',
  writes: true,
  input: z.object({ id: id.describe('The saved location to delete.') }),
  output: z.object({
    ...savedLocation.shape,
    keptReminderIds: z.array(id).describe('Reminders that go on firing by this place.'),
  }),
  example: { id: 2 },
  run: ({ id: savedId }, context) =>
    context.store.write(() => {
      const saved = requireSaved(context.store, savedId);
      context.store.locations.delete(savedId, context.nowMs());
      const coming = context.store.reminders.at(savedId).filter((reminder) => wakeMs(reminder) !== null);
      return { ...saved, keptReminderIds: coming.map((reminder) => reminder.id) };
    }),
});

export const restoreLocation = defineAction({
  name: 'restore_location',
  description: 'Brings back a deleted location, with its id and its position.',
  writes: 'adds',
  input: z.object({ id: id.describe('The id that the location had.') }),
  output: savedLocation,
  example: { id: 2 },
  run: ({ id: savedId }, { store }) =>
    writeWithinQuota(store, () => {
      store.locations.restore(savedId);
      return requireSaved(store, savedId);
    }),
});
