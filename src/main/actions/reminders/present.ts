// A stored reminder, as replies give it.
import { z } from 'zod';
import { msg, type MessageValue } from '../../../shared/message.ts';
import { formatHourMinute, formatInstant, formatWallTime, isoDate, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { FAULT_NOTICE, unlessFaulty } from '../../app/reminders/faults.ts';
import { placeOfReminder } from '../../app/reminders/places.ts';
import { say } from '../../app/say.ts';
import { id } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { dayName } from '../../engine/places/reading.ts';
import { describeTrigger } from '../../engine/reminders/describe.ts';
import { correlationOf } from '../../engine/reminders/edit.ts';
import { PLACE_EVENTS, REPEATS, spacecraftIn, upcoming, type Occasion } from '../../engine/reminders/trigger.ts';
import { wakeMs, type Reminder } from '../../store/reminders.ts';
import { noteIds } from '../reading/fields.ts';

export const reminder = z
  .object({
    id,
    title: z.string(),
    note: z.string(),
    description: z.string().describe('When it fires, in words.'),
    notice: z
      .string()
      .nullable()
      .describe('What is wrong, if its place no longer resolves or its times cannot be worked out.'),
    at: z.string().optional(),
    time: z.string().optional(),
    rrule: z.string().optional(),
    except: z.array(z.string()).optional().describe('The dates and ranges that its rule leaves out.'),
    event: z.enum(PLACE_EVENTS).optional(),
    spacecraft: z.string().optional().describe('The Horizons id of the one whose conjunctions it tells of.'),
    calendarDay: z.string().optional(),
    correlation: z.int32().optional(),
    repeat: z.enum(REPEATS),
    leadMinutes: z.number(),
    lightDelay: z.boolean(),
    locationId: id.nullable(),
    locationDeleted: z.boolean().describe('Its saved location was deleted. It fires by that place all the same.'),
    nextIso: z.string().nullable().describe('When it next fires; null once it is over, and while it is paused.'),
    nextLocal: z.string().nullable().describe("The same, as home's wall time."),
    eventIso: z.string().nullable().describe('The next occasion itself, before lead time and light delay.'),
    isSnoozed: z.boolean(),
    isPaused: z.boolean(),
    hasSkip: z.boolean().describe('A date that is still to come is left out.'),
    upcomingIso: z.array(z.string()).optional().describe('When it fires the next five times. A list leaves this out.'),
    upcomingLocal: z.array(z.string()).optional().describe("The same, as home's wall times."),
    notes: z.array(z.string()).optional().describe('From save_reminder: what had to be assumed in reading time.'),
    noteIds: noteIds.optional(),
  })
  .meta({ title: 'Reminder' });

/** Writes `09:00`, `08:00, 20:00` or `09:00-17:00`, as save_reminder takes them. */
function timesOf(occasion: Occasion & { timeOfDayMs: number }): string {
  const { hours, timesOfDayMs = [occasion.timeOfDayMs] } = occasion.kind === 'rule' ? occasion : {};
  return hours
    ? [hours.startMs, hours.endMs].map(formatHourMinute).join('-')
    : timesOfDayMs.map(formatHourMinute).join(', ');
}

interface Words {
  readonly day: string;
  readonly description: MessageValue;
  readonly notice: MessageValue | null;
}

const FAULTY: Words = { day: '', description: msg('At a time that cannot be worked out'), notice: FAULT_NOTICE };

/** Makes the function that puts a stored reminder into a reply. */
export function presenter(context: Context): (stored: Reminder) => z.output<typeof reminder> {
  const { store } = context;
  const style = timeStyle(context);
  const home = homePlace(context).clock;

  function inWords(stored: Reminder): Words {
    const { trigger } = stored;
    const { occasion } = trigger;
    const { place, notice } = placeOfReminder(store, stored);
    let day = '';
    if (occasion.kind === 'rule') day = `${isoDate(occasion.startDay)} `;
    if (!place) return { day, description: msg('At a place that cannot be used'), notice };
    if (occasion.kind === 'time' && trigger.repeat === 'once') day = `${dayName(place, occasion.firstDay.day)} `;
    return { day, description: describeTrigger(trigger, place, context.nowMs(), style), notice };
  }

  return (stored) => {
    const { trigger, locationId, next } = stored;
    const { occasion, isPaused = false, skippedEventMs = -Infinity, ...timing } = trigger;
    const nextMs = wakeMs(stored);
    const { day, description, notice } = unlessFaulty(stored, () => inWords(stored)) ?? FAULTY;
    return {
      id: stored.id,
      title: stored.title,
      note: stored.note,
      description: say(description, style),
      notice: notice === null ? null : say(notice, style),
      at: occasion.kind === 'instant' ? formatInstant(occasion.atMs) : undefined,
      calendarDay: 'name' in occasion ? occasion.name : undefined,
      correlation: occasion.kind === 'calendar' ? unlessFaulty(stored, () => correlationOf(occasion)) : undefined,
      time: 'timeOfDayMs' in occasion ? day + timesOf(occasion) : undefined,
      rrule: occasion.kind === 'rule' ? occasion.rrule : undefined,
      except:
        occasion.kind === 'rule'
          ? occasion.exceptDays?.map((days) => [...new Set(days)].map(isoDate).join('/'))
          : undefined,
      event: PLACE_EVENTS.find((kind) => kind === occasion.kind),
      spacecraft: spacecraftIn(occasion)?.horizonsId,
      ...timing,
      locationId,
      locationDeleted: locationId !== null && store.locations.get(locationId) === undefined,
      nextIso: nextMs === null ? null : formatInstant(nextMs),
      nextLocal: nextMs === null ? null : formatWallTime(wallClock(home.localMs(nextMs))),
      eventIso: next && formatInstant(next.eventMs),
      isSnoozed: stored.snoozedUntilMs !== null,
      isPaused,
      hasSkip: skippedEventMs > context.nowMs(),
    };
  };
}

export const UPCOMING_COUNT = 5;

/** Only replies about one reminder have its coming dates, which are too slow to work out for a long list. */
export function withUpcoming(stored: Reminder, context: Context, count = UPCOMING_COUNT): z.output<typeof reminder> {
  const home = homePlace(context).clock;
  const coming = unlessFaulty(stored, () => {
    const { place } = placeOfReminder(context.store, stored);
    return place ? upcoming(stored.trigger, place, stored.next, count) : [];
  });
  const dueTimes = coming?.map(({ dueMs }) => dueMs) ?? [];
  return {
    ...presenter(context)(stored),
    ...(!coming && { notice: say(FAULT_NOTICE, timeStyle(context)) }),
    upcomingIso: dueTimes.map((dueMs) => formatInstant(dueMs)),
    upcomingLocal: dueTimes.map((dueMs) => formatWallTime(wallClock(home.localMs(dueMs)))),
  };
}
