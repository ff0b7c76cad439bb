// Skipping and pausing, which change when a repeating reminder next comes and nothing else.
import { msg, sentences } from '../../../shared/message.ts';
import { nextOccurrence, type Trigger } from '../../engine/reminders/trigger.ts';
import type { Reminder } from '../../store/reminders.ts';
import { InputError } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { placeOfReminder } from './places.ts';

function withTrigger(reminder: Reminder, changes: Partial<Trigger>, context: Context): Reminder {
  if (reminder.trigger.repeat === 'once')
    throw new InputError('not_repeating', msg('That reminder comes only once. Change it or delete it.'), 'id');
  const { place, notice } = placeOfReminder(context.store, reminder);
  if (!place) throw new InputError('invalid_value', sentences(notice ?? undefined), 'id');
  const trigger = { ...reminder.trigger, ...changes };
  return { ...reminder, trigger, next: nextOccurrence(trigger, place, context.nowMs(), reminder.lastEventMs) };
}

export function skipNext(reminder: Reminder, context: Context): Reminder {
  if (!reminder.next)
    throw new InputError('never_occurs', msg('That reminder has no date to come, so none can be skipped.'), 'id');
  return withTrigger(reminder, { skippedEventMs: reminder.next.eventMs }, context);
}

export function undoSkips(reminder: Reminder, context: Context): Reminder {
  return withTrigger(reminder, { skippedEventMs: undefined }, context);
}

/** The dates that pass during a pause are not made up for. */
export function setPaused(reminder: Reminder, isPaused: boolean, context: Context): Reminder {
  if (isPaused === Boolean(reminder.trigger.isPaused)) return reminder;
  return { ...withTrigger(reminder, { isPaused: isPaused || undefined }, context), snoozedUntilMs: null };
}
