import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keyStoreCall } from '../../../src/main/host/key-store.ts';
import { readAddress } from '../../../src/main/remote/calendars/address.ts';
import { calendar, meeting } from '../../support/ics.ts';
import { startStandIn } from '../../support/process.ts';
import { refusal, startServer, startService } from '../../support/service.ts';

const SECRET = 'private-5f2a';
const MINUTE = 60_000;

async function subscribe() {
  const server = { version: 1, trouble: undefined, asked: [] };
  const { url } = await startStandIn((request, response) => {
    server.asked.push(request.headers['if-none-match']);
    if (server.trouble) return server.trouble(response);
    if (request.headers['if-none-match'] === `"${server.version}"`) return response.writeHead(304).end();
    response
      .writeHead(200, { etag: `"${server.version}"` })
      .end(calendar(meeting(`Version ${server.version}`, '20260320T1000', '20260320T1100')));
  });
  const started = startService();
  const address = `${url}/${SECRET}/basic.ics`;
  const feed = await started.call('save_feed', { url: address.replace('http', 'webcal') });
  const titles = () => started.call('list_events').events.map(({ title }) => title);
  return { ...started, server, feed, titles, address };
}

test('a subscription is refreshed every 15 minutes with a conditional request, on wake, and ever more slowly while it fails', async () => {
  const { server, world, service, call, titles } = await subscribe();
  /** Returns the minutes at which the server was asked. */
  async function runFor(minutes) {
    const askedAt = [];
    for (let minute = 1; minute <= minutes; minute++) {
      const before = server.asked.length;
      const { nextRefreshMs } = service.context.store.feeds.get(1);
      world.nowMs += MINUTE;
      service.tick();
      if (service.context.store.feeds.get(1).nextRefreshMs !== nextRefreshMs) {
        const isSettled = ({ refreshedMs, nextRefreshMs: next }) =>
          refreshedMs === world.nowMs || next !== world.nowMs + 15 * MINUTE;
        await expect.poll(() => isSettled(service.context.store.feeds.get(1)), { interval: 5 }).toBe(true);
      }
      await new Promise(setImmediate);
      if (server.asked.length > before) askedAt.push(minute);
    }
    return askedAt;
  }
  expect(await runFor(30)).toEqual([15, 30]);
  expect(server.asked).toEqual([undefined, '"1"', '"1"']);
  server.trouble = (response) => response.writeHead(503).end();
  expect(await runFor(31)).toEqual([15, 16, 18, 22, 30]);
  expect(call('list_events').notes).toEqual([expect.stringMatching(/as of 31 min ago.*answered 503/)]);

  Object.assign(server, { trouble: undefined, version: 2 });
  world.nowMs += 5 * MINUTE;
  service.tick();
  await expect.poll(titles).toEqual(['Version 2']);
});

test.each([
  ['stalls', () => undefined, /did not answer in time/],
  ['sends a login page', (response) => response.end('<html><form>Sign in'), /login page/],
  ['breaks off', (response) => response.end('BEGIN:VCALENDAR\nBEGIN:VEVENT\n'), /cut off/],
  ['has withdrawn the address', (response) => response.writeHead(404).end(SECRET), /withdrawn/],
  [
    'redirects to a file',
    (response) => response.writeHead(302, { location: 'file:///calendar.ics' }).end(),
    /not plain http/,
  ],
  ['redirects for ever', (response) => response.writeHead(302, { location: `/${SECRET}` }).end(), /again and again/],
  ['sends too much', (response) => response.end(Buffer.alloc(21 * 2 ** 20)), /20 MB/],
])('if the server %s, the last good copy stays, with the reason', async (_name, trouble, reason) => {
  const { server, call, titles, feed, world } = await subscribe();
  server.trouble = trouble;
  world.nowMs += MINUTE;
  const { feeds } = await call('refresh_feeds');
  expect(feeds).toMatchObject([{ problem: expect.stringMatching(reason), refreshedIso: feed.refreshedIso }]);
  expect([titles(), JSON.stringify(feeds).includes(SECRET)]).toEqual([['Version 1'], false]);
});

test('the address is in one private file and nowhere else, comes back with an undo, and is asked for on another computer', async () => {
  const { call, dataDir, feed, address } = await subscribe();
  const holders = () =>
    readdirSync(dataDir, { recursive: true })
      .map((name) => join(dataDir, name))
      .filter((path) => statSync(path).isFile() && readFileSync(path).includes(SECRET));
  expect([feed.secretStore, holders().length]).toEqual(['file', 1]);
  if (process.platform !== 'win32') expect(statSync(holders()[0]).mode & 0o777).toBe(0o600);
  await call('delete_feed', { id: feed.id });
  expect(holders()).toEqual([]);
  expect(await call('restore_feed', { id: feed.id })).toMatchObject({ needsAddress: false });

  const text = JSON.stringify(call('export_backup'));
  expect(text + JSON.stringify(feed)).not.toContain(SECRET);
  const other = startService();
  await other.call('restore_backup', { text });
  expect([other.call('list_feeds').feeds[0].needsAddress, other.call('list_events').events]).toEqual([true, []]);
  await other.call('save_feed', { id: feed.id, url: address });
  expect(other.call('list_events').events).toMatchObject([{ title: 'Version 1' }]);
});

test('a password follows a redirect within its origin, and not to another', async () => {
  const seen = [];
  const note = (request) => seen.push(`${request.url} ${request.headers.authorization}`);
  const other = await startStandIn((request, response) => (note(request), response.end(calendar())));
  const own = await startStandIn(
    (request, response) => (
      note(request),
      response.writeHead(302, { location: request.url === '/a.ics' ? '/b' : `${other.url}/c` }).end()
    ),
  );
  await startService().call('save_feed', { url: `${own.url.replace('//', '//u:p@')}/a.ics` });
  expect(seen).toEqual(['/a.ics Basic dTpw', '/b Basic dTpw', '/c undefined']);
});

test('an address is read as pasted, and a bad one is refused without being quoted', () => {
  expect(
    [' webcal://example.org/a ', '<https://example.org/a>', 'example.org/a'].map((url) => readAddress({ url }).url),
  ).toEqual(Array(3).fill('https://example.org/a'));
  const messages = [
    `file:///${SECRET}`,
    `/home/${SECRET}.ics`,
    `http://u:${SECRET}@example.org/`,
    `https://[${SECRET}`,
  ].map((url) => refusal(() => readAddress({ url })).message);
  expect(messages.map((message) => message.split(' ', 3).join(' '))).toEqual([
    'Only http, https',
    'That is no',
    'A password is',
    'That is no',
  ]);
  expect(messages.join()).not.toContain(SECRET);
});

test('an ordinary token may add a file, but no address', async () => {
  const { call, url } = await startServer();
  const { token } = call('create_token', { name: 'Script' });
  call('save_access', { tokensOn: true });
  const status = async (input) =>
    (
      await fetch(`${url}/api/save_feed`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(input),
      })
    ).status;
  expect([await status({ text: calendar() }), await status({ id: 1, url })]).toEqual([200, 403]);
});

test.each(['linux', 'darwin', 'win32'])(
  "on %s, a secret reaches the key store's tool by its input alone",
  (platform) => {
    const { args, input } = keyStoreCall(platform, 'save', 'id1', 'c2VjcmV0');
    expect([input.includes('c2VjcmV0'), args.join().includes('c2VjcmV0')]).toEqual([true, false]);
  },
);
