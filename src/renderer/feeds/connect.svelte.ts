import type { OutputOf } from '../lib/api.svelte.ts';
import { plural } from '../lib/format.ts';
import { toasts } from '../lib/toasts.svelte.ts';

export type Feed = OutputOf<'save_feed'>;
export type CalendarEvent = OutputOf<'list_events'>['events'][number];

export interface ConnectRequest {
  /** This feed gets the new address or file. */
  readonly feed?: Feed;
  readonly file?: File;
}

/** The dialog is open for as long as there is a request. */
export const connecting = $state<{ request?: ConnectRequest }>({});

export function connectCalendar(request: ConnectRequest = {}): void {
  connecting.request = request;
}

export const SECRET_STORE_NAMES = { system: "your system's key store", file: 'a file that only you can read' };

export function announceFeed({ name, eventCount, skipped, secretStore }: Feed): void {
  const sentences = [
    `Connected ${name}, with ${plural(eventCount, 'event')}.`,
    skipped.length > 0 && `${plural(skipped.length, 'broken event')} had to be skipped; see Settings.`,
    secretStore && `Its address is kept in ${SECRET_STORE_NAMES[secretStore]}.`,
  ];
  toasts.show({ text: sentences.filter(Boolean).join(' ') });
}
