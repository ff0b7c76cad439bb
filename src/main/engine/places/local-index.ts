// The index of places, with one language's names beside the English ones.
import type { LocalNames } from './local-names.ts';
import { placeKey, type Meaning, type PlaceNames } from './place-index.ts';

function localMeanings(index: PlaceNames, names: LocalNames): Map<string, Meaning[]> {
  const byKey = new Map<string, Meaning[]>();
  for (const entry of names.all('place')) {
    // Wien is the capital alone, and no other Vienna.
    const meant = (index.byName.get(placeKey(entry.english)) ?? []).filter(
      ({ place, via }) => via !== 'code' && names.find('place', entry.english, place.location.tz) === entry,
    );
    if (meant.length === 0) continue;
    for (const key of new Set(entry.names.map(placeKey)))
      if (key !== placeKey(entry.english)) byKey.set(key, [...(byKey.get(key) ?? []), ...meant]);
  }
  return byKey;
}

export function withLocalNames(index: PlaceNames, names: LocalNames): PlaceNames {
  const local = localMeanings(index, names);
  const byName = new Map(index.byName);
  for (const [key, meanings] of local) byName.set(key, [...meanings, ...(byName.get(key) ?? [])]);
  return {
    cities: index.cities,
    cityAliases: index.cityAliases,
    byName,
    meanings: (key) => [...(local.get(key) ?? []), ...index.meanings(key)].sort((a, b) => b.rank - a.rank),
  };
}
