// Each request that the interplanetary meeting API documents, in the form in which it is sent there.
import { expect, test } from 'vitest';
import { earth, planet } from '../support/places.ts';
import { startServer } from '../support/service.ts';

// Mars24 by hand: 2026-02-20T12:00Z is Mars Sol Date 54083.18338, and 54083 mod 7 is 1, a Tuesday.
const now = '2026-02-20T12:00:00Z';
const MARS_THEN = { hour: 4, minute: 24, isWorkHour: false, dowName: 'Tuesday' };
const graphql = async (query) => (await (await startServer({ now })).post(query, 'application/graphql')).body;

test('planet_time by GET', async () => {
  const { send } = await startServer({ now });
  expect((await send('/api?action=planet_time&planet=mars')).body).toMatchObject(MARS_THEN);
  // Unquoted in a shell, the address ends at the ampersand.
  expect((await send('/api?action=planet_time')).body).toMatchObject(MARS_THEN);
});

test('planet_time by POST', async () => {
  const { post } = await startServer({ now });
  expect((await post({ action: 'planet_time', planet: 'mars' })).body).toMatchObject(MARS_THEN);
});

test('planetTime in GraphQL, now and at a date', async () => {
  expect(await graphql('query { planetTime(planet:"mars") { hour minute isWorkHour dowName } }')).toEqual({
    data: { planetTime: MARS_THEN },
  });
  const dated = await graphql(
    `query { planetTime(planet: "mars", date: "${now}") { hour minute isWorkHour dowName formatted } }`,
  );
  expect(dated.data.planetTime).toEqual({
    ...MARS_THEN,
    formatted: expect.stringMatching(/^04:24:\d\d Tuesday, sol 54083/),
  });
});

test('next_meeting_slot for New York, London and Mars', async () => {
  const { post } = await startServer();
  const locations = [
    earth('America/New_York', { label: 'New York' }),
    earth('Europe/London', { label: 'London' }),
    planet('mars', { label: 'Mars Base' }),
  ];
  const { body } = await post({ action: 'next_meeting_slot', locations, maxOptions: 3 });
  expect(body.slots).toHaveLength(3);
  expect(body.slots[0].localTimes.map(({ label, isWorkHour }) => [label, isWorkHour])).toEqual(
    locations.map(({ label }) => [label, true]),
  );
});

test('nextMeetingSlot in GraphQL gives what REST gives', async () => {
  const { post } = await startServer();
  const { body } = await post(
    `query { nextMeetingSlot(
       locations: [{type: "earth", tz: "America/New_York", label: "New York"}, {type: "planet", planet: "mars", label: "Mars Base"}]
       maxOptions: 3
     ) { found message slots { startIso endIso durationMinutes localTimes { label timeStr isWorkHour } } } }`,
    'application/graphql',
  );
  const locations = [earth('America/New_York', { label: 'New York' }), planet('mars', { label: 'Mars Base' })];
  expect(body.data.nextMeetingSlot).toMatchObject({ found: true, message: 'Found 3 option(s) within 14 days.' });
  expect((await post({ action: 'next_meeting_slot', locations })).body).toMatchObject(body.data.nextMeetingSlot);
});

test('lightTravel in GraphQL', async () => {
  const { post } = await startServer({ now: '2020-10-02T03:43:11Z' });
  const { body } = await post(
    'query { lightTravel(from: "earth", to: "mars") { oneWaySeconds oneWayFormatted roundTripFormatted } }',
    'application/graphql',
  );
  // JPL DE405: 207.798 s.
  expect(body.data.lightTravel).toEqual({
    oneWaySeconds: expect.closeTo(207.798, 1),
    oneWayFormatted: '3.5min',
    roundTripFormatted: '6.9min',
  });
});

test("an agent's search for Houston, Berlin and Mars", async () => {
  const { post } = await startServer({ now: '2026-03-10' });
  const locations = [
    earth('America/Chicago', { label: 'Houston' }),
    earth('Europe/Berlin', { label: 'Berlin' }),
    planet('mars', { label: 'Mars Base Alpha' }),
  ];
  const { body } = await post({ action: 'next_meeting_slot', locations, maxOptions: 5, minDurationMinutes: 60 });
  expect(body.slots[0]).toMatchObject({
    startIso: '2026-03-16T14:00:00.000Z',
    endIso: '2026-03-16T16:00:00.000Z',
    durationMinutes: 120,
  });
});

test('New York across the start of daylight saving', async () => {
  const { post } = await startServer();
  const { body } = await post({
    action: 'next_meeting_slot',
    locations: [earth('America/New_York', { label: 'NY' })],
    from: '2026-03-08T06:00:00Z',
  });
  expect(body.slots[0]).toMatchObject({
    startIso: '2026-03-09T13:00:00.000Z',
    localTimes: [{ label: 'NY', timeStr: 'Mon 09:00' }],
  });
});
