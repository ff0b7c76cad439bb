// Reads someone's week: `Mon–Thu 9–12:30, 13:30–17; Fri 9–13`, `9-5, lunch 12-1` or `Fridays off`.
import { msg, msgWithId, quoted, type Note } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, type Interval } from '../../../shared/units.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import { byStartingDay, type WeekHours } from '../../../shared/work-hours.ts';
import { InputError } from '../../util/errors.ts';
import { merged } from '../../../shared/intervals.ts';
import { spanOfWork, usualDay } from '../meetings/work-hours.ts';
import { HALF_DAY_MS, hoursOf, readingsOfHours } from './hour-algebra.ts';
import type { ClockRange } from './values.ts';
import { weekClauses, type Clause, type ClauseOptions } from './week-clauses.ts';

const USUAL_LUNCH = { startMs: 12 * HOUR_MS, endMs: 13 * HOUR_MS };
/** A break that lies within these hours is taken to be lunch, which a new lunch replaces. */
const MIDDAY = { startMs: 11 * HOUR_MS, endMs: 15 * HOUR_MS };
const LONGEST_USUAL_DAY_MS = 16 * HOUR_MS;

export interface TypedWeek {
  readonly week: WeekHours;
  /** It names hours or days of work, or a break. Other texts, such as "off Friday", may mean one date instead. */
  readonly isAboutWeek: boolean;
  readonly notes: readonly Note[];
  /** These words were not understood. */
  readonly rest: readonly string[];
}

const moved = ({ startMs, endMs }: Interval, byMs: number): Interval => ({
  startMs: startMs + byMs,
  endMs: endMs + byMs,
});

/** Returns the ways to read a range, the likeliest first and those in the next night last. A lone time lasts an hour. */
function readingsOf(range: ClockRange): Interval[] {
  const sameDay = readingsOfHours(hoursOf(range), false).flatMap((hours) =>
    hours ? { startMs: hours.startMs, endMs: hours.endMs ?? hours.startMs + HOUR_MS } : [],
  );
  return [...sameDay, ...sameDay.map((stretch) => moved(stretch, DAY_MS))];
}

/** In "9-12, 1-5" the second follows the first, and in "22-2, 3-6" it does so on the next morning. */
function stretchesOf(ranges: readonly ClockRange[]): Interval[] {
  const stretches: Interval[] = [];
  for (const range of ranges) {
    const [readings, afterMs] = [readingsOf(range), stretches.at(-1)?.endMs];
    const follows = ({ startMs }: Interval): boolean =>
      afterMs !== undefined &&
      startMs >= afterMs &&
      startMs - afterMs < HALF_DAY_MS &&
      (startMs < DAY_MS || afterMs >= DAY_MS);
    const [next] = readings.filter(follows).sort((a, b) => a.startMs - b.startMs);
    stretches.push(next ?? (readings[0] as Interval));
  }
  return merged(stretches);
}

function withoutLunch(day: readonly Interval[]): Interval[] {
  const gaps = day.slice(1).map(({ startMs }, position) => ({ startMs: day[position]?.endMs ?? 0, endMs: startMs }));
  return merged([...day, ...gaps.filter(({ startMs, endMs }) => startMs >= MIDDAY.startMs && endMs <= MIDDAY.endMs)]);
}

/** Returns undefined if no reading of the break lies within the day. One that only shortens the day is no break. */
function withBreak(day: readonly Interval[], readings: readonly Interval[]): Interval[] | undefined {
  const span = spanOfWork(day);
  const pause = readings.find(({ startMs, endMs }) => startMs > span.startMs && endMs < span.endMs);
  if (!pause) return undefined;
  const parts = day.flatMap(({ startMs, endMs }) => [
    { startMs, endMs: Math.min(endMs, pause.startMs) },
    { startMs: Math.max(startMs, pause.endMs), endMs },
  ]);
  return parts.filter(({ startMs, endMs }) => startMs < endMs);
}

const ALL_DAYS = WEEKDAY_IDS.map((_, weekday) => weekday);

class WeekBuilder {
  readonly days: (readonly Interval[])[];
  readonly notes: Note[] = [];
  readonly #current: WeekHours;

  constructor(current: WeekHours, isKept: boolean) {
    this.#current = current;
    this.days = current.map((day) => (isKept ? day : []));
  }

  setWork(clauses: readonly Clause[]): void {
    const named = new Set(clauses.flatMap(({ weekdays = [] }) => weekdays));
    const others = ALL_DAYS.filter((weekday) => this.#current[weekday]?.length && !named.has(weekday));
    for (const [position, { weekdays = others, ranges, text }] of clauses.entries()) {
      if (weekdays.length === 0)
        throw new InputError(
          'invalid_time',
          msg(
            'It is not clear which days {typed} is for. Write each day before its hours, as in Mon–Thu 9–5; Fri 9–1.',
            { typed: quoted(text) },
          ),
        );
      const isRepeated = clauses
        .slice(0, position)
        .some((earlier) => earlier.weekdays?.join() === clauses[position]?.weekdays?.join());
      for (const weekday of weekdays) {
        const own = this.#current[weekday]?.length ? this.#current[weekday] : usualDay(this.#current);
        const stretches = ranges.length > 0 ? stretchesOf(ranges) : own;
        this.days[weekday] = merged([...(isRepeated ? (this.days[weekday] ?? []) : []), ...stretches]);
      }
    }
  }

  addBreak({ kind, weekdays = ALL_DAYS, ranges, text }: Clause): void {
    if (kind === 'pause' && ranges.length === 0)
      throw new InputError('invalid_time', msg('Say when the break is, as in break 15:00–15:30.'));
    if (ranges.some(({ end }) => !end))
      this.notes.push(msgWithId('reading.lunch_hour', 'Taking lunch to last an hour.'));
    if (ranges.length === 0) {
      const values = { start: { timeOfDayMs: USUAL_LUNCH.startMs }, end: { timeOfDayMs: USUAL_LUNCH.endMs } };
      this.notes.push(
        msgWithId('reading.usual_lunch', 'No time is given for lunch, so using {start} to {end}.', values),
      );
    }
    for (const readings of ranges.length > 0 ? ranges.map(readingsOf) : [[USUAL_LUNCH]]) {
      const changed = weekdays.filter((weekday) => {
        const day = this.days[weekday] ?? [];
        const cut = withBreak(kind === 'lunch' ? withoutLunch(day) : day, readings);
        if (cut) this.days[weekday] = cut;
        return cut;
      });
      if (changed.length === 0)
        throw new InputError(
          'out_of_range',
          msg('The break {typed} does not lie within the work hours.', { typed: quoted(text) }),
        );
    }
  }

  removeLunch({ weekdays = ALL_DAYS }: Clause): void {
    for (const weekday of weekdays) this.days[weekday] = withoutLunch(this.days[weekday] ?? []);
  }

  removeDays({ weekdays, text }: Clause): void {
    if (!weekdays)
      throw new InputError('invalid_time', msg('{typed} needs its days, as in Fridays off.', { typed: quoted(text) }));
    for (const weekday of weekdays) this.days[weekday] = [];
  }
}

/**
 * `current` gives what the text leaves open: the days for hours alone, and the hours for days alone or a break. With
 * `amendsOneDay`, hours for a single weekday leave the others as they are.
 */
export function readWeekHours(
  typed: string,
  current: WeekHours,
  options: ClauseOptions & { readonly amendsOneDay?: boolean } = {},
): TypedWeek {
  const { clauses, rest, notes, isAboutWeek } = weekClauses(typed, options);
  const work = clauses.filter(({ kind }) => kind === 'work');
  const isOneDay = work.every(({ weekdays, ranges }) => weekdays?.length === 1 && ranges.length > 0);
  const builder = new WeekBuilder(
    current,
    work.length === 0 || (options.amendsOneDay === true && isOneDay && work.length === 1),
  );
  if (clauses.length === 0)
    throw new InputError('invalid_time', msg('No hours were found. Write them like Mon–Fri 9–5, lunch 12–1.'));
  builder.setWork(work);
  for (const clause of clauses) if (clause.kind === 'lunch' || clause.kind === 'pause') builder.addBreak(clause);
  for (const clause of clauses) if (clause.kind === 'noLunch') builder.removeLunch(clause);
  for (const clause of clauses) if (clause.kind === 'off') builder.removeDays(clause);
  if (builder.days.flat().length === 0) throw new InputError('invalid_value', msg('That leaves no work day.'));
  const longestMs = Math.max(...builder.days.flat().map(({ startMs, endMs }) => endMs - startMs));
  if (longestMs > LONGEST_USUAL_DAY_MS && longestMs < DAY_MS) {
    const hours = Math.round(longestMs / HOUR_MS);
    builder.notes.push(
      msgWithId('reading.long_day', 'That is a day of {hours} hours. If it ends in the afternoon, write PM.', {
        hours,
      }),
    );
  }
  return { week: byStartingDay(builder.days), isAboutWeek, notes: [...notes, ...builder.notes], rest };
}
