// The expected dates, lists and units are those of Unicode CLDR's charts.
import { expect, test } from 'vitest';
import { say } from '../../src/main/app/say.ts';
import { preferredLanguage } from '../../src/shared/languages.ts';
import {
  asSentence,
  holidayNamed,
  listOf,
  monthNamed,
  placeNamed,
  quoted,
  weekdayNamed,
} from '../../src/shared/message.ts';
import { SCRIPT_STYLE } from '../../src/shared/time-style.ts';
import { startService } from '../support/service.ts';

const CHRISTMAS_EVE = Date.UTC(2026, 11, 24) / 86_400_000;

test.each([
  ['en', { day: CHRISTMAS_EVE, form: 'full' }, 'Thursday 24 December 2026'],
  ['de', { day: CHRISTMAS_EVE, form: 'full' }, 'Donnerstag, 24. Dezember 2026'],
  ['pt', { day: CHRISTMAS_EVE }, '24 de dezembro de 2026'],
  ['ja', { day: CHRISTMAS_EVE, form: 'full' }, '2026年12月24日木曜日'],
  ['fr', listOf([weekdayNamed(0), weekdayNamed(2), weekdayNamed(6)]), 'lundi, mercredi et dimanche'],
  ['es', listOf([monthNamed(1), monthNamed(2), monthNamed(12)], 'or'), 'enero, febrero o diciembre'],
  ['en', listOf(['a', 'b', 'c']), 'a, b and c'],
  ['de', { lengthMs: 5_400_000 }, '1 Std. 30 Min.'],
  ['zh', { lengthMs: 5_400_000 }, '1小时30分钟'],
  ['pt', asSentence({ day: CHRISTMAS_EVE, form: 'dayAndMonth' }), '24 de dez.'],
  ['zh', monthNamed(3), '3月'],
  ['ja', quoted('月'), '「月」'],
  ['de', placeNamed('Vienna', 'Europe/Vienna'), 'Wien'],
  ['de', placeNamed('Vienna', 'America/New_York'), 'Vienna'],
  ['de', placeNamed('Georgia'), 'Georgien'],
  ['de', placeNamed('Georgia', 'America/New_York'), 'Georgia'],
  ['zh', placeNamed('Mars'), '火星'],
  ['fr', holidayNamed('Easter Monday'), 'Lundi de Pâques'],
  ['ja', placeNamed('Nowhere at all'), 'Nowhere at all'],
])('in %s, %j is %s', (language, value, text) => {
  expect(say(value, { ...SCRIPT_STYLE, language })).toBe(text);
});

test('twelve hours have their half of the day where the language puts it', () => {
  expect(say({ timeOfDayMs: 50_700_000 }, { ...SCRIPT_STYLE, language: 'ja', hours: 12 })).toBe('午後2:05');
});

test.each([
  [['nl-NL', 'de-AT', 'en'], 'de'],
  [['pt_BR.UTF-8'], 'pt'],
  [['ko', 'den'], 'en'],
])('someone who prefers %j gets %s', (tags, language) => {
  expect(preferredLanguage(tags)).toBe(language);
});

test.each([
  ['de', 'Mailand', 'Mailand', 'Europe/Rome'],
  ['de', 'Milan', 'Mailand', 'Europe/Rome'],
  ['fr', 'londres', 'Londres', 'Europe/London'],
  ['es', 'Nueva Y', 'Nueva York', 'America/New_York'],
  ['pt', 'Alemanha', 'Alemanha', 'Europe/Berlin'],
  ['ja', 'ミュンヘン', 'ミュンヘン', 'Europe/Berlin'],
  ['zh', '慕尼黑', '慕尼黑', 'Europe/Berlin'],
])('in %s, %s finds %s', (language, query, label, tz) => {
  const [first] = startService().call('search_places', { query, language }).places;
  expect(first).toMatchObject({ label, location: { tz, label } });
});
