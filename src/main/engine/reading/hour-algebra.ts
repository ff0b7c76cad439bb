// How the half of the day is settled: by AM or PM, by "in the evening", or by the other end of a range.
import { msg, quoted } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { mod } from '../math/numbers.ts';
import type { Match } from './grammar.ts';
import type { ClockRange, ClockTime, PartOfDay } from './values.ts';

export const HALF_DAY_MS = 12 * HOUR_MS;
/** Nobody meets at 3 in the night, so an hour before this one with no AM or PM is taken to be after noon. */
const EARLIEST_MORNING_MS = 7 * HOUR_MS;
const END_OF_NIGHT_MS = 5 * HOUR_MS;

export const impossibleTime = (text: string): InputError =>
  new InputError(
    'impossible_time',
    msg('The time {typed} is impossible: use 00:00 to 23:59.', { typed: quoted(text) }),
  );

/** `hour` is as it was typed, since a leading zero says that the clock has 24 hours. */
export function clockAt(hour: string, minute: number, second: number | undefined, match: Match): ClockTime {
  const minutes = Number(hour) * 60 + minute + (second ?? 0) / 60;
  const isOpen = /^(?:[1-9]|1[01])$/.test(hour) && second === undefined;
  const time = { ms: Math.floor(minutes * MINUTE_MS + 1e-4), isOpen, words: match.text };
  const isPossible = minute < 60 && (second ?? 0) < 60 && time.ms <= DAY_MS;
  return isPossible ? time : match.refuse(time, impossibleTime(match.text));
}

export function withMeridiem({ ms, hasHalf }: ClockTime, meridiem: 'am' | 'pm', match: Match): ClockTime | undefined {
  if (hasHalf) return undefined;
  const time = { ms: (ms % HALF_DAY_MS) + (meridiem === 'pm' ? HALF_DAY_MS : 0), hasHalf: true, words: match.text };
  const isPossible = ms < 13 * HOUR_MS || time.ms === ms;
  return isPossible ? time : match.refuse(time, impossibleTime(match.text));
}

/** Where people write the 24-hour clock, an hour from this one on is not in doubt. */
export function asWritten(time: ClockTime, firstHour: number): ClockTime {
  return time.isOpen && time.ms >= firstHour * HOUR_MS ? { ...time, isOpen: false, mayBeEvening: true } : time;
}

export function movedBy(time: ClockTime, minutes: number, { text }: Match): ClockTime {
  const ms = time.ms + minutes * MINUTE_MS;
  // Half past midnight on Friday is still in Friday's night.
  return { ...time, ms: mod(ms, DAY_MS), isMidnight: time.isMidnight && ms >= 0, isBare: false, words: text };
}

/** Returns undefined if the time contradicts the part of the day, as 9pm does the morning. */
export function withPartOfDay(time: ClockTime, partOfDay: PartOfDay): ClockTime | undefined {
  const settled = { ...time, partOfDay, isOpen: false, mayBeEvening: false, hasHalf: true, isBare: false };
  const hour = Math.floor(time.ms / HOUR_MS);
  const isFree = !time.hasHalf && (hour >= 1 || time.isOpen === true) && hour <= 12;
  if (partOfDay.hour < 12) {
    const ms = isFree ? time.ms % HALF_DAY_MS : time.ms;
    return ms < HALF_DAY_MS ? { ...settled, ms } : undefined;
  }
  if (partOfDay.isNight && (time.ms < END_OF_NIGHT_MS || (isFree && hour === 12)))
    return { ...settled, ms: time.ms % HALF_DAY_MS };
  // Eleven around midday is before noon.
  const ms = isFree && hour < (partOfDay.hour === 12 ? 7 : 12) ? time.ms + HALF_DAY_MS : time.ms;
  return ms >= 10 * HOUR_MS || time.isMidnight ? { ...settled, ms } : undefined;
}

/** A time of day or a range of them, once its ends have settled each other. */
export interface Hours {
  readonly startMs: number;
  readonly endMs?: number;
  readonly words?: string;
  readonly isOpen?: boolean;
  readonly isMidnight?: boolean;
}

export function later({ startMs, endMs, words }: Hours, byMs: number): Hours {
  return { startMs: startMs + byMs, endMs: endMs && endMs + byMs, words };
}

/** An end that leaves out AM or PM takes whichever makes the range shortest: `11-1pm`, `9-5`, `3pm-4`. */
export function hoursOf({ start, end }: ClockRange): Hours {
  if (!end) return { startMs: start.ms, words: start.words, isOpen: start.isOpen, isMidnight: start.isMidnight };
  const isLong = (fromMs: number, toMs: number): boolean => mod(toMs - fromMs - 1, DAY_MS) >= HALF_DAY_MS;
  const startsAfterNoon =
    (start.isOpen || start.mayBeEvening) && end.hasHalf && mod(end.ms - start.ms, DAY_MS) > HALF_DAY_MS;
  const startMs = start.ms + (startsAfterNoon ? HALF_DAY_MS : 0);
  const isEndFree =
    end.isOpen || end.mayBeEvening || (!end.hasHalf && end.ms >= HALF_DAY_MS && end.ms < 13 * HOUR_MS && start.hasHalf);
  const endsLater = isEndFree && isLong(startMs, end.ms) && (start.hasHalf || startMs < 13 * HOUR_MS);
  const lengthMs = mod(end.ms + (endsLater ? HALF_DAY_MS : 0) - startMs, DAY_MS) || DAY_MS;
  return { startMs, endMs: startMs + lengthMs, words: start.words, isOpen: start.isOpen && end.isOpen };
}

/** In "2 or 4pm" both are after noon, in "8am and 8" the second is, and in "4 and again at 8" the first takes the second along. */
export function settleList(list: readonly Hours[], isChoice: boolean): Hours[] {
  const first = list[0] as Hours;
  const startsAfterNoon = !isChoice && first.isOpen && first.startMs < EARLIEST_MORNING_MS;
  const last = list.at(-1) as Hours;
  return list.map((hours, position) => {
    if (!hours.isOpen || list.length === 1) return hours;
    const previous = list[position - 1];
    const fitsAfterNoon = hours.startMs + HALF_DAY_MS < last.startMs;
    if (!last.isOpen) return later(hours, fitsAfterNoon && (list.length === 2 || position > 0) ? HALF_DAY_MS : 0);
    const followsEarlier = previous && previous.startMs >= Math.max(hours.startMs, EARLIEST_MORNING_MS);
    return followsEarlier || (startsAfterNoon && hours.startMs >= EARLIEST_MORNING_MS)
      ? later(hours, HALF_DAY_MS)
      : hours;
  });
}

/** Returns the likelier reading of some hours first, and then the other if there is one. */
export function readingsOfHours(hours: Hours, hasDay: boolean): [likely: Hours, other?: Hours] {
  if (hours.isMidnight && hasDay) return [later(hours, DAY_MS), later(hours, 0)];
  if (!hours.isOpen) return [hours];
  const [morning, evening] = [later(hours, 0), later(hours, HALF_DAY_MS)];
  // "6-2" is an early shift, since from six in the evening it would run into the night.
  const isEvening = hours.startMs < EARLIEST_MORNING_MS && (evening.endMs ?? 0) <= DAY_MS;
  return isEvening ? [evening, morning] : [morning, evening];
}
