// The day on a place's clock that a typed day means.
import { msg, msgWithId } from '../../../../shared/message.ts';
import { DAY_MS } from '../../../../shared/units.ts';
import { wallClock } from '../../../../shared/wall-clock.ts';
import { InputError } from '../../../util/errors.ts';
import { dayOf } from '../../clocks/clock.ts';
import { shownLabel } from '../../places/appearance.ts';
import type { Place } from '../../places/place.ts';
import { requireSupported } from '../../time/validity.ts';
import { hasYear } from '../day-algebra.ts';
import type { Day, Length, Period, WeekDay } from '../values.ts';
import { checkedAgainst, dayOfDate, dayOfNth, periodAround, stretchesOf, type Days } from './dates.ts';
import { frameFrom, isCountedDay, weekdayOf, type Frame, type LocalDay } from './frame.ts';
import { dayInOtherCalendar, dayOfNamed } from './named.ts';

/** The clock's day for a number as the place's people count it, which on a mission is its own sol. */
export function numberedDay({ mission }: Pick<Place, 'mission'>, day: number): number {
  return day + (mission?.solZero ?? 0);
}

function firstWeekday(weekday: number, from: number, step: number, frame: Frame): number {
  let day = from;
  while (weekdayOf(day, frame) !== weekday) day += step;
  return day;
}

const withLastDay = ({ weekday, through }: WeekDay, day: number): LocalDay =>
  through === undefined ? { day } : { day, lastDay: day + through - weekday };

function dayOfWeekday(typed: WeekDay, frame: Frame): LocalDay {
  const { weekday, through = weekday, which } = typed;
  const { today } = frame;
  const todaysWeekday = weekdayOf(today, frame);
  if (which === 'last' || which === 'before_last')
    return withLastDay(
      typed,
      firstWeekday(weekday, today - 1 - through + weekday, -1, frame) - (which === 'last' ? 0 : 7),
    );
  if (which === 'next' || which === 'after_next') {
    const day = firstWeekday(weekday, today + 1, 1, frame) + (which === 'next' ? 0 : 7);
    // Some people mean the following week's by "next Friday".
    return { ...withLastDay(typed, day), otherDays: weekday > todaysWeekday ? [day + 7] : undefined };
  }
  // On Sunday the weekend is what is left of it, and on Friday "this Friday" is today.
  const isUnderWay = (which === 'this' || through > weekday) && todaysWeekday >= weekday && todaysWeekday <= through;
  if (isUnderWay && frame.firstDay <= today + through - todaysWeekday && frame.timeOfDayMs === undefined)
    return { day: today, lastDay: through > weekday ? today + through - todaysWeekday : undefined };
  const day = firstWeekday(weekday, frame.comingDay, 1, frame);
  // On a Friday evening "Friday 9am" may be the past one.
  return { ...withLastDay(typed, day), otherDays: day === today + 7 ? [today] : undefined };
}

/** No leave is longer than this. */
const MAX_COUNTED_DAYS = 4000;

function dayAfter(from: number, { weekdays, workDays, ...length }: Length, frame: Frame): number {
  const count = workDays ?? weekdays;
  if (count === undefined) {
    const { days = 0, weeks = 0, ...longer } = length;
    const moved =
      Object.keys(longer).length === 0
        ? from
        : dayOf(
            requireSupported(
              wallClock(from * DAY_MS)
                .plus(longer)
                .toMillis(),
            ),
          );
    return moved + days + 7 * weeks;
  }
  let day = from;
  for (let left = Math.abs(count); left > 0;) {
    day += Math.sign(count);
    if (Math.abs(day - from) > MAX_COUNTED_DAYS)
      throw new InputError('date_out_of_range', msg('That is too many work days to count.'));
    if (isCountedDay(day, workDays === undefined ? 'weekdays' : 'workDays', frame)) left--;
  }
  return day;
}

function stretchesAround(period: Period, frame: Frame): Days[] {
  return period.around ? [periodAround(localDayOf(period.around, frame).day, period.unit)] : stretchesOf(period, frame);
}

const namesYear = (day: Day): boolean =>
  day.kind === 'checked' ? namesYear(day.day) : (day.kind === 'date' || day.kind === 'period') && hasYear(day);

function dayRange({ first, last }: Day & { kind: 'range' }, frame: Frame): LocalDay {
  // With a year only at the end, the start is the last such day before it.
  const end = namesYear(last) && !namesYear(first) ? localDayOf(last, frame) : undefined;
  const start = localDayOf(first, end ? frameFrom(frame, (end.lastDay ?? end.day) - 364) : frame);
  const { day, lastDay = day } = end ?? localDayOf(last, frameFrom(frame, start.day));
  if (lastDay < start.day) throw new InputError('out_of_range', msg('Those days end before they start.'));
  return { day: start.day, lastDay, notes: start.notes };
}

/** These kinds of day need Earth's calendar. */
const ON_EARTH: readonly Day['kind'][] = ['date', 'period', 'nth', 'named', 'other_calendar'];

export function localDayOf(typed: Day, frame: Frame): LocalDay {
  const { place } = frame;
  if (place && place.site.world !== 'earth' && ON_EARTH.includes(typed.kind))
    throw new InputError(
      'invalid_time',
      msg('{place} counts days by number, not by Earth dates: try day 1000.', { place: shownLabel(place) }),
    );
  switch (typed.kind) {
    case 'number':
      return { day: numberedDay(place ?? {}, typed.day) };
    case 'relative':
      return { day: frame.today + typed.days };
    case 'weekday':
      return dayOfWeekday(typed, frame);
    case 'date':
      return dayOfDate(typed, undefined, frame);
    case 'checked':
      if (typed.day.kind === 'date' && (!place || place.site.world === 'earth'))
        return dayOfDate(typed.day, typed.weekday, frame);
      return checkedAgainst(localDayOf(typed.day, frame), typed.weekday);
    case 'period':
      return stretchesAround(typed, frame)[0] as Days;
    case 'nth':
      return dayOfNth(typed, stretchesAround(typed.period ?? { kind: 'period', unit: 'months' }, frame), frame);
    case 'named':
      return dayOfNamed(typed, frame);
    case 'other_calendar':
      return dayInOtherCalendar(typed, frame);
    case 'range':
      return dayRange(typed, frame);
    case 'offset': {
      // "A week from Friday", said on a Friday, counts from today.
      const { day, notes } = localDayOf(typed.from, {
        ...frame,
        comingDay: frame.today,
        firstDay: Math.min(frame.firstDay, frame.today),
      });
      return { day: dayAfter(day, typed.by, frame), notes };
    }
    case 'beside': {
      const { day, lastDay = day, notes } = localDayOf(typed.from, frame);
      const step = Math.sign(typed.count) || 1;
      const nearest = firstWeekday(typed.weekday.weekday, (step > 0 ? lastDay : day) + step, step, frame);
      return { ...withLastDay(typed.weekday, nearest + 7 * (typed.count - step)), notes };
    }
  }
}

/** Returns the one day that stands for a typed one, where a week or a month names several. */
export function singleDayOf(typed: Day, frame: Frame): LocalDay {
  const isVague = typed.kind === 'period' || (typed.kind === 'nth' && typed.of === 'weeks');
  if (!isVague) return localDayOf(typed, frame);
  // "Next week" is this day of that week, on any body.
  const weeksAhead = typed.kind === 'period' && typed.unit === 'weeks' ? typed.ahead : undefined;
  const found = weeksAhead ? { day: frame.today + 7 * weeksAhead } : localDayOf(typed, frame);
  const day = (found.lastDay ?? found.day) >= frame.firstDay ? Math.max(found.day, frame.firstDay) : found.day;
  const isOnEarth = !frame.place || frame.place.site.world === 'earth';
  return {
    day,
    notes: isOnEarth ? [msgWithId('reading.period', 'No one day is named, so using {date}.', { date: { day } })] : [],
  };
}
