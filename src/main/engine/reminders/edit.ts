// The rules by which a reminder's timing is set and changed. A change keeps whatever it does not name.
import { listOf, msg, placeNamed } from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { inField, InputError, unlessRefused } from '../../util/errors.ts';
import { nameKey } from '../../util/names.ts';
import { whyUnplaced } from '../bodies/whereabouts.ts';
import { parseCycleDay } from '../calendars/cycles.ts';
import { CORRELATIONS, type Correlation } from '../calendars/ids.ts';
import { dayOf, firstReachedMs, nextDayShowing } from '../clocks/clock.ts';
import { holidayNames } from '../holidays/named-holidays.ts';
import { mod } from '../math/numbers.ts';
import { shownSiteName } from '../places/appearance.ts';
import type { Place } from '../places/place.ts';
import { localTimeOf } from '../reading/placing/moments.ts';
import { DEFAULT_TIME_OF_DAY_MS, type ReminderTime } from '../reading/reminder-timing.ts';
import { findNamedDate, requireNamedDate } from '../sky/named-dates.ts';
import { durationInWords } from '../time/format.ts';
import { requireSupported } from '../time/validity.ts';
import { namesDay, occasionOfRule, ruleOf, timeOfDayOf, type RuleFields } from './edit-rule.ts';
import { isSameButForEnd } from './kept-start.ts';
import { trajectoryEndMs, type WatchedSpacecraft } from './spacecraft-times.ts';
import {
  isTrajectoryEnd,
  nextOccurrence,
  spacecraftIn,
  type Occasion,
  type Occurrence,
  type PlaceEvent,
  type Trigger,
} from './trigger.ts';

export interface TimingFields extends RuleFields {
  readonly at?: number;
  readonly event?: PlaceEvent;
  readonly spacecraft?: WatchedSpacecraft;
  /** Null turns a reminder of a calendar's day into one of a plain time. */
  readonly calendarDay?: string | null;
  readonly correlation?: Correlation;
  readonly leadMinutes?: number;
  readonly lightDelay?: boolean;
}

export interface Timing {
  readonly trigger: Trigger;
  readonly next: Occurrence | null;
  readonly lastEventMs: number | null;
}

type CalendarOccasion = Occasion & { kind: 'calendar' };

const OCCASION_FIELDS = ['at', 'time', 'event', 'calendarDay'] as const;
export const EVERY = /^\s*(?:every|each)\s+/i;

/** The correlation is not stored: it is the one under which the day's name gives the stored days. */
export function correlationOf({ name, recurrence }: CalendarOccasion): Correlation {
  const fits = (correlation: Correlation): boolean =>
    JSON.stringify(unlessRefused(() => parseCycleDay(name, correlation))?.remainders) ===
    JSON.stringify(recurrence.remainders);
  return CORRELATIONS.find(fits) ?? CORRELATIONS[0];
}

function calendarOccasion(
  calendarDay: string,
  fields: TimingFields,
  old: Occasion | undefined,
  place: Place,
  nowMs: number,
): Occasion {
  const name = calendarDay.replace(EVERY, '').trim();
  const timeOfDayMs = fields.time?.hours?.startMs ?? timeOfDayOf(old) ?? DEFAULT_TIME_OF_DAY_MS;
  if (namesDay(fields.time))
    throw new InputError('conflicting_fields', msg('calendarDay sets the day, so give only a time of day.'), 'time');
  const correlation = fields.correlation ?? (old?.kind === 'calendar' ? correlationOf(old) : CORRELATIONS[0]);
  const isOfCycle = unlessRefused(() => parseCycleDay(name, correlation)) !== undefined;
  const named = isOfCycle ? undefined : findNamedDate(name, place.site.latitudeDeg);
  const isRegional = !isOfCycle && (!named || (named.kind === 'festival' && named.festivals[0]?.keptIn !== undefined));
  const holidays = isRegional && place.holidays ? holidayNames(place.holidays, dayOf(nowMs)) : [];
  const holiday = holidays.find((each) => nameKey(each) === nameKey(name) || (named && findNamedDate(each) === named));
  if (holiday) return { kind: 'holiday', name: holiday, timeOfDayMs };
  if (named?.kind === 'festival') return { kind: 'festival', name: named.name, timeOfDayMs };
  if (named && fields.time)
    throw new InputError(
      'conflicting_fields',
      msg('A sky event has its own time. Leave time out, or give leadMinutes.'),
      'time',
    );
  if (named) return { kind: 'sky', name: named.name };
  return {
    kind: 'calendar',
    name,
    timeOfDayMs,
    recurrence: inField('calendarDay', () => parseCycleDay(name, correlation)),
  };
}

/** Returns the first day of a reminder if that was chosen, rather than being the next day that has its time. */
function chosenDayOf(old: Occasion | undefined, { clock, site }: Place, nowMs: number): number | undefined {
  if (old?.kind !== 'time' || old.firstDay.world !== site.world) return undefined;
  return old.firstDay.day > nextDayShowing(clock, old.timeOfDayMs, nowMs) ? old.firstDay.day : undefined;
}

function timeOccasion(
  time: ReminderTime,
  keptDay: number | undefined,
  old: Occasion | undefined,
  place: Place,
  nowMs: number,
): Occasion {
  const { localMs } = inField('time', () =>
    localTimeOf(time, place, { nowMs, isForFuture: true, timeOfDayMs: timeOfDayOf(old) }),
  );
  inField('time', () => requireSupported(firstReachedMs(place.clock, localMs)));
  // A time with no day starts from today, since the next time may be one that the clocks skip.
  const day = namesDay(time) ? dayOf(localMs) : (keptDay ?? dayOf(place.clock.localMs(nowMs)));
  return { kind: 'time', timeOfDayMs: mod(localMs, DAY_MS), firstDay: { world: place.site.world, day } };
}

/** Returns undefined if the fields leave the occasion as it is. */
function newOccasion(fields: TimingFields, old: Timing | undefined, place: Place, nowMs: number): Occasion | undefined {
  const { at, time, event, calendarDay, correlation } = fields;
  const oldOccasion = old?.trigger.occasion;
  if (typeof calendarDay === 'string') return calendarOccasion(calendarDay, fields, oldOccasion, place, nowMs);
  if (at !== undefined) return { kind: 'instant', atMs: at };
  if (event !== undefined) return { kind: event, ...(fields.spacecraft && { spacecraft: fields.spacecraft }) };
  const rule = ruleOf(fields, oldOccasion, place);
  if (rule)
    return time || fields.rule || fields.exceptDays
      ? occasionOfRule(rule, fields, oldOccasion, place, nowMs)
      : undefined;
  if (fields.exceptDays?.length)
    throw new InputError('conflicting_fields', msg('Only a rule can leave days out. Give rrule too.'), 'except');
  if (oldOccasion?.kind === 'rule' && !time) {
    const hours = { startMs: oldOccasion.timeOfDayMs };
    const keptDay = fields.repeat === 'daily' || !old?.next ? undefined : dayOf(place.clock.localMs(old.next.eventMs));
    return timeOccasion({ hours, notes: [] }, keptDay, oldOccasion, place, nowMs);
  }
  const keepsCalendarDay =
    (oldOccasion?.kind === 'calendar' || oldOccasion?.kind === 'festival' || oldOccasion?.kind === 'holiday') &&
    calendarDay !== null &&
    !namesDay(time);
  if (keepsCalendarDay && (time !== undefined || correlation !== undefined))
    return calendarOccasion(oldOccasion.name, fields, oldOccasion, place, nowMs);
  if (time === undefined) return undefined;
  const { utcMs } = inField('time', () => localTimeOf(time, place, { nowMs, isForFuture: true }));
  if (utcMs !== undefined) return { kind: 'instant', atMs: utcMs };
  const staysOnce = old?.trigger.repeat === 'once' && (fields.repeat ?? 'once') === 'once';
  return timeOccasion(time, staysOnce ? chosenDayOf(oldOccasion, place, nowMs) : undefined, oldOccasion, place, nowMs);
}

function defaultRepeat({ calendarDay }: TimingFields, occasion: Occasion, old: Timing | undefined): Trigger['repeat'] {
  if (EVERY.test(calendarDay ?? '')) return 'always';
  if (occasion.kind === 'rule') return old?.trigger.occasion.kind === 'rule' ? old.trigger.repeat : 'always';
  return old && occasion.kind !== 'instant' && old.trigger.occasion.kind !== 'rule' ? old.trigger.repeat : 'once';
}

/** Passover has begun by the morning of its date, and an eclipse is half over at its peak. */
function usualLeadMinutes(occasion: Occasion, place: Place, nowMs: number): number {
  if (occasion.kind !== 'festival' && occasion.kind !== 'sky') return 0;
  const { leadMs } = requireNamedDate(occasion.name);
  const next = nextOccurrence({ occasion, repeat: 'once', leadMinutes: 0, lightDelay: false }, place, nowMs, null);
  // A lead must not make the reminder pass over the occasion that is about to come.
  return next && next.eventMs - leadMs > nowMs ? leadMs / MINUTE_MS : 0;
}

/** Refuses a trigger that would never fire, and one that would not fire for the instant that was asked for. */
function requireOccurrence(
  next: Occurrence | null,
  askedMs: number | undefined,
  trigger: Trigger,
  place: Place,
  nowMs: number,
): Occurrence {
  if (next && (askedMs === undefined || askedMs === next.eventMs)) return next;
  if (trigger.occasion.kind === 'rule')
    throw new InputError('never_occurs', msg('That rule has no date to come.'), 'rrule');
  if (askedMs === undefined)
    throw new InputError(
      'never_occurs',
      msg('That does not happen at {place} in the years ahead.', { place: shownSiteName(place) }),
      'event',
    );
  if (askedMs <= nowMs) {
    const field = trigger.occasion.kind === 'instant' ? 'at' : 'time';
    throw new InputError(
      'in_the_past',
      msg('That time is in the past, by {length}. Choose a later one.', { length: durationInWords(nowMs - askedMs) }),
      field,
    );
  }
  const field = trigger.leadMinutes > 0 ? 'leadMinutes' : 'lightDelay';
  throw new InputError(
    'in_the_past',
    msg('A reminder that early would be in the past. Choose one closer to the time.'),
    field,
  );
}

/** The end of a trajectory is told to those who have a reminder, and is no reason to set one. */
function requireConjunction(who: WatchedSpacecraft, next: Occurrence | null, place: Place, nowMs: number): void {
  if (next && !isTrajectoryEnd(place, next.eventMs)) return;
  const placings = place.watched ?? [];
  const [name, endMs] = [placeNamed(who.name), trajectoryEndMs(placings)];
  if (endMs <= nowMs)
    throw new InputError('no_trajectory', whyUnplaced({ ...who, aliases: [] }, placings, nowMs), 'spacecraft');
  const reason =
    endMs === Infinity
      ? msg('{name} does not pass behind the Sun.', { name })
      : msg('{name} does not pass behind the Sun before its trajectory ends on {date}.', {
          name,
          date: { day: Math.round(endMs / DAY_MS) },
        });
  throw new InputError('never_occurs', reason, 'spacecraft');
}

export function requireOneOccasion(fields: TimingFields): void {
  const given = OCCASION_FIELDS.filter((name) => (fields[name] ?? undefined) !== undefined);
  const [, second] = given.filter((name) => name !== 'time' || !given.includes('calendarDay'));
  if (fields.rule && given.some((name) => name !== 'time'))
    throw new InputError(
      'conflicting_fields',
      msg('A rule goes with time, and not with at, event or calendarDay.'),
      'rrule',
    );
  if (second)
    throw new InputError(
      'conflicting_fields',
      msg('Give only one of {fields}.', { fields: listOf(OCCASION_FIELDS, 'comma') }),
      second,
    );
}

/** Returns the timing of a new reminder, or `old` with the given fields changed. `hasMoved` says that its place is new. */
export function editTiming(
  fields: TimingFields,
  old: Timing | undefined,
  place: Place,
  hasMoved: boolean,
  nowMs: number,
): Timing {
  const changed = newOccasion(fields, old, place, nowMs);
  const occasion = changed ?? old?.trigger.occasion;
  if (!occasion)
    throw new InputError('missing_field', msg('Say when: give at (an instant), time (a local time) or event.'), 'at');
  const isRetimed =
    changed !== undefined && (fields.time !== undefined || !isSameButForEnd(old?.trigger.occasion, changed));
  const trigger: Trigger = {
    occasion,
    // Several times that each come once are a rule that ends.
    repeat:
      (occasion.kind === 'rule' && fields.repeat === 'once' ? 'always' : fields.repeat) ??
      defaultRepeat(fields, occasion, old),
    leadMinutes:
      fields.leadMinutes ?? old?.trigger.leadMinutes ?? (fields.time ? 0 : usualLeadMinutes(occasion, place, nowMs)),
    lightDelay: fields.lightDelay ?? old?.trigger.lightDelay ?? false,
    skippedEventMs: fields.repeat === 'once' || isRetimed ? undefined : old?.trigger.skippedEventMs,
  };
  if (occasion.kind === 'instant' && trigger.repeat !== 'once')
    throw new InputError(
      'conflicting_fields',
      msg('An instant cannot repeat. Give a time of day in its place.'),
      'repeat',
    );

  const hasFixedDay = changed ? namesDay(fields.time) : old?.trigger.repeat === 'once' && !hasMoved;
  let askedMs = occasion.kind === 'instant' ? occasion.atMs : undefined;
  if (occasion.kind === 'time' && trigger.repeat === 'once' && hasFixedDay)
    askedMs = firstReachedMs(place.clock, occasion.firstDay.day * DAY_MS + occasion.timeOfDayMs);
  const lastEventMs = isRetimed ? null : (old?.lastEventMs ?? null);
  const found = nextOccurrence(trigger, place, nowMs, lastEventMs);
  const spacecraft = spacecraftIn(occasion);
  if (spacecraft && (!found || isRetimed)) requireConjunction(spacecraft, found, place, nowMs);
  const next = requireOccurrence(found, askedMs, trigger, place, nowMs);
  const firstDay = { world: place.site.world, day: dayOf(place.clock.localMs(next.eventMs)) };
  // The first day of one that has a skip stays, so that the skip can be taken back.
  const movesFirstDay = occasion.kind === 'time' && trigger.skippedEventMs === undefined;
  const isPaused = trigger.repeat === 'once' ? undefined : old?.trigger.isPaused;
  return {
    trigger: { ...trigger, occasion: movesFirstDay ? { ...occasion, firstDay } : occasion, isPaused },
    next: isPaused ? null : next,
    lastEventMs,
  };
}
