// Says what a meeting at one wall time is like for each person as the weeks go by.
import { holidayNamed, msgWithId, weekdayNamed, type MessageValue, type Note } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { dayOf } from '../clocks/clock.ts';
import type { ZoneClock } from '../clocks/zone-clock.ts';
import { mod } from '../math/numbers.ts';
import { shownLabel } from '../places/appearance.ts';
import type { Place } from '../places/place.ts';
import { burdenOf } from './burden.ts';
import { isBusy } from './busy.ts';
import { OWN_DAY_OFF, type DayOff } from './days-off.ts';
import { hasDriftingHours, type Attendee } from './fixed-series.ts';

/** These meetings follow each other, and start at the same time of day on someone's clock. */
export interface Spell {
  /** The first starts at this wall time. */
  readonly localMs: number;
  readonly meetings: Interval[];
}

const whoIsAt = (place: Place): MessageValue => shownLabel({ ...place, label: isolated(place.label) });

/** Off Earth every meeting has a time of its own, so there are no spells. */
export function spellsOf({ clock, site }: Place, meetings: readonly Interval[]): Spell[] {
  const spells: Spell[] = [];
  for (const meeting of site.world === 'earth' ? meetings : []) {
    const localMs = clock.localMs(meeting.startMs);
    const last = spells.at(-1);
    if (last && mod(localMs - last.localMs, DAY_MS) === 0) last.meetings.push(meeting);
    else spells.push({ localMs, meetings: [meeting] });
  }
  return spells;
}

/** Tells each date, on the place's own calendar, from which the meeting has another time there. */
export function shiftsOf(place: Place, meetings: readonly Interval[]): Note[] {
  const spells = spellsOf(place, meetings);
  return spells.slice(1).map(({ localMs }, index) =>
    msgWithId('series.shift', '{who}: from {weekday} {date} it starts at {time} instead of {before}.', {
      who: whoIsAt(place),
      weekday: weekdayNamed(place.clock.weekday(localMs)),
      date: { day: dayOf(localMs) },
      time: { timeOfDayMs: localMs },
      before: { timeOfDayMs: (spells[index] as Spell).localMs },
    }),
  );
}

export function offEarthNotes(attendee: Attendee, meetings: readonly Interval[]): Note[] {
  const { site, schedule } = attendee.usual;
  if (site.world === 'earth') return [];
  const who = whoIsAt(attendee.usual);
  if (!hasDriftingHours(attendee))
    return [
      msgWithId(
        'series.clock_drifts',
        '{who}: the local clock shows another time at each meeting. Work there follows UTC, and is judged by that.',
        { who },
      ),
    ];
  return [
    msgWithId(
      'series.hours_drift',
      '{who}: no one time holds, because a day there is not 24 hours long. {count, plural, =0 {No meeting falls} one {# of {total} meetings falls} other {# of {total} meetings fall}} within work hours there. Only rotating times can follow those hours.',
      { who, count: meetings.filter((each) => burdenOf(schedule, each).pain === 0).length, total: meetings.length },
    ),
  ];
}

/** Calendar apps do not agree on a meeting in an hour that the clocks skip or repeat. */
export function oddHourNotes(clock: ZoneClock, wallTimesMs: readonly number[]): Note[] {
  return wallTimesMs.flatMap((localMs) => {
    const values = { date: { day: dayOf(localMs) }, time: { timeOfDayMs: localMs } };
    const { kind } = clock.resolve(localMs);
    if (kind === 'once') return [];
    return kind === 'skipped'
      ? msgWithId(
          'series.skipped_time',
          'On {date} the clocks skip {time}, so that meeting moves on with them. Some calendars leave it out.',
          values,
        )
      : msgWithId('series.repeated_time', 'On {date} the clocks show {time} twice. The first is meant.', values);
  });
}

export const EXCEPTION_REASONS = ['holiday', 'leave', 'trip', 'event'] as const;

interface Exception {
  readonly reason: (typeof EXCEPTION_REASONS)[number];
  readonly told: Note;
}

/** Half a holiday counts only if it takes work time from the meeting. */
function dayOffAt({ place, usual }: Attendee, meeting: Interval, isAway: boolean): DayOff | undefined {
  const { schedule } = place;
  const [firstMs = 0, lastMs = 0] = [meeting.startMs, meeting.endMs - 1].map((utcMs) => schedule.clock.localMs(utcMs));
  const [now, usually] = [burdenOf(schedule, meeting), burdenOf(usual.schedule, meeting)];
  const off = schedule.dayOff(firstMs) ?? schedule.dayOff(lastMs);
  if (isAway || now.outsideMinutes <= usually.outsideMinutes) return now.dayOffMinutes > 0 ? off : undefined;
  // After midnight, the shift that is not worked may be that of the day before.
  return off ?? schedule.dayOff(firstMs - DAY_MS);
}

/** Tells what sets one meeting apart from someone's usual week. It is dated by the series' own clock. */
export function exceptionsAt(attendee: Attendee, meeting: Interval, clock: ZoneClock): Exception[] {
  const { place, usual } = attendee;
  const localMs = place.clock.localMs(meeting.startMs);
  const isAway = localMs !== usual.clock.localMs(meeting.startMs);
  const off = dayOffAt(attendee, meeting, isAway);
  const values = {
    who: whoIsAt(place),
    date: { day: dayOf(clock.localMs(meeting.startMs)) },
    time: { timeOfDayMs: localMs },
    weekday: weekdayNamed(place.clock.weekday(localMs)),
    name: holidayNamed(off?.name ?? ''),
  };
  const exception = (reason: Exception['reason'], told: Note): Exception[] => [{ reason, told }];
  return [
    ...(isAway
      ? exception(
          'trip',
          msgWithId('series.trip', '{date}: {who} is on a trip, where it starts at {time} on {weekday}.', values),
        )
      : []),
    ...(off === OWN_DAY_OFF
      ? exception('leave', msgWithId('series.leave', '{date}: {who} has the day off.', values))
      : []),
    ...(off && off !== OWN_DAY_OFF
      ? exception('holiday', msgWithId('series.holiday', '{date}: {who} has a holiday, {name}.', values))
      : []),
    ...(isBusy(place, meeting)
      ? exception('event', msgWithId('series.event', '{date}: {who} has an event then.', values))
      : []),
  ];
}
