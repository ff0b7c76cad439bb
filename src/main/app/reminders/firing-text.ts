// Puts a firing into words, whenever it is listed, announced or backed up.
import { msg, sentences, type Message, type MessageValue } from '../../../shared/message.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { describeOccurrence } from '../../engine/reminders/occurrence-facts.ts';
import type { Firing } from '../../store/firings.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../context.ts';
import { notificationBody, type NotificationBody } from '../notification-body.ts';
import { say } from '../say.ts';
import { FAULT_NOTICE, unlessFaulty } from './faults.ts';
import { MAX_MISSED_COUNTED } from './firing.ts';
import { placeOfReminder } from './places.ts';

function lateness(missed: number): Message {
  if (missed === 0) return msg('Late.');
  return missed === MAX_MISSED_COUNTED
    ? msg('Late, and {count} or more before it were missed.', { count: missed })
    : msg('{count, plural, one {Late, and the one before was missed.} other {Late, and # before it were missed.}}', {
        count: missed,
      });
}

/** The place itself is asked, so the line goes once the place has been mended. */
function placeNotice(reminderId: number, store: Store): MessageValue | undefined {
  const reminder = store.reminders.get(reminderId);
  return reminder && unlessFaulty(reminder, () => placeOfReminder(store, reminder).notice ?? undefined);
}

export function firingBody(
  { id, reminderId, facts, body = '', late, missed }: Firing,
  store: Store,
  style: TimeStyle,
): string {
  if (!facts) return body;
  const { occurrence, note, problem } = facts;
  const lines = [
    sentences(late && lateness(missed), occurrence && describeOccurrence(occurrence)),
    note,
    problem === 'next_time' && FAULT_NOTICE,
    problem === 'place' && placeNotice(reminderId, store),
    id === 0 && msg('Orrery cannot save to the disk, which may be full.'),
  ];
  return lines
    .map((line) => say(line || '', style))
    .filter(Boolean)
    .join('\n');
}

export type DueReminder = Omit<Firing, 'facts' | 'body'> & NotificationBody;

export function dueReminder(firing: Firing, context: Context): DueReminder {
  const { facts: _facts, ...fields } = firing;
  return { ...fields, ...notificationBody((style) => firingBody(firing, context.store, style), context) };
}
