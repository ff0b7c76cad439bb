import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { calendar, event, meeting } from '../../support/ics.ts';
import { earth } from '../../support/places.ts';
import { startOrrery } from '../../support/process.ts';
import { startServer, startService } from '../../support/service.ts';

// It is Monday 16 March, 15:12 UTC, and home in Chicago works from 14:00 to 22:00 UTC.
const HOME = { type: 'saved', id: 1 };
const BUSY_DAY = calendar(
  meeting('Stand-up', '20260316T1500', '20260316T1600', 'LOCATION:https://meet.jit.si/Ops'),
  meeting('Review', '20260316T1600', '20260316T1700'),
  meeting('Late', '20260316T1800', '20260316T2200'),
);
const hours = (list) => list.map(({ startIso, endIso }) => `${startIso.slice(8, 16)}/${endIso.slice(11, 16)}`);

test('searches, send windows and the heat map keep clear of events, unless told not to', async () => {
  const { call } = startService();
  await call('save_feed', { text: BUSY_DAY });
  const slots = (more) =>
    hours(call('next_meeting_slot', { locations: [HOME], maxOptions: 1, stepMinutes: 5, ...more }).slots);
  expect(
    [slots({}), slots({ busyGapMinutes: 10 }), slots({ busyGapMinutes: 20 }), slots({ avoidBusy: false })].flat(),
  ).toEqual(['16T17:00/18:00', '16T17:10/17:50', '17T14:00/22:00', '16T15:15/22:00']);
  expect(hours(call('send_windows', { from: earth('America/Chicago'), to: HOME, maxOptions: 1 }).windows)).toEqual([
    '16T17:00/18:00',
  ]);
  const [{ cells }] = call('meeting_heat_map', { locations: [HOME], days: 1 }).days;
  expect(cells.flatMap(({ working }, index) => (working.length > 0 ? index / 2 : []))).toEqual([14, 14.5, 17, 17.5]);
  expect(call('check_meeting', { locations: [HOME], from: '2026-03-16T17:45Z' }).summary).toBe(
    'Chicago has an event then.',
  );
  // 17:00 UTC is noon in Chicago.
  expect(call('list_clocks').clocks[0].meetingUntilLocalMs).toBe(Date.parse('2026-03-16T12:00Z'));
});

test("alternatives and a series avoid a colleague's daily event, even years ahead", async () => {
  const { call } = startService();
  const tokyo = { type: 'saved', id: call('save_location', earth('Asia/Tokyo')).id };
  await call('save_feed', {
    locationId: tokyo.id,
    text: calendar(event('DTSTART:20260101T210000Z', 'DURATION:PT6H', 'RRULE:FREQ=DAILY')),
  });
  for (const from of ['2026-03-17', '2031-03-17']) {
    const input = { locations: [HOME, tokyo], from };
    const clashes = (list) =>
      list.filter(({ startIso }) => !(startIso.slice(11) >= '03' && startIso.slice(11) < '21')).length;
    const found = (avoidBusy) => [
      call('next_meeting_slot', { ...input, avoidBusy }).alternatives,
      call('meeting_series', { ...input, avoidBusy }).meetings,
    ];
    expect(found(false).map((list) => clashes(list) > 0)).toEqual([true, true]);
    expect(found(true).map((list) => [list.length, clashes(list)])).toEqual([
      [3, 0],
      [8, 0],
    ]);
  }
});

test('an event is told of once between two processes, and again only if it moves', async () => {
  const desktop = startService({ isDesktop: true });
  const serve = startService({ dataDir: desktop.dataDir });
  const due = ({ events }) =>
    events.filter(({ type }) => type === 'event_due').map(({ title, body }) => `${title}. ${body}`);
  const runAt = (...times) => {
    for (const time of times)
      for (const { world, service } of [serve, desktop]) {
        world.nowMs = Date.parse(`2026-03-16T${time}Z`);
        service.tick();
      }
  };
  await desktop.call('save_settings', { eventLeadMinutes: 5 });
  const { id } = await desktop.call('save_feed', {
    text: calendar(meeting('Review', '20260316T1600', '20260316T1700')),
  });
  await desktop.call('save_feed', { id, text: calendar(meeting('Review', '20260316T1630', '20260316T1700')) });
  runAt('15:55', '16:24', '16:25', '16:26', '16:20', '16:25:30');
  await desktop.call('save_feed', { id, text: calendar(meeting('Review', '20260316T1800', '20260316T1900')) });
  runAt('16:30', '18:02', '18:03');
  expect([due(desktop), due(serve)]).toEqual([
    ['Review. In 5 min: 11:30–12:00.'],
    ['Review. Began 2 min ago: 13:00–14:00.'],
  ]);
});

test('a backup holds a calendar that came as a file', async () => {
  const [first, second] = [startService(), startService()];
  await first.call('save_feed', { name: 'Work', text: BUSY_DAY });
  await second.call('restore_backup', { text: JSON.stringify(first.call('export_backup')) });
  expect(second.call('list_events').events.map(({ title }) => title)).toEqual(['Stand-up', 'Review', 'Late']);
});

test('orrery agenda prints a day, and orrery meet keeps clear of it', async () => {
  const { call, dataDir } = startService();
  await call('save_feed', { text: BUSY_DAY });
  const orrery = async (...args) => (await startOrrery(args, { ORRERY_DATA_DIR: dataDir }).finished).stdout;
  expect(await orrery('agenda', '2026-03-16')).toMatch(
    /^Monday 16 March 2026, Chicago time\n10:00–11:00 {2}Stand-up {2}https:\/\/meet.jit.si\/Ops\n11:00–12:00 {2}Review\n/,
  );
  expect(await orrery('meet', 'Chicago', '--from', '2026-03-16T15:00Z', '--count', '1')).toContain(
    '2026-03-16 12:00  60 min',
  );
});

test('feeds of shifts and reminders are served, and with tokens on a key opens its own feed until it is revoked', async () => {
  const { call, url } = await startServer();
  call('save_reminder', { text: 'Bins, glass every Tuesday 19:00, 3 times' });
  const eventsAt = async (address) =>
    new ICAL.Component(ICAL.parse(await (await fetch(address)).text()))
      .getAllSubcomponents('vevent')
      .map((each) => new ICAL.Event(each));
  expect((await eventsAt(call('share_feed').url)).map(({ summary, startDate }) => `${summary} ${startDate}`)).toEqual(
    ['03-18', '03-25', '04-01'].map((day) => `Bins, glass 2026-${day}T00:00:00Z`),
  );

  call('create_token', { name: 'Script' });
  call('save_access', { tokensOn: true });
  const { url: keyed, keyId } = call('share_feed', { locationId: 3 });
  const shifts = await eventsAt(keyed);
  // Five sols in seven are worked, and 380 days hold 370 sols.
  expect(Math.abs(new Set(shifts.map(({ uid }) => uid)).size - (370 * 5) / 7)).toBeLessThan(3);
  const { search } = new URL(keyed);
  const status = async (path, headers = {}) => (await fetch(url + path, { headers })).status;
  const bearer = { authorization: `Bearer ${search.slice(5)}` };
  expect([
    await status('/feeds/shifts-3.ics'),
    await status(`/feeds/reminders.ics${search}`),
    await status(`/api/list_locations${search}`, bearer),
  ]).toEqual([401, 401, 401]);
  call('revoke_feed_key', { id: keyId });
  expect((await fetch(keyed)).status).toBe(401);
});
