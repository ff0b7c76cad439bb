import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calendar, meeting } from '../support/ics.ts';
import { addColleagues, JOURNEY_START } from '../support/journey.ts';
import { earth } from '../support/places.ts';
import { refusal, startService } from '../support/service.ts';

// It is Tuesday 12 January 2027, 08:00 in New York, which is five hours behind London.
const start = () => startService(JOURNEY_START);
const minute = (iso) => iso?.slice(0, 16);
const slot = (startIso, endIso) => ({ startIso: `${startIso}:00.000Z`, endIso: `${endIso}:00.000Z` });
const SLOTS = [slot('2027-01-13T16:00', '2027-01-13T16:30'), slot('2027-07-12T22:45', '2027-07-12T23:30')];
const readBack = (call, text) =>
  call('convert_time', { text }).proposals.map(({ utcIso, endIso }) => ({ startIso: utcIso, endIso }));
const offer = async (call, slots, offerTz, rest = {}) =>
  (await call('export_meeting', { locations: [earth('UTC')], slots, offerTz, ...rest })).offer;

test.each([
  ['Wednesday 4pm London', 'free', undefined],
  ['Tuesday 4pm London', 'busy', '2027-01-12T15:00'],
  // An hour does not fit between 09:00 and 10:30 any nearer than this.
  ['Tuesday 3-4pm London', 'busy', '2027-01-12T14:30'],
  ['Wednesday 9am London', 'outside_hours', '2027-01-13T14:00'],
  ['Wednesday 4:45pm', 'outside_hours', '2027-01-13T21:30'],
  ['Saturday 11am', 'day_off', '2027-01-15T21:30'],
  ['Monday 18 January 3pm', 'day_off', '2027-01-19T14:00'],
  ['yesterday 3pm', 'past', '2027-01-12T14:00'],
  ['Thursday', 'busy', '2027-01-13T21:30'],
  ['Friday', 'partly_free', '2027-01-15T14:00'],
  // 16:30 on Wednesday is nearer, but that is 03:00 in Pune.
  ['Thursday 9am Pune', 'outside_hours', '2027-01-13T16:00'],
])('%s is %s', async (text, availability, nearest) => {
  const { call } = start();
  const events = [
    meeting('Dentist', '20270112T1530', '20270112T1700'),
    meeting('Offsite', '20270114T1300', '20270114T2300'),
  ];
  await call('save_feed', { text: calendar(...events) });
  const { proposals, hasCalendar, calendarNotes } = call('convert_time', { text });
  expect([proposals[0].availability, minute(proposals[0].nearestFree?.startIso)]).toEqual([availability, nearest]);
  expect([hasCalendar, calendarNotes]).toEqual([true, []]);
});

test('with no calendar nothing is free, and a break or a holiday still counts', () => {
  const { call } = start();
  const { homeId } = call('get_settings');
  call('save_location', { id: homeId, workHours: { mon: ['09:00-17:00'], wed: ['09:00-12:30', '13:30-17:00'] } });
  const { proposals, hasCalendar } = call('convert_time', { text: 'Wed 10am, Wed 1pm or 18 January 10am' });
  expect(hasCalendar).toBe(false);
  expect(proposals).toMatchObject([
    { availability: 'in_hours' },
    { availability: 'outside_hours', nearestFree: slot('2027-01-13T18:30', '2027-01-13T19:00') },
    { availability: 'day_off', dayOff: expect.stringContaining('Martin Luther King') },
  ]);
});

test("sentences, lines and the sender's zone name the city and follow a trip", async () => {
  const { call } = start();
  addColleagues(call);
  const { id } = call('list_locations').locations.find(({ label }) => label === 'Design lead');
  call('save_location', {
    id,
    trips: [{ from: '2027-01-18', to: '2027-01-22', tz: 'Asia/Tokyo', placeName: 'Tokyo' }],
  });
  expect(call('convert_time', { text: 'Thursday 3pm Design lead' })).toMatchObject({
    understood: 'Thursday 14 January 2027, 15:00 in London (GMT).',
    sender: { tz: 'Europe/London', city: 'London', isNamed: true },
    line: expect.stringContaining('15:00 London (Design lead) · 20:30 Bengaluru (Support)'),
  });
  expect(call('convert_time', { text: '20 January 3pm Design lead' })).toMatchObject({
    understood: 'Wednesday 20 January 2027, 15:00 in Tokyo (JST).',
    sender: { tz: 'Asia/Tokyo', city: 'Tokyo' },
    line: expect.stringContaining('15:00 Tokyo (Design lead)'),
  });
  expect(call('convert_time', { text: '3pm' }).sender).toEqual({
    tz: 'America/New_York',
    city: 'New York',
    cityTitle: 'New York',
    isNamed: false,
  });
  expect((await call('read_text', { text: 'what time is it in Support?' })).readings[0].title).toBe(
    'It is 18:30 in Bengaluru',
  );
  const { text } = await call('export_meeting', { locations: [{ type: 'saved', id }], slots: SLOTS });
  expect(text).toContain('Design lead (London time): Wed 2027-01-13, 16:00–16:30');
});

test('a line names the zone where a label does not, and people in one city share an entry', async () => {
  const locations = [
    { ...earth('Europe/Berlin'), label: 'Munich' },
    { ...earth('Asia/Kolkata'), label: 'Support', placeName: 'Pune' },
    { ...earth('Asia/Kolkata'), label: 'Backend', placeName: 'Pune' },
    { ...earth('Asia/Tokyo'), label: 'Sales' },
    { ...earth('America/New_York'), label: 'Portland' },
  ];
  expect((await start().call('export_meeting', { locations, slots: SLOTS })).line).toBe(
    'Wed 13 Jan, 17:00–17:30 Munich · 21:30–22:00 Pune (Support, Backend) · Thu 01:00–01:30 Tokyo (Sales) · 11:00–11:30 New York (Portland)',
  );
});

test('off Earth, a line and an offer give the sol and the delay, and read back as the same times', async () => {
  const { call } = start();
  const rover = { type: 'planet', planet: 'mars', mission: 'perseverance' };
  const date = SLOTS[0].startIso;
  const { missionSol, timeString } = call('planet_time', { location: rover, date });
  const { oneWaySeconds } = await call('light_travel', { from: 'earth', to: 'mars', date });
  const exported = await call('export_meeting', { locations: [rover], slots: SLOTS, offerTz: 'Europe/London' });
  for (const text of [exported.line, exported.offer]) {
    const [, time, sol, minutes, seconds] = /\[(\d\d:\d\d).*?Mars, sol (\d+), light delay (\d+) min (\d+) s/.exec(text);
    expect([time, Number(sol)]).toEqual([timeString, missionSol]);
    expect(Math.abs(minutes * 60 + Number(seconds) - oneWaySeconds)).toBeLessThan(1);
  }
  expect(readBack(call, exported.line)).toEqual(SLOTS.slice(0, 1));
  expect(readBack(call, exported.offer)).toEqual(SLOTS);
});

test('an offer gives each time once and in order, by the name of a city that leaves no doubt', async () => {
  const { call } = start();
  expect(await offer(call, [SLOTS[1], ...SLOTS], 'Europe/London')).toBe(
    'Either of these suits me (London time):\nWednesday 13 January, 16:00–16:30\nMonday 12 July, 23:45–00:30',
  );
  expect(await offer(call, SLOTS, 'Asia/Kolkata', { offerCity: 'Pune' })).toContain('(Pune time)');
  expect(await offer(call, SLOTS, 'Asia/Kolkata', { offerCity: 'Paris' })).toContain('(Kolkata time)');
  expect(await offer(call, SLOTS, 'Etc/GMT+5')).toContain('(UTC-05:00)');
  expect(await offer(call, SLOTS, undefined)).toBeUndefined();
  expect(
    refusal(() => call('export_meeting', { locations: [earth('UTC')], slots: SLOTS, offerTz: 'Nowhere/Land' })),
  ).toMatchObject({ field: 'offerTz' });
});

test('an offer in the hour that the clocks repeat says which one it means', async () => {
  const { call } = start();
  const slots = [SLOTS[0], slot('2027-10-31T00:30', '2027-10-31T01:30'), slot('2027-10-31T01:00', '2027-10-31T01:30')];
  const text = await offer(call, slots, 'Europe/London');
  expect(text).toContain('Sunday 31 October, 01:00–01:30 UTC+00:00');
  expect(readBack(call, text)).toEqual(slots);
});

test.each([
  'UTC',
  'Asia/Hong_Kong',
  'Europe/Helsinki',
  'America/Havana',
  'America/Argentina/San_Juan',
  'Indian/Christmas',
])('what is written for %s reads back', async (tz) => {
  const { call } = start();
  const exported = await call('export_meeting', { locations: [earth(tz)], slots: SLOTS, offerTz: tz });
  expect(readBack(call, exported.offer)).toEqual(SLOTS);
  expect(readBack(call, exported.line)).toEqual(SLOTS.slice(0, 1));
});

test('any offer reads back as its times, also when a box has joined its lines', async () => {
  const { call } = start();
  const quarterMs = 15 * 60_000;
  const anySlot = fc.tuple(fc.integer({ min: 1, max: 60_000 }), fc.integer({ min: 1, max: 12 }));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
      fc.uniqueArray(anySlot, { minLength: 1, maxLength: 4, selector: ([first]) => first }),
      fc.constantFrom({ hours: 24, dateOrder: 'dmy' }, { hours: 12, dateOrder: 'mdy' }),
      async (tz, quarters, style) => {
        await call('save_settings', style);
        const iso = (count) => new Date(Date.parse(JOURNEY_START.now) + count * quarterMs).toISOString();
        const slots = quarters
          .toSorted(([a], [b]) => a - b)
          .map(([first, length]) => ({ startIso: iso(first), endIso: iso(first + length) }));
        const text = await offer(call, slots, tz);
        for (const pasted of [text, text.replaceAll('\n', ' ')]) expect(readBack(call, pasted), pasted).toEqual(slots);
      },
    ),
    { numRuns: 150 },
  );
});

test('a day with no hour is all of that day, also beside times that have one', () => {
  const { proposals } = start().call('convert_time', { text: 'Thursday 7pm, or else Friday?' });
  expect(proposals).toMatchObject([
    { isWholeDay: false },
    { isWholeDay: true, slot: slot('2027-01-15T05:00', '2027-01-16T05:00'), availability: 'partly_free' },
  ]);
});

test("a reminder and a wall time name a colleague's city", () => {
  const { call } = start();
  addColleagues(call);
  expect(call('save_reminder', { text: 'Review every day 10:00 Design lead time' }).description).toMatch(/in London$/);
  expect(call('local_to_utc', { location: 'Support', time: '2027-01-14T10:00' }).message).toContain('in Bengaluru');
});
