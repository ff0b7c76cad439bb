import { Remembered } from '../lib/remembered.svelte.ts';
import type { FoundPlace, OutputOf, SavedLocation } from '../lib/api.svelte.ts';

/** A saved location by its id, or a place that was only picked for this search. */
export type Pick = ({ type: 'saved'; id: number } | FoundPlace['location']) & { optional?: boolean };

/** Who meets, from when, and in which zone times are shown. */
export interface Participants {
  readonly locations: Pick[];
  readonly from: string;
  readonly tz: string;
  readonly busyGapMinutes: number;
}

export function locationOf(pick: Pick, saved: readonly SavedLocation[]): FoundPlace['location'] | undefined {
  return pick.type === 'saved' ? saved.find(({ id }) => id === pick.id) : { label: pick.tz ?? pick.planet, ...pick };
}

/** Home and the cities; Mars joins a home that would be alone. */
function likelyPicks({ locations, homeId }: OutputOf<'list_locations'>): SavedLocation[] {
  const cities = locations.filter(({ id, type, tz }) => id === homeId || (type === 'earth' && tz !== 'UTC'));
  const mars = locations.filter(({ planet }) => planet === 'mars');
  return cities.length > 1 ? cities.slice(0, 6) : [...cities, ...mars.slice(0, 1)];
}

class MeetPicks {
  /** The choice is null until the user changes it. */
  readonly #chosen = new Remembered<Pick[] | null>('meet', null, Array.isArray);

  among(saved: OutputOf<'list_locations'>): Pick[] {
    const picks = this.#chosen.value ?? likelyPicks(saved).map(({ id }): Pick => ({ type: 'saved', id }));
    return picks.filter((pick) => pick.type !== 'saved' || saved.locations.some(({ id }) => id === pick.id));
  }

  choose(picks: Pick[]): void {
    const texts = picks.map((pick) => JSON.stringify({ ...pick, optional: undefined }));
    const distinct = picks.filter((_, index) => texts.indexOf(texts[index] ?? '') === index);
    // Somebody has to come.
    const isNobodyNeeded = distinct.every(({ optional }) => optional);
    this.#chosen.value = isNobodyNeeded ? distinct.map((pick) => ({ ...pick, optional: undefined })) : distinct;
  }
}

export const meetPicks = new MeetPicks();
