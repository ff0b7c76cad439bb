import { msg, sentences } from '../../shared/message.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { say } from '../lib/say.svelte.ts';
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

export const WHERE_SECRET_IS = {
  system: msg("Its address is kept in your system's key store."),
  file: msg('Its address is kept in a file that only you can read.'),
};

export function announceFeed({ name, eventCount, skipped, secretStore }: Feed): void {
  const text = sentences(
    msg('Connected {name}, with {count, plural, one {# event} other {# events}}.', { name, count: eventCount }),
    skipped.length > 0 &&
      msg('{count, plural, one {# broken event} other {# broken events}} had to be skipped; see Settings.', {
        count: skipped.length,
      }),
    secretStore ? WHERE_SECRET_IS[secretStore] : undefined,
  );
  toasts.show({ text: say(text) });
}
