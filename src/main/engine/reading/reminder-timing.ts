// Turns the slots of a reminder's sentence into its timing.
import { msg, msgWithId, type Note } from '../../../shared/message.ts';
import { isWithinDays } from '../../../shared/rrule.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { parseRrule } from '../reminders/rrule.ts';
import type { PlaceEvent, Trigger } from '../reminders/trigger.ts';
import { byCountedDay, daysIn, originOf } from './counted-days.ts';
import {
  isAnyPeriod,
  isPlainWeekday,
  isWithinDay,
  minutesIn,
  monthOf,
  one,
  weekdaysOf,
  within,
} from './day-algebra.ts';
import { asBounds } from './groups.ts';
import { readingsOfHours, type Hours } from './hour-algebra.ts';
import {
  isPicked,
  patternOf,
  unreadRepeat,
  withExceptions,
  withShortMonths,
  type Pattern,
  type TypedRule,
} from './typed-rule.ts';
import { EACH_CHOICE } from './rules/repeats.ts';
import { hourNote, hoursIn, isInSmallHours, placeNotes, type Leaning, type TypedTime } from './typed-time.ts';
import type { Day, Edge, NamedDay, Repeat, Slots } from './values.ts';

export const DEFAULT_TIME_OF_DAY_MS = 9 * HOUR_MS;

/** A reminder can have several times of day, and a few set days. */
export interface ReminderTime extends TypedTime {
  readonly moreHours?: readonly Hours[];
  readonly moreDays?: readonly Day[];
  /** An hour with no AM or PM could be this one too. */
  readonly otherHours?: Hours;
}

export interface TypedTiming {
  readonly time: ReminderTime;
  readonly repeat?: Trigger['repeat'];
  /** Null says that the words repeat with no rule, and so end one that the reminder has. */
  readonly rule?: TypedRule | null;
  readonly calendarDay?: string;
  readonly event?: PlaceEvent;
  readonly leadMinutes?: number;
  readonly lightDelay?: true;
  readonly correlation?: number;
}

export interface Manner {
  /** In a sentence, "at 3" is in the afternoon and "tomorrow" is not at midnight. A parameter means what it says. */
  readonly isSpoken: boolean;
  readonly leaning: Leaning;
}

const NO_HOUR = msgWithId('reading.no_hour', 'No hour is given, so using {time}.', {
  time: { timeOfDayMs: DEFAULT_TIME_OF_DAY_MS },
});

export const FIRST_CHOICE = msgWithId('reading.choice', 'The words give a choice of times. Using the first.');

/** "From 9 until 5" may come as two parts, with other words between them. */
function withEdgeTimes(slots: Slots): Slots {
  const { firstTime, lastTime } = slots;
  const start = firstTime?.value ?? slots.times?.items[0]?.start;
  if (!start || (!firstTime && !lastTime)) return slots;
  return { ...slots, times: one({ start, end: lastTime?.value }), firstTime: undefined, lastTime: undefined };
}

function timeOf(slots: Slots, day: Day | undefined, needsHour: boolean, { isSpoken, leaning }: Manner): ReminderTime {
  const { stampMs, shift, place, isSameTime } = slots;
  const { hours, notes } = hoursIn(slots, leaning);
  const readings = hours.map((each) => (isSpoken ? readingsOfHours(each, day !== undefined) : ([each] as const)));
  for (const [position, [likely, other]] of readings.entries())
    if (other && likely.startMs > other.startMs) notes.push(hourNote(hours[position] as Hours, likely, other));
  if (slots.repeat?.days && hours.some(({ isMidnight }) => isMidnight))
    notes.push(msgWithId('reading.midnight_starts', 'Reading midnight as the start of that day.'));
  const [first, ...moreHours] = readings.map(([likely]) => likely);
  const usual = !first && needsHour && !(isSameTime && day) ? { startMs: DEFAULT_TIME_OF_DAY_MS } : undefined;
  return {
    ...{ stampMs, shift, day, place, isSameTime },
    hours: first ?? usual,
    moreHours: moreHours.length > 0 ? moreHours : undefined,
    otherHours: moreHours.length > 0 ? undefined : readings[0]?.[1],
    notes: [...notes, ...(usual ? [NO_HOUR] : []), ...placeNotes(place)],
  };
}

const withNotes = <Timing extends TypedTiming>(timing: Timing, notes: readonly Note[]): Timing => ({
  ...timing,
  time: { ...timing.time, notes: [...notes, ...timing.time.notes] },
});

/** Some days repeat with no word for it: "mon wed fri", "last Friday of the month", "8am except Sunday". */
function impliedRepeat(slots: Slots): Repeat | undefined {
  const { days, except, count = 1, lastDay, firstDay, calendar, shortMonths } = slots;
  const items = days?.isChoice ? [] : (days?.items ?? []);
  const [first, second] = items;
  const lasts = slots.length ?? slots.lengthAhead;
  const isOpenEnded =
    (except ?? lasts) !== undefined ||
    count > 1 ||
    (lastDay !== undefined && lastDay.side !== 'before') ||
    firstDay !== undefined;
  const isWeekly = first && weekdaysOf(items) && (second !== undefined || first.kind === 'range' || isOpenEnded);
  const isMonthly =
    first && items.every((day) => day.kind === 'nth' && (day.period ? isAnyPeriod(day.period) : second !== undefined));
  if (isWeekly || isMonthly || (first && shortMonths && !calendar)) return { days: items };
  const hasTime = (slots.times ?? slots.partsOfDay) !== undefined;
  const isDaily =
    except ?? (hasTime && (lasts !== undefined || lastDay?.side === 'until' || lastDay?.side === 'through'));
  return !first && isDaily ? { unit: 'days' } : undefined;
}

/** A repeat starts with the first day of a month or week, and on the day after one that it comes "after". */
function startOf(edge: Edge<Day> | undefined): Day | undefined {
  if (edge?.side === 'after') return { kind: 'offset', from: edge.value, by: { days: 1 } };
  return edge?.value.kind === 'period' ? { kind: 'offset', from: edge.value, by: { days: 0 } } : edge?.value;
}

/** Days that stand beside a repeat are those that it falls on, or else say when it starts and ends. */
function withDaysSorted(repeat: Repeat, slots: Slots): { repeat: Repeat; slots: Slots; note?: Note } {
  const { days } = slots;
  const [first, second] = days?.items ?? [];
  if (!days || !first) return { repeat, slots };
  const rest = { ...slots, days: undefined };
  const ownDays = repeat.days ?? [];
  const months = ownDays.filter((day) => day.kind === 'period');
  const inMonths = months.flatMap((month) => days.items.flatMap((day) => within(day, month) ?? []));
  if (inMonths.length > 0) return { repeat: { ...repeat, days: inMonths }, slots: rest };

  const isLong = repeat.unit === 'months' || repeat.unit === 'quarters' || repeat.unit === 'years';
  const isMonthsOwn = first.kind === 'date' && first.month !== undefined && repeat.unit !== 'years';
  const fitsLong =
    first.kind === 'other_calendar' ||
    first.kind === 'named' ||
    (isPicked(first) && !isMonthsOwn && (first.kind !== 'period' || repeat.unit === 'years'));
  // "Daily, Monday 9am" starts on Monday.
  const fitsWeek =
    weekdaysOf(days.items) !== undefined &&
    !(repeat.unit === 'days' && !second && isPlainWeekday(first) && !first.through);
  const isWeeksOwn = repeat.unit === 'weeks' && first.kind === 'nth' && !first.period;
  if (!repeat.days && (fitsWeek || isWeeksOwn || (isLong && fitsLong)))
    return { repeat: { ...repeat, days: days.items }, slots: rest };

  const origin = originOf(first);
  const comesRound = origin !== first && !second && !repeat.days && (origin.kind === 'named' || isPicked(origin));
  const hasOwnMonth = origin.kind === 'named' || monthOf(origin)?.month !== undefined;
  if (comesRound && repeat.unit === 'months' && !hasOwnMonth) {
    if (byCountedDay(first, repeat.interval)) return { repeat: { ...repeat, days: days.items }, slots: rest };
    throw unreadRepeat(
      msg('That day cannot be counted anew in each month. Give a date, or a weekday such as the last Friday.'),
    );
  }
  const daysBefore = first.kind === 'offset' && first.from === origin ? -(daysIn(first.by) ?? 0) : 0;
  const followsNamed = comesRound && origin.kind === 'named' && repeat.unit === 'years';
  if (followsNamed && daysBefore > 0 && !slots.lead)
    return { repeat: { ...repeat, days: [origin] }, slots: { ...rest, lead: { days: daysBefore } } };
  const keepsDate = isLong && comesRound && !(first.kind === 'offset' && origin.kind === 'date' && hasOwnMonth);

  // "Every hour tomorrow" ends with that day, where "every 8 hours tomorrow 8am" only starts on it.
  const isOpenEnded =
    (slots.count ?? slots.length ?? slots.lengthAhead ?? slots.lastDay ?? slots.lastTime) === undefined;
  const isFrequent = repeat.unit === 'hours' || repeat.unit === 'minutes';
  const hasStartOnly = (slots.times ?? slots.firstTime) !== undefined && !slots.times?.items[0]?.end;
  const isForOneDay = isFrequent && isOpenEnded && !hasStartOnly && !repeat.days && first.kind !== 'range';
  const whole =
    (first.kind === 'period' || isForOneDay) && !second
      ? ({ firstDay: { value: first, side: 'from' }, lastDay: { value: first, side: 'through' } } as const)
      : undefined;
  const bounds: Slots | undefined =
    asBounds(days) ?? whole ?? (second ? undefined : { firstDay: { value: first, side: 'from' } });
  if (!bounds || slots.firstDay || (bounds.lastDay && slots.lastDay))
    throw unreadRepeat(msg('Those days do not make one repeat. Set a reminder for each.'));
  const isGuess = repeat.days !== undefined && !bounds.lastDay;
  return {
    repeat,
    slots: { ...rest, ...bounds },
    note: isGuess
      ? msgWithId('reading.first_day_of_repeat', 'Reading the other day as the one on which it starts.')
      : keepsDate
        ? msgWithId('reading.counted_once', 'That day is counted once, and the reminder then keeps to its date.')
        : undefined,
  };
}

function onNamedDay(day: NamedDay, slots: Slots, repeat: 'always' | undefined, manner: Manner): TypedTiming {
  const calendarDay = day.named.kind === 'listed' ? day.named.name : day.words;
  return { time: timeOf(slots, undefined, false, manner), calendarDay, repeat };
}

/** A rule by hours or minutes may have hours that it keeps to, and ends after a length by its number of steps. */
function frequent(pattern: Pattern, slots: Slots, firstDay: Day | undefined, manner: Manner): TypedTiming {
  const { lastTime, length = slots.lengthAhead, partsOfDay, times } = slots;
  if (partsOfDay && !times)
    throw unreadRepeat(msg('Give the hours in which it repeats, as in every hour from 9 to 12.'));
  const stepMinutes = Number(pattern.parts.INTERVAL ?? 1) * (pattern.parts.FREQ === 'HOURLY' ? 60 : 1);
  // A course of so many days lasts that many times 24 hours, unless it has pauses.
  const isUnbroken =
    !pattern.parts.BYDAY && !pattern.except && !slots.isInWorkHours && !lastTime && !times?.items[0]?.end;
  const isCourse =
    isUnbroken &&
    slots.length !== undefined &&
    Object.keys(slots.length).every((unit) => unit === 'days' || unit === 'weeks');
  const steps =
    length && (isWithinDay(length) || (isCourse && stepMinutes >= 60))
      ? Math.floor(minutesIn(length) / stepMinutes)
      : undefined;
  if (steps === 0) throw new InputError('never_occurs', msg('The rule ends before its first date.'));
  const rule = steps ? { ...pattern, lasts: undefined, parts: { ...pattern.parts, COUNT: String(steps) } } : pattern;
  const startsNow = firstDay?.kind === 'relative' && firstDay.days === 0 && !times && !slots.isInWorkHours;
  const day = startsNow ? undefined : firstDay;
  const time = timeOf(slots, day, day !== undefined && !slots.isInWorkHours, manner);
  if (!lastTime) return { time, rule };
  // "Until 5pm" with no start is about today, or about the hours of work on the days that are named.
  const [end] = readingsOfHours({ startMs: lastTime.value.ms, isOpen: lastTime.value.isOpen }, false);
  if (!pattern.parts.BYDAY) return { time, rule: { ...rule, untilTimeOfDayMs: end.startMs } };
  const hours = {
    startMs: DEFAULT_TIME_OF_DAY_MS,
    endMs: end.startMs + (end.startMs > DEFAULT_TIME_OF_DAY_MS ? 0 : DAY_MS),
  };
  return withNotes({ time: { ...time, hours }, rule }, [NO_HOUR]);
}

/** One o'clock on Friday night is on Saturday. */
function pastMidnight(repeat: Repeat, slots: Slots): Repeat {
  const weekdays = repeat.days && weekdaysOf(repeat.days);
  if (!weekdays || !isInSmallHours(slots)) return repeat;
  return { ...repeat, days: weekdays.map((weekday) => ({ kind: 'weekday', weekday: (weekday + 1) % 7 })) };
}

function repeating(given: Repeat, allSlots: Slots, manner: Manner): TypedTiming {
  const { repeat: sorted, slots, note } = withDaysSorted(given, allSlots);
  // "Mornings" is daily unless it is "Monday mornings".
  const repeat: Repeat =
    (sorted.unit ?? sorted.days ?? slots.rrule) ? pastMidnight(sorted, slots) : { ...sorted, unit: 'days' };
  const { lastDay, except, event } = slots;
  // In "daily 3 times at 8, 13 and 19" the number is that of each day.
  const count = (slots.count ?? 1) > 1 && slots.count === slots.times?.items.length ? undefined : slots.count;
  const length = slots.length ?? slots.lengthAhead;
  const [day, second] = repeat.days ?? [];
  const hasEnd = (count ?? lastDay ?? length) !== undefined;
  const isEachDay =
    !day && (repeat.unit === 'days' || repeat.unit === 'workDays') && (repeat.interval ?? 1) === 1 && !slots.rrule;
  const dayRepeat =
    repeat.unit === 'workDays' || (slots.isOnWorkDays ?? slots.exceptsHolidays ?? slots.isInWorkHours)
      ? 'work_days'
      : 'daily';
  if (day?.kind === 'named' || event) {
    if (day?.kind === 'named' && day.isEnd)
      throw unreadRepeat(msg('A reminder can repeat on the first day of a festival, and not on its last.'));
    if (second || hasEnd || except || slots.firstDay || (repeat.interval ?? 1) > 1 || (event && !isEachDay))
      throw unreadRepeat(
        msg(
          'A reminder of a named day, a sunrise or the like comes each time. It cannot keep to weekdays, end, or have exceptions.',
        ),
      );
    if (day?.kind === 'named')
      return { ...onNamedDay(day, slots, 'always', manner), leadMinutes: slots.lead && minutesIn(slots.lead) };
    return {
      time: timeOf(slots, undefined, false, manner),
      event,
      repeat: event === 'conjunction' ? 'always' : dayRepeat,
    };
  }

  const start = startOf(slots.firstDay);
  const plain = slots.rrule ? { parts: parseRrule(slots.rrule) } : patternOf(repeat, slots, start !== undefined);
  const {
    firstDay = start,
    notes: ofPattern = [],
    ...pattern
  } = withShortMonths(except ? withExceptions(plain, except, hasEnd) : plain, slots);
  const notes = [...ofPattern, note ?? []].flat();
  if (dayRepeat === 'work_days' && count && repeat.unit === 'workDays' && isEachDay)
    throw unreadRepeat(msg('Work days cannot be counted in advance. End them on a date, with "until".'));
  if (
    slots.exceptsHolidays &&
    repeat.unit !== 'workDays' &&
    !/^(?:(?:MO|TU|WE|TH|FR),?)+$/.test(pattern.parts.BYDAY ?? '')
  )
    throw unreadRepeat(msg('Holidays can be left out only together with weekends. Write every work day.'));
  const rule: Pattern = {
    ...pattern,
    parts: { ...pattern.parts, COUNT: count?.toString() ?? pattern.parts.COUNT },
    lastDay,
    lasts: length && { length, isFromNow: slots.lengthAhead !== undefined },
    isOnTheHour: slots.isOnTheHour,
    isInWorkHours: slots.isInWorkHours,
  };
  const onWorkDays = dayRepeat === 'work_days' && !pattern.counted ? dayRepeat : undefined;
  const spoken = { ...manner, isSpoken: true };
  if (isWithinDays(rule.parts))
    return withNotes({ ...frequent(rule, slots, firstDay, spoken), repeat: onWorkDays }, notes);

  const allTimes = timeOf({ ...slots, repeat }, firstDay, true, spoken);
  const isChoice = allTimes.moreHours !== undefined && (slots.times?.isChoice || slots.partsOfDay?.isChoice);
  const time = isChoice ? { ...allTimes, moreHours: undefined } : allTimes;
  if (isChoice) notes.push(FIRST_CHOICE);
  if (allSlots.days?.isChoice) notes.push(EACH_CHOICE);
  const timesGiven =
    repeat.unit === 'days'
      ? 1 + (time.moreHours?.length ?? 0)
      : weekdaysOf(repeat.days ?? [])?.length || repeat.days?.length || 1;
  if (repeat.timesEach !== undefined && repeat.timesEach !== timesGiven)
    throw unreadRepeat(
      msg(
        '{unit, select, days {Say which {count} times, as in daily at 8am and 8pm.} months {Say which {count} days, as in every 1st and 15th.} other {Say which {count} days, as in every Monday and Thursday.}}',
        { unit: repeat.unit ?? 'weeks', count: repeat.timesEach },
      ),
    );
  if (slots.lastTime || (length && isWithinDay(length)))
    throw unreadRepeat(msg('Say on which day the repeat ends, as in until 1 March.'));
  const needsRule = !isEachDay || hasEnd || except !== undefined || time.moreHours !== undefined;
  return withNotes(
    { time, repeat: onWorkDays ?? (isEachDay && !except ? 'daily' : undefined), rule: needsRule ? rule : null },
    notes,
  );
}

function once(slots: Slots, manner: Manner): TypedTiming {
  const { firstDay, lastDay, lastTime, event, calendar } = slots;
  if ((slots.count ?? 1) > 1) throw unreadRepeat(msg('Say how often it repeats, as in every day, 5 times.'));
  if (
    slots.lengthAhead ??
    slots.except ??
    slots.isOnWorkDays ??
    slots.exceptsHolidays ??
    slots.isInWorkHours ??
    slots.isOnTheHour
  )
    throw unreadRepeat(msg('That needs a repeat, as in every day except Sunday.'));
  const notes: Note[] = [];
  const edge = firstDay ?? lastDay;
  if ((edge && (edge.side !== 'from' || slots.days)) || lastTime)
    notes.push(msgWithId('reading.limit', 'The words give only a limit, so the reminder is set for that limit.'));
  const [typed, ...moreDays] = slots.days?.items ?? (edge ? [edge.value] : []);
  const isChinese =
    calendar === 'chinese' && typed?.kind === 'date' && typed.month !== undefined && typed.year === undefined;
  if (calendar && !isChinese && typed?.kind !== 'other_calendar')
    throw unreadRepeat(msg('Say that it repeats, or give the date by that calendar, as in 15 Nisan.'));
  const day: Day | undefined = isChinese
    ? { kind: 'other_calendar', calendar, month: String(typed.month), day: typed.day }
    : typed;
  const isChoice = slots.days?.isChoice ?? slots.times?.isChoice ?? slots.partsOfDay?.isChoice;
  if (isChoice) notes.push(FIRST_CHOICE);
  else if (moreDays.length > 0 && [day, ...moreDays].every((each) => each?.kind === 'date' && !each.month))
    notes.push(msgWithId('reading.days_once', 'It comes once on each of those days. For every month, add “monthly”.'));
  if (day?.kind === 'range')
    notes.push(msgWithId('reading.first_day', 'It comes on the first day only. For each of them, add “daily”.'));
  if (event && !day) return { time: timeOf(slots, undefined, false, manner), event };

  const isPlainName =
    day?.kind === 'named' &&
    !day.isEnd &&
    !day.year &&
    day.yearsAhead === undefined &&
    day.which !== 'last' &&
    moreDays.length === 0;
  const hasHours = (slots.times ?? slots.partsOfDay) !== undefined;
  const isSingle = (slots.times?.items.length ?? 1) === 1;
  if (isPlainName && isSingle && day.named.kind !== 'listed' && !(day.named.kind === 'sky' && hasHours))
    return withNotes(onNamedDay(day, slots, undefined, manner), notes);
  if (isPlainName && isSingle && day.named.kind === 'listed' && day.named.isOfCycle)
    return onNamedDay(day, slots, undefined, manner);

  const sunEvent = event === 'sunrise' || event === 'sunset' ? event : undefined;
  if (event && !sunEvent) throw unreadRepeat(msg('That comes the next time, or each time. Leave the day out.'));
  const isSkyEvent = day?.kind === 'named' && day.named.kind === 'sky';
  const timed = lastTime && !slots.times ? { ...slots, times: one({ start: lastTime.value }) } : slots;
  const time = timeOf(timed, day, manner.isSpoken && day !== undefined && !sunEvent && !isSkyEvent, manner);
  const lists = isChoice ? { moreHours: undefined } : { moreDays: moreDays.length > 0 ? moreDays : undefined };
  return withNotes({ time: { ...time, ...lists, sunEvent } }, notes);
}

export function timingOf(given: Slots, manner: Manner): TypedTiming {
  const slots = withEdgeTimes(given);
  const implied = (slots.repeat ?? slots.rrule) ? undefined : impliedRepeat(slots);
  const repeat = slots.repeat ?? implied ?? (slots.rrule ? {} : undefined);
  const timing = repeat
    ? repeating(repeat, implied?.days ? { ...slots, days: undefined } : slots, manner)
    : once(slots, manner);
  const { lead, lightDelay, correlation } = slots;
  if (lead && (lead.months ?? lead.years ?? lead.quarters ?? lead.workDays ?? lead.weekdays))
    throw unreadRepeat(msg('Give the lead time in minutes, hours, days or weeks.'));
  const notes = [
    implied?.unit === 'days' && msgWithId('reading.daily', 'Reading this as every day.'),
    given.firstTime?.side === 'after' &&
      !(timing.rule && isWithinDays(timing.rule.parts)) &&
      msgWithId('reading.limit', 'The words give only a limit, so the reminder is set for that limit.'),
  ].filter((note) => note !== false);
  return withNotes(
    { ...timing, leadMinutes: lead ? minutesIn(lead) : timing.leadMinutes, lightDelay, correlation },
    notes,
  );
}
