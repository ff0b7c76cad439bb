import { setMaxListeners } from 'node:events';
import { protocol, type WebContents } from 'electron';
import type { Fetch } from '../api/over-fetch.ts';

/** Under `npm run dev`, pages come from Vite's server. */
export const APP_URL = process.env.ELECTRON_RENDERER_URL ?? 'app://orrery/';

/** This must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
}

const closingByUserAgent = new Map<string, AbortSignal>();

/** Electron tells a handler neither which page asks nor when it has gone, so each page gets a user agent of its own. */
export function cancelRequestsOnClose(contents: WebContents): void {
  const userAgent = `${contents.getUserAgent()} Page/${contents.id}`;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  contents.setUserAgent(userAgent);
  closingByUserAgent.set(userAgent, closing.signal);
  contents.once('destroyed', () => {
    closingByUserAgent.delete(userAgent);
    closing.abort();
  });
}

/** Windows reach the API without the network, so they work while the port is taken. */
export function serveAppScheme(fetch: Fetch): void {
  protocol.handle('app', (request) => fetch(request, closingByUserAgent.get(request.headers.get('user-agent') ?? '')));
}
