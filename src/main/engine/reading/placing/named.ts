// The days that a festival, a sky event or a date of another calendar means.
import { holidayNamed, msg, msgWithId, type Note } from '../../../../shared/message.ts';
import { DAY_MS, UNIX_EPOCH_RD } from '../../../../shared/units.ts';
import { InputError } from '../../../util/errors.ts';
import { dayOf } from '../../clocks/clock.ts';
import { monthsFrom, yearStart } from '../../recurrence/calendar-months.ts';
import {
  festivalUnderWay,
  findNamedDate,
  namedFestivalDays,
  namedSkyEvents,
  type NamedDate,
} from '../../sky/named-dates.ts';
import { civilDay } from '../../time/civil-date.ts';
import type { Day, ListedDate, NamedDay } from '../values.ts';
import { yearOf } from './dates.ts';
import type { Frame, LocalDay } from './frame.ts';

/** Each yearly festival comes again within these days. */
const LONGEST_YEAR_DAYS = 390;

function* daysFrom(named: NamedDate | ListedDate, first: number, { place }: Frame): Generator<LocalDay, void, void> {
  if (named.kind === 'listed') {
    for (const day of named.daysFrom(first)) yield { day };
  } else if (named.kind === 'festival') {
    for (const { rataDie } of namedFestivalDays(named, first + UNIX_EPOCH_RD)) yield { day: rataDie - UNIX_EPOCH_RD };
  } else {
    for (const { atMs } of namedSkyEvents(named, (first - 1) * DAY_MS)) {
      const day = dayOf(place?.clock.localMs(atMs) ?? atMs);
      if (day >= first) yield { day, atMs };
    }
  }
}

/** Says where a name stands for one country's day, and where the festival has begun already. */
export function festivalNotes(named: NamedDate | ListedDate, { today, place }: Pick<Frame, 'today' | 'place'>): Note[] {
  if (named.kind !== 'festival') return [];
  const name = holidayNamed(named.name);
  const current = festivalUnderWay(named, today + UNIX_EPOCH_RD);
  const keptIn = named.festivals[0]?.keptIn;
  const notes: Note[] = [];
  if (current && current.first < today + UNIX_EPOCH_RD) {
    const [first, last] = [current.first, current.last].map((rataDie) => ({ day: rataDie - UNIX_EPOCH_RD })) as [
      { day: number },
      { day: number },
    ];
    notes.push(
      msgWithId('reading.under_way', '{name} is under way, from {first} to {last}. This is the next one.', {
        name,
        first,
        last,
      }),
    );
  }
  if (keptIn && place?.holidays && !place.clock.id.startsWith('America/'))
    notes.push(msgWithId('reading.kept_elsewhere', 'This is {name} as the United States keeps it.', { name }));
  return notes;
}

export function dayOfNamed(typed: NamedDay, frame: Frame): LocalDay {
  const named =
    typed.named.kind === 'sky'
      ? (findNamedDate(typed.words, frame.place?.site.latitudeDeg) ?? typed.named)
      : typed.named;
  const year = yearOf(typed, frame);
  if (typed.isEnd && named.kind === 'festival') {
    const isComing = year === undefined && (typed.which ?? 'this') === 'this';
    const current = isComing ? festivalUnderWay(named, frame.firstDay + UNIX_EPOCH_RD) : undefined;
    const last = current ?? festivalUnderWay(named, dayOfNamed({ ...typed, isEnd: false }, frame).day + UNIX_EPOCH_RD);
    if (last) return { day: last.last - UNIX_EPOCH_RD };
  }
  let found: LocalDay | undefined;
  if (year !== undefined) {
    [found] = daysFrom(named, civilDay(year, 1, 1), frame);
    if (found && found.day > civilDay(year, 12, 31)) found = undefined;
  } else if (typed.which === 'last') {
    for (const each of daysFrom(named, frame.today - LONGEST_YEAR_DAYS, frame)) {
      if (each.day >= frame.today) break;
      found = each;
    }
  } else {
    [found] = daysFrom(named, Math.max(frame.firstDay, frame.today + Number(typed.which === 'next')), frame);
  }
  if (!found)
    throw new InputError(
      'date_out_of_range',
      msg('{name} has no known date in those years.', { name: { capitalized: holidayNamed(named.name) } }),
    );
  const notes = festivalNotes(named, frame);
  return { ...found, notes: year === undefined ? notes : notes.filter(({ id }) => id !== 'reading.under_way') };
}

/** The longest wait is that for a leap month, or for a 30th in a month that seldom has one. */
const MAX_MONTHS = 13 * 20;

export function dayInOtherCalendar(
  { calendar, month, day, year }: Day & { kind: 'other_calendar' },
  frame: Frame,
): LocalDay {
  const firstDay = year === undefined ? frame.firstDay : yearStart(calendar, year);
  let count = 0;
  for (const each of monthsFrom(calendar, firstDay)) {
    if (count++ > MAX_MONTHS || (year !== undefined && each.year > year)) break;
    if (each.code === month && day >= 1 && day <= each.length && each.firstDay + day - 1 >= firstDay)
      return { day: each.firstDay + day - 1 };
  }
  throw new InputError('impossible_date', msg('That date is impossible: the month has no day {day} then.', { day }));
}
