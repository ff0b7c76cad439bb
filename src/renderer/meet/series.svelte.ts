import { msg } from '../../shared/message.ts';
import type { WeekdayId } from '../../shared/weekdays.ts';

export const USUAL_TITLE = msg('Weekly meeting');

/** The weekly meeting that is being planned. It outlasts the view, so that a look at the clocks loses nothing. */
class Weekly {
  isFixed = $state(true);
  minutes = $state(60);
  /** Until these are chosen, the best ones are taken. */
  weekday = $state<WeekdayId>();
  time = $state<string>();
  title = $state('');
  #weeks = $state<number>();

  /** One time is judged through a year's clock changes, while a rotation is a list of separate meetings. */
  get weeks(): number {
    return this.#weeks ?? (this.isFixed ? 52 : 8);
  }

  set weeks(chosen: number) {
    this.#weeks = chosen;
  }
}

export const weekly = new Weekly();
