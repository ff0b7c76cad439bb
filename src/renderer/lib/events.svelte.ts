import type { AppEvent } from '../../main/app/events.ts';
import { request } from './api.svelte.ts';
import { notify } from './notifications.svelte.ts';

const RETRY_MS = 1000;

interface Connection {
  isLost: boolean;
  /** The generation counts connections: after a new one, anything may have changed. */
  generation: number;
  counts: Partial<Record<AppEvent['type'], number>>;
  progress?: AppEvent & { type: 'progress' };
}

export const connection = $state<Connection>({ isLost: false, generation: 0, counts: {} });

function receive(event: AppEvent | { type: 'ready' }): void {
  if (event.type === 'ready') {
    connection.isLost = false;
    connection.generation++;
  } else if (event.type === 'reminder_due' || event.type === 'event_due') {
    notify(event);
  } else if (event.type === 'progress') {
    connection.progress = event;
  } else {
    connection.counts[event.type] = (connection.counts[event.type] ?? 0) + 1;
  }
}

/** Reads the stream with fetch, because EventSource cannot send a token. */
async function readStream(): Promise<void> {
  const reader = (await request('events')).body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('data:')) receive(JSON.parse(line.slice('data:'.length)) as AppEvent);
  }
}

export async function followEvents(): Promise<never> {
  for (;;) {
    // Whether the stream ends or fails, the answer is the same: say so and connect again.
    await readStream().catch(() => undefined);
    connection.isLost = true;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
