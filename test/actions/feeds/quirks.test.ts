import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unknownHost } from '../../../src/shared/join-link.ts';
import { calendar, event, meeting } from '../../support/ics.ts';
import { startService } from '../../support/service.ts';

async function read(content, more = {}) {
  const started = startService();
  const file = typeof content === 'string' ? { text: content } : { base64: Buffer.from(content).toString('base64') };
  const feed = await started.call('save_feed', { ...file, ...more });
  const { events } = await started.call('list_events', { from: '2026-03-16', to: '2026-09-01' });
  return { ...started, feed, events, starts: events.map((each) => each.startDate ?? each.startIso.slice(0, 16)) };
}

const review = (...more) => meeting('Review', '20260318T1000', '20260318T1100', ...more);
const guest = (name, answer) => `ATTENDEE;PARTSTAT=${answer}:mailto:${name}@example.org`;
const allDay = (rule) => event('UID:a', 'DTSTART;VALUE=DATE:20260401', `RRULE:FREQ=DAILY;${rule}`);
const zone = (name, winter, summer) =>
  [
    ...['BEGIN:VTIMEZONE', `TZID:${name}`, 'BEGIN:STANDARD', 'DTSTART:19701101T020000', `TZOFFSETFROM:${summer}`],
    ...[`TZOFFSETTO:${winter}`, 'RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU', 'END:STANDARD', 'BEGIN:DAYLIGHT'],
    ...['DTSTART:19700308T020000', `TZOFFSETFROM:${winter}`, `TZOFFSETTO:${summer}`],
    ...['RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU', 'END:DAYLIGHT', 'END:VTIMEZONE'],
  ].join('\r\n');
const inJuly = (tzid, uid = 'a') => event(`UID:${uid}`, `DTSTART;TZID=${tzid}:20260701T090000`, 'DURATION:PT1H');

test.each([
  [
    "Outlook's cancelled copy",
    calendar(meeting('Canceled: Review', '20260318T1000', '20260318T1100', 'TRANSP:TRANSPARENT')),
    [],
  ],
  [
    'a busy meeting about cancelling',
    calendar(meeting('Cancelled: what now?', '20260318T1000', '20260318T1100')),
    ['2026-03-18T10:00'],
  ],
  ['a cancellation', calendar('METHOD:CANCEL', review()), []],
  ['an end before the start', calendar(review('RRULE:FREQ=WEEKLY;UNTIL=20260317T000000Z')), []],
  [
    'a moved date that a newer version dropped',
    calendar(
      review('SEQUENCE:2', 'RRULE:FREQ=WEEKLY;COUNT=2', 'EXDATE:20260325T100000Z'),
      meeting('Review', '20260326T1000', '20260326T1100', 'SEQUENCE:1', 'RECURRENCE-ID:20260325T100000Z'),
    ),
    ['2026-03-18T10:00'],
  ],
  ...[
    ['another weekday', 'FREQ=WEEKLY;BYDAY=WE,TH;COUNT=2', ['2026-03-18T10:00', '2026-03-19T10:00']],
    ['fewer times', 'FREQ=WEEKLY;COUNT=1', ['2026-03-18T10:00']],
    ['the same date', 'FREQ=WEEKLY;COUNT=2', ['2026-03-18T10:00', '2026-03-27T10:00']],
  ].map(([what, rule, starts]) => [
    `a moved date whose newer series has ${what}`,
    calendar(
      review('SEQUENCE:2', `RRULE:${rule}`),
      meeting('Review', '20260327T1000', '20260327T1100', 'SEQUENCE:1', 'RECURRENCE-ID:20260325T100000Z'),
    ),
    starts,
  ]),
  ['an offset with a colon and no quotes', calendar(inJuly('UTC-07:00')), ['2026-07-01T16:00']],
  ['a Buddhist year', calendar(review('RRULE:RSCALE=BUDDHIST;FREQ=YEARLY')), ['2026-03-18T10:00']],
  ['whole days until midnight in Tokyo', calendar(allDay('UNTIL=20260401T150000Z')), ['2026-04-01', '2026-04-02']],
  [
    'whole days until the end of a day in Denver',
    calendar(allDay('UNTIL=20260403T055959Z')),
    ['2026-04-01', '2026-04-02'],
  ],
  ['a count of -1', calendar(allDay('COUNT=-1;UNTIL=20260402')), ['2026-04-01', '2026-04-02']],
  ['an open quote', calendar(inJuly('"Europe/Paris')), ['2026-07-01T07:00']],
  ['summer time under the name EST', calendar(zone('EST', '-0500', '-0400'), inJuly('EST')), ['2026-07-01T13:00']],
  [
    'summer time under the name GMT+1',
    calendar(zone('GMT+1', '+0100', '+0200'), inJuly('GMT+1')),
    ['2026-07-01T07:00'],
  ],
  [
    'joined calendars that use one name for two zones',
    calendar(zone('Office', '-0500', '-0400'), inJuly('Office')) +
      calendar(zone('Office', '-0800', '-0700'), inJuly('Office', 'b')),
    ['2026-07-01T13:00', '2026-07-01T16:00'],
  ],
  ['an indented file', calendar(review()).replace(/^/gm, '    '), ['2026-03-18T10:00']],
])('%s', async (_name, text, expected) => {
  const { starts, feed } = await read(text);
  expect({ starts, skipped: feed.skipped }).toEqual({ starts: expected, skipped: [] });
});

test('a week written as PT1W, and swapped ends, keep their lengths', async () => {
  const { events, feed } = await read(
    calendar(
      event('UID:a', 'DTSTART:20260317T100000Z', 'DURATION:PT1W'),
      meeting('Review', '20260318T1100', '20260318T1000'),
    ),
  );
  expect(events.map(({ startIso, endIso }) => [startIso, endIso].map((each) => each.slice(8, 13)))).toEqual([
    ['17T10', '24T10'],
    ['18T10', '18T11'],
  ]);
  expect(feed.notes).toEqual([expect.stringMatching(/Review.*swapped/)]);
});

test("where the file's rules for a place differ from ours, ours are used, and it is said", async () => {
  // Mexico City gave up summer time in 2022.
  const { starts, feed } = await read(
    calendar(zone('America/Mexico_City', '-0600', '-0500'), inJuly('America/Mexico_City')),
  );
  expect(starts).toEqual(['2026-07-01T15:00']);
  expect(feed.notes).toEqual([expect.stringMatching(/Mexico_City.*differ/)]);
});

test('a yearly event by the Hebrew calendar falls on 15 Nisan', async () => {
  const { starts } = await read(
    calendar(event('UID:a', 'DTSTART;VALUE=DATE:20250413', 'RRULE:RSCALE=HEBREW;FREQ=YEARLY')),
  );
  expect(starts).toEqual(['2026-04-02']);
});

test.each(['SECONDLY', 'MINUTELY'])('an event that is %s is skipped by name, and the rest stay', async (frequency) => {
  const { starts, feed } = await read(
    calendar(review(), meeting('Ping', '20260317T0000', '20260317T0001', `RRULE:FREQ=${frequency}`)),
  );
  expect(starts).toEqual(['2026-03-18T10:00']);
  expect(feed.skipped).toEqual([{ title: 'Ping', reason: expect.stringContaining('too often') }]);
});

test('a guest who always declines is not taken for the owner', async () => {
  const later = meeting('Planning', '20260319T1000', '20260319T1100', guest('sales', 'DECLINED'));
  const { events } = await read(calendar(review(guest('sales', 'DECLINED')), later));
  expect(events.map(({ busy }) => busy)).toEqual([true, true]);
});

test('nor is a lone guest who comes at times, or one of two people after whom calendars are named', async () => {
  const later = meeting('Planning', '20260319T1000', '20260319T1100', guest('sales', 'ACCEPTED'));
  const declined = review(guest('sales', 'DECLINED'));
  const named = calendar('X-WR-CALNAME:sales@example.org', later) + calendar('X-WR-CALNAME:ops@example.org', declined);
  for (const text of [calendar(declined, later), named])
    expect((await read(text)).events.map(({ busy }) => busy)).toEqual([true, true]);
});

test.each([
  ['DANGI', 'MONTHLY'],
  ['PERSIAN', 'MONTHLY;BYDAY=1MO'],
])('%s %s is named, and not counted as a Gregorian rule', async (scale, rule) => {
  const { starts, feed } = await read(calendar(review(`RRULE:RSCALE=${scale};FREQ=${rule}`)));
  expect([starts, feed.skipped]).toEqual([[], [{ title: 'Review', reason: expect.stringContaining(scale) }]]);
});

test('of events that are too frequent only together, the most frequent makes way', async () => {
  const often = (title, count) =>
    meeting(title, '20261001T0000', '20261001T0001', `RRULE:FREQ=MINUTELY;COUNT=${count}`);
  const { starts, feed } = await read(calendar(often('A', 30_000), often('B', 45_000), often('C', 30_000), review()));
  expect([starts, feed.skipped.map(({ title }) => title)]).toEqual([['2026-03-18T10:00'], ['B']]);
});

test('a part of a calendar is not taken for the whole when another follows it', async () => {
  const whole = calendar(review());
  const cut = whole.replace('END:VCALENDAR', '');
  await expect(read(cut + whole)).rejects.toThrow('cut off');
  for (const broken of [cut, '', 'Not found'])
    await expect(read(zipSync({ 'a.ics': strToU8(broken), 'b.ics': strToU8(whole) }))).rejects.toThrow(/a\.ics/);
});

test('a .zip of calendars and a Cyrillic code page simply open', async () => {
  const other = calendar(meeting('Planning', '20260319T1000', '20260319T1100'));
  const archive = zipSync({
    'a.ics': strToU8(calendar(review())),
    'more/b.ics': strToU8(other),
    'notes.txt': strToU8('x'),
  });
  expect((await read(archive)).events.map(({ title }) => title)).toEqual(['Review', 'Planning']);
  await expect(read(archive.slice(0, 60))).rejects.toThrow(/damaged or cut off/);

  // Windows-1251 has А to я at 0xC0 to 0xFF.
  const title = 'Еженедельное совещание отдела';
  const bytes = [...calendar(meeting(title, '20260318T1000', '20260318T1100'))]
    .map((each) => each.charCodeAt(0))
    .map((code) => (code > 0x400 ? code - 0x350 : code));
  const { events, feed } = await read(Uint8Array.from(bytes));
  expect(events[0].title).toBe(title);
  expect(feed.notes).toEqual([expect.stringContaining('does not name its encoding')]);
});

test('an event in two calendars is one event', async () => {
  const { call } = await read(calendar(review('TRANSP:TRANSPARENT')));
  await call('save_feed', { text: calendar(review()) });
  expect(call('list_events').events).toMatchObject([{ title: 'Review', busy: true }]);
});

const ZOOM = 'https://example.zoom.us/j/123456789?pwd=a1.B2';
test.each([
  [['LOCATION:https://example.zoom.us/j/123456789', `DESCRIPTION:Join at ${ZOOM}`], ZOOM],
  [['X-MICROSOFT-SKYPETEAMSMEETINGURL:https://teams.microsoft.com/l/meetup-join/1', `LOCATION:${ZOOM}`], ZOOM],
  [
    ['DESCRIPTION:https://urldefense.proofpoint.com/v2/url?u=https-3A__example.zoom.us_j_123456789-3Fpwd-3Da1.B2&d=x'],
    ZOOM,
  ],
  [[`DESCRIPTION:https://urldefense.com/v3/__${ZOOM}__;!!x$`], ZOOM],
  ...[
    'app.slack.com/huddle/T1/C2',
    'whereby.com/design',
    'meet.goto.com/123456789',
    'meet.proton.me/join/id-1#pwd-2',
  ].map((address) => [[`LOCATION:https://${address}`], `https://${address}`]),
  [
    ['CONFERENCE;VALUE=URI:tel:+1-555-0100', 'CONFERENCE;VALUE=URI:https://calls.example.org/r/7'],
    'https://calls.example.org/r/7',
  ],
  [['CONFERENCE;VALUE=URI:file:///calls', 'URL:https://wiki.example.org/agenda'], null],
])('%j joins at %s', async (lines, joinUrl) => {
  expect((await read(calendar(review(...lines)))).events[0].joinUrl).toBe(joinUrl);
});

test('Join names a host only if it is not known', () => {
  expect([ZOOM, 'https://zoom.us.example.org/j/1'].map(unknownHost)).toEqual([undefined, 'zoom.us.example.org']);
});

test('tentative and unanswered invitations are passed over, and not announced, if the user chooses', async () => {
  const at = (title, answer) => meeting(title, '20260316T1520', '20260316T1600', guest('ops', answer));
  const text = calendar(at('Maybe', 'TENTATIVE'), at('Unanswered', 'NEEDS-ACTION'), at('Accepted', 'ACCEPTED'));
  const { call, events, service } = await read(text, { email: 'ops@example.org' });
  expect(events.map(({ passedOver }) => passedOver)).toEqual([false, false, false]);
  const announced = [];
  service.events.subscribe((each) => each.type === 'event_due' && announced.push(each.title));
  await call('save_settings', { skipTentativeEvents: true, eventLeadMinutes: 10 });
  service.tick();
  expect(call('list_events').events.flatMap(({ title, passedOver }) => (passedOver ? [] : title))).toEqual([
    'Accepted',
  ]);
  expect(announced).toEqual(['Accepted']);
});
