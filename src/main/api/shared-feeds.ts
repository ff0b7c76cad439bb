import { DAY_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import { exportReminders, SHARED_FEED_PATH } from '../actions/feeds/sharing.ts';
import { shiftRoster } from '../actions/meetings/roster.ts';
import type { Context } from '../app/context.ts';
import type { Reply } from './exchange.ts';
import { fileReply } from './rest.ts';

const SHIFT_DAYS = { past: 14, all: 380 };

/** Answers a calendar app that has subscribed to `path`. */
export async function sharedFeedReply(path: string, context: Context): Promise<Reply> {
  const id = SHARED_FEED_PATH.exec(path)?.[1];
  const from = formatInstant(context.nowMs() - SHIFT_DAYS.past * DAY_MS);
  const body = await (id === undefined
    ? exportReminders.callFormatted({}, context, 'ics')
    : shiftRoster.callFormatted({ location: { type: 'saved', id }, from, days: SHIFT_DAYS.all }, context, 'ics'));
  return fileReply(body, id === undefined ? 'reminders' : 'shifts', 'ics');
}
