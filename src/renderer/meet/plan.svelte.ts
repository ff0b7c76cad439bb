import { DAY_MS } from '../../shared/units.ts';
import type { InputOf } from '../lib/api.svelte.ts';

/** What is being planned. It outlasts the view, so that a look at the clocks loses nothing. */
class Plan {
  /** An empty date means "from now". */
  startDate = $state('');
  minutes = $state(60);
  days = $state(14);
  skipConjunctions = $state(false);
  busyGapMinutes = $state(0);
  /** Whether the heat map, the other times and the options of the search are shown. */
  showsMore = $state(false);
  /** Until a time is picked, the best one is selected. */
  pickedMs = $state<number>();
  /** An agenda follows the real delay, with turns to suit it, unless these are set. */
  turnMinutes = $state<number>();
  delayMinutes = $state<number>();

  /** These are the options of the search for the best times. */
  get search(): Omit<InputOf<'next_meeting_slot'>, 'locations'> {
    const { days, minutes, skipConjunctions } = this;
    return { maxDays: days, minDurationMinutes: minutes, maxOptions: 200, skipConjunctions };
  }

  /** A search from another day starts with its own best time. */
  startFrom(date: string): void {
    this.startDate = date;
    this.pickedMs = undefined;
  }

  /** Selects a time, which is on `date` at home. The search starts there if the coming week does not hold it. */
  goTo(utcMs: number, date: string, nowMs: number): void {
    this.startDate = utcMs > nowMs + 6 * DAY_MS ? date : '';
    this.pickedMs = utcMs;
  }
}

export const plan = new Plan();
