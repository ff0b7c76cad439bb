import { expect, test } from 'vitest';
import { calendar, event } from '../../support/ics.ts';
import { earth } from '../../support/places.ts';
import { startService } from '../../support/service.ts';

// Home is Chicago, and 16 March 2026 is a Monday.
const HOME = { type: 'saved', id: 1 };
const away = (day, days, ...more) =>
  event(`UID:${day}`, `DTSTART;VALUE=DATE:${day}`, `DURATION:P${days}D`, 'X-MICROSOFT-CDO-BUSYSTATUS:OOF', ...more);

async function plan(events, input) {
  const { call } = startService();
  await call('save_feed', { text: calendar(...events) });
  const series = call('meeting_series', {
    locations: [HOME, earth('America/New_York')],
    from: '2026-03-16T05:00Z',
    ...input,
  });
  const clashes = series.meetings.filter(({ localTimes }) => localTimes[0].isBusy);
  return { ...series, clashes: clashes.map(({ startIso }) => startIso.slice(0, 10)) };
}

test.each([
  // Twelve Mondays would take in Memorial Day.
  [12, ['20260406'], 'tue', ['2026-04-07']],
  [3, ['20260323'], 'mon', ['2026-03-23']],
  [6, ['20260323', '20260330', '20260406'], 'mon', ['2026-03-23', '2026-03-30', '2026-04-06']],
])('a series of %i weeks stays in work hours through leave from %s', async (weeks, mondays, expectedDay, expected) => {
  const { weekday, totals, clashes, meetings } = await plan(
    mondays.map((day) => away(day, 5)),
    { weeks },
  );
  expect([weekday, totals.map(({ pain }) => pain), clashes]).toEqual([expectedDay, [0, 0], expected]);
  expect(meetings.filter(({ summary }) => summary === 'Chicago has an event then.')).toHaveLength(mondays.length);
});

test('a work day that is free every week wins over one with a single clash', async () => {
  expect(await plan([away('20260406', 2)], { weeks: 12 })).toMatchObject({ weekday: 'wed', clashes: [] });
});

test('leave does not load the bad hours onto the others', async () => {
  const input = { locations: [HOME, earth('Asia/Kolkata')], weeks: 12, weekday: 'wed' };
  const withLeave = await plan([away('20260406', 5)], input);
  expect(withLeave.clashes).toHaveLength(1);
  expect(withLeave.totals).toEqual((await plan([away('20250406', 5)], input)).totals);
});

test('a meeting may touch events at both ends, but not overlap them', async () => {
  const taken = (start, end) => event(`UID:${start}`, `DTSTART:${start}00Z`, `DTEND:${end}00Z`);
  const events = [taken('20260317T0000', '20260317T1630'), taken('20260317T1730', '20260319T0000')];
  const { meetings } = await plan(events, { weeks: 1, weekday: 'tue' });
  expect(meetings.map(({ startIso }) => startIso.slice(0, 16))).toEqual(['2026-03-17T16:30']);
});
