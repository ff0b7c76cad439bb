import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { startHorizons } from '../support/horizons.ts';
import { earth, planet } from '../support/places.ts';
import { startServer, startServerWithData } from '../support/service.ts';

const search = (fields) => ({ action: 'next_meeting_slot', locations: [earth('UTC')], ...fields });

test.each([
  [
    'an unknown zone',
    search({ locations: [earth('UTC'), earth('Europe/Berln')] }),
    'locations[1].tz',
    'Did you mean Europe/Berlin?',
  ],
  ['an unknown body', { action: 'planet_time', planet: 'marz' }, 'planet', 'Did you mean mars?'],
  [
    'an unknown body in a list',
    search({ locations: [planet('krypton')] }),
    'locations[0].planet',
    "Unknown body 'krypton'",
  ],
  ['an unknown receiver', { action: 'light_travel', from: 'earth', to: 'xyzzy' }, 'to', 'list_bodies'],
  ['an impossible date', { action: 'planet_time', date: '2026-02-30' }, 'date', 'impossible'],
  ['an ambiguous date', search({ from: '03/04/2026' }), 'from', 'ambiguous'],
  ['a missing tz', search({ locations: [{ type: 'earth' }] }), 'locations[0].tz', 'needs tz'],
  ['a missing type', search({ locations: [{ tz: 'UTC' }] }), 'locations[0].type', 'is required'],
  ['an unknown type', search({ locations: [{ type: 'plant' }] }), 'locations[0].type', 'Did you mean planet?'],
  [
    'an unknown work week',
    search({ locations: [earth('UTC', { workWeek: 'always' })] }),
    'locations[0].workWeek',
    'mon-fri, sun-thu',
  ],
  ['an hour past 24', search({ locations: [earth('UTC', { workEnd: 25 })] }), 'locations[0].workEnd', 'at most 24'],
  ['an empty list', search({ locations: [] }), 'locations', 'at least 1 entry'],
  ['no list', search({ locations: undefined }), 'locations', 'is required'],
  ['too long a list', search({ locations: Array(101).fill(earth('UTC')) }), 'locations', 'the limit is 100'],
  ['a step of 0', search({ stepMinutes: 0 }), 'stepMinutes', 'at least 1'],
  ['a billion days', search({ maxDays: 1e9 }), 'maxDays', 'at most 3660'],
  ['words for a number', search({ maxDays: 'many' }), 'maxDays', "must be a number, not 'many'"],
  ['a misspelt parameter', search({ maxDay: 3 }), 'maxDay', 'Did you mean maxDays?'],
  [
    'a misspelt field',
    search({ locations: [earth('UTC', { lable: 'x' })] }),
    'locations[0].lable',
    'Did you mean label?',
  ],
  ['an unknown action', { action: 'planet_tim' }, 'action', 'Did you mean planet_time?'],
  ['no action', {}, 'action', 'Name an action'],
])('%s gets a 400 that names the field', async (_name, request, field, message) => {
  const { status, body } = await (await startServer()).post(request);
  expect({ status, ...body }).toEqual({
    status: 400,
    field,
    code: expect.stringMatching(/^[a-z_]+$/),
    error: expect.stringContaining(message),
  });
});

test('one request gives one reply, however it is sent', async () => {
  const { send, post, call } = await startServer();
  const input = {
    locations: [earth('Europe/Berlin', { label: 'Zoë & co' })],
    from: '2026-03-16T14:00+02:00',
    maxOptions: 2,
  };
  const query = `locations=${encodeURIComponent(JSON.stringify(input.locations))}&from=${input.from}&maxOptions=2`;
  const json = JSON.stringify({ action: 'next_meeting_slot', ...input });
  const replies = await Promise.all([
    send(`/api?action=next_meeting_slot&${query}`),
    send(`/api/?ACTION=Next_Meeting_Slot&${query.replace('maxOptions', 'MAXOPTIONS')}`),
    send(`/api/next_meeting_slot?${query}`),
    post(json),
    post(json, 'application/x-www-form-urlencoded'),
    post(`action=next_meeting_slot&${query}`, 'application/x-www-form-urlencoded'),
    post({ ...input, maxDays: null }, 'text/plain', '/api/next_meeting_slot'),
    send('/api', { method: 'POST', body: `\ufeff${json}\r\n` }),
    send('/api', { method: 'POST', body: Buffer.from(`\ufeff${json}`, 'utf16le') }),
    send('/api', { method: 'POST', body: Buffer.from(json, 'latin1') }),
  ]);
  const expected = await call('next_meeting_slot', input);
  expect(expected.slots[0].startIso).toBe('2026-03-16T12:00:00.000Z');
  for (const reply of replies) expect(reply.body).toEqual(expected);
});

test("every action's example runs at its own address, and its reply fits its schema", async () => {
  const { post } = await startServerWithData((await startHorizons()).options);
  expect(ACTIONS.length).toBeGreaterThan(10);
  for (const action of ACTIONS) {
    const { status, body } = await post(action.example, 'application/json', `/api/${action.name}`);
    expect(status, `${action.name}: ${body.error}`).toBe(200);
    expect(action.output.strict().safeParse(body).error).toBeUndefined();
  }
});

test('GET never changes data', async () => {
  const { send, call } = await startServer();
  const mutation = encodeURIComponent('mutation { deleteLocation(id: 1) { id } }');
  for (const path of ['/api?action=delete_location&id=1', '/api/delete_location?id=1', `/api?query=${mutation}`]) {
    const { status, headers } = await send(path);
    expect([status, headers.get('allow')]).toEqual([405, 'POST']);
  }
  expect(call('list_locations').locations).toHaveLength(4);
});

test.each([
  ['/api/nothing', {}, 404, 'unknown_action'],
  ['/nothing', {}, 404, 'not_found'],
  ['/assets/..%2f..%2f..%2fpackage.json', {}, 404, 'not_found'],
  ['/api/delete_location', { method: 'POST', body: '{"id":99}' }, 404, 'not_found'],
  ['/api', { method: 'PUT' }, 405, 'method_not_allowed'],
  ['/', { method: 'POST' }, 405, 'method_not_allowed'],
  ['/api', { method: 'POST', body: '{"action":' }, 400, 'invalid_json'],
  ['/api', { method: 'POST', body: '[]' }, 400, 'invalid_json'],
  ['/api/planet_time?planet=mars&planet=venus', {}, 400, 'repeated_parameter'],
  ['/api/planet_time?__proto__=1', {}, 400, 'unknown_parameter'],
])('%s %j fails with %d %s', async (path, init, status, code) => {
  expect(await (await startServer()).send(path, init)).toMatchObject({ status, body: { code } });
});

test('too large a body is refused, whether or not it states its length', async () => {
  const { service, post } = await startServer();
  const body = ' '.repeat(1024 * 1024 + 1);
  expect((await post(body)).status).toBe(413);
  const streamed = new Request('http://localhost/api', {
    method: 'POST',
    body: new Blob([body]).stream(),
    duplex: 'half',
  });
  expect((await service.fetch(streamed)).status).toBe(413);
});

test('the interface is served under a strict content security policy', async () => {
  const response = await fetch((await startServer()).url);
  expect(response.headers.get('content-security-policy')).toContain("default-src 'self'; img-src 'self' data: blob:;");
  expect(await response.text()).toContain('<title>Orrery</title>');
});

test('the event stream tells of a saved location', async () => {
  const { url, post } = await startServer();
  const reader = (await fetch(`${url}/api/events`)).body.pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toBe('event: ready\ndata: {"type":"ready"}\n\n');
  await post({ action: 'save_location', ...earth('Asia/Tokyo') });
  expect((await reader.read()).value).toContain('event: locations_changed\n');
  await reader.cancel();
});

test.each([
  ['{"dry-run":true,"text":"Name,City\\nDesk,Lisbon"}', 'application/json'],
  ['{"text":"Name,City\\nDesk,Lisbon","dry-run":true}', 'application/json'],
  [' \n{ "Dry Run": true, "TEXT": "Name,City\\nDesk,Lisbon" }', 'application/x-www-form-urlencoded'],
  ['dry-run=true&text=Name%2CCity%0ADesk%2CLisbon', 'application/x-www-form-urlencoded'],
])('%j is the parameters of an upload, and not its file', async (body, type) => {
  const { post, call } = await startServer();
  expect((await post(body, type, '/api/import_locations')).body.locations).toMatchObject([
    { label: 'Desk', tz: 'Europe/Lisbon' },
  ]);
  expect(call('list_locations').locations).toHaveLength(4);
});

test('the order of its keys changes neither a misspelt parameter nor a JSON file', async () => {
  const { post } = await startServer();
  const inBothOrders = (body) =>
    Promise.all(
      [body, Object.fromEntries(Object.entries(body).reverse())].map(
        async (each) => (await post(each, undefined, '/api/import_locations?dryRun=true')).body,
      ),
    );
  expect(await inBothOrders({ dryrnu: true, text: 'City\nLisbon' })).toMatchObject([
    { code: 'unknown_parameter' },
    { code: 'unknown_parameter' },
  ]);
  expect(await inBothOrders({ text: 'Our team', people: [{ city: 'Lisbon' }] })).toMatchObject([
    { added: 1 },
    { added: 1 },
  ]);
});
