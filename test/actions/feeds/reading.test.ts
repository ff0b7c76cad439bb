import { expect, test } from 'vitest';
import { findJoinUrl } from '../../../src/shared/join-link.ts';
import { calendar, event, meeting } from '../../support/ics.ts';
import { startService } from '../../support/service.ts';

/** Home is Chicago. */
async function read(text: string, window = { from: '2026-03-01', to: '2026-04-05' }) {
  const { call } = startService();
  const feed = await call('save_feed', { text });
  const { events } = call('list_events', window);
  return {
    feed,
    events,
    times: events.map((each) =>
      each.allDay ? `${each.startDate}/${each.endDate}` : `${each.startIso.slice(5, 16)}/${each.endIso.slice(11, 16)}`,
    ),
  };
}

const zone = (tzid, offset) =>
  `BEGIN:VTIMEZONE\nTZID:${tzid}\nBEGIN:STANDARD\nDTSTART:19700101T000000\nTZOFFSETFROM:${offset}\nTZOFFSETTO:${offset}\nEND:STANDARD\nEND:VTIMEZONE`;
const at = (tzid, ...more) => event('UID:a', `DTSTART;TZID=${tzid}:20260320T100000`, 'DURATION:PT30M', ...more);

test.each([
  ['a Windows zone that is not defined', at('India Standard Time'), ['03-20T04:30/05:00']],
  [
    "a zone behind Mozilla's prefix",
    at('/mozilla.org/20070129_1/America/Argentina/Buenos_Aires'),
    ['03-20T13:00/13:30'],
  ],
  [
    'a stale definition of a known zone',
    `${zone('Asia/Almaty', '+0600')}\n${at('Asia/Almaty')}`,
    ['03-20T05:00/05:30'],
  ],
  ['a zone that only the file knows', `${zone('Ship', '-0230')}\n${at('Ship')}`, ['03-20T12:30/13:00']],
  ['a floating time', event('DTSTART:20260320T100000', 'DTEND:20260320T110000'), ['03-20T15:00/16:00']],
  [
    'a series through a clock change, with an exception and two extra dates',
    at(
      'Europe/Berlin',
      'RRULE:FREQ=WEEKLY;COUNT=3',
      'EXDATE:20260327T090000Z',
      'RDATE;VALUE=PERIOD:20260321T120000Z/PT2H',
      'RDATE;VALUE=DATE:20260330',
    ),
    ['03-20T09:00/09:30', '03-21T12:00/14:00', '03-30T08:00/08:30', '04-03T08:00/08:30'],
  ],
  [
    'a time that the clocks skip',
    event('DTSTART;TZID=America/New_York:20260308T023000', 'DURATION:PT1H'),
    ['03-08T07:30/08:30'],
  ],
  [
    'occurrences that are cancelled, made all-day, and moved with all after them',
    [
      at('UTC', 'RRULE:FREQ=DAILY;COUNT=5'),
      event('UID:a', 'RECURRENCE-ID:20260320T100000Z', 'STATUS:CANCELLED'),
      event('UID:a', 'RECURRENCE-ID:20260321T100000Z', 'DTSTART;VALUE=DATE:20260321'),
      event('UID:a', 'RECURRENCE-ID;RANGE=THISANDFUTURE:20260323T100000Z', 'DTSTART:20260323T140000Z', 'DURATION:PT1H'),
    ].join('\n'),
    ['2026-03-21/2026-03-22', '03-22T10:00/10:30', '03-23T14:00/15:00', '03-24T14:00/15:00'],
  ],
  [
    'every eight hours',
    at('UTC', 'RRULE:FREQ=HOURLY;INTERVAL=8;COUNT=3'),
    ['03-20T10:00/10:30', '03-20T18:00/18:30', '03-21T02:00/02:30'],
  ],
  ['a rule with no date', at('UTC', 'RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'), ['03-20T10:00/10:30']],
  [
    'free and busy periods',
    'BEGIN:VFREEBUSY\nFREEBUSY:20260320T100000Z/PT1H,20260320T130000Z/20260320T133000Z\nFREEBUSY;FBTYPE=FREE:20260321T100000Z/PT1H\nEND:VFREEBUSY',
    ['03-20T10:00/11:00', '03-20T13:00/13:30'],
  ],
])('%s', async (_name, parts, expected) => {
  const { times, feed } = await read(calendar(parts));
  expect([times, feed.skipped]).toEqual([expected, []]);
});

test('a window far from the stored months is read from the text', async () => {
  const { times } = await read(calendar(at('Europe/London', 'RRULE:FREQ=YEARLY')), {
    from: '2040-01-01',
    to: '2041-01-01',
  });
  expect(times).toEqual(['03-20T10:00/10:30']);
});

test('a broken event is named and skipped, and an unknown zone is told of', async () => {
  const { feed, times } = await read(
    calendar(
      event('SUMMARY:Leap', 'DTSTART:20260230T100000Z'),
      event('SUMMARY:Timeless'),
      at('Nowhere Special', 'SUMMARY:Fine'),
    ),
  );
  expect(feed.skipped).toEqual([
    { title: 'Leap', reason: "'20260230T100000Z' is no date." },
    { title: 'Timeless', reason: 'It has no start.' },
  ]);
  expect([times, feed.notes]).toEqual([
    ['03-20T15:00/15:30'],
    [expect.stringMatching(/Nowhere Special.*America\/Chicago/)],
  ]);
});

test("transparent events and the owner's declined ones block nothing", async () => {
  const guest = (address, status) => `ATTENDEE;CN="A: b";PARTSTAT=${status}:mailto:${address}@example.org`;
  const { events, feed } = await read(
    calendar(
      meeting('Declined', '20260320T1000', '20260320T1100', guest('me', 'DECLINED'), guest('one', 'ACCEPTED')),
      meeting('Another declined', '20260320T1200', '20260320T1300', guest('ME', 'ACCEPTED'), guest('two', 'DECLINED')),
      meeting('Free', '20260320T1400', '20260320T1500', 'TRANSP:TRANSPARENT'),
    ),
  );
  expect([feed.email, ...events.map(({ busy }) => busy)]).toEqual(['me@example.org', false, true, false]);
});

test('a file reads the same however it was saved', async () => {
  const { call } = startService();
  const text = calendar(meeting('Café ☕\\, at 3', '20260320T1000', '20260320T1100'));
  const bytes = Buffer.from(text);
  const inCharacter = bytes.lastIndexOf('☕') + 1;
  const files = [
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text.replaceAll('\r\n', '\n\n').replace(/^[A-Z]+/gm, (name) => name.toLowerCase())),
    Buffer.concat([bytes.subarray(0, inCharacter), Buffer.from('\r\n '), bytes.subarray(inCharacter)]),
  ];
  for (const file of files) {
    const { id: feedId } = await call('save_feed', { base64: file.toString('base64') });
    expect(call('list_events', { feedId }).events.map(({ title }) => title)).toEqual(['Café ☕, at 3']);
  }
});

test.each(
  [
    [
      calendar(
        ...Array.from({ length: 13 }, (_, uid) => event(`UID:${uid}`, 'DTSTART:20260301T000000Z', 'RRULE:FREQ=HOURLY')),
      ),
      'too_many',
      /100,000/,
    ],
    [calendar(`X-PAD:${'x'.repeat(20 * 2 ** 20)}`), 'too_large', /20 MB/],
    ['<!DOCTYPE html><title>Sign in</title>', 'login_page', /login page/],
    [calendar(at('UTC')).slice(0, -20), 'unreadable_file', /cut off/],
    ['', 'unreadable_file', /empty/],
  ].map(([text, code, message]) => ({ text, code, message })),
)('a text is refused with $message, and nothing is stored', async ({ text, code, message }) => {
  const { call } = startService();
  await expect(call('save_feed', { text })).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  expect(call('list_feeds').feeds).toEqual([]);
});

test.each([
  ['Agenda: https://example.org/a. Join https://us02web.zoom.us/j/123?pwd=x.', 'https://us02web.zoom.us/j/123?pwd=x'],
  ['<a href="https://meet.google.com/abc-defg-hij">Meet</a>', 'https://meet.google.com/abc-defg-hij'],
  [
    'Click<https://teams.microsoft.com/l/meetup-join/19%3ameeting>',
    'https://teams.microsoft.com/l/meetup-join/19%3ameeting',
  ],
  [
    'https://eur01.safelinks.protection.outlook.com/?url=https%3A%2F%2Facme.webex.com%2Fmeet%2Fops',
    'https://acme.webex.com/meet/ops',
  ],
  ['(https://meet.jit.si/Ops)', 'https://meet.jit.si/Ops'],
  ['http://zoom.us/j/1 https://zoom.us.example.org/j/1 https://zoom.us@example.org/j/1 javascript:alert(1)', undefined],
])('the call in %s', (text, url) => expect(findJoinUrl(text)).toBe(url));
