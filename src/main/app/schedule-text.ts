// Turns what someone types about a saved place's hours, trips or leave into changes for save_location.
import { hasSpaces } from '../../shared/languages.ts';
import { listOf, msg, msgWithId, quoted, type Message, type MessageValue, type Note } from '../../shared/message.ts';
import { formatDate, type TimeStyle } from '../../shared/time-style.ts';
import { DAY_MS } from '../../shared/units.ts';
import { describeWeekHours } from '../../shared/work-hours.ts';
import { dayOf } from '../engine/clocks/clock.ts';
import { hoursFields } from '../engine/meetings/work-hours.ts';
import { withAbsences } from '../engine/places/absences.ts';
import { foundName } from '../engine/places/found-place.ts';
import { readAbsences, type Absence } from '../engine/reading/absences.ts';
import { readWeekHours } from '../engine/reading/week-hours.ts';
import { loadGazetteer } from '../host/city-list.ts';
import type { SavedLocation } from '../store/locations.ts';
import { InputError } from '../util/errors.ts';
import type { Context } from './context.ts';
import type { Changes } from './locations.ts';
import { placeForClock, readingOptions, type ReadingChoices } from './readers.ts';
import { timeStyle } from './time-style.ts';

export type ScheduleChanges = Pick<
  Changes,
  'workWeek' | 'workDays' | 'workStart' | 'workEnd' | 'workHours' | 'trips' | 'daysOff'
>;

export interface ScheduleChange {
  readonly changes: ScheduleChanges;
  /** These changes take the others back. */
  readonly undo: ScheduleChanges;
  readonly summary: MessageValue;
  readonly notes: readonly Note[];
  /** The words themselves say that they are about this, as they must in the one box. */
  readonly isExplicit: boolean;
}

function undoOf(saved: SavedLocation, names: readonly (keyof ScheduleChanges)[]): ScheduleChanges {
  return Object.fromEntries(names.map((name) => [name, saved[name] ?? null]));
}

export function changeOfHours(
  text: string,
  saved: SavedLocation,
  choices: ReadingChoices & { amendsOneDay?: boolean },
  context: Context,
): ScheduleChange {
  const options = { ...choices, language: choices.language ?? context.language };
  const { week, rest, notes, isAboutWeek } = readWeekHours(text, placeForClock(saved).schedule.hours, options);
  if (rest.length > 0) {
    throw new InputError(
      'invalid_time',
      msg('{typed} was not understood. Write hours in their own local time, like Mon–Fri 9–5, lunch 12–1.', {
        typed: quoted(rest.join(' … ')),
      }),
    );
  }
  const { workHours = null, ...shift } = hoursFields(week);
  return {
    changes: { ...shift, workHours },
    undo: undoOf(saved, ['workWeek', 'workDays', 'workStart', 'workEnd', 'workHours']),
    summary: describeWeekHours(week, timeStyle(context)),
    notes,
    isExplicit: isAboutWeek,
  };
}

function describeAbsence({ first, last, isOff, place }: Absence, style: TimeStyle): Message {
  // Japanese and Chinese dates start with their year, and so does a range of them.
  const dayWithYear = hasSpaces(style.language) ? last : first;
  const date = (day: number): string => formatDate(day * DAY_MS, style, day === dayWithYear ? 'withYear' : 'short');
  const values = { days: [...new Set([first, last])].map(date).join(' – '), place: place ? foundName(place) : '' };
  if (!place) return msgWithId('absence.off', 'Off, {days}', values);
  return isOff
    ? msgWithId('absence.off_in', 'Off and in {place}, {days}', values)
    : msgWithId('absence.trip', 'In {place}, {days}', values);
}

export function changeOfAbsences(
  text: string,
  saved: SavedLocation,
  choices: ReadingChoices,
  context: Context,
): ScheduleChange {
  const { clock, site } = placeForClock(saved);
  const today = dayOf(site.world === 'earth' ? clock.localMs(context.nowMs()) : context.nowMs());
  const { absences, notes, isExplicit } = readAbsences(
    text,
    today,
    loadGazetteer(context.language),
    readingOptions(context, choices),
  );
  const changes = withAbsences(saved, absences, today);
  if (changes.trips && site.world !== 'earth')
    throw new InputError('invalid_value', msg('Only someone on Earth can have a trip.'));
  const style = timeStyle(context);
  return {
    changes,
    undo: undoOf(saved, Object.keys(changes) as (keyof typeof changes)[]),
    summary: listOf(
      absences.map((absence) => describeAbsence(absence, style)),
      'semicolon',
    ),
    notes,
    isExplicit,
  };
}
