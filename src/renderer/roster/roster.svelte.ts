/** What the Roster view shows. It outlasts the view. An undefined field follows the saved place. */
class RosterChoice {
  locationId = $state<number>();
  /** The clock on Earth. Until one is picked, it is home's. */
  earth = $state.raw<{ placeName: string; tz: string }>();
  days = $state(14);
  starts = $state<string>();
  ends = $state<string>();
  followsEarth = $state<boolean>();

  choosePlace(id: number): void {
    this.locationId = id;
    [this.starts, this.ends, this.followsEarth] = [undefined, undefined, undefined];
  }
}

export const choice = new RosterChoice();
