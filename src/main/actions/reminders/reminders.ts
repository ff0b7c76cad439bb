import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { writeWithinQuota } from '../../app/quotas.ts';
import { MAX_SNOOZE_MS } from '../../app/reminders/clock-change.ts';
import { editReminder, timeNotes } from '../../app/reminders/edit.ts';
import { firingBody } from '../../app/reminders/firing-text.ts';
import { fieldsFromWords } from '../../app/reminders/from-words.ts';
import { setPaused, skipNext, undoSkips } from '../../app/reminders/hold.ts';
import { reschedule } from '../../app/reminders/reschedule.ts';
import { sayNotes } from '../../app/say.ts';
import { firing, id } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import type { Reminder } from '../../store/reminders.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instant } from '../framework/fields.ts';
import { reminderFields } from './fields.ts';
import { presenter, reminder, UPCOMING_COUNT, withUpcoming } from './present.ts';

function requireReminder({ store }: Context, reminderId: number): Reminder {
  const stored = store.reminders.get(reminderId);
  if (stored) return stored;
  throw new InputError(
    'not_found',
    msg('No reminder has the id {id}. list_reminders gives the ids.', { id: reminderId }),
    'id',
  );
}

function change(context: Context, work: () => Reminder): z.output<typeof reminder> {
  return withUpcoming(context.store.write(work), context);
}

function add(context: Context, work: () => Reminder): z.output<typeof reminder> {
  return withUpcoming(writeWithinQuota(context.store, work), context);
}

const MAX_PREVIEWED = 400;

const byId = z.object({ id: id.describe("The reminder's id.") });

export const saveReminder = defineAction({
  name: 'save_reminder',
  description: 'Saves a new reminder. With id, changes the given fields of a saved one.',
  writes: true,
  input: z.object({ id: id.optional().describe('The reminder to change.'), ...reminderFields.shape }),
  output: reminder,
  example: {
    title: 'Uplink',
    time: '09:00',
    location: { type: 'planet', mission: 'Perseverance' },
    repeat: 'daily',
    lightDelay: true,
  },
  run({ id: reminderId, ...given }, context) {
    const { store } = context;
    const fields = fieldsFromWords(given, context);
    const saved = writeWithinQuota(store, () => {
      const existing = reminderId === undefined ? undefined : requireReminder(context, reminderId);
      return store.reminders.put(editReminder(fields, existing, context));
    });
    if (saved.next) context.troubles.end(`reminder ${saved.id}`);
    const said = sayNotes(timeNotes(fields, saved, context), timeStyle(context));
    return { ...withUpcoming(saved, context), ...(said.notes.length > 0 && said) };
  },
});

export const previewReminder = defineAction({
  name: 'preview_reminder',
  description: 'Tells what save_reminder would make of these fields, and saves nothing.',
  input: z.object({
    id: id.optional().describe('The reminder that would be changed.'),
    ...reminderFields.shape,
    from: instant.optional().describe('The present. Default: now.'),
    count: z.int().min(1).max(MAX_PREVIEWED).default(UPCOMING_COUNT).describe('How many of its times to give.'),
  }),
  output: reminder.pick({
    title: true,
    description: true,
    repeat: true,
    rrule: true,
    upcomingIso: true,
    upcomingLocal: true,
    notes: true,
    noteIds: true,
  }),
  example: { text: 'Review every second Tuesday 10:00 London time' },
  isHeavy: ({ count }) => count > 4 * UPCOMING_COUNT,
  run({ id: reminderId, from, count, ...given }, actual) {
    const context = from === undefined ? actual : { ...actual, nowMs: () => from };
    const fields = fieldsFromWords(given, context);
    const existing = reminderId === undefined ? undefined : requireReminder(context, reminderId);
    const draft = editReminder(fields, existing, context);
    const { title, description, repeat, rrule, upcomingIso, upcomingLocal } = withUpcoming(
      { ...draft, id: 0 },
      context,
      count,
    );
    const said = sayNotes(timeNotes(fields, draft, context), timeStyle(context));
    return { title, description, repeat, rrule, upcomingIso, upcomingLocal, ...said };
  },
});

export const listReminders = defineAction({
  name: 'list_reminders',
  description: 'The reminders, soonest first, and what has fired, newest first.',
  input: z.object({
    limit: z.int().min(1).max(LIMITS.reminders).default(LIMITS.reminders).describe('How many of each to give.'),
  }),
  output: z.object({
    reminders: z.array(reminder),
    fired: z.array(firing.extend({ firedLocal: z.string().describe("As home's wall time.") })),
  }),
  example: {},
  isHeavy: ({ limit }, { store }) => Math.min(limit, store.reminders.countComing()) > 100,
  run({ limit }, context) {
    const home = homePlace(context).clock;
    const style = timeStyle(context);
    return {
      reminders: context.store.reminders.list(limit).map(presenter(context)),
      fired: context.store.firings.list(limit).map((each) => ({
        ...each,
        facts: undefined,
        body: firingBody(each, context.store, style),
        firedLocal: formatWallTime(wallClock(home.localMs(each.firedMs))),
      })),
    };
  },
});

export const snoozeReminder = defineAction({
  name: 'snooze_reminder',
  description: 'Makes a reminder fire once more after a while. Its repeats stay as they are.',
  writes: true,
  input: byId.extend({
    minutes: z
      .number()
      .positive()
      .max(MAX_SNOOZE_MS / MINUTE_MS)
      .default(10)
      .describe('How long to wait.'),
  }),
  output: reminder,
  example: { id: 1, minutes: 15 },
  run: ({ id: reminderId, minutes }, context) =>
    change(context, () => {
      const stored = requireReminder(context, reminderId);
      if (stored.lastEventMs === null && context.store.firings.newestOf(reminderId)?.dismissed !== false)
        throw new InputError(
          'not_fired',
          msg('That reminder is not due yet, so it cannot be snoozed. Change its time instead.'),
          'id',
        );
      context.store.firings.dismissAllOf(reminderId);
      return context.store.reminders.put({
        ...stored,
        snoozedUntilMs: Math.round(context.nowMs() + minutes * MINUTE_MS),
      });
    }),
});

export const skipReminder = defineAction({
  name: 'skip_reminder',
  description: 'Leaves out the next date of a repeating reminder.',
  writes: true,
  input: byId.extend({ undo: z.boolean().default(false).describe('Bring back the dates that were skipped.') }),
  output: reminder,
  example: { id: 2 },
  run: ({ id: reminderId, undo }, context) =>
    add(context, () =>
      context.store.reminders.put((undo ? undoSkips : skipNext)(requireReminder(context, reminderId), context)),
    ),
});

export const pauseReminder = defineAction({
  name: 'pause_reminder',
  description: 'Stops a repeating reminder until it is resumed. Dates that pass meanwhile do not fire.',
  writes: true,
  input: byId.extend({ resume: z.boolean().default(false).describe('End the pause.') }),
  output: reminder,
  example: { id: 2 },
  run: ({ id: reminderId, resume }, context) =>
    add(context, () => context.store.reminders.put(setPaused(requireReminder(context, reminderId), !resume, context))),
});

export const dismissReminder = defineAction({
  name: 'dismiss_reminder',
  description: 'Marks a reminder as seen, and ends its snooze. Its repeats stay as they are.',
  writes: true,
  input: byId,
  output: reminder,
  example: { id: 1 },
  run: ({ id: reminderId }, context) =>
    change(context, () => {
      context.store.firings.dismissAllOf(reminderId);
      return context.store.reminders.put({ ...requireReminder(context, reminderId), snoozedUntilMs: null });
    }),
});

export const deleteReminder = defineAction({
  name: 'delete_reminder',
  description: 'Deletes a reminder. restore_reminder brings it back.',
  writes: true,
  input: byId,
  output: reminder,
  example: { id: 1 },
  run: ({ id: reminderId }, context) =>
    change(context, () => {
      const stored = requireReminder(context, reminderId);
      context.store.reminders.markDeleted(reminderId, context.nowMs());
      context.troubles.end(`reminder ${reminderId}`);
      return stored;
    }),
});

export const restoreReminder = defineAction({
  name: 'restore_reminder',
  description: 'Brings back a deleted reminder.',
  writes: 'adds',
  input: byId,
  output: reminder,
  example: { id: 1 },
  run: ({ id: reminderId }, context) =>
    add(context, () => {
      context.store.reminders.markDeleted(reminderId, null);
      reschedule(context.store, [requireReminder(context, reminderId)], context.nowMs());
      return requireReminder(context, reminderId);
    }),
});
