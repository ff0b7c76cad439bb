import { DateTime } from 'luxon';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { WEEKDAY_IDS, type WeekdayId } from '../../../shared/weekdays.ts';
import { InputError } from '../../util/errors.ts';
import type { Place } from '../places/place.ts';
import { BundledZone, zonedTime } from '../time/zones.ts';
import { Candidates } from './burden.ts';

const PASSES = 4;
/** The pain of someone optional counts so little that it only decides between times that suit the others alike. */
const OPTIONAL_SHARE = 1e-4;
const OPTIONAL_BUSY_PAIN = 100;
/**
 * Between weekdays, a minute that falls on someone's event costs this many points. That is more than an evening and less
 * than a day off, so that leave does not move a series to the weekend.
 */
export const CLASH_POINTS = 1.5;

/** The fourth power makes the worst-off place count most, while less pain for anyone is still better. */
export const weigh = (pain: number): number => pain * pain * pain * pain;
/** This turns a sum of fourth powers back into points. */
const inPoints = (weight: number): number => weight ** 0.25;

export interface Series {
  readonly meetings: Interval[];
  /** The cost, in points, is low when there are few clashes and little pain, and the pain is evenly shared. */
  readonly cost: number;
}

/**
 * Picks one meeting from each of `days`. Each week in turn takes the time that is best given all the others, and that
 * is gone over again until nothing moves, so whoever has borne most is spared next. A time with fewer `clashes`
 * always wins. They stay out of the totals, since someone who was away has borne no bad hours.
 */
function fairSeries(
  candidates: Candidates,
  pains: readonly Float64Array[],
  clashes: Uint16Array,
  days: readonly Interval[],
): Series {
  const totals = new Float64Array(pains.length);
  const book = (index: number, sign: number): void =>
    pains.forEach((ofPlace, place) => (totals[place] = (totals[place] as number) + sign * (ofPlace[index] as number)));
  const costWith = (index: number): number => {
    let cost = 0;
    for (let place = 0; place < pains.length; place++)
      cost += weigh((totals[place] as number) + ((pains[place] as Float64Array)[index] ?? 0));
    return cost;
  };

  const chosen: number[] = [];
  for (let pass = 0, hasMoved = true; pass < PASSES && hasMoved; pass++) {
    hasMoved = false;
    for (const [week, day] of days.entries()) {
      const first = candidates.indexFrom(day.startMs);
      const end = candidates.indexFrom(day.endMs);
      const before = chosen[week];
      if (first >= end) return { meetings: [], cost: Infinity };
      if (before !== undefined) book(before, -1);
      let best = before ?? first;
      let least = costWith(before ?? first);
      for (let index = first; index < end; index++) {
        const moreClashes = (clashes[index] as number) - (clashes[best] as number);
        if (moreClashes > 0) continue;
        const cost = costWith(index);
        if (moreClashes < 0 || cost < least * (1 - 1e-12)) [best, least] = [index, cost];
      }
      book(best, 1);
      hasMoved ||= best !== before;
      chosen[week] = best;
    }
  }
  const clashPoints = (index: number): number => {
    const { startMs, endMs } = candidates.at(index);
    return inPoints((clashes[index] as number) * weigh((CLASH_POINTS * (endMs - startMs)) / MINUTE_MS));
  };
  return {
    meetings: chosen.map((index) => candidates.at(index)),
    cost:
      inPoints(totals.reduce((sum, total) => sum + weigh(total), 0)) +
      chosen.reduce((sum, index) => sum + clashPoints(index), 0),
  };
}

export interface SeriesRules {
  readonly weeks: number;
  readonly durationMinutes: number;
  readonly stepMinutes: number;
  /** Without a weekday, the one that costs least is taken. */
  readonly weekday?: WeekdayId;
  /** These places need not come. */
  readonly optional?: readonly Place[];
}

/** Plans a meeting on one weekday of `zone` in each week from `fromMs` on. */
export function planSeries(
  places: readonly Place[],
  zone: BundledZone,
  fromMs: number,
  rules: SeriesRules,
): { weekday: WeekdayId; meetings: Interval[] } {
  const { weeks, stepMinutes, durationMinutes } = rules;
  const window = { startMs: fromMs, endMs: fromMs + (7 * weeks + 3) * DAY_MS };
  const candidates = new Candidates(window, stepMinutes, durationMinutes);
  const pains = places.map((place) => {
    if (!rules.optional?.includes(place)) return candidates.pains(place);
    return candidates.pains(place, OPTIONAL_BUSY_PAIN).map((pain) => pain * OPTIONAL_SHARE);
  });
  const clashes = candidates.clashes(places.filter((place) => !rules.optional?.includes(place)));
  const weekdayOf = (day: DateTime): WeekdayId => WEEKDAY_IDS[day.weekday - 1] as WeekdayId;
  const wholeDay = (day: DateTime): Interval => ({
    startMs: day.startOf('day').toMillis(),
    endMs: day.plus({ days: 1 }).startOf('day').toMillis(),
  });
  const today = zonedTime(fromMs, zone).set({ hour: 12 });
  // Today counts twice, as what is left of it and as next week's, in case too little is left.
  const plans = Array.from({ length: 8 }, (_, days) => today.plus({ days }))
    .filter((first) => rules.weekday === undefined || rules.weekday === weekdayOf(first))
    .map((first) => {
      const days = Array.from({ length: weeks }, (_, week) => wholeDay(first.plus({ weeks: week })));
      return { first, ...fairSeries(candidates, pains, clashes, days) };
    });
  // A later weekday has to be clearly better to be chosen.
  const best = plans.reduce((least, plan) => (plan.cost < least.cost * inPoints(1 - 1e-3) ? plan : least));
  if (best.meetings.length === 0)
    throw new InputError('invalid_value', msg('No meeting fits on that grid. Take a smaller step.'), 'stepMinutes');
  return {
    weekday: weekdayOf(best.first),
    meetings: best.meetings.map(({ startMs }) => ({ startMs, endMs: startMs + durationMinutes * MINUTE_MS })),
  };
}
