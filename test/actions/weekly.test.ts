import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { calendar, event } from '../support/ics.ts';
import { earth, planet } from '../support/places.ts';
import { refusal, startService } from '../support/service.ts';

const FROM = '2027-01-12T13:00Z';
const [MINUTE, DAY] = [60_000, 86_400_000];
const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const NEW_YORK = earth('America/New_York');
const AUCKLAND = earth('Pacific/Auckland');

const start = () => startService({ now: FROM, zone: 'America/New_York' });
const plan = (locations, input = {}, { call } = start()) =>
  call('meeting_series', { locations, fixed: true, weeks: 52, ...input });

/** Expands a file by its own VTIMEZONE, since ical.js knows no zone by name. */
function expanded(ics: string, limit = 2000) {
  const root = new ICAL.Component(ICAL.parse(ics));
  expect(root.getAllSubcomponents('vevent')).toHaveLength(1);
  const series = new ICAL.Event(root.getFirstSubcomponent('vevent'));
  const found = [];
  for (let starts = series.iterator(), next; found.length < limit && (next = starts.next());)
    found.push(next.toUnixTime() * 1000);
  return found;
}

describe('the one time', () => {
  /** The runtime's own zone data gives the offset of each quarter of an hour in which the tests look. */
  function wallClockOf(timeZone: string) {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const offsetAt = (utcMs) => {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])?(\d\d)?:?(\d\d)?/.exec(format.format(utcMs));
      return (sign === '-' ? -1 : 1) * (hours * 60 + Number(minutes)) * MINUTE;
    };
    const byDay = new Map();
    const ofDay = (day) => byDay.get(day) ?? byDay.set(day, offsetAt(day * DAY)).get(day);
    return (utcMs) => {
      const day = Math.floor(utcMs / DAY);
      return new Date(utcMs + (ofDay(day) === ofDay(day + 1) ? ofDay(day) : offsetAt(utcMs)));
    };
  }

  /** Walks the year in quarter hours, and adds each meeting's points to the wall time that the first place shows. */
  function bruteForce(locations, minutes) {
    const clocks = locations.map(({ tz }) => wallClockOf(tz));
    const points = (index, utcMs) => {
      const { workStart = 9, workEnd = 17, workDays = DAYS.slice(0, 5) } = locations[index];
      const wall = clocks[index](utcMs);
      const hour = wall.getUTCHours() + wall.getUTCMinutes() / 60;
      const isWorkDay = workDays.includes(DAYS[(wall.getUTCDay() + 6) % 7]);
      if (isWorkDay && hour >= workStart && hour < workEnd) return 0;
      return 15 * (1 + (hour < 7 || hour >= 22 ? 2 : 0) + (isWorkDay ? 0 : 1));
    };
    const slots = new Map();
    for (let utcMs = Date.parse(FROM); utcMs < Date.parse(FROM) + 364 * DAY; utcMs += 15 * MINUTE) {
      const wall = clocks[0](utcMs);
      if (wall.getUTCMinutes() % 30 !== 0) continue;
      const key = `${DAYS[(wall.getUTCDay() + 6) % 7]} ${wall.toISOString().slice(11, 16)}`;
      const slot = slots.get(key) ?? slots.set(key, { starts: [], pains: locations.map(() => 0) }).get(key);
      slot.starts.push(utcMs);
      for (const index of locations.keys())
        for (let past = 0; past < minutes; past += 15) slot.pains[index] += points(index, utcMs + past * MINUTE);
    }
    return slots;
  }

  test.each([
    [[NEW_YORK, AUCKLAND], 60],
    [[AUCKLAND, earth('Europe/London')], 45],
    [[earth('America/Los_Angeles'), earth('Europe/Berlin'), earth('Asia/Kolkata')], 30],
    [[earth('Asia/Kathmandu'), earth('Australia/Lord_Howe'), earth('America/Santiago')], 90],
    [[earth('Europe/London', { workStart: 7, workEnd: 12 }), earth('Australia/Sydney', { workEnd: 18.5 })], 60],
    [[earth('Asia/Jerusalem', { workDays: ['sun', 'mon'] }), earth('Pacific/Chatham'), earth('Asia/Tokyo')], 120],
  ])('costs no more than any that a brute force finds: %j', (locations, durationMinutes) => {
    const { weekday, time, meetings, totals } = plan(locations, { durationMinutes });
    const slots = bruteForce(locations, durationMinutes);
    const cost = ({ pains }) => pains.reduce((sum, pain) => sum + pain ** 4, 0);
    const chosen = slots.get(`${weekday} ${time}`);
    expect(cost(chosen)).toBe(Math.min(...[...slots.values()].map(cost)));
    expect(meetings.map(({ startMs }) => startMs)).toEqual(chosen.starts);
    expect(totals.map(({ pain }) => pain)).toEqual(chosen.pains);
  });

  // New York changes its clocks on 14 March and 7 November, and Auckland on 4 April and 26 September.
  test('moves for Auckland four times, on its own Wednesdays', () => {
    const series = plan([NEW_YORK, AUCKLAND]);
    expect(series).toMatchObject({ rrule: 'FREQ=WEEKLY;BYDAY=TU;COUNT=52', tz: 'America/New_York', time: '16:00' });
    expect(series.shifts).toEqual([
      'Auckland: from Wednesday 17 March 2027 it starts at 09:00 instead of 10:00.',
      'Auckland: from Wednesday 7 April 2027 it starts at 08:00 instead of 09:00.',
      'Auckland: from Wednesday 29 September 2027 it starts at 09:00 instead of 08:00.',
      'Auckland: from Wednesday 10 November 2027 it starts at 10:00 instead of 09:00.',
    ]);
    expect(series.attendees.map(({ withinHours }) => withinHours)).toEqual([52, 27]);
  });

  test('of a short series is one that would last the year, if that costs nothing', () => {
    // Berlin is six hours ahead in January, and five in late March, when 09:00 in New York is before its work starts.
    const berlin = earth('Europe/Berlin', { workStart: 15, workEnd: 20 });
    expect(plan([NEW_YORK, berlin], { weeks: 4 }).time).toBe('10:00');
  });

  test('is not decided by holidays or leave, which are told', () => {
    const away = { ...AUCKLAND, holidays: 'NZ', daysOff: ['2027-02-10', '2027-02-17'] };
    const { weekday, time, exceptions } = plan([earth('America/New_York', { daysOff: ['2027-06-01'] }), away]);
    expect([weekday, time]).toEqual(['tue', '16:00']);
    expect(exceptions.filter(({ reason }) => reason === 'leave').map(({ text }) => text)).toEqual([
      '9 February 2027: Auckland has the day off.',
      '16 February 2027: Auckland has the day off.',
      '1 June 2027: New York has the day off.',
    ]);
    const thursdays = plan([{ ...NEW_YORK, holidays: 'US' }], { weekday: 'thu' });
    expect(thursdays.exceptions).toContainEqual(
      expect.objectContaining({ reason: 'holiday', text: expect.stringMatching(/^25 November 2027: .*Thanksgiving/) }),
    );
  });

  test('is not decided by a trip, not even by one of the first place', () => {
    const trip = (from, to, tz) => ({ trips: [{ from, to, tz }] });
    const series = plan([
      { ...NEW_YORK, ...trip('2027-01-11', '2027-01-14', 'Europe/London') },
      { ...AUCKLAND, ...trip('2027-02-01', '2027-02-05', 'Asia/Tokyo') },
    ]);
    expect([series.tz, series.weekday, series.time, series.shifts.length]).toEqual([
      'America/New_York',
      'tue',
      '16:00',
      4,
    ]);
    expect(series.exceptions.map(({ text }) => text)).toEqual([
      '12 January 2027: New York is on a trip, where it starts at 21:00 on Tuesday.',
      '2 February 2027: Auckland is on a trip, where it starts at 06:00 on Wednesday.',
    ]);
  });

  test('keeps clear of a break in either season', () => {
    // London is five hours ahead, and four for some weeks in March and November.
    const london = earth('Europe/London', { workHours: { thu: ['09:00-13:30', '14:30-17:00'] } });
    expect(plan([NEW_YORK, london])).toMatchObject({ weekday: 'thu', time: '10:30' });
  });

  test('keeps clear of a standing event, and tells of a single one', async () => {
    const service = start();
    const at = (day, ...more) =>
      event(`UID:${day}`, `DTSTART;TZID=America/New_York:${day}T160000`, 'DURATION:PT1H', ...more);
    await service.call('save_feed', { text: calendar(at('20270112', 'RRULE:FREQ=WEEKLY;INTERVAL=2'), at('20270120')) });
    expect(plan([{ type: 'saved', id: 1 }, AUCKLAND], {}, service)).toMatchObject({
      weekday: 'wed',
      time: '16:00',
      exceptions: [{ reason: 'event', startIso: '2027-01-20T21:00:00.000Z' }],
    });
  });

  test('is chosen by someone optional only among times that suit the others alike', () => {
    const { time, totals } = plan([NEW_YORK, earth('Asia/Tokyo', { optional: true })]);
    expect(totals[0].pain).toBe(0);
    // At 09:00 in New York it is 22:00 or 23:00 in Tokyo, and at 16:00 it is 05:00 or 06:00.
    expect(['09:00', '16:00']).toContain(time);
    expect(plan([NEW_YORK, earth('America/Los_Angeles', { optional: true })]).time).toBe('12:00');
  });

  test('can be given, and starts next week if it has passed', () => {
    const { meetings } = plan([NEW_YORK], { weekday: 'tue', time: '7:05', weeks: 1 });
    expect(meetings.map(({ startLocal }) => startLocal)).toEqual(['2027-01-19T07:05']);
    expect(refusal(() => plan([NEW_YORK], { time: '24:00' }))).toMatchObject({ field: 'time' });
    expect(refusal(() => plan([NEW_YORK], { time: '09:00', fixed: false })).code).toBe('conflicting_fields');
  });

  test('never starts in a skipped hour, and tells of later ones', () => {
    const input = { weekday: 'sun', time: '02:30', weeks: 2 };
    expect(plan([NEW_YORK], { ...input, from: '2027-03-13' }).meetings[0].startLocal).toBe('2027-03-21T02:30');
    expect(plan([NEW_YORK], { ...input, from: '2027-03-06' }).notes).toEqual([
      expect.stringContaining('On 14 March 2027 the clocks skip 02:30'),
    ]);
  });

  test('does not hold off Earth, and costs those on Earth nothing for that', () => {
    const { weekday, totals, notes, attendees, meetings } = plan([NEW_YORK, planet('mars'), planet('moon')]);
    const atWork = meetings.filter(({ burdens }) => burdens[1].pain === 0).length;
    expect([totals[0].pain, totals[2].pain, attendees[1].spells, weekday]).toEqual([0, 0, [], 'tue']);
    expect(notes).toEqual([
      expect.stringMatching(`^Mars: no one time holds.* ${atWork} of 52 meetings`),
      expect.stringMatching(/^Moon: .*follows UTC/),
    ]);
  });
});

describe('the repeating event', () => {
  const slot = (startIso) => ({ startIso, endIso: new Date(Date.parse(startIso) + 60 * MINUTE).toISOString() });
  const FIRST = slot('2027-01-12T21:00Z');
  const exported = (input, { call } = start()) =>
    call('export_meeting', { locations: [NEW_YORK, AUCKLAND], slots: [FIRST], tz: 'America/New_York', ...input });

  test.each([
    'America/New_York',
    'Pacific/Auckland',
    'Australia/Lord_Howe',
    'Africa/Casablanca',
    'Asia/Kolkata',
    'UTC+5:45',
    'UTC',
  ])("in %s has the series' meetings, read by ical.js and by Orrery", async (zone) => {
    const service = start();
    const { rrule, tz, meetings } = plan([earth(zone), earth('Europe/London')], {}, service);
    const { ics } = await exported({ rrule, tz, slots: meetings }, service);
    expect(expanded(ics)).toEqual(meetings.map(({ startMs }) => startMs));
    // Under another name, Orrery has to go by the file's own rules too.
    for (const text of [ics, ics.replace(/(TZID[:=])[^:\r]+/g, '$1Elsewhere')]) {
      const feed = await service.call('save_feed', { text });
      expect(feed).toMatchObject({ skipped: [], notes: [] });
      const { events } = await service.call('list_events', { feedId: feed.id, from: FROM, to: '2028-01-12T13:00Z' });
      expect(events.map(({ startIso, endIso }) => [startIso, endIso])).toEqual(
        meetings.map(({ startIso, endIso }) => [startIso, endIso]),
      );
    }
  });

  // These changed their rules, or change on days such as the Friday before the last Sunday.
  test.each([
    'America/New_York',
    'America/Sao_Paulo',
    'America/Santiago',
    'America/Nuuk',
    'Asia/Jerusalem',
    'Africa/Cairo',
    'Europe/Dublin',
    'Europe/Moscow',
    'Pacific/Chatham',
  ])('with no end keeps noon in %s on every day from 2005 to 2034', async (tz) => {
    const hourThere = new Intl.DateTimeFormat('en-GB', { timeZone: tz, timeStyle: 'short' });
    const startMs = Array.from({ length: 96 }, (_, index) => Date.UTC(2005, 5, 1) + index * 15 * MINUTE).find(
      (utcMs) => hourThere.format(utcMs) === '12:00',
    );
    const { ics } = await exported({ rrule: 'FREQ=DAILY', tz, slots: [slot(new Date(startMs).toISOString())] });
    const starts = expanded(ics, 10_800);
    expect([starts.length, ...new Set(starts.map((utcMs) => hourThere.format(utcMs)))]).toEqual([10_800, '12:00']);
  });

  test('has the two yearly rules that Outlook needs, and tells the shifts', async () => {
    const { ics, text } = await exported({ rrule: 'rrule:freq=weekly;until=20270406', title: 'Sync' });
    expect(ics.match(/^(?:RRULE|DTSTART;|DTEND).*/gm)).toEqual([
      'RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU',
      'RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU',
      'DTSTART;TZID=America/New_York:20270112T160000',
      'DTEND;TZID=America/New_York:20270112T170000',
      'RRULE:FREQ=WEEKLY;UNTIL=20270407T035959Z',
    ]);
    expect(text).toContain('Sync\nEvery Tuesday at 16:00 (America/New_York) from 12 January 2027, for 13 weeks.');
    expect(text).toContain('Auckland: from Wednesday 7 April 2027 it starts at 08:00 instead of 09:00.');
  });

  test('goes whole into the link to Google, and any link without it says so', async () => {
    const fieldsOf = (url) => Object.fromEntries(new URL(url).searchParams);
    const { googleUrl, outlookUrl, firstOnly } = await exported({ rrule: 'FREQ=WEEKLY' });
    expect(fieldsOf(googleUrl)).toMatchObject({
      dates: '20270112T160000/20270112T170000',
      ctz: 'America/New_York',
      recur: 'RRULE:FREQ=WEEKLY',
    });
    expect(fieldsOf(outlookUrl).body).toMatch(/^This link holds only the first meeting/);
    expect(firstOnly).toEqual(['line', 'discord', 'outlookUrl']);
    const atOffset = await exported({ rrule: 'FREQ=WEEKLY', tz: 'UTC+5:45' });
    expect(atOffset.firstOnly).toContain('googleUrl');
    expect(fieldsOf(atOffset.googleUrl).details).toMatch(/^This link holds only the first meeting/);
  });

  test.each([
    [{}, 'tz', 'needs rrule'],
    [{ rrule: '' }, 'rrule', 'needs FREQ'],
    [{ rrule: 'FREQ=HOURLY' }, 'rrule', 'no FREQ for a meeting'],
    [{ rrule: 'FREQ=WEEKLY;BYHOUR=9' }, 'rrule', "part of a meeting's rule"],
    [{ rrule: 'FREQ=WEEKLY;BYDAY=WE' }, 'rrule', 'not on a day of the rule'],
    [{ rrule: 'FREQ=WEEKLY;UNTIL=20270101' }, 'rrule', 'ends before the first slot'],
    [{ rrule: 'FREQ=WEEKLY;UNTIL=20271345' }, 'rrule', '20271345'],
    [{ rrule: 'FREQ=WEEKLY', slots: [FIRST, slot('2027-03-16T21:00Z')] }, 'rrule', 'not a meeting of the rule'],
    [{ rrule: 'FREQ=WEEKLY', slots: [slot('2027-11-07T06:30Z')] }, 'rrule', 'shown twice'],
  ])('refuses %j', async (input, field, words) => {
    await expect(exported(input)).rejects.toMatchObject({ field, message: expect.stringContaining(words) });
  });
});
