import fc from 'fast-check';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { bruteForcePain, bruteForceSlots, WEEK_NAMES, worksAt } from '../support/brute-force.ts';
import { earth, HOUSTON_BERLIN_MARS, planet } from '../support/places.ts';
import { refusal, startServer, startService } from '../support/service.ts';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('with no overlap', () => {
  test('Houston, Berlin and Mars get alternatives, the next slot and who blocks', async () => {
    const { call } = startService();
    const reply = await call('next_meeting_slot', {
      locations: HOUSTON_BERLIN_MARS,
      from: '2026-02-20',
      minDurationMinutes: 60,
    });
    expect(reply).toMatchObject({
      found: false,
      slots: [],
      nextSlotReason: null,
    });
    const search = { from: '2026-02-20', maxDays: 14, stepMinutes: 30, minDurationMinutes: 30 };
    const sharedWithout = HOUSTON_BERLIN_MARS.map((_, index) =>
      sum(
        bruteForceSlots({ ...search, locations: HOUSTON_BERLIN_MARS.toSpliced(index, 1) }).map(
          (slot) => slot.endMs - slot.startMs,
        ),
      ),
    );
    expect(reply.blocker.index).toBe(sharedWithout.indexOf(Math.max(...sharedWithout)));
    expect(reply.nextSlot.startIso).toBe('2026-03-16T14:00:00.000Z');
    expect(reply.alternatives).toHaveLength(3);
    expect(reply.alternatives[0].summary).toMatch(/^\w+: \d+ min outside work hours/);
  });

  test('hours that never meet give null and the reason', async () => {
    const locations = [earth('UTC'), earth('UTC+12')];
    const reply = await startService().call('next_meeting_slot', { locations });
    expect(reply.nextSlot).toBeNull();
    expect(reply.nextSlotReason).toContain('do not overlap for 30 min within a year');
  });

  test('the trade-off moves the trouble to the other side', async () => {
    const locations = [earth('America/Chicago'), earth('Asia/Kolkata')];
    const input = { locations, from: '2026-02-16T12:00Z', minDurationMinutes: 60 };
    const { alternatives, tradeOff } = await startService().call('next_meeting_slot', input);
    const starts = ({ localTimes }) => localTimes.map(({ startTime }) => startTime);
    expect(starts(alternatives[0])).toEqual(['09:00', '20:30']);
    // Half an hour before 22:00 costs 30 points, and half an hour of night 90.
    expect([starts(tradeOff), tradeOff.pain]).toEqual([['21:30', '09:00'], 120]);
  });

  test('the ranking is that of a scorer which counts every minute', async () => {
    const { call } = startService();
    const hours = { workStart: fc.integer({ min: 0, max: 23 }), workWeek: fc.constantFrom(...WEEK_NAMES) };
    const zone = fc.constantFrom('America/Chicago', 'Europe/Berlin', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'mars');
    const location = fc
      .record({ zone, ...hours })
      .map(({ zone, ...rest }) =>
        (zone === 'mars' ? planet : earth)(zone, { ...rest, workEnd: (rest.workStart + 5) % 24 }),
      );
    let ranked = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(location, { minLength: 2, maxLength: 4 }), fc.nat(700), async (locations, day) => {
        const fromMs = Date.UTC(2026, 0, 1 + day);
        const input = { locations, from: new Date(fromMs).toISOString(), maxDays: 3, minDurationMinutes: 60 };
        const { alternatives } = await call('next_meeting_slot', input);
        const painAt = (startMs) => sum(locations.map((each) => bruteForcePain(each, startMs, 60)));
        // The scorer judges a minute by its middle, and on Mars a boundary falls within one.
        const slack = 4 * locations.filter(({ type }) => type === 'planet').length;
        let open = Array.from({ length: 3 * 48 - 1 }, (_, step) => fromMs + step * 30 * MINUTE).map((ms) => [
          ms,
          painAt(ms),
        ]);
        for (const { startMs, pain } of alternatives) {
          expect(Math.abs(pain - painAt(startMs))).toBeLessThanOrEqual(slack);
          expect(painAt(startMs) - Math.min(...open.map(([, other]) => other))).toBeLessThanOrEqual(slack);
          open = open.filter(([ms]) => Math.abs(ms - startMs) >= 3 * HOUR);
          ranked++;
        }
      }),
      { numRuns: 40 },
    );
    expect(ranked).toBeGreaterThan(60);
  });
});

describe('light delay', () => {
  const locations = [earth('UTC', { workStart: 0, workEnd: 24, workWeek: 'mon-sat' }), planet('mars')];

  test('a slot counts its exchanges, and a conjunction can be skipped', async () => {
    const { call } = startService();
    const input = { locations, from: '2026-01-05', maxDays: 30, maxOptions: 1 };
    const [blocked] = (await call('next_meeting_slot', input)).slots;
    // Mars is 2.4 au away, so a question and its answer take 40 minutes.
    expect(blocked).toMatchObject({ inConjunction: true, exchanges: Math.floor(blocked.durationMinutes / 40.05) });
    const [clear] = (await call('next_meeting_slot', { ...input, skipConjunctions: true })).slots;
    expect(clear.inConjunction).toBe(false);
    expect(clear.startIso > '2026-01-16T14:40').toBe(true);
  });

  test('what is sent in a send window leaves in work hours and arrives in them', async () => {
    const { call } = startService();
    const [from, to] = [earth('America/Chicago'), planet('mars')];
    const { windows } = await call('send_windows', { from, to, days: 40, maxOptions: 20 });
    expect(windows.length).toBeGreaterThan(5);
    for (const { startMs, endMs, oneWayLightSeconds, replyArrives } of windows) {
      const suits = (ms) => worksAt(from, ms) && worksAt(to, ms + oneWayLightSeconds * 1000);
      expect([startMs + 2000, endMs - 2000, endMs + 2 * MINUTE].map(suits)).toEqual([true, true, false]);
      expect(Math.abs(Date.parse(replyArrives.iso) - startMs - 2000 * oneWayLightSeconds)).toBeLessThan(2000);
    }
  });

  test('a message that arrives at night is answered when work starts', async () => {
    const { call } = startService({ now: '2026-03-16T09:00Z' });
    const { found, soonest } = await call('send_windows', { from: earth('UTC'), to: earth('UTC+12') });
    expect(found).toBe(false);
    expect(soonest.replyArrives.iso).toBe('2026-03-16T21:00:00.000Z');
    expect(soonest.replyRead.iso).toBe('2026-03-17T09:00:00.000Z');
  });
});

test('a series meets weekly, and shares the bad hours out', async () => {
  const locations = [earth('America/Los_Angeles'), earth('Europe/Berlin'), earth('Asia/Tokyo')];
  const { meetings, totals } = await startService().call('meeting_series', {
    locations,
    weeks: 12,
    weekday: 'tue',
    from: '2026-05-04',
  });
  expect(
    meetings.map(({ startLocal }) => (Date.parse(startLocal.slice(0, 10)) - Date.parse('2026-05-05')) / (7 * DAY)),
  ).toEqual([...Array(12).keys()]);
  const pains = locations.map((each) => sum(meetings.map(({ startMs }) => bruteForcePain(each, startMs, 60))));
  expect(totals.map(({ pain }) => pain)).toEqual(pains);

  const worstOf = (startMs) => Math.max(...locations.map((each) => 12 * bruteForcePain(each, startMs, 60)));
  const bestFixedTime = Math.min(
    ...Array.from({ length: 48 }, (_, step) => worstOf(Date.parse('2026-05-05T07:00Z') + step * 30 * MINUTE)),
  );
  expect(Math.max(...pains)).toBeLessThanOrEqual(bestFixedTime);
  expect(Math.max(...pains) - Math.min(...pains)).toBeLessThanOrEqual(180);
});

test('an .ics file keeps its times, text and UIDs', async () => {
  const { url, world } = await startServer();
  const label = `São Paulo, 東京; "HQ"\\ ${'é'.repeat(60)}\nsecond line`;
  const slots = ['2026-03-17', '2026-03-24'].map((day) => ({ startIso: `${day}T14:00Z`, endIso: `${day}T15:00Z` }));
  const body = JSON.stringify({
    locations: [earth('America/Sao_Paulo', { label }), planet('mars')],
    slots,
    title: 'One, two\nEND:VEVENT',
  });
  const fetchEvents = async () => {
    const response = await fetch(`${url}/api/export_meeting.ics`, { method: 'POST', body });
    expect(response.headers.get('content-type')).toContain('text/calendar');
    const text = await response.text();
    expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || line.includes('\n'))).toEqual([]);
    return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((each) => new ICAL.Event(each));
  };
  const events = await fetchEvents();
  expect(events.map(({ startDate, endDate }) => `${startDate} ${endDate}`)).toEqual([
    '2026-03-17T14:00:00Z 2026-03-17T15:00:00Z',
    '2026-03-24T14:00:00Z 2026-03-24T15:00:00Z',
  ]);
  expect(events[0].summary).toBe('One, two\nEND:VEVENT');
  // The description has one line for each place.
  expect(events[0].description).toContain(`${label.replace('\n', ' ')} (Sao Paulo time): Tue 2026-03-17, 11:00–12:00`);
  expect(events[0].component.getFirstSubcomponent('valarm').getFirstPropertyValue('trigger').toSeconds()).toBe(-600);
  world.nowMs += HOUR;
  expect((await fetchEvents()).map(({ uid }) => uid)).toEqual(events.map(({ uid }) => uid));
  expect(events[0].uid).not.toBe(events[1].uid);
});

test('another title or another end is another event, and a slot that is given twice is one', async () => {
  const { call } = startService();
  const slots = ['15:00', '15:00', '16:00'].map((end) => ({
    startIso: '2026-03-17T14:00Z',
    endIso: `2026-03-17T${end}Z`,
  }));
  const uidsOf = async (title) =>
    (await call('export_meeting', { locations: [earth('UTC')], slots, title })).ics.match(/^UID:.*/gm);
  const uids = [...(await uidsOf('Review')), ...(await uidsOf('Retro'))];
  expect([uids.length, new Set(uids).size]).toEqual([4, 4]);
});

test('a group is searched by its name, without a member while that is deleted', async () => {
  const { call } = startService();
  await call('save_group', { name: 'Ops', locations: [{ type: 'saved', id: 2 }, earth('Europe/Berlin')] });
  call('delete_location', { id: 2 });
  expect((await call('next_meeting_slot', { group: 'ops' })).slots[0].localTimes).toMatchObject([{ label: 'Berlin' }]);
  call('restore_location', { id: 2 });
  const { slots } = await call('next_meeting_slot', { group: 'ops', from: '2026-03-17' });
  expect(slots[0]).toMatchObject({ startIso: '2026-03-17T09:00:00.000Z', endIso: '2026-03-17T16:00:00.000Z' });
  call('delete_group', { name: 'OPS' });
  expect(refusal(() => call('next_meeting_slot', { group: 'Ops' }))).toMatchObject({
    code: 'not_found',
    field: 'group',
  });
});
