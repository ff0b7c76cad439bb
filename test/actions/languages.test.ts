import { expect, test } from 'vitest';
import { findAction } from '../../src/main/actions/index.ts';
import { useCatalogs } from '../support/catalog.ts';
import { startService } from '../support/service.ts';

const VIENNA = { type: 'earth', tz: 'Europe/Vienna' };
const SLOTS = [{ startIso: '2026-03-18T14:00Z', endIso: '2026-03-18T15:00Z' }];

function start() {
  useCatalogs({
    de: {
      Meeting: 'Besprechung',
      'Shift: {place}': 'Schicht: {place}',
      'Day off': 'Frei',
      'holiday:Easter': 'Ostern | Ostersonntag',
      'holiday:total solar eclipse': 'totale Sonnenfinsternis',
      '{day} {month} {year}': '{day}. {month} {year}',
    },
    fr: { 'meeting.offer': 'Cela me convient ({zone}) :\n{times}', '{city} time': 'heure de {city}' },
    ja: { 'holiday:Galungan': 'ガルンガン', '{day} {month} {year}': '{year}年{month}{day}日' },
    es: { '{day} {month} {year}': '{day} de {month} de {year}' },
  });
  const { service } = startService();
  return async (language, name, input = {}) =>
    findAction(name).callInThisThread(input, { ...service.context, language });
}

test("a clock names its trip and its day off in the reader's language, and keeps the stored ones", async () => {
  const call = start();
  const trips = [{ from: '2026-03-15', to: '2026-03-20', tz: 'Europe/Rome' }];
  const { id } = await call('en', 'save_location', { ...VIENNA, trips, daysOff: ['2026-03-16'] });
  expect((await call('de', 'list_clocks', { ids: [id] })).clocks[0]).toMatchObject({
    title: 'Wien',
    trip: { placeName: 'Rom' },
    reading: { holiday: 'Frei', isOnLeave: true, dowName: 'Monday' },
    location: { label: 'Vienna' },
  });
});

test('an offer has a language of its own, and takes its city in that of the reply', async () => {
  const input = { locations: [VIENNA], slots: SLOTS, offerTz: 'Europe/Zurich', offerCity: 'Genf', offerLanguage: 'fr' };
  const { offer, text } = await start()('de', 'export_meeting', input);
  expect(offer).toBe('Cela me convient (heure de Genève) :\nmercredi 18 mars, 15:00–16:00');
  expect(text).toMatch(/^Besprechung.*\nWien: Mi/);
});

test.each([
  ['export_meeting', { locations: [VIENNA], slots: SLOTS }, 'SUMMARY:Besprechung'],
  ['shift_roster', { location: VIENNA }, 'SUMMARY:Schicht: Wien'],
])('the calendar file of %s follows the language, and its UIDs do not', async (name, input, summary) => {
  const call = start();
  const [english, german] = [await call('en', name, input), await call('de', name, input)];
  expect(german.ics).toContain(summary);
  expect(german.ics.match(/^UID:.*/gm)).toEqual([...english.ics.match(/^UID:.*/gm)]);
});

test("a festival or a sky event is found by its name in the reader's language", async () => {
  const call = start();
  expect(await call('de', 'find_date', { name: 'ostersonntag 2027', count: 1 })).toMatchObject({
    name: 'Easter',
    dates: [{ title: 'Ostern', date: '2027-03-28' }],
  });
  // The eclipse of February 2027 is annular, so it is passed over.
  const { dates } = await call('de', 'find_date', { name: 'Totale Sonnenfinsternis', count: 2 });
  expect(dates.map(({ date }) => date)).toEqual(['2026-08-12', '2027-08-02']);
  expect((await call('ja', 'calendar_search', { date: 'ガルンガン', count: 1 })).dates).toEqual(['2026-06-17']);
  expect((await call('de', 'calendar_holidays', { calendar: 'christian', name: 'Ostern' })).holidays).toMatchObject([
    { name: 'Easter', title: 'Ostern', date: '2026-04-05' },
  ]);
});

test.each([
  ['de', '2. April 2026'],
  ['es', '2 de abril de 2026'],
  ['ja', '2026年4月2日'],
])('a Gregorian date is written and read in %s, while a Hebrew month keeps its name', async (language, text) => {
  const { dates } = await start()(language, 'calendar_convert', { date: text, to: ['gregorian', 'hebrew'] });
  expect(dates.map((date) => date.text)).toEqual([text, '15 Nisan 5786']);
});

test('local_to_utc reads its time in the language that is named beside a location', () => {
  const input = { location: { type: 'earth', tz: 'Asia/Tokyo' }, time: '5. Januar 2027 um 9 Uhr', language: 'de' };
  expect(startService().call('local_to_utc', input).instants).toMatchObject([{ iso: '2027-01-05T00:00:00.000Z' }]);
});

test("work hours are read in the header's language, and a date in another language is no ISO date", () => {
  const { service, call } = startService();
  const inGerman = (name, input) => findAction(name).callInThisThread(input, { ...service.context, language: 'de' });
  const { changes } = inGerman('read_schedule', {
    id: call('get_settings').homeId,
    about: 'hours',
    text: 'Di bis Do 8 bis 16 Uhr',
  });
  expect(changes).toMatchObject({ workDays: ['tue', 'wed', 'thu'], workStart: 8, workEnd: 16 });
  expect(inGerman('preview_reminder', { text: 'Tee am 5. Mai um 9 Uhr' }).description).toContain('5. Mai 2026');
});
