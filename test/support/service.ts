import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findAction } from '../../src/main/actions/index.ts';
import { HttpService } from '../../src/main/api/http-service.ts';
import { resolveOptions } from '../../src/main/host/options.ts';

export const NOW = '2026-03-16T15:12:07Z';

/** An address without a scheme fails before any connection is made. Tests that need a service start a stand-in. */
export const NO_OUTSIDE_SERVICES = {
  ORRERY_HORIZONS_URL: 'none',
  ORRERY_SWPC_URL: 'none',
  ORRERY_HAPI_URL: 'none',
  ORRERY_KEY_STORE: 'file',
};

/** Any other action is run in the test's own thread, where most give their reply at once. */
const ON_WORKERS = [
  'horizons_query',
  'horizons_parse',
  'ephemeris',
  'surface_targets',
  'import_locations',
  'restore_backup',
];

export function tempDir() {
  const folder = mkdtempSync(join(tmpdir(), 'orrery test '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A service with a clock and a system zone that the test sets. It is closed when the test ends. */
export function startService({
  dataDir = tempDir(),
  now = NOW,
  zone = 'America/Chicago',
  port = '0',
  host = undefined,
  env = {},
  isDesktop = false,
  workerMemoryMb = undefined,
} = {}) {
  const world = { nowMs: Date.parse(now), zone };
  const service = new HttpService(resolveOptions({ dataDir, port, host }, { ...NO_OUTSIDE_SERVICES, ...env }), {
    retryPolicy: { pauseMs: 5, backOffMs: 10, timeoutMs: 2000 },
    isDesktop,
    workerMemoryMb,
    nowMs: () => world.nowMs,
    systemZone: () => world.zone ?? undefined,
  });
  onTestFinished(() => service.close());
  const events = [];
  service.events.subscribe((event) => events.push(event));

  /** Runs an action, and holds its reply to the declared schema. */
  const call = (name: string, input = {}) => {
    const action = findAction(name);
    const check = (result) => {
      const sent = JSON.parse(JSON.stringify(result));
      action.output.strict().parse(sent);
      return sent;
    };
    const result =
      ON_WORKERS.includes(name) || name.startsWith('calendar_')
        ? action.call(input, service.context)
        : action.callInThisThread(input, service.context);
    return result instanceof Promise ? result.then(check) : check(result);
  };
  return { service, dataDir, world, events, call };
}

export async function startServer(options = {}) {
  const started = startService(options);
  const url = await started.service.start();
  const send = async (path: string, init?: RequestInit) => {
    const response = await fetch(url + path, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
  const post = (body: unknown, type = 'application/json', path = '/api') =>
    send(path, {
      method: 'POST',
      headers: { 'content-type': type },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  return { ...started, url, send, post };
}

/** The code, field and message with which `work` is refused. */
export function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return { code: error.code, field: error.field, message: error.message };
  }
  throw new Error('It was not refused.');
}

/** A server on which every action's example has something to act on. */
export async function startServerWithData(options = {}) {
  const server = await startServer({ ...options, isDesktop: true });
  server.call('save_reminder', { title: 'Fired', at: new Date(server.world.nowMs + 1).toISOString() });
  server.service.context.store.feeds.put({ name: 'Work', kind: 'file', locationId: null });
  server.service.context.store.feedKeys.add('/feeds/reminders.ics', server.world.nowMs);
  server.world.nowMs += 1;
  server.service.tick();
  return server;
}
