import type { AppEvent } from '../../main/app/events.ts';
import { noteRefusal, storedToken } from './api.svelte.ts';
import { readEvents, type StreamMessage } from './event-reader.ts';
import type { TabMessage, WorkerMessage } from './event-worker.ts';
import { notify } from './notifications.svelte.ts';

/** The shared worker is heard from several times within this. */
const SILENCE_MS = 15_000;

interface Connection {
  isLost: boolean;
  /** The generation counts connections: after a new one, anything may have changed. */
  generation: number;
  counts: Partial<Record<AppEvent['type'], number>>;
  progress?: AppEvent & { type: 'progress' };
}

export const connection = $state<Connection>({ isLost: false, generation: 0, counts: {} });

function receive(event: StreamMessage): void {
  if (event.type === 'ready') {
    connection.isLost = false;
    connection.generation++;
  } else if (event.type === 'lost') {
    connection.isLost = true;
    if (event.refusedToken !== undefined) noteRefusal(event.refusedToken);
  } else if (event.type === 'reminder_due' || event.type === 'event_due') {
    notify(event);
  } else if (event.type === 'progress') {
    connection.progress = event;
  } else {
    connection.counts[event.type] = (connection.counts[event.type] ?? 0) + 1;
  }
}

function followAlone(): void {
  void readEvents(storedToken, receive);
}

/** Takes events from the worker that all tabs share. */
function followShared(): void {
  const worker = new SharedWorker(new URL('./event-worker.ts', import.meta.url), { type: 'module' });
  const send = (message: TabMessage): void => worker.port.postMessage(message);
  const membership = new AbortController();
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  function leave(): void {
    send({ type: 'leave' });
    worker.port.close();
    clearTimeout(watchdog);
    membership.abort();
  }

  /** A worker dies with the process that holds it, and nothing tells of that. */
  function watch(): void {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      leave();
      followShared();
    }, SILENCE_MS);
  }

  worker.port.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
    watch();
    if (data.type === 'lost') send({ type: 'token', token: storedToken() });
    if (data.type !== 'alive') receive(data);
  };
  worker.onerror = () => {
    leave();
    followAlone();
  };
  const suspend = (): void => {
    leave();
    addEventListener('pageshow', followShared, { once: true });
  };
  addEventListener('pagehide', suspend, { signal: membership.signal });
  send({ type: 'token', token: storedToken() });
  watch();
}

/** The desktop's pages are served at app://, where connections have no limit. */
export function followEvents(): void {
  if (location.protocol.startsWith('http') && 'SharedWorker' in window) followShared();
  else followAlone();
}
