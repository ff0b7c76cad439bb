import { describe, expect, test } from 'vitest';
import { JOURNEY_START } from '../support/journey.ts';
import { postTo } from '../support/process.ts';
import { startServer, startService } from '../support/service.ts';

const DAY = ['09:00-12:30', '13:30-17:00'];
const workHours = { mon: DAY, tue: DAY, wed: DAY, thu: DAY, fri: ['08:00-13:00'] };
const TOKYO = { from: '2027-01-18', to: '2027-01-22', tz: 'Asia/Tokyo', placeName: 'Kyoto' };
const LEAD = {
  type: 'earth',
  tz: 'Europe/London',
  label: 'Design lead',
  placeName: 'London',
  workHours,
  trips: [TOKYO],
};

function start() {
  const started = startService(JOURNEY_START);
  return { ...started, id: started.call('save_location', LEAD).id };
}

describe('workHours', () => {
  test('the older fields describe it, and a program that changes those has its way', () => {
    const { call, id } = start();
    const saved = call('save_location', { id, label: 'Lead' });
    expect(saved).toMatchObject({
      workHours,
      workStart: 8,
      workEnd: 17,
      workDays: ['mon', 'tue', 'wed', 'thu', 'fri'],
    });
    expect(call('save_location', saved)).toEqual(saved);
    expect(call('save_location', { id, workWeek: 'sun-thu' }).workHours).toEqual({
      mon: DAY,
      tue: DAY,
      wed: DAY,
      thu: DAY,
      sun: DAY,
    });
    const changed = call('save_location', { ...call('save_location', { id }), workEnd: 16 });
    expect([changed.workHours, changed.workStart, changed.workEnd]).toEqual([undefined, 9, 16]);
  });

  test.each([
    [{ workHours: { mon: ['9am-5pm'] } }, 'workHours.mon[0]'],
    [{ workHours: { mon: [] } }, 'workHours'],
    [{ workHours: { monday: DAY } }, 'workHours.monday'],
    [{ trips: [{ ...TOKYO, to: '2027-01-17' }] }, 'trips[0].to'],
    [{ trips: [{ ...TOKYO, from: '2027-02-30' }] }, 'trips[0].from'],
    [{ trips: [{ ...TOKYO, tz: 'Asia/Xqzzy' }] }, 'trips[0].tz'],
    [{ trips: [TOKYO, { ...TOKYO, from: '2027-01-20', tz: 'Asia/Seoul' }] }, 'trips'],
    [{ type: 'planet', planet: 'mars', trips: [TOKYO] }, 'trips'],
  ])('%j is refused', (changes, field) => {
    const { call, id } = start();
    expect(() => call('save_location', { id, ...changes })).toThrow(expect.objectContaining({ field }));
  });

  test('a break is neither the end of work nor its start', () => {
    const { call, id } = start();
    const times = (text) => call('preview_reminder', { text, location: { type: 'saved', id }, count: 2 }).upcomingLocal;
    // The times are those of home, in New York.
    expect(times('go home every day at end of work')).toEqual(['2027-01-12T12:00', '2027-01-13T12:00']);
    expect(times('log in every day at start of work')).toEqual(['2027-01-13T04:00', '2027-01-14T04:00']);
  });

  test('a roster gives each part of a day its own event', async () => {
    const { url } = await startServer(JOURNEY_START);
    const body = JSON.stringify({ location: LEAD, from: '2027-01-13', days: 2 });
    const text = await (await fetch(`${url}/api/shift_roster.ics`, { method: 'POST', body })).text();
    expect(new Set(text.match(/^UID:.*/gm)).size).toBe(4);
  });
});

describe('trips', () => {
  test('a clock is there for whole days by the clock there, and then comes home by itself', () => {
    const { call, id } = start();
    const at = (date) => {
      const [{ reading, trip, placeName }] = call('list_clocks', { ids: [id], date }).clocks;
      return [reading.zoneId, reading.timeString, trip?.placeName, placeName, reading.longitude > 100];
    };
    expect(at('2027-01-17T14:59Z')).toEqual(['Europe/London', '14:59', undefined, 'London', false]);
    expect(at('2027-01-17T15:00Z')).toEqual(['Asia/Tokyo', '00:00', 'Kyoto', 'London', true]);
    expect(at('2027-01-22T14:59Z')).toEqual(['Asia/Tokyo', '23:59', 'Kyoto', 'London', true]);
    expect(at('2027-01-22T15:00Z')).toEqual(['Europe/London', '15:00', undefined, 'London', false]);
  });

  test('its ribbon has the work and the daylight of that place', () => {
    const { call, id } = start();
    const [{ work, daylight }] = call('clock_timelines', { ids: [id], from: '2027-01-18T15:00Z' }).timelines;
    const hours = ({ startMs, endMs }) => [startMs, endMs].map((ms) => (ms / 3_600_000 + 9) % 24);
    expect(work.map(hours)).toEqual([
      [9, 12.5],
      [13.5, 17],
    ]);
    // The National Astronomical Observatory of Japan has the Sun up in Tokyo from about 06:50 to 16:55 then.
    expect(daylight.flatMap(hours).map(Math.round)).toEqual([7, 17]);
  });

  test("home stays where it is while its computer is on the user's own trip, and follows it afterwards", () => {
    const { call, world, service } = startService({ ...JOURNEY_START, zone: 'Europe/Berlin' });
    const { homeId } = call('list_locations');
    call('save_location', { id: homeId, trips: [TOKYO] });
    const homeAfter = (zone, date) => {
      Object.assign(world, { zone, nowMs: Date.parse(date) });
      // The zone is not looked at in every tick.
      for (let count = 0; count < 120; count++) service.tick();
      return [call('save_location', { id: homeId }).tz, call('list_clocks').home.tz];
    };
    expect(homeAfter('Asia/Tokyo', '2027-01-16T08:00Z')).toEqual(['Europe/Berlin', 'Europe/Berlin']);
    expect(homeAfter('Asia/Tokyo', '2027-01-19T08:00Z')).toEqual(['Europe/Berlin', 'Asia/Tokyo']);
    expect(homeAfter('Asia/Dubai', '2027-01-22T08:00Z')).toEqual(['Europe/Berlin', 'Asia/Tokyo']);
    expect(homeAfter('Europe/Berlin', '2027-01-23T08:00Z')).toEqual(['Europe/Berlin', 'Europe/Berlin']);
    expect(homeAfter('Asia/Tokyo', '2027-02-10T08:00Z')).toEqual(['Asia/Tokyo', 'Asia/Tokyo']);
  });
});

describe('files', () => {
  test.each(['export_locations.csv', 'export_locations'])('%s reads back with breaks and trips', async (path) => {
    const [from, to] = [await startServer(JOURNEY_START), startService(JOURNEY_START)];
    const saved = await postTo(from.url, 'save_location', LEAD);
    const text = await (await fetch(`${from.url}/api/${path}`)).text();
    const { locations, warnings, passedOver } = await to.call('import_locations', { text });
    expect([locations, warnings, passedOver]).toEqual([[saved], [], []]);
  });

  test('a backup keeps them, under a version that the releases without them refuse', async () => {
    const [from, to] = [start(), startService(JOURNEY_START)];
    const backup = await from.call('export_backup');
    expect(backup.version).toBe(4);
    await to.call('restore_backup', { text: JSON.stringify(backup) });
    expect(to.call('list_locations').locations.at(-1)).toMatchObject(LEAD);
  });

  test("a team list's cells give them in words", async () => {
    const text = `Name,City,Hours,Lunch,Trips
      Design lead,London,"Mon-Thu 9-12:30, 1:30-5; Fri 8-1",,Kyoto 18-22 Jan 2027
      Support,Pune,10-6,1-2,
      Backend,Lima,"14:00-17:00, 18:00-22:00 UTC",,often`;
    const { locations, warnings } = await startService(JOURNEY_START).call('import_locations', { text });
    expect(locations).toMatchObject([
      { workHours, trips: [TOKYO] },
      { workHours: { mon: ['10:00-13:00', '14:00-18:00'] } },
      { workHours: { fri: ['09:00-12:00', '13:00-17:00'] } },
    ]);
    expect(warnings).toEqual([
      { row: 4, reason: expect.stringContaining('is read as Mon–Fri 09:00–12:00, 13:00–17:00') },
      { row: 4, reason: expect.stringContaining("The trips 'often' are passed over") },
    ]);
  });
});
