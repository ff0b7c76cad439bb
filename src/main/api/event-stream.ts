import type { Events } from '../events.ts';

const KEEP_ALIVE_MS = 25_000;
/** A client that has left this many messages unread is taken to be gone. */
const LONGEST_BACKLOG = 1000;

/** Server-sent events. The first, `ready`, tells a client that it misses nothing from then on. */
export function eventStream(events: Events): Response {
  const encoder = new TextEncoder();
  let stop = (): void => undefined;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (text: string): void => {
        controller.enqueue(encoder.encode(text));
        if ((controller.desiredSize ?? 0) > -LONGEST_BACKLOG) return;
        stop();
        controller.close();
      };
      const sendEvent = (event: { type: string }): void =>
        send(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
      const unsubscribe = events.subscribe(sendEvent);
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
  return new Response(body, { headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' } });
}
