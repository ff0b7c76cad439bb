// What it costs someone to meet outside their hours.
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { dayOf } from '../clocks/clock.ts';
import { countUpTo } from '../math/numbers.ts';
import type { Place } from '../places/place.ts';
import { commonWork } from './overlap.ts';
import type { WeeklySchedule } from './schedule.ts';

/** Points for each minute outside work, and the further points if it is at night or on a day off. */
const POINTS = { outside: 1, night: 2, dayOff: 1 };
export const NIGHT = { startMs: 22 * HOUR_MS, endMs: 7 * HOUR_MS };
/** This cost is too small to outweigh any minute: among equal times, it prefers those nearest to work. */
const POINTS_PER_HOUR_FROM_WORK = 1e-5;
const FARTHEST_FROM_WORK_MS = 12 * HOUR_MS;

export interface Burden {
  readonly outsideMinutes: number;
  /** The minutes at night and on a day off are among those outside. */
  readonly nightMinutes: number;
  readonly dayOffMinutes: number;
  readonly pain: number;
}

interface Stretch extends Interval {
  readonly isNight: boolean;
  readonly isDayOff: boolean;
  /** The whole break between two shifts of which this is a part. */
  readonly rest: Interval;
}

function* breaks(schedule: WeeklySchedule, window: Interval): Generator<Interval> {
  let startMs = window.startMs - FARTHEST_FROM_WORK_MS;
  const endMs = window.endMs + FARTHEST_FROM_WORK_MS;
  for (const work of commonWork([schedule], { startMs, endMs })) {
    if (work.startMs > startMs) yield { startMs, endMs: work.startMs };
    startMs = work.endMs;
  }
  if (startMs < endMs) yield { startMs, endMs };
}

/** The time outside work, cut wherever night or a day begins or ends. */
function stretchesOff(schedule: WeeklySchedule, window: Interval): Stretch[] {
  const { clock } = schedule;
  const stretches: Stretch[] = [];
  for (const rest of breaks(schedule, window)) {
    const lastMs = Math.min(rest.endMs, window.endMs);
    for (let startMs = Math.max(rest.startMs, window.startMs); startMs < lastMs;) {
      const run = clock.runAt(startMs);
      const dayMs = dayOf(clock.localMs(startMs)) * DAY_MS;
      const isDayOff = !schedule.isWorkDay(dayMs);
      for (const untilMs of [NIGHT.endMs, NIGHT.startMs, DAY_MS]) {
        const endMs = Math.min(lastMs, run.endMs, run.toUtcMs(dayMs + untilMs));
        if (endMs <= startMs) continue;
        stretches.push({ startMs, endMs, isNight: untilMs !== NIGHT.startMs, isDayOff, rest });
        startMs = endMs;
      }
    }
  }
  return stretches;
}

/** Returns the parts of a window that are at night and outside work. */
export function nightsIn(schedule: WeeklySchedule, window: Interval): Interval[] {
  return stretchesOff(schedule, window).flatMap(({ startMs, endMs, isNight }) => (isNight ? { startMs, endMs } : []));
}

const pointsOf = ({ isNight, isDayOff }: Stretch): number =>
  POINTS.outside + (isNight ? POINTS.night : 0) + (isDayOff ? POINTS.dayOff : 0);

export function burdenOf(schedule: WeeklySchedule, meeting: Interval): Burden {
  const stretches = stretchesOff(schedule, meeting);
  const minutes = (weight: (stretch: Stretch) => number): number =>
    Math.ceil(
      stretches.reduce((sum, stretch) => sum + weight(stretch) * (stretch.endMs - stretch.startMs), 0) / MINUTE_MS,
    );
  return {
    outsideMinutes: minutes(() => 1),
    nightMinutes: minutes(({ isNight }) => Number(isNight)),
    dayOffMinutes: minutes(({ isDayOff }) => Number(isDayOff)),
    pain: minutes(pointsOf),
  };
}

/** Tells what any meeting within a window would cost one person, without going over their hours each time. */
export class BurdenGauge {
  readonly #stretches: Stretch[];
  readonly #startsMs: number[];
  readonly #pointsBefore: number[] = [0];

  constructor(schedule: WeeklySchedule, window: Interval) {
    this.#stretches = stretchesOff(schedule, window);
    this.#startsMs = this.#stretches.map(({ startMs }) => startMs);
    let points = 0;
    for (const stretch of this.#stretches)
      this.#pointsBefore.push((points += (pointsOf(stretch) * (stretch.endMs - stretch.startMs)) / MINUTE_MS));
  }

  pain({ startMs, endMs }: Interval): number {
    return this.#pointsUntil(endMs) - this.#pointsUntil(startMs);
  }

  /** Returns how far the middle of a meeting lies from the nearest work. */
  fromWorkMs({ startMs, endMs }: Interval): number {
    const middleMs = (startMs + endMs) / 2;
    const rest = this.#stretches[countUpTo(this.#startsMs, middleMs) - 1]?.rest;
    if (!rest || middleMs >= rest.endMs) return 0;
    return Math.min(FARTHEST_FROM_WORK_MS, middleMs - rest.startMs, rest.endMs - middleMs);
  }

  #pointsUntil(utcMs: number): number {
    const index = countUpTo(this.#startsMs, utcMs) - 1;
    const stretch = this.#stretches[index];
    if (!stretch) return 0;
    const minutes = (Math.min(utcMs, stretch.endMs) - stretch.startMs) / MINUTE_MS;
    return (this.#pointsBefore[index] as number) + pointsOf(stretch) * minutes;
  }
}

/** Evenly spaced times at which a meeting could start. */
export class Candidates {
  readonly count: number;
  readonly #firstMs: number;
  readonly #cellMs: number;
  readonly #cellsPerMeeting: number;

  /** Starts fall on multiples of the step, but no closer together than a quarter of an hour. */
  constructor(window: Interval, stepMinutes: number, durationMinutes: number) {
    this.#cellMs = Math.ceil(15 / stepMinutes) * stepMinutes * MINUTE_MS;
    this.#firstMs = Math.ceil(window.startMs / this.#cellMs) * this.#cellMs;
    this.#cellsPerMeeting = Math.max(1, Math.ceil((durationMinutes * MINUTE_MS) / this.#cellMs));
    this.count = Math.max(0, Math.floor((window.endMs - this.#firstMs) / this.#cellMs) - this.#cellsPerMeeting + 1);
  }

  at(index: number): Interval {
    const startMs = this.#firstMs + index * this.#cellMs;
    return { startMs, endMs: startMs + this.#cellsPerMeeting * this.#cellMs };
  }

  /** The first that starts at or after an instant. */
  indexFrom(utcMs: number): number {
    return Math.max(0, Math.min(this.count, Math.ceil((utcMs - this.#firstMs) / this.#cellMs)));
  }

  /** Returns, for each candidate, how many of the places have an event then. */
  clashes(places: readonly Place[]): Uint16Array {
    const counts = new Uint16Array(this.count);
    const window = { startMs: this.#firstMs, endMs: this.at(this.count - 1).endMs };
    for (const { busy } of places) {
      let index = 0;
      for (const { startMs, endMs } of busy?.within(window) ?? []) {
        index = Math.max(index, Math.floor((startMs - this.#firstMs) / this.#cellMs) - this.#cellsPerMeeting + 1);
        for (const end = this.indexFrom(endMs); index < end; index++) counts[index] = (counts[index] as number) + 1;
      }
    }
    return counts;
  }

  /** Returns what each candidate would cost one person. With `busyPain`, one that falls on an event of theirs costs that or more. */
  pains({ schedule, busy }: Place, busyPain?: number): Float64Array {
    const firstMs = this.#firstMs;
    const cellMs = this.#cellMs;
    const cells = new Float64Array(this.count + this.#cellsPerMeeting);
    for (const stretch of stretchesOff(schedule, { startMs: firstMs, endMs: this.at(this.count - 1).endMs })) {
      const { startMs, endMs, rest } = stretch;
      const points = pointsOf(stretch);
      for (let cell = Math.floor((startMs - firstMs) / cellMs); firstMs + cell * cellMs < endMs; cell++) {
        const fromMs = Math.max(startMs, firstMs + cell * cellMs);
        const toMs = Math.min(endMs, firstMs + (cell + 1) * cellMs);
        const fromWorkMs = Math.min(FARTHEST_FROM_WORK_MS, fromMs - rest.startMs, rest.endMs - toMs);
        cells[cell] =
          (cells[cell] as number) +
          (toMs - fromMs) * (1 / MINUTE_MS) * (points + fromWorkMs * (POINTS_PER_HOUR_FROM_WORK / HOUR_MS));
      }
    }
    if (busy && busyPain !== undefined)
      for (const { startMs, endMs } of busy.within({ startMs: firstMs, endMs: this.at(this.count - 1).endMs }))
        cells.fill(
          busyPain,
          Math.max(0, Math.floor((startMs - firstMs) / cellMs)),
          Math.ceil((endMs - firstMs) / cellMs),
        );
    // Each cell becomes the sum of itself and those after it that a meeting would cover.
    for (let index = 0; index < this.count; index++) {
      for (let cell = 1; cell < this.#cellsPerMeeting; cell++)
        cells[index] = (cells[index] as number) + (cells[index + cell] as number);
    }
    return cells.subarray(0, this.count);
  }
}
