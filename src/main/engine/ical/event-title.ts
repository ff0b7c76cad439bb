import { msgWithId, type MessageValue } from '../../../shared/message.ts';

export interface Titled {
  readonly title: string;
  /** The calendar gives no title, so `title` is Orrery's own word. */
  readonly isUntitled?: true;
}

/** An event without a title of its own is named in the reader's language. */
export function eventTitle({ title, isUntitled }: Titled): MessageValue {
  return isUntitled ? msgWithId('calendar.untitled_event', 'Busy') : title;
}
