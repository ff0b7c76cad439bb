// What a notification tells of one occurrence: first as facts, which are stored, and then in words.
import { asSentence, holidayNamed, msg, placeNamed, type Message } from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { mod } from '../math/numbers.ts';
import type { Place } from '../places/place.ts';
import { durationInWords, timeSince, timeUntil } from '../time/format.ts';
import { atPlace, reminderPlace, type ReminderPlace } from './reminder-place.ts';
import { trajectoryEndMs } from './spacecraft-times.ts';
import {
  dueTimeMs,
  isTrajectoryEnd,
  PLACE_EVENTS,
  spacecraftIn,
  type Occurrence,
  type PlaceEvent,
  type Trigger,
} from './trigger.ts';

export interface OccurrenceFacts {
  readonly timeOfDayMs: number;
  readonly place: ReminderPlace;
  readonly event?: PlaceEvent;
  /** A festival, a holiday, a sky event or a day of a cycle has its English name. */
  readonly name?: string;
  /** This is negative if the occasion had passed when the reminder fired. */
  readonly aheadMs: number;
  /** With light delay, a signal had to leave within this. */
  readonly sendInMs?: number;
  /** The reminder did not come for a conjunction, but because this spacecraft's trajectory ends on this day. */
  readonly trajectoryEnd?: { readonly name: string; readonly day: number };
}

export function occurrenceFacts(
  trigger: Trigger,
  place: Place,
  { eventMs }: Occurrence,
  nowMs: number,
): OccurrenceFacts {
  const { occasion } = trigger;
  const spacecraft = isTrajectoryEnd(place, eventMs) ? spacecraftIn(occasion) : undefined;
  // A table that was removed has left the reminder with a time beyond the end of what remains.
  const endMs = trajectoryEndMs(place.watched ?? []);
  const hasDelay = trigger.lightDelay && place.site.world !== 'earth';
  return {
    timeOfDayMs: mod(place.clock.localMs(eventMs), DAY_MS),
    place: reminderPlace(place, occasion),
    event: PLACE_EVENTS.find((kind) => kind === occasion.kind),
    name: 'name' in occasion ? occasion.name : undefined,
    aheadMs: eventMs - nowMs,
    sendInMs: hasDelay ? dueTimeMs({ ...trigger, leadMinutes: 0 }, place, eventMs) - nowMs : undefined,
    trajectoryEnd: spacecraft && {
      name: spacecraft.name,
      day: Math.round((Number.isFinite(endMs) ? endMs : eventMs) / DAY_MS),
    },
  };
}

const EVENT_NAMES: Record<PlaceEvent, Message> = {
  sunrise: msg('sunrise'),
  sunset: msg('sunset'),
  work_start: msg('the start of work'),
  work_end: msg('the end of work'),
  conjunction: msg('the start of conjunction'),
};

/** Says `In 10 min: sunrise, 06:12 at Jezero.` */
export function describeOccurrence(facts: OccurrenceFacts): Message {
  const { timeOfDayMs, place, event, name, aheadMs, sendInMs, trajectoryEnd } = facts;
  if (trajectoryEnd)
    return msg(
      'This is no conjunction: the trajectory of {name} ends on {date}. Update the trajectories in Solar system to be told of later ones.',
      { name: placeNamed(trajectoryEnd.name), date: { day: trajectoryEnd.day } },
    );
  const time = atPlace({ timeOfDayMs }, place);
  const occasion = name === undefined ? event && EVENT_NAMES[event] : holidayNamed(name);
  const what = occasion ? msg('{occasion}, {time}', { occasion, time }) : time;
  if (sendInMs !== undefined && sendInMs > -MINUTE_MS)
    return sendInMs < MINUTE_MS / 2
      ? msg('Send now to arrive at {time}.', { time: what })
      : msg('Send within {length} to arrive at {time}.', { length: durationInWords(sendInMs), time: what });
  if (aheadMs < MINUTE_MS / 2 && aheadMs >= -MINUTE_MS) return asSentence({ capitalized: what });
  return msg('{when}: {what}.', { when: aheadMs > 0 ? timeUntil(aheadMs) : timeSince(-aheadMs), what });
}
