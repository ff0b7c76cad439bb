/** What is being planned. It outlasts the view, so that a look at the clocks loses nothing. */
class Plan {
  /** An empty date means "from now". */
  startDate = $state('');
  minutes = $state(60);
  days = $state(14);
  skipConjunctions = $state(false);
  busyGapMinutes = $state(0);
  /** Until a time is picked, the best one is selected. */
  pickedMs = $state<number>();

  /** A search from another day starts with its own best time. */
  startFrom(date: string): void {
    this.startDate = date;
    this.pickedMs = undefined;
  }
}

export const plan = new Plan();
