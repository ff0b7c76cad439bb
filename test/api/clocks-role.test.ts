import { expect, test } from 'vitest';
import { ACTIONS, findAction } from '../../src/main/actions/index.ts';
import { calendar, event } from '../support/ics.ts';
import { startServer } from '../support/service.ts';

const ALLOWED = `clock_timelines convert_time epoch_time epoch_to_utc light_delays light_travel list_clocks
  list_epoch_bodies local_to_utc planet_time`.split(/\s+/);
const ORIGIN = 'https://dashboard.example';
const THERAPY = calendar(
  event('SUMMARY:Therapy', 'CLASS:PRIVATE', 'DTSTART:20260101T150000Z', 'DURATION:PT1H', 'RRULE:FREQ=DAILY'),
);

async function start() {
  const server = await startServer();
  server.call('save_access', { tokensOn: true, allowedOrigins: [ORIGIN] });
  const holder = (role) => {
    const { id, token } = server.call('create_token', { name: role, role });
    const headers = { authorization: `Bearer ${token}` };
    const ask = (body, more = {}) =>
      server.send('/api', { method: 'POST', headers: { ...headers, ...more }, body: JSON.stringify(body) });
    return { id, ask, get: (path) => fetch(server.url + path, { headers }) };
  };
  return { ...server, clocks: holder('clocks'), read: holder('read') };
}

test('a clocks token is refused every other action, also through GraphQL, a shared feed or an allowed page', async () => {
  const { clocks, read } = await start();
  const open = [];
  for (const { name, example } of ACTIONS)
    if ((await clocks.ask({ ...example, action: name })).status !== 403) open.push(name);
  expect(open.sort()).toEqual(ALLOWED);
  const { body } = await clocks.ask({ query: '{ listEvents { __typename } planetTime { planet } }' });
  expect(body.data).toEqual({ listEvents: null, planetTime: { planet: 'mars' } });
  expect(body.errors[0].message).toContain('for clocks alone');
  for (const path of ['/feeds/reminders.ics', '/api/export_reminders.ics', '/api/export_backup.txt'])
    expect([(await clocks.get(path)).status, (await read.get(path)).status]).toEqual([403, 200]);
  const fromPage = async (action) => (await clocks.ask({ action }, { origin: ORIGIN })).status;
  expect([await fromPage('list_clocks'), await fromPage('list_reminders')]).toEqual([200, 403]);
});

test('its replies are the same with and without events and reminders, on a worker thread too', async () => {
  const { clocks, read, call } = await start();
  // Years ahead, a calendar has to be read again, which is done on a worker thread.
  const telling = ['2026-03-17T15:10Z', '2031-03-17T15:10Z'].flatMap((date) => [
    { action: 'list_clocks', date },
    { action: 'clock_timelines', from: date },
    { action: 'convert_time', text: date },
    { query: `{ convertTime(text: "${date}") { proposals { busyWith } } }` },
  ]);
  const examples = ALLOWED.map((action) => ({ ...findAction(action).example, action }));
  const replies = async ({ ask }, requests) => {
    const answers = await Promise.all(requests.map((each) => ask(each)));
    expect(answers.map(({ status }) => status)).toEqual(requests.map(() => 200));
    return answers.map(({ body }) => JSON.stringify(body));
  };
  const before = await replies(clocks, [...telling, ...examples]);
  await call('save_feed', { text: THERAPY });
  call('save_reminder', { title: 'Pills', time: '10:10', repeat: 'daily' });
  expect(await replies(clocks, [...telling, ...examples])).toEqual(before);
  for (const reply of await replies(read, telling))
    expect(reply).toMatch(/Therapy|"meetingUntilLocalMs":\d|"busy":\[\{/);
});

test('its stream tells only of what changes the clocks, and ends when it is revoked', async () => {
  const { clocks, read, call, service, world } = await start();
  const streams = await Promise.all([clocks, read].map(({ get }) => get('/api/events')));
  await call('save_feed', { text: THERAPY });
  call('save_reminder', { title: 'Pills', at: new Date(world.nowMs + 1).toISOString() });
  world.nowMs += 5000;
  for (let tick = 0; tick < 5; tick++) service.tick();
  call('save_location', { type: 'earth', tz: 'Asia/Tokyo' });
  for (const { id } of [clocks, read]) call('revoke_token', { id });
  const [narrow, wide] = await Promise.all(streams.map((stream) => stream.text()));
  expect(narrow.match(/(?<=event: )\w+/g)).toEqual(['ready', 'locations_changed']);
  expect(wide).toMatch(/feeds_changed.*Pills/s);
});
