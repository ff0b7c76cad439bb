import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

async function startLocked(fields = {}, options = {}) {
  const server = await startServer(options);
  const { id, token } = server.call('create_token', { name: 'Script', ...fields });
  server.call('save_access', { tokensOn: true });
  return { ...server, id, token, ask: asker(server, token) };
}

const asker =
  ({ send }, token) =>
  (body) =>
    send('/api', { method: 'POST', headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(body) });
const TIME = { action: 'planet_time' };

test('a token gets in until it is revoked, and is stored nowhere', async () => {
  const { ask, post, call, id, token, dataDir, service, url } = await startLocked();
  expect([(await post(TIME)).status, (await ask(TIME)).status]).toEqual([401, 200]);
  expect(JSON.stringify([call('list_tokens'), await call('export_backup')])).not.toContain(token);
  for (const file of readdirSync(dataDir))
    expect(readFileSync(join(dataDir, file), 'latin1')).not.toContain(token.slice(4));
  expect((await service.fetch(new Request('app://orrery/api/list_tokens'))).status).toBe(200);

  const stream = await fetch(`${url}/api/events`, { headers: { authorization: `Bearer ${token}` } });
  call('revoke_token', { id });
  expect((await ask(TIME)).status).toBe(401);
  expect(await stream.text()).not.toContain('tokens_changed');
});

test('an ordinary token can neither mint tokens nor turn them off, by any road', async () => {
  const { ask, call } = await startLocked();
  for (const body of [
    { action: 'create_token', name: 'x' },
    { action: 'save_access', tokensOn: false },
    { action: 'revoke_token', id: 1 },
  ])
    expect(await ask(body)).toMatchObject({ status: 403, body: { code: 'forbidden' } });
  expect(
    (await ask({ query: 'mutation { saveAccess(tokensOn: false) { tokensOn } }' })).body.errors[0].extensions.code,
  ).toBe('forbidden');
  expect((await ask({ action: 'save_settings', tokensOn: false })).status).toBe(400);
  const backup = await call('export_backup');
  await ask({
    action: 'restore_backup',
    text: JSON.stringify({ ...backup, settings: { ...backup.settings, tokensOn: false } }),
  });
  expect([call('get_access').tokensOn, call('list_tokens').tokens.length]).toEqual([true, 1]);
});

test('a read-only token changes nothing', async () => {
  const { ask, call } = await startLocked({ role: 'read' });
  expect([(await ask(TIME)).status, (await ask({ action: 'save_location', ...earth('Asia/Tokyo') })).status]).toEqual([
    200, 403,
  ]);
  expect((await ask({ query: 'mutation { deleteLocation(id: 1) { __typename } }' })).body.errors[0].message).toContain(
    'read-only',
  );
  expect(call('list_locations').locations).toHaveLength(4);
});

test('the rate limit lifts with the minute, and the quota outlasts a restart until midnight', async () => {
  const { ask, world, token, dataDir, service } = await startLocked(
    { perMinute: 2, perDay: 3 },
    { now: '2026-03-16T23:00:45Z' },
  );
  const outcome = async (send) => {
    const { status, headers, body } = await send(TIME);
    return status === 200 ? 200 : `${status} ${body.code} ${headers.get('retry-after')}`;
  };
  expect([await outcome(ask), await outcome(ask), await outcome(ask)]).toEqual([200, 200, '429 rate_limited 15']);
  world.nowMs += 15_000;
  expect(await outcome(ask)).toBe(200);
  service.close();

  const restarted = await startServer({ dataDir, now: '2026-03-16T23:30Z' });
  expect(await outcome(asker(restarted, token))).toBe('429 quota_exceeded 1800');
  restarted.world.nowMs += 1_800_000;
  expect(await outcome(asker(restarted, token))).toBe(200);
});

test('an allowed page gets CORS headers, but no say over tokens', async () => {
  const { url, call } = await startServer();
  const origin = 'https://dashboard.example';
  expect(call('save_access', { allowedOrigins: ['HTTPS://Dashboard.example/page'] }).allowedOrigins).toEqual([origin]);
  const from = async (who, path, method = 'GET') => {
    const { status, headers } = await fetch(`${url}/api/${path}`, { method, headers: { origin: who } });
    return [status, headers.get('access-control-allow-origin')];
  };
  expect(await from(origin, 'planet_time')).toEqual([200, origin]);
  expect(await from(origin, 'list_tokens')).toEqual([403, origin]);
  expect(await from(`${origin}:444`, 'planet_time')).toEqual([403, null]);
  call('save_access', { tokensOn: true });
  expect(await from(origin, 'planet_time', 'OPTIONS')).toEqual([204, origin]);
  expect(await from(origin, 'planet_time')).toEqual([401, origin]);
});
