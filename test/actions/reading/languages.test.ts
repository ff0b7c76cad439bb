// The German and Japanese sentences are model-written.
import { expect, test } from 'vitest';
import { grammarOf } from '../../../src/main/engine/reading/languages/index.ts';
import { LANGUAGES } from '../../../src/shared/languages.ts';
import { inBerlin, startReading } from '../../support/reading.ts';

test.each([
  ['de', 'übermorgen halb drei', '2026-12-23 14:30'],
  ['de', 'am letzten Freitag im Januar um Viertel vor zehn', '2027-01-29 09:45'],
  ['de', 'Donnerstag um 3 am Nachmittag', '2026-12-24 15:00'],
  ['de', 'nicht morgen, sondern Mittwoch 15 Uhr', '2026-12-23 15:00'],
  ['de', 'vor zwei Stunden', '2026-12-21 08:00'],
  ['de', 'half three tomorrow afternoon', '2026-12-22 15:30'],
  ['ja', '来週の水曜日の午後3時半', '2026-12-30 15:30'],
  ['ja', '１月５日（火）１０時', '2027-01-05 10:00'],
  ['ja', '三十分後', '2026-12-21 10:30'],
  ['ja', 'Friday 3pm', '2026-12-25 15:00'],
])('in %s, %s is %s', (language, text, local) => {
  expect(inBerlin(startReading().time(text, { language }).utcIso)).toBe(local);
});

test.each([
  ['de', 'Sport jeden Tag außer Mittwoch um 18 Uhr', 'Sport', '12-21T18:00 12-22T18:00 12-24T18:00'],
  ['de', 'Miete am 1. jedes Monats um 9 Uhr', 'Miete', '01-01T09:00 02-01T09:00 03-01T09:00'],
  ['ja', '毎週月曜の朝9時に朝会', '朝会', '12-28T09:00 01-04T09:00 01-11T09:00'],
  ['ja', '2時間ごとに水を飲む', '水を飲む', '12-21T12:00 12-21T14:00 12-21T16:00'],
])('in %s, %s is a reminder', (language, text, title, times) => {
  const preview = startReading().preview(text, { language, count: 3 });
  expect([preview.title, preview.upcomingLocal.map((each) => each.slice(5)).join(' ')]).toEqual([title, times]);
});

test.each(LANGUAGES)('each word that a rule of %s names is a mark, or a role in some lexicon', (id) => {
  const known = new Set(LANGUAGES.flatMap((each) => grammarOf(each).words.roles()));
  const named = [...grammarOf(id).rules.values()]
    .flat()
    .flatMap(({ rule }) => rule.elements.flatMap(({ symbols }) => symbols));
  expect(named.length).toBeGreaterThan(100);
  expect(named.filter((symbol) => /^\w/.test(symbol) && !known.has(symbol))).toEqual([]);
});

test.each([
  ['en', 'Passt dir Mittwoch um 15 Uhr?', '2026-12-23 15:00'],
  ['en', 'Mi 14.30 Uhr', '2026-12-23 14:30'],
  ['en', 'Können wir morgen um 15 Uhr in Mailand sprechen?', '2026-12-22 15:00'],
  ['en', 'On se voit jeudi à 10h, heure de Londres ?', '2026-12-24 11:00'],
  ['de', 'Pourquoi pas le 05/01 à 9h30 ?', '2027-01-05 09:30'],
  ['ja', 'il y a 30 minutes', '2026-12-21 09:30'],
  ['fr', '来週の水曜日の午後3時半', '2026-12-30 15:30'],
])('with %s set, the pasted %s is %s', (language, text, local) => {
  const { utcIso, noteIds } = startReading().time(text, { language, dateOrder: 'mdy' });
  expect(inBerlin(utcIso)).toBe(local);
  expect(noteIds).not.toContain('reading.language');
});

test('one foreign word among English ones does not change the language', () => {
  const { preview } = startReading();
  expect(preview('call Domingo on Friday at 3pm')).toMatchObject({ title: 'call Domingo', noteIds: [] });
  for (const title of ['call Marco', 'meet Noel', 'dim sum'])
    expect(preview(`${title} 15:00`)).toMatchObject({ title, noteIds: [] });
  expect(preview('dentiste demain 15:00').noteIds).toEqual(['reading.language']);
});

test.each([
  ['15:00 Rio de Janeiro', '2026-12-21 19:00'],
  ['15:00 santo domingo', '2026-12-21 20:00'],
  ['15:00 Las Vegas', '2026-12-22 00:00'],
  ['I am away Tuesday. Wednesday 3pm works', '2026-12-23 15:00'],
])('the English %s is %s, with no note and no end', (text, local) => {
  const { utcIso, endIso, notes } = startReading().time(text);
  expect([inBerlin(utcIso), endIso ?? undefined, notes]).toEqual([local, undefined, []]);
});

test.each([
  ['de', '15. März 44 v. Chr.'],
  ['fr', '15 mars 44 av. J.-C.'],
  ['ja', '紀元前44年3月15日'],
  ['zh', '公元前44年3月15日'],
])('calendar_convert reads the era in %s', async (language, date) => {
  expect((await startReading().callIn(language, 'calendar_convert', { date })).iso).toBe('-000043-03-15');
});
