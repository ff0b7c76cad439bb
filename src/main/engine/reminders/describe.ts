import { capitalize } from '../../../shared/text.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { dayInWords } from '../places/reading.ts';
import { formatDuration } from '../time/format.ts';
import { describeRule, describeRuleEnd } from './describe-rule.ts';
import { parseRrule } from './rrule.ts';
import { dueTimeMs, type Occurrence, type PlaceEvent, type Trigger } from './trigger.ts';

const EVENT_NAMES: Record<PlaceEvent, string> = {
  sunrise: 'sunrise',
  sunset: 'sunset',
  work_start: 'the start of work',
  work_end: 'the end of work',
  conjunction: 'the start of conjunction',
};

function where({ site, label }: Place): string {
  return `${site.world === 'earth' ? 'in' : 'at'} ${label}`;
}

function describeOccasion({ occasion, repeat }: Trigger, place: Place, style: TimeStyle): string {
  const { clock, site } = place;
  const day = site.world === 'mars' ? 'sol' : site.world === 'earth' ? 'day' : 'local day';
  const every = { once: 'once', daily: `every ${day}`, always: `every ${day}`, work_days: `every work ${day}` }[repeat];
  switch (occasion.kind) {
    case 'instant': {
      const localMs = clock.localMs(occasion.atMs);
      return `once at ${formatClockTime(localMs, style.hours)} on ${dayInWords(place, dayOf(localMs), style)}`;
    }
    case 'time': {
      const hasDay = repeat === 'once' && occasion.firstDay.world === site.world;
      return `${every} at ${formatClockTime(occasion.timeOfDayMs, style.hours)}${hasDay ? ` on ${dayInWords(place, occasion.firstDay.day, style)}` : ''}`;
    }
    case 'sky':
      return `at ${repeat === 'once' ? 'the next' : 'every'} ${occasion.name}`;
    case 'calendar':
    case 'festival':
      return `${repeat === 'once' ? 'the next' : 'every'} ${occasion.name} at ${formatClockTime(occasion.timeOfDayMs, style.hours)}`;
    case 'rule':
      return `${describeRule(parseRrule(occasion.rrule), occasion.startDay, style)} at ${formatClockTime(occasion.timeOfDayMs, style.hours)}`;
    case 'conjunction':
      return `at the start of ${repeat === 'once' ? 'the next' : 'every'} conjunction`;
    default:
      return `${every} at ${EVENT_NAMES[occasion.kind]}`;
  }
}

/** `Every sol at 09:00 at Jezero, 10 min before`. */
export function describeTrigger(trigger: Trigger, place: Place, style: TimeStyle): string {
  const { occasion } = trigger;
  return [
    capitalize(describeOccasion(trigger, place, style) + (occasion.kind === 'sky' ? '' : ` ${where(place)}`)),
    occasion.kind === 'rule' && trigger.repeat === 'work_days' && 'on work days only',
    occasion.kind === 'rule' && describeRuleEnd(parseRrule(occasion.rrule), style),
    trigger.leadMinutes > 0 && `${formatDuration(trigger.leadMinutes * MINUTE_MS)} before`,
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
  const time = `${formatClockTime(place.clock.localMs(eventMs), style.hours)} ${where(place)}`;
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
