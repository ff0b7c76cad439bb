import { DAY_MS } from '../../shared/units.ts';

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
