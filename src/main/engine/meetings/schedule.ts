import { DAY_MS, HOUR_MS, type Interval } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { dayOf, firstReachedMs, type Clock } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { mod } from '../math/numbers.ts';
import type { DayOff, DaysOff } from './days-off.ts';
import type { WorkWeek } from './work-week.ts';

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

/** One shift on each work day. A shift belongs to the day on which it starts, even if it passes midnight. */
export class WeeklySchedule implements Schedule {
  readonly clock: Clock;
  readonly week: WorkWeek;
  readonly startHour: number;
  readonly endHour: number;
  readonly #daysOff: DaysOff | undefined;
  readonly #workedDays: ReadonlySet<number> | undefined;
  /** Off Earth, a shift's weekday may be the one on which it starts by this clock. */
  readonly #weekClock: Clock | undefined;
  readonly #startMs: number;
  readonly #lengthMs: number;

  constructor(
    clock: Clock,
    week: WorkWeek,
    startHour: number,
    endHour: number,
    daysOff?: DaysOff,
    workedDays?: ReadonlySet<number>,
    weekClock?: Clock,
  ) {
    this.#weekClock = weekClock;
    this.clock = clock;
    this.week = week;
    this.startHour = startHour;
    this.endHour = endHour;
    this.#daysOff = daysOff;
    // A weekend is worked in exchange for a bridge day only by those who work the whole usual week.
    this.#workedDays =
      workedDays?.size && [0, 1, 2, 3, 4].every((day) => week.weekdays.includes(day)) ? workedDays : undefined;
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

  /** Off Earth, a local day is off if its noon falls on a date that is, in UTC. */
  dayOff(localMs: number): DayOff | undefined {
    if (!this.#daysOff) return undefined;
    const day = dayOf(localMs);
    return this.#daysOff(
      this.clock instanceof ZoneClock ? day : dayOf(this.clock.runAt(0).toUtcMs((day + 0.5) * DAY_MS)),
    );
  }

  #weekday(localMs: number): number {
    const earth = this.#weekClock;
    return earth ? earth.weekday(earth.localMs(firstReachedMs(this.clock, localMs))) : this.clock.weekday(localMs);
  }

  isWorkDay(localMs: number): boolean {
    return this.#workedPartOf(dayOf(localMs) * DAY_MS + mod(this.#startMs, DAY_MS)) !== null;
  }

  /** Nothing of a shift is worked on a day off. A half holiday ends it early, or starts it late. */
  #workedPartOf(shiftMs: number): { fromMs: number; untilMs: number } | null {
    const day = dayOf(shiftMs);
    if (!this.week.weekdays.includes(this.#weekday(shiftMs)) && !this.#workedDays?.has(day)) return null;
    const off = this.dayOff(shiftMs);
    let [fromMs, untilMs] = [shiftMs, shiftMs + this.#lengthMs];
    if (off?.untilMs !== undefined && day * DAY_MS + off.fromMs <= shiftMs)
      fromMs = Math.max(fromMs, day * DAY_MS + off.untilMs);
    else if (off) untilMs = Math.min(untilMs, day * DAY_MS + off.fromMs);
    return fromMs < untilMs ? { fromMs, untilMs } : null;
  }

  nextWork(fromMs: number, untilMs: number): Interval | null {
    // Going run by run makes a shift follow the wall clock through an hour that is skipped or repeated.
    for (let atMs = fromMs; atMs < untilMs;) {
      const run = this.clock.runAt(atMs);
      const limitMs = Math.min(run.endMs, untilMs);
      for (
        let shiftMs = dayOf(this.clock.localMs(atMs) - this.#startMs) * DAY_MS + this.#startMs;
        ;
        shiftMs += DAY_MS
      ) {
        const part = this.#workedPartOf(shiftMs);
        const startMs = Math.max(atMs, run.toUtcMs(part?.fromMs ?? shiftMs));
        if (startMs >= limitMs) break;
        const endMs = part ? run.toUtcMs(part.untilMs) : -Infinity;
        if (endMs > startMs) return { startMs, endMs: Math.min(run.endMs, endMs) };
      }
      atMs = run.endMs;
    }
    return null;
  }
}
