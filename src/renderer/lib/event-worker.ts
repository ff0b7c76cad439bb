// The shared worker that holds one event stream for all tabs. A browser opens only six connections to a host, so a stream
// for each tab would leave none for requests. Unlike a lock, a shared worker needs no https, and it outlives any one tab.
import { readEvents, type StreamMessage, type StreamState } from './event-reader.ts';

export type TabMessage = { type: 'token'; token: string | null } | { type: 'leave' };
export type WorkerMessage = StreamMessage | { type: 'alive' };

const ALIVE_EVERY_MS = 5000;

const tabs = new Set<MessagePort>();
let stream: { token: string | null; controller: AbortController } | undefined;
let state: StreamState | undefined;

function tellTabs(message: WorkerMessage): void {
  if (message.type === 'ready' || message.type === 'lost') state = message;
  for (const tab of tabs) tab.postMessage(message);
}

/** The tabs of one address keep their token in one place, so the newest that any of them sends is right for all. */
function useToken(token: string | null): void {
  if (stream?.token === token) return;
  stream?.controller.abort();
  stream = { token, controller: new AbortController() };
  state = undefined;
  void readEvents(() => token, tellTabs, stream.controller.signal);
}

function receive(tab: MessagePort, message: TabMessage): void {
  if (message.type === 'leave') return void tabs.delete(tab);
  useToken(message.token);
  if (!tabs.has(tab) && state) tab.postMessage(state);
  tabs.add(tab);
}

addEventListener('connect', (event) => {
  for (const tab of (event as MessageEvent).ports)
    tab.onmessage = ({ data }: MessageEvent<TabMessage>) => receive(tab, data);
});
setInterval(() => tellTabs({ type: 'alive' }), ALIVE_EVERY_MS);
