import { call, toApiError, type OutputOf } from '../lib/api.svelte.ts';
import { hourText } from '../lib/format.ts';
import { attempt } from '../lib/toasts.svelte.ts';

export type StoredRoster = NonNullable<OutputOf<'get_settings'>['roster']>;

export interface TypedShift {
  name: string;
  starts: string;
  ends: string;
}

const TYPING_PAUSE_MS = 400;

/** What the Roster view shows. It outlasts the view, and is kept in the settings. An undefined field follows the saved place. */
class RosterChoice {
  locationId = $state<number>();
  /** The clock on Earth. Until one is picked, it is home's. */
  earth = $state.raw<{ placeName: string; tz: string }>();
  days = $state(14);
  starts = $state<string>();
  ends = $state<string>();
  followsEarth = $state<boolean>();
  /** A team's shifts take the place of `starts` and `ends`. With one shift this is empty. */
  team = $state<TypedShift[]>([]);

  /** These are JSON: what the settings hold, what was last sent there, and the fields while nobody has changed them. */
  #stored: string | undefined;
  #sent: string | undefined;
  #untouched: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writesUnderWay = 0;

  /** A team keeps its shifts, which are too much typing to lose to a link. */
  choosePlace(id: number): void {
    this.locationId = id;
    [this.starts, this.ends, this.followsEarth] = [undefined, undefined, undefined];
  }

  #fields(): string {
    return JSON.stringify([
      this.locationId,
      this.earth,
      this.days,
      this.starts,
      this.ends,
      this.followsEarth,
      this.team,
    ]);
  }

  /** Takes up the stored roster, unless it is only the echo of this window's own change. */
  follow(roster: StoredRoster | null): void {
    if (this.#timer !== undefined || this.#writesUnderWay > 0 || JSON.stringify(roster) === this.#stored) return;
    const typed = (hour: number | undefined): string | undefined => (hour === undefined ? undefined : hourText(hour));
    this.locationId = roster?.locationId;
    this.earth = roster?.earth;
    this.days = roster?.days ?? 14;
    [this.starts, this.ends] = [typed(roster?.workStart), typed(roster?.workEnd)];
    this.followsEarth = roster?.followsEarth;
    this.team = (roster?.shifts ?? []).map(({ name, workStart, workEnd }) => ({
      name,
      starts: hourText(workStart),
      ends: hourText(workEnd),
    }));
    [this.#stored, this.#sent, this.#untouched] = [JSON.stringify(roster), undefined, this.#fields()];
  }

  /** Stores the roster once the typing pauses. Merely looking at it stores nothing. */
  keep(roster: StoredRoster): void {
    if (this.#fields() === this.#untouched || JSON.stringify(roster) === this.#sent) return;
    [this.#sent, this.#untouched] = [JSON.stringify(roster), undefined];
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => attempt(() => this.#write(roster)), TYPING_PAUSE_MS);
  }

  async #write(roster: StoredRoster): Promise<void> {
    this.#timer = undefined;
    this.#writesUnderWay++;
    try {
      this.#stored = JSON.stringify((await call('save_settings', { roster })).roster);
    } catch (error) {
      // Someone who may only read can still try out hours.
      if (toApiError(error).code !== 'forbidden') throw error;
    } finally {
      this.#writesUnderWay--;
    }
  }
}

export const choice = new RosterChoice();
