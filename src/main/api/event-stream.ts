import { msg } from '../../shared/message.ts';
import { mayHear } from '../actions/framework/roles.ts';
import type { Events } from '../app/events.ts';
import { InputError } from '../util/errors.ts';
import type { Caller } from './callers.ts';
import type { Reply } from './exchange.ts';

const MAX_CLIENTS = 100;
const KEEP_ALIVE_MS = 25_000;
/** A client that has left this many messages unread is taken to be gone. */
const MAX_BACKLOG = 1000;

/** Server-sent events. The first, `ready`, tells a client that it misses nothing from then on. */
export function eventStream(events: Events, caller: Caller): Reply {
  if (events.streamCount >= MAX_CLIENTS)
    throw new InputError(
      'too_busy',
      msg('The event stream has {limit} clients, which is the limit. Close one first.', { limit: MAX_CLIENTS }),
    );
  const encoder = new TextEncoder();
  let stop = (): void => undefined;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (text: string): void => {
        if ((controller.desiredSize ?? 0) > -MAX_BACKLOG && caller.isStillAllowed())
          return controller.enqueue(encoder.encode(text));
        stop();
        controller.close();
      };
      const sendEvent = (event: { type: string }): void =>
        send(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
      const unsubscribe = events.subscribe((event) => {
        // A caller who has lost its token is cut off at once, even by an event that is not for it.
        if (mayHear(caller.role, event) || !caller.isStillAllowed()) sendEvent(event);
      });
      const keepAlive = setInterval(() => send(':\n\n'), KEEP_ALIVE_MS).unref();
      events.streamCount++;
      stop = () => {
        stop = () => undefined;
        events.streamCount--;
        unsubscribe();
        clearInterval(keepAlive);
      };
      sendEvent({ type: 'ready' });
    },
    cancel: () => stop(),
  });
  return { status: 200, headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }, body };
}
