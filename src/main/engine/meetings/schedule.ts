import { DAY_MS, type Interval } from '../../../shared/units.ts';
import type { WeekHours } from '../../../shared/work-hours.ts';
import { dayOf, firstReachedMs, type Clock } from '../clocks/clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import type { DayOff, DaysOff } from './days-off.ts';
import { spanOfWork, usualDay, workDaysOf } from './work-hours.ts';
import { weekOf, type WorkWeek } from './work-week.ts';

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

/** These take days out of the week, or add them. */
export interface Exceptions {
  readonly daysOff?: DaysOff;
  readonly workedDays?: ReadonlySet<number>;
  /** Off Earth, a shift's weekday may be the one on which it starts by this clock. */
  readonly weekClock?: Clock;
}

/** The hours of each weekday. A stretch of work belongs to the day on which it starts, even if it passes midnight. */
export class WeeklySchedule implements Schedule {
  readonly clock: Clock;
  readonly hours: WeekHours;
  readonly week: WorkWeek;
  /** This runs from the week's earliest start to its latest end. */
  readonly span: Interval;
  readonly #exceptions: Exceptions;
  readonly #workedDays: ReadonlySet<number> | undefined;

  constructor(clock: Clock, hours: WeekHours, exceptions: Exceptions = {}) {
    this.clock = clock;
    this.hours = hours;
    this.week = weekOf(workDaysOf(hours));
    this.span = spanOfWork(hours.flat());
    this.#exceptions = exceptions;
    // A weekend is worked in exchange for a bridge day only by those who work the whole usual week.
    const worksUsualWeek = [0, 1, 2, 3, 4].every((day) => this.week.weekdays.includes(day));
    this.#workedDays = exceptions.workedDays?.size && worksUsualWeek ? exceptions.workedDays : undefined;
  }

  /** Returns the schedule in which each day runs from its first start to its last end. */
  withoutBreaks(): WeeklySchedule {
    const hours = this.hours.map((stretches) => (stretches.length > 1 ? [spanOfWork(stretches)] : stretches));
    return new WeeklySchedule(this.clock, hours, this.#exceptions);
  }

  /** Off Earth, a local day is off if its noon falls on a date that is, in UTC. */
  dayOff(localMs: number): DayOff | undefined {
    const { daysOff } = this.#exceptions;
    if (!daysOff) return undefined;
    const day = dayOf(localMs);
    return daysOff(this.clock instanceof ZoneClock ? day : dayOf(this.clock.runAt(0).toUtcMs((day + 0.5) * DAY_MS)));
  }

  #weekday(day: number): number {
    const earth = this.#exceptions.weekClock;
    const startMs = day * DAY_MS + this.span.startMs;
    return earth ? earth.weekday(earth.localMs(firstReachedMs(this.clock, startMs))) : this.clock.weekday(startMs);
  }

  isWorkDay(localMs: number): boolean {
    return this.#workOn(dayOf(localMs)).length > 0;
  }

  /** Nothing is worked on a day off. A half holiday ends the day early, or starts it late. */
  #workOn(day: number): readonly Interval[] {
    const own = this.hours[this.#weekday(day)] ?? [];
    const stretches = own.length === 0 && this.#workedDays?.has(day) ? usualDay(this.hours) : own;
    const off = stretches[0] && this.dayOff(day * DAY_MS);
    if (!off) return stretches;
    const { fromMs, untilMs } = off;
    const startsLate = untilMs !== undefined && fromMs <= spanOfWork(stretches).startMs;
    return stretches
      .map(({ startMs, endMs }) =>
        startsLate ? { startMs: Math.max(startMs, untilMs), endMs } : { startMs, endMs: Math.min(endMs, fromMs) },
      )
      .filter(({ startMs, endMs }) => startMs < endMs);
  }

  nextWork(fromMs: number, untilMs: number): Interval | null {
    const daysBack = this.span.endMs > DAY_MS ? 1 : 0;
    // Going run by run makes work follow the wall clock through a trip, or an hour that is skipped or repeated.
    for (let atMs = fromMs; atMs < untilMs;) {
      const run = this.clock.runAt(atMs);
      const limitMs = Math.min(run.endMs, untilMs);
      for (let day = dayOf(this.clock.localMs(atMs)) - daysBack; run.toUtcMs(day * DAY_MS) < limitMs; day++) {
        for (const stretch of this.#workOn(day)) {
          const startMs = Math.max(atMs, run.toUtcMs(day * DAY_MS + stretch.startMs));
          const endMs = Math.min(run.endMs, run.toUtcMs(day * DAY_MS + stretch.endMs));
          if (startMs < limitMs && endMs > startMs) return { startMs, endMs };
        }
      }
      atMs = run.endMs;
    }
    return null;
  }
}
