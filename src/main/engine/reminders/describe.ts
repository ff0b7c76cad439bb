import { capitalize } from '../../../shared/text.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import { CORRELATIONS } from '../calendars/ids.ts';
import { dayOf } from '../clocks/clock.ts';
import { storedCity } from '../places/clock-name.ts';
import type { Place } from '../places/place.ts';
import { dayInWords } from '../places/reading.ts';
import { formatDuration } from '../time/format.ts';
import { requireNamedDate } from '../sky/named-dates.ts';
import { describeRule } from './describe-rule.ts';
import { correlationOf } from './edit.ts';
import { dueTimeMs, nextOccurrence, type Occasion, type Occurrence, type PlaceEvent, type Trigger } from './trigger.ts';

const EVENT_NAMES: Record<PlaceEvent, string> = {
  sunrise: 'sunrise',
  sunset: 'sunset',
  work_start: 'the start of work',
  work_end: 'the end of work',
  conjunction: 'the start of conjunction',
};

function where(place: Place, { kind }: Occasion): string {
  const { site, label, siteName, legs } = place;
  const isSun = kind === 'sunrise' || kind === 'sunset';
  if (site.world !== 'earth') return `at ${isSun ? siteName : label}`;
  if (isSun) return `in ${siteName}`;
  // No one city can be named for a clock that goes on trips.
  return legs ? `local time for ${label}` : `in ${storedCity(place)}`;
}

function describeOccasion(
  occasion: Exclude<Occasion, { kind: 'rule' }>,
  repeat: Trigger['repeat'],
  place: Place,
  style: TimeStyle,
): string {
  const { clock, site } = place;
  const day = site.world === 'mars' ? 'sol' : site.world === 'earth' ? 'day' : 'local day';
  const every = { once: 'once', daily: `every ${day}`, always: `every ${day}`, work_days: `every work ${day}` }[repeat];
  switch (occasion.kind) {
    case 'instant': {
      const localMs = clock.localMs(occasion.atMs);
      return `once at ${formatClockTime(localMs, style)} on ${dayInWords(place, dayOf(localMs), style)}`;
    }
    case 'time': {
      const hasDay = repeat === 'once' && occasion.firstDay.world === site.world;
      return `${every} at ${formatClockTime(occasion.timeOfDayMs, style)}${hasDay ? ` on ${dayInWords(place, occasion.firstDay.day, style)}` : ''}`;
    }
    case 'sky':
      return `at ${repeat === 'once' ? 'the next' : 'every'} ${occasion.name}`;
    case 'calendar':
    case 'festival':
    case 'holiday':
      return `${repeat === 'once' ? 'the next' : 'every'} ${occasion.name} at ${formatClockTime(occasion.timeOfDayMs, style)}`;
    case 'conjunction':
      return `at the start of ${repeat === 'once' ? 'the next' : 'every'} conjunction`;
    default:
      return `${every} at ${EVENT_NAMES[occasion.kind]}`;
  }
}

/** Says on which day a daily reminder starts, if that is not simply the next. */
function laterStart(trigger: Trigger, place: Place, nowMs: number, style: TimeStyle): string | undefined {
  const { occasion } = trigger;
  if (occasion.kind !== 'time' || trigger.repeat === 'once' || occasion.firstDay.world !== place.site.world)
    return undefined;
  const { day } = occasion.firstDay;
  if (day <= dayOf(place.clock.localMs(nowMs))) return undefined;
  const unheld = {
    ...trigger,
    occasion: { ...occasion, firstDay: { ...occasion.firstDay, day: -Infinity } },
    isPaused: false,
  };
  const soonest = nextOccurrence({ ...unheld, skippedEventMs: undefined }, place, nowMs, null);
  return soonest && dayOf(place.clock.localMs(soonest.eventMs)) < day
    ? `starting ${dayInWords(place, day, style)}`
    : undefined;
}

function describeLead({ occasion, leadMinutes }: Trigger): string | undefined {
  const leadMs = leadMinutes * MINUTE_MS;
  if (leadMs === 0)
    return occasion.kind === 'sky' && requireNamedDate(occasion.name).leadMs > 0 ? 'with no lead time' : undefined;
  const restMs = leadMs < 2 * DAY_MS ? 0 : leadMs % DAY_MS;
  return `${formatDuration(leadMs - restMs)}${restMs > 0 ? ` ${formatDuration(restMs)}` : ''} before`;
}

/** `Every sol at 09:00 at Jezero, 10 min before`. */
export function describeTrigger(trigger: Trigger, place: Place, nowMs: number, style: TimeStyle): string {
  const { occasion, repeat } = trigger;
  const { main, clauses } =
    occasion.kind === 'rule'
      ? describeRule(occasion, place, nowMs, style)
      : { main: describeOccasion(occasion, repeat, place, style), clauses: [laterStart(trigger, place, nowMs, style)] };
  return [
    capitalize(main + (occasion.kind === 'sky' ? '' : ` ${where(place, occasion)}`)),
    occasion.kind === 'rule' && repeat === 'work_days' && 'on work days only',
    ...clauses,
    occasion.kind === 'calendar' &&
      correlationOf(occasion) !== CORRELATIONS[0] &&
      `by correlation ${correlationOf(occasion)}`,
    describeLead(trigger),
    trigger.lightDelay && place.site.world !== 'earth' && 'in time for a signal to arrive',
  ]
    .filter(Boolean)
    .join(', ');
}

/** The body of a notification: `In 10 min: sunrise, 06:12 at Jezero.` */
export function describeOccurrence(
  trigger: Trigger,
  place: Place,
  { eventMs }: Occurrence,
  nowMs: number,
  style: TimeStyle,
): string {
  const { occasion } = trigger;
  const time = `${formatClockTime(place.clock.localMs(eventMs), style)} ${where(place, occasion)}`;
  const what =
    occasion.kind === 'instant' || occasion.kind === 'time' || occasion.kind === 'rule'
      ? time
      : `${'name' in occasion ? occasion.name : EVENT_NAMES[occasion.kind]}, ${time}`;
  const sendInMs = dueTimeMs({ ...trigger, leadMinutes: 0 }, place, eventMs) - nowMs;
  if (trigger.lightDelay && place.site.world !== 'earth' && sendInMs > -MINUTE_MS) {
    return `Send ${sendInMs < MINUTE_MS / 2 ? 'now' : `within ${formatDuration(sendInMs)}`} to arrive at ${what}.`;
  }
  if (eventMs - nowMs >= MINUTE_MS / 2) return `In ${formatDuration(eventMs - nowMs)}: ${what}.`;
  return nowMs - eventMs > MINUTE_MS ? `${formatDuration(nowMs - eventMs)} ago: ${what}.` : `${capitalize(what)}.`;
}
