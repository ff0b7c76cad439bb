import type { Interval } from '../../../shared/units.ts';
import type { Candidates } from './burden.ts';

const PASSES = 4;

/** The fourth power makes the worst-off place count most, while less pain for anyone is still better. */
const weigh = (pain: number): number => pain * pain * pain * pain;

export interface Series {
  readonly meetings: Interval[];
  /** Low when there is little pain, and it is evenly shared. */
  readonly cost: number;
}

/**
 * Picks one meeting from each of `days`. Each week in turn takes the time that is best given all the others, and that
 * is gone over again until nothing moves, so whoever has borne most is spared next.
 */
export function fairSeries(candidates: Candidates, pains: readonly Float64Array[], days: readonly Interval[]): Series {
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
      const [first, end, before] = [candidates.indexFrom(day.startMs), candidates.indexFrom(day.endMs), chosen[week]];
      if (first >= end) return { meetings: [], cost: Infinity };
      if (before !== undefined) book(before, -1);
      let [best, least] = [before ?? first, costWith(before ?? first)];
      for (let index = first; index < end; index++) {
        const cost = costWith(index);
        if (cost < least * (1 - 1e-12)) [best, least] = [index, cost];
      }
      book(best, 1);
      hasMoved ||= best !== before;
      chosen[week] = best;
    }
  }
  return {
    meetings: chosen.map((index) => candidates.at(index)),
    cost: totals.reduce((sum, total) => sum + weigh(total), 0),
  };
}
