import { msgWithId, type MessageValue } from '../../../shared/message.ts';
import type { EventDetails } from './event.ts';

/** An event without a title of its own is named in the reader's language. */
export function eventTitle({ title, isUntitled }: Pick<EventDetails, 'title' | 'isUntitled'>): MessageValue {
  return isUntitled ? msgWithId('calendar.untitled_event', 'Busy') : title;
}
