import { holidayNamed, listOf, msg, placeNamed, type Message, type Sayable } from '../../../shared/message.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { CORRELATIONS } from '../calendars/ids.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { dayNamed } from '../places/reading.ts';
import { durationInWords } from '../time/format.ts';
import { requireNamedDate } from '../sky/named-dates.ts';
import { describeRule } from './describe-rule.ts';
import { correlationOf } from './edit.ts';
import { atPlace, reminderPlace } from './reminder-place.ts';
import { atTimes } from './rule-phrases.ts';
import { trajectoryEndMs } from './spacecraft-times.ts';
import { nextOccurrence, spacecraftIn, type Occasion, type Trigger } from './trigger.ts';

function repeatOf(repeat: Trigger['repeat'], { site: { world } }: Place): Message {
  if (repeat === 'once') return msg('once');
  return repeat === 'work_days'
    ? msg('{world, select, earth {every work day} mars {every work sol} other {every work local day}}', { world })
    : msg('{world, select, earth {every day} mars {every sol} other {every local day}}', { world });
}

function describeOccasion(
  occasion: Exclude<Occasion, { kind: 'rule' }>,
  repeat: Trigger['repeat'],
  place: Place,
  style: TimeStyle,
): Message {
  const isOnce = repeat === 'once';
  const onceAt = (timeOfDayMs: number, day: number): Message =>
    msg('once at {time} on {date}', { time: { timeOfDayMs }, date: dayNamed(place, day, style) });
  switch (occasion.kind) {
    case 'instant': {
      const localMs = place.clock.localMs(occasion.atMs);
      return onceAt(localMs, dayOf(localMs));
    }
    case 'time':
      return isOnce && occasion.firstDay.world === place.site.world
        ? onceAt(occasion.timeOfDayMs, occasion.firstDay.day)
        : atTimes(repeatOf(repeat, place), [occasion.timeOfDayMs]);
    case 'sky': {
      const skyEvent = holidayNamed(occasion.name);
      return isOnce ? msg('at the next {skyEvent}', { skyEvent }) : msg('at every {skyEvent}', { skyEvent });
    }
    case 'calendar':
    case 'festival':
    case 'holiday': {
      const values = { festival: holidayNamed(occasion.name), time: { timeOfDayMs: occasion.timeOfDayMs } };
      return isOnce ? msg('the next {festival} at {time}', values) : msg('every {festival} at {time}', values);
    }
    case 'conjunction':
      if (occasion.spacecraft) {
        const name = placeNamed(occasion.spacecraft.name);
        return isOnce
          ? msg('when {name} next goes behind the Sun', { name })
          : msg('whenever {name} goes behind the Sun', { name });
      }
      return isOnce ? msg('at the start of the next conjunction') : msg('at the start of every conjunction');
    default:
      return msg(
        '{event, select, sunrise {{days} at sunrise} sunset {{days} at sunset} work_start {{days} at the start of work} other {{days} at the end of work}}',
        { event: occasion.kind, days: repeatOf(repeat, place) },
      );
  }
}

/** Says on which day a daily reminder starts, if that is not simply the next. */
function laterStart(trigger: Trigger, place: Place, nowMs: number, style: TimeStyle): Message | undefined {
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
    ? msg('starting {date}', { date: dayNamed(place, day, style) })
    : undefined;
}

function describeLead({ occasion, leadMinutes }: Trigger): Message | undefined {
  const leadMs = leadMinutes * MINUTE_MS;
  if (leadMs === 0)
    return occasion.kind === 'sky' && requireNamedDate(occasion.name).leadMs > 0 ? msg('with no lead time') : undefined;
  const restMs = leadMs < 2 * DAY_MS ? 0 : leadMs % DAY_MS;
  const length = durationInWords(leadMs - restMs);
  return restMs > 0
    ? msg('{days} {length} before', { days: length, length: durationInWords(restMs) })
    : msg('{length} before', { length });
}

function describeTrajectoryEnd({ watched }: Place): Message | undefined {
  const endMs = watched ? trajectoryEndMs(watched) : Infinity;
  if (endMs === Infinity) return undefined;
  return endMs === -Infinity
    ? msg('once Orrery has its trajectory')
    : msg('until its trajectory ends on {date}', { date: { day: Math.round(endMs / DAY_MS) } });
}

/** Says `Every sol at 09:00 at Jezero, 10 min before`. */
export function describeTrigger(trigger: Trigger, place: Place, nowMs: number, style: TimeStyle): Sayable {
  const { occasion, repeat } = trigger;
  const { main, clauses } =
    occasion.kind === 'rule'
      ? describeRule(occasion, place, nowMs)
      : { main: describeOccasion(occasion, repeat, place, style), clauses: [laterStart(trigger, place, nowMs, style)] };
  const correlation = occasion.kind === 'calendar' ? correlationOf(occasion) : CORRELATIONS[0];
  const more = [
    occasion.kind === 'rule' && repeat === 'work_days' && msg('on work days only'),
    ...clauses,
    correlation !== CORRELATIONS[0] && msg('by correlation {correlation}', { correlation }),
    describeLead(trigger),
    describeTrajectoryEnd(place),
    trigger.lightDelay && place.site.world !== 'earth' && msg('in time for a signal to arrive'),
  ].filter((clause) => typeof clause === 'object');
  const isAnywhere = occasion.kind === 'sky' || spacecraftIn(occasion) !== undefined;
  const schedule = { capitalized: isAnywhere ? main : atPlace(main, reminderPlace(place, occasion)) };
  return more.length === 0
    ? schedule
    : msg('{schedule}, {conditions}', { schedule, conditions: listOf(more, 'comma') });
}
