import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { earth, planet } from '../support/places.ts';
import { startService } from '../support/service.ts';

const TO_MARS = [earth('America/Chicago'), planet('mars')];
const ask = async (input) => startService().call('delayed_agenda', input);

test('a turn is heard after the light time, and Mars reads its own clock', async () => {
  // At its closest approach in 2003, Mars was 55.758 million km away, which is 186.0 light-seconds.
  const { turns, text, notes } = await ask({ locations: TO_MARS, from: '2003-08-27T09:51Z', minutes: 30 });
  for (const { startIso, heardIso } of turns)
    expect((Date.parse(heardIso) - Date.parse(startIso)) / 1000).toBeCloseTo(186, 0);
  expect(turns.slice(0, 2)).toMatchObject(
    ['Chicago', 'Mars'].map((speaker) => ({ speaker, endIso: '2003-08-27T09:54:00.000Z' })),
  );
  expect(notes).toEqual([]);
  const mars = await startService().call('planet_time', { date: '2003-08-27T09:51Z' });
  expect(text).toContain(`Sol ${mars.dayNumber}, ${mars.timeString} on Mars\n${mars.timeString}–`);
  expect(text).toContain('(CDT)\n04:51–04:54  Speak: turn 1\n04:54–04:57  Listen to their turn 1\n');
});

test('a fixed delay holds between two places on Earth, and the file has the agenda', async () => {
  const locations = [earth('Europe/Vienna'), earth('Pacific/Honolulu')];
  const input = { locations, from: '2027-01-12T19:00Z', minutes: 45, delayMinutes: 10 };
  const { sides, summary, text, ics } = await ask(input);
  expect(sides.map(({ steps }) => steps.map(({ kind, startTime }) => `${startTime} ${kind}`).join())).toEqual([
    '20:00 speak,20:10 listen,20:20 speak,20:30 listen',
    '09:00 speak,09:10 listen,09:20 speak,09:30 listen',
  ]);
  expect(sides.map(({ idleMinutes }) => idleMinutes)).toEqual([5, 5]);
  expect(summary).toContain('about 5 min');
  const eventOf = (file) => new ICAL.Event(new ICAL.Component(ICAL.parse(file)).getFirstSubcomponent('vevent'));
  const event = eventOf(ics);
  expect([event.startDate, event.endDate].map(String)).toEqual(['2027-01-12T19:00:00Z', '2027-01-12T19:45:00Z']);
  expect(`${event.summary}\n${event.description}\n`).toBe(text);
  expect(eventOf((await ask({ ...input, turnMinutes: 5 })).ics).uid).toBe(event.uid);
});

test('the date and the zone are given again after midnight and after a clock change', async () => {
  const locations = [earth('Europe/Berlin'), earth('Atlantic/Cape_Verde')];
  const { sides } = await ask({ locations, from: '2026-10-25T00:40Z', minutes: 40, delayMinutes: 10 });
  expect(sides.map(({ steps }) => steps.flatMap(({ heading }) => heading ?? []))).toEqual([
    [expect.stringMatching(/02:40 .*CEST/), expect.stringMatching(/02:00 .*CET/)],
    [expect.stringMatching(/Saturday.*23:40/), expect.stringMatching(/Sunday.*00:00/)],
  ]);
});

test('the Moon gets alternating turns', async () => {
  const { turns } = await ask({ locations: [earth('UTC'), planet('moon')], minutes: 20 });
  expect(turns.map(({ side }) => side)).toEqual([0, 1, 0, 1]);
});

test('notes tell of a conjunction, of turns that were cut and of a meeting with no answer', async () => {
  // Mars passed behind the Sun on 9 January 2026, 20 light-minutes away.
  const input = { locations: TO_MARS, from: '2026-01-09T12:00Z', minutes: 45, turnMinutes: 30 };
  expect((await ask(input)).noteIds).toEqual(['agenda.conjunction', 'agenda.turnsCut', 'agenda.noAnswer']);
  expect((await ask({ ...input, turnMinutes: 5, delayMinutes: 5 })).notes).toEqual([]);
});

test('a meeting that is too short is refused with the least length', async () => {
  await expect(ask({ locations: TO_MARS, minutes: 15, delayMinutes: 20 })).rejects.toMatchObject({
    field: 'minutes',
    message: expect.stringContaining('at least 21 min'),
  });
});
