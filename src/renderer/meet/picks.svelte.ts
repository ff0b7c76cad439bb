import { Remembered } from '../lib/remembered.svelte.ts';
import type { FoundPlace, OutputOf } from '../lib/api.svelte.ts';
import { menuName, withTitles, type TitledLocation } from '../lib/saved-places.ts';
import { t } from '../lib/say.svelte.ts';
import { app } from '../lib/settings.svelte.ts';

/** A saved location by its id, or a place that was only picked for this search. */
export type Pick = ({ type: 'saved'; id: number } | FoundPlace['location']) & { optional?: boolean };

/** Who meets, from when, and in which zone times are shown. */
export interface Participants {
  readonly locations: Pick[];
  readonly from: string;
  readonly tz: string;
  readonly busyGapMinutes: number;
}

export function locationOf(pick: Pick, saved: readonly TitledLocation[]): FoundPlace['location'] | undefined {
  return pick.type === 'saved' ? saved.find(({ id }) => id === pick.id) : { label: pick.tz ?? pick.planet, ...pick };
}

/** Returns the position of home among `picks`, or -1. */
export function homeIndexIn(picks: readonly Pick[]): number {
  return picks.findIndex((pick) => pick.type === 'saved' && pick.id === app.settings?.homeId);
}

/** Returns what a list calls each of `picks`. */
export function namesOf(picks: readonly Pick[], saved: readonly TitledLocation[]): string[] {
  const homeIndex = homeIndexIn(picks);
  return picks.map((pick, index) => (index === homeIndex ? t('You') : menuName(locationOf(pick, saved) ?? {})));
}

/** With Earth only, a place on another world stays saved but is not offered. */
export function isShown({ type }: { type?: string }): boolean {
  return type !== 'planet' || !app.settings?.earthOnly;
}

class MeetPicks {
  readonly #chosen = new Remembered<Pick[]>('meet', [], Array.isArray);
  /** Every visit starts with the user, who may then plan a meeting for others. */
  #addsHome = $state(true);

  among(saved: OutputOf<'list_locations'>): Pick[] {
    const [locations, homeId] = [withTitles(saved), saved.homeId];
    const picks = this.#chosen.value.filter((pick) => {
      const location = locationOf(pick, locations);
      return location && isShown(location);
    });
    const hasHome = picks.some((pick) => pick.type === 'saved' && pick.id === homeId);
    const addsHome = homeId !== null && !hasHome && (this.#addsHome || picks.length === 0);
    return withSomebodyNeeded(addsHome ? [{ type: 'saved', id: homeId }, ...picks] : picks);
  }

  /** Chooses those whom the user is to meet. */
  invite(picks: Pick[]): void {
    this.choose(picks);
    this.#addsHome = true;
  }

  choose(picks: Pick[]): void {
    const texts = picks.map((pick) => JSON.stringify({ ...pick, optional: undefined }));
    this.#chosen.value = withSomebodyNeeded(picks.filter((_, index) => texts.indexOf(texts[index] ?? '') === index));
    this.#addsHome = false;
  }
}

function withSomebodyNeeded(picks: Pick[]): Pick[] {
  return picks.every(({ optional }) => optional) ? picks.map((pick) => ({ ...pick, optional: undefined })) : picks;
}

export const meetPicks = new MeetPicks();
