import type { Clock } from '../clocks/clock.ts';
import { InputError } from '../errors.ts';
import { mod } from '../math/numbers.ts';
import { nameLookup } from '../names.ts';
import { DAY_MS, HOUR_MS, type Interval } from '../time/units.ts';

export interface Schedule {
  /**
   * The first stretch of work that starts before `untilMs` and ends after `fromMs`, cut to start no earlier than
   * `fromMs`. The stretch after it may follow without a break.
   */
  nextWork(fromMs: number, untilMs: number): Interval | null;
}

export function isWorking(schedule: Schedule, utcMs: number): boolean {
  return schedule.nextWork(utcMs, utcMs + 1) !== null;
}

export interface WorkWeek {
  readonly name: string;
  /** From 0, Monday. */
  readonly weekdays: readonly number[];
}

const WORK_WEEKS: readonly WorkWeek[] = [
  { name: 'mon-fri', weekdays: [0, 1, 2, 3, 4] },
  { name: 'sun-thu', weekdays: [6, 0, 1, 2, 3] },
  { name: 'sat-thu', weekdays: [5, 6, 0, 1, 2, 3] },
  { name: 'mon-sat', weekdays: [0, 1, 2, 3, 4, 5] },
];

export const findWorkWeek = nameLookup(
  'work week',
  WORK_WEEKS.map((week) => [week.name, week]),
);

/** One shift on each work day. A shift belongs to the weekday on which it starts, even if it passes midnight. */
export class WeeklySchedule implements Schedule {
  readonly clock: Clock;
  readonly week: WorkWeek;
  readonly startHour: number;
  readonly endHour: number;
  readonly #startMs: number;
  readonly #lengthMs: number;

  constructor(clock: Clock, week: WorkWeek, startHour: number, endHour: number) {
    this.clock = clock;
    this.week = week;
    this.startHour = startHour;
    this.endHour = endHour;
    this.#startMs = Math.round(startHour * HOUR_MS);
    const spanMs = Math.round(endHour * HOUR_MS) - this.#startMs;
    this.#lengthMs = spanMs === DAY_MS ? DAY_MS : mod(spanMs, DAY_MS);
    if (this.#lengthMs === 0) {
      throw new InputError(
        'empty_shift',
        `Work from ${startHour} to ${endHour} lasts no time. For the whole day, use 0 to 24.`,
      );
    }
  }

  isWorkDay(localMs: number): boolean {
    return this.week.weekdays.includes(this.clock.weekday(localMs));
  }

  nextWork(fromMs: number, untilMs: number): Interval | null {
    // Going run by run makes a shift follow the wall clock through an hour that is skipped or repeated.
    for (let atMs = fromMs; atMs < untilMs;) {
      const run = this.clock.runAt(atMs);
      let shiftMs = Math.floor((this.clock.localMs(atMs) - this.#startMs) / DAY_MS) * DAY_MS + this.#startMs;
      while (!this.isWorkDay(shiftMs) || run.toUtcMs(shiftMs + this.#lengthMs) <= atMs) shiftMs += DAY_MS;
      const startMs = Math.max(atMs, run.toUtcMs(shiftMs));
      if (startMs < Math.min(run.endMs, untilMs)) {
        return { startMs, endMs: Math.min(run.endMs, run.toUtcMs(shiftMs + this.#lengthMs)) };
      }
      atMs = run.endMs;
    }
    return null;
  }
}
