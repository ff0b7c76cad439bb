// The calendars that Orrery serves, for a calendar app to subscribe to.
import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { requireSaved } from '../../app/locations.ts';
import { unlessFaulty } from '../../app/reminders/faults.ts';
import { placeOfReminder } from '../../app/reminders/places.ts';
import { speakerFor } from '../../app/say.ts';
import { id } from '../../app/schemas.ts';
import { describeOccurrence, occurrenceFacts } from '../../engine/reminders/occurrence-facts.ts';
import { isTrajectoryEnd, nextOccurrence } from '../../engine/reminders/trigger.ts';
import type { Reminder } from '../../store/reminders.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { writeCalendar, type WrittenEvent } from './calendar-file.ts';

/** The number is that of a saved location. */
export const SHARED_FEED_PATH = /^\/feeds\/(?:reminders|shifts-(\d{1,9}))\.ics$/;

const MAX_EVENTS = { each: 100, all: 10_000 };
/** A reminder lasts no time, which some calendar apps would not draw. */
const REMINDER_MS = 5 * MINUTE_MS;

function reminderEvents(reminder: Reminder, maxCount: number, context: Context): WrittenEvent[] {
  const { id: reminderId, title, note, trigger } = reminder;
  const { place } = placeOfReminder(context.store, reminder);
  const events: WrittenEvent[] = [];
  for (let next = reminder.next; next && events.length < maxCount;) {
    const { eventMs, dueMs } = next;
    const identity = `reminder ${reminderId} ${trigger.repeat === 'once' ? '' : eventMs}`;
    const end =
      place && isTrajectoryEnd(place, eventMs) && describeOccurrence(occurrenceFacts(trigger, place, next, dueMs));
    const words = { title: end ? speakerFor(context)(end) : title, description: note };
    events.push({ identity, startMs: eventMs, endMs: eventMs + REMINDER_MS, ...words });
    const goesOn = place && trigger.repeat !== 'once' && eventMs < context.nowMs() + 366 * DAY_MS;
    next = goesOn ? (unlessFaulty(reminder, () => nextOccurrence(trigger, place, dueMs, eventMs)) ?? null) : null;
  }
  return events;
}

export const exportReminders = defineAction({
  name: 'export_reminders',
  description: `The reminders of the coming year as an iCalendar file, with up to ${MAX_EVENTS.each} dates of each.`,
  input: z.object({}),
  output: z.object({ ics: z.string() }),
  files: { ics: ({ ics }) => ics },
  example: {},
  isHeavy: (_input, { store }) => store.reminders.countComing() > 0,
  async run(_input, context) {
    const coming = context.store.reminders.list().filter(({ next }) => next);
    const maxCount = Math.min(MAX_EVENTS.each, MAX_EVENTS.all / coming.length);
    const events = coming.flatMap((reminder) => reminderEvents(reminder, maxCount, context));
    return { ics: await writeCalendar(events, context.nowMs(), speakerFor(context)(msg('Orrery reminders'))) };
  },
});

const feedKey = z.object({ id, path: z.string(), createdIso: z.string() }).meta({ title: 'FeedKey' });
const feedKeys = z.object({ keys: z.array(feedKey) }).meta({ title: 'FeedKeys' });

function listKeys({ store }: Context): z.output<typeof feedKeys> {
  return {
    keys: store.feedKeys.list().map(({ createdMs, ...key }) => ({ ...key, createdIso: formatInstant(createdMs) })),
  };
}

export const shareFeed = defineAction({
  name: 'share_feed',
  description:
    "Gives the address at which a calendar app on this computer can subscribe to a place's shifts, or to the reminders.",
  writes: 'adds',
  admin: true,
  input: z.object({
    locationId: id.optional().describe('The saved location whose shifts to serve. Without it, the reminders.'),
  }),
  output: z.object({
    url: z.string(),
    keyId: id.nullable().describe('While tokens are on, the address holds a new key that opens this feed alone.'),
  }),
  example: { locationId: 3 },
  run({ locationId }, context) {
    const { store } = context;
    const path = `/feeds/${locationId === undefined ? 'reminders' : `shifts-${requireSaved(store, locationId, 'locationId').id}`}.ics`;
    const url = new URL(path, context.apiStatus().url ?? `http://localhost:${store.settings.get('port')}`).href;
    if (!context.tokensForced && !store.settings.get('tokensOn')) return { url, keyId: null };
    if (store.feedKeys.list().length >= LIMITS.tokens)
      throw new InputError(
        'too_many',
        msg('There are {limit} keys, which is the limit. Revoke one first.', { limit: LIMITS.tokens }),
      );
    const { id: keyId, key } = store.write(() => store.feedKeys.add(path, context.nowMs()));
    return { url: `${url}?key=${key}`, keyId };
  },
});

export const listFeedKeys = defineAction({
  name: 'list_feed_keys',
  description: 'The keys that share_feed has made, without their secrets.',
  admin: true,
  input: z.object({}),
  output: feedKeys,
  example: {},
  run: (_input, context) => listKeys(context),
});

export const revokeFeedKey = defineAction({
  name: 'revoke_feed_key',
  description: 'Ends a key, so that the address that holds it stops working. Gives the keys that are left.',
  writes: true,
  admin: true,
  input: z.object({ id: id.describe("The key's id.") }),
  output: feedKeys,
  example: { id: 1 },
  run({ id: keyId }, context) {
    const { store } = context;
    if (!store.feedKeys.list().some((key) => key.id === keyId))
      throw new InputError(
        'not_found',
        msg('No key has the id {id}. list_feed_keys gives the ids.', { id: keyId }),
        'id',
      );
    store.write(() => store.feedKeys.delete(keyId));
    return listKeys(context);
  },
});
