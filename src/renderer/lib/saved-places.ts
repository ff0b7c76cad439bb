import { msg, sentences } from '../../shared/message.ts';
import { call, type FoundPlace, type InputOf, type OutputOf, type SavedLocation } from './api.svelte.ts';
import { bodyTitle } from './body-look.ts';
import { say, t, voice } from './say.svelte.ts';
import { app } from './settings.svelte.ts';
import { toasts } from './toasts.svelte.ts';

/** `title` is the label as people are shown it, which differs where Orrery gave the label. */
export type TitledLocation = SavedLocation & { readonly title: string };

export function withTitles(saved: OutputOf<'list_locations'> | undefined): TitledLocation[] {
  return (
    saved?.locations.map((location, index) => ({ ...location, title: saved.titles[index] ?? location.label })) ?? []
  );
}

export function findSaved(locations: readonly TitledLocation[], { location }: FoundPlace): TitledLocation | undefined {
  return locations.find(
    ({ label, tz, planet }) => label === location.label && tz === location.tz && planet === location.planet,
  );
}

/** Names a clock in a menu. One on another world has that added, unless its name says so. */
export function menuName({
  label = '',
  title = label,
  planet = 'earth',
}: {
  label?: string;
  title?: string;
  planet?: string;
}): string {
  const world = bodyTitle(planet);
  return planet === 'earth' || title.includes(world) ? title : t('{name} ({detail})', { name: title, detail: world });
}

const MAX_SAVED_MATCHES = 8;
const plain = (text: string): string =>
  ` ${text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase()}`;

export function savedMatching(locations: readonly TitledLocation[], query: string): FoundPlace[] {
  const start = plain(query);
  // A mission's title starts with Mars, and that word has to find the planet's own clock first.
  const words = ({ label, title, mission, placeName = '' }: TitledLocation): string =>
    plain(`${mission ? title.replace(bodyTitle('mars'), '') : title} ${label} ${placeName}`);
  return locations
    .filter((location) => start !== ' ' && words(location).includes(start))
    .sort((a, b) => a.title.length - b.title.length)
    .slice(0, MAX_SAVED_MATCHES)
    .map((location) => ({ label: location.title, region: t('Among your clocks'), location }));
}

/** A city that has another name in this language carries its English one too, as a person there does. */
async function isNamedAfterCity({ id, label }: SavedLocation, { location }: FoundPlace): Promise<boolean> {
  if (location.placeName === undefined) return true;
  return voice.language !== 'en' && (await call('list_clocks', { ids: [id] })).clocks[0]?.cityName === label;
}

let adding: Promise<unknown> = Promise.resolve();

/** Adds a place to the clocks, unless it is there already. Places that are typed in quick succession keep their order. */
export function addPlace(place: FoundPlace): Promise<SavedLocation> {
  const added = adding.then(() => addNow(place));
  adding = added.catch(() => undefined);
  return added;
}

async function addNow(place: FoundPlace): Promise<SavedLocation> {
  const locations = withTitles(await call('list_locations', {}));
  const existing = findSaved(locations, place);
  const saved = existing ?? (await call('save_location', { placeName: place.label, ...place.location }));
  // A new clock on Earth goes after the last of the others there, and not below the Moon.
  const before = locations.slice(0, locations.findLastIndex(({ type }) => type === 'earth') + 1);
  if (!existing && saved.type === 'earth' && before.length < locations.length)
    await call('reorder_locations', { ids: [...before, saved].map(({ id }) => id) });
  const rename = async (label: string): Promise<void> => {
    await call('save_location', { id: saved.id, label });
    toasts.show({ text: t('Added {name}, {place}.', { name: label, place: saved.label }) });
  };
  if (app.settings?.earthOnly && (saved.planet ?? 'earth') !== 'earth') {
    toasts.show({ text: t('{name} is saved. Turn off “Earth only” in Settings to see it.', { name: saved.label }) });
    return saved;
  }
  toasts.show({
    text: existing
      ? t('{name} is among your clocks already.', { name: existing.title })
      : t('Added {name}, {place}.', { name: saved.label, place: place.region }),
    rename: !existing && (await isNamedAfterCity(saved, place)) ? rename : undefined,
  });
  return saved;
}

export type PlaceChanges = InputOf<'save_location'> & { id: number };

/** Saves a change at once, says what it was, and offers to take it back. */
export async function changePlace(changes: PlaceChanges, undo: PlaceChanges, text: string): Promise<void> {
  await call('save_location', changes);
  toasts.show({ text, undo: () => call('save_location', undo) });
}

/** A place that can no longer be read has no label. */
export async function deletePlace({ id, label }: { id: number; label?: string }): Promise<void> {
  const count = (await call('delete_location', { id })).keptReminderIds.length;
  toasts.show({
    text: say(
      sentences(
        label === undefined ? msg('Removed the place.') : msg('Removed {name}.', { name: label }),
        count > 0 &&
          msg('You will still get {count, plural, one {# reminder} other {# reminders}} set for there.', { count }),
      ),
    ),
    undo: () => call('restore_location', { id }),
  });
}
