// Times of day, alone, as ranges and as lists.
import { HOUR_MS, MINUTE_MS } from '../../../../shared/units.ts';
import { isWithinDay, MAX_LIST_LENGTH, minutesIn, one } from '../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../grammar.ts';
import { clockAt, movedBy, withMeridiem, withPartOfDay } from '../hour-algebra.ts';
import type { ClockRange, ClockTime, List, Numeral, Slots } from '../values.ts';

const clock = rulesFor('clock');
const minutes = rulesFor('minutes');
const hours = rulesFor('hours');
const times = rulesFor('times');
const partsOfDay = rulesFor('partsOfDay');
const part = rulesFor('part');

export function hourOf({ value, digits }: Numeral, minute: number, match: Match): ClockTime | undefined {
  const isHour = Number.isInteger(value) && value <= 24 && (digits ?? '').length <= 2;
  return isHour ? clockAt(digits ?? String(value), minute, undefined, match) : undefined;
}

const isWholeHour = ({ ms }: ClockTime): boolean => ms % HOUR_MS === 0;

function bareHour(number: Numeral, match: Match): ClockTime | undefined {
  const time = hourOf(number, 0, match);
  if (time) return match.weak({ ...time, isBare: true });
  // "25pm" is an impossible time, and not a word to pass over.
  const isMeant = number.digits?.length === 2 && match.isBefore('<meridiem>');
  return isMeant ? clockAt(number.digits, 0, undefined, match) : undefined;
}

const isDate = ({ isBare }: ClockTime, match: Match): boolean => isBare === true && match.alsoHas('beforeDate');

/** Between plain numbers, a dash or "to" may join anything. */
function range(start: ClockTime, end: ClockTime, match: Match): ClockRange | undefined {
  const isOdd = ({ ms, isBare, words }: ClockTime): boolean =>
    isBare === true && /^\d{3,4}$/.test(words) && ms % (5 * MINUTE_MS) !== 0;
  if (isOdd(start) || isOdd(end) || isDate(end, match)) return undefined;
  // "Seven twenty-seven" is one time.
  if (!/\d/.test(match.text) && match.has('-')) match.unlikely(start);
  return match.weak({ start, end }, Boolean(start.isBare && end.isBare && !match.has('from') && !match.has('between')));
}

function joinTimes(list: List<ClockRange>, next: ClockRange, match: Match): List<ClockRange> | undefined {
  if (list.items.length >= MAX_LIST_LENGTH) return undefined;
  const items = [...list.items, next];
  const isCount = (next.end ?? next.start).isBare === true && match.isBeforeNoun();
  const isLoose = next.start.isBare === true && !next.end && !match.has('and') && !match.has('or');
  if (isCount || (isLoose && !match.isBefore(',') && !match.isBefore('and') && !match.isBefore('or'))) return undefined;
  const isWeak = items.every(({ start, end = start }) => start.isBare && end.isBare);
  return match.weak({ items, isChoice: list.isChoice || match.has('or') || match.has('/') }, isWeak);
}

/** "At 3" is a time, but "about 20 people" is not, and "at 5 Main Street" may not be. */
function announced(list: List<ClockRange>, match: Match): Slots {
  const { start, end = start } = list.items.at(-1) as ClockRange;
  if (!end.isBare || !match.isBeforeNoun()) return { times: list };
  return match.weak({ times: list }, !match.has('at'));
}

export const HOUR_RULES: readonly Rule[] = [
  clock('<number>', bareHour),
  clock('<clock> .? <meridiem>', withMeridiem),
  clock('<clock> -? oclock', (time) => ({ ...time, isBare: false })),
  clock('<clock> -? sharp', (time) => ({ ...time, isBare: false })),
  clock('<clock> in|at the? early|late? <partOfDay>', withPartOfDay),
  minutes('a? <fraction>', (fraction) => fraction * 60),
  minutes('<length>', (length) => (isWithinDay(length) ? minutesIn(length) : undefined)),
  clock('<minutes> past|after <clock>', (count, time, match) =>
    isWholeHour(time) || match.has('after') ? movedBy(time, count, match) : undefined,
  ),
  clock('<minutes> to|until|before <clock>', (count, time, match) =>
    (isWholeHour(time) && count < 60 && !match.alsoHas('at')) || match.has('before')
      ? movedBy(time, -count, match)
      : undefined,
  ),
  clock('<number> past|after <clock>', ({ value }, time, match) =>
    isWholeHour(time) && value < 60 && (match.has('past') || value % 5 === 0) ? movedBy(time, value, match) : undefined,
  ),

  hours('<clock>', (start) => ({ start })),
  hours('from? <clock> -|to|until|through <clock>', range),
  hours('between <clock> and|-|to <clock>', range),
  times('<hours>', one),
  times('<times> ,|/ <hours>', joinTimes),
  times('<times> ,? and|or at? <hours>', joinTimes),
  partsOfDay('early|late? <partOfDay>', (value, match) =>
    match.weak(one({ ...value, words: match.text }), !value.isOccasion || value.isMeal === true),
  ),
  partsOfDay('<partsOfDay> and|or|, in? the? <partOfDay>', ({ items, isChoice }, value, match) =>
    items.length < 4 ? { items: [...items, value], isChoice: isChoice || match.has('or') } : undefined,
  ),

  part('<times>', (list) => ({ times: list })),
  part('at|around|by <times>', announced),
  part('at|by around <times>', announced),
  part('<partsOfDay>', (list) => ({ partsOfDay: list })),
  part('in|at|by|around the? <partsOfDay>', (list) => (list.items[0]?.isMeal ? undefined : { partsOfDay: list })),
  part('from|starting at? <clock>', (value, match) =>
    match.weak(
      isDate(value, match) ? undefined : { firstTime: { value, side: 'from' } },
      value.isBare === true && match.isBeforeNoun(),
    ),
  ),
  part('after <clock>', (value, match) =>
    match.weak({ firstTime: { value, side: 'after' } }, value.isBare === true && match.isBeforeNoun()),
  ),
  part('until|before <clock>', (value, match) =>
    match.weak(
      isDate(value, match) ? undefined : { lastTime: { value, side: match.has('until') ? 'until' : 'before' } },
      value.isBare === true && match.isBeforeNoun(),
    ),
  ),
  part('at? the? <which?> <event>', (_which, event, match) =>
    match.weak(
      { event },
      !match.has('at') && !(match.startsText && (match.isBefore('in') || match.isBefore('inPlace'))),
    ),
  ),
  part('<length> before the? <event>', (lead, event) => ({ lead, event })),
  part('at every <event>', (event) => ({ event, repeat: { unit: 'days' } })),
];
