import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/shared/languages.ts';
import { formatDate, styleOfLocale } from '../../src/shared/time-style.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

async function start(language: string) {
  const { send, call } = await startServer();
  const headers = { 'content-type': 'application/json', 'orrery-language': language };
  const ask = async (name: string, input = {}) =>
    (await send(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })).body;
  return { call, ask };
}

test('saved places have titles in the language of the reply, and keep their labels', async () => {
  const { call, ask } = await start('de');
  call('save_location', earth('Europe/Vienna'));
  call('save_location', earth('Europe/Vienna', { label: 'Rome' }));
  const { locations, titles } = await ask('list_locations');
  expect(locations.slice(4).map(({ label }) => label)).toEqual(['Vienna', 'Rome']);
  expect(titles.slice(4)).toEqual(['Wien', 'Rome']);
  expect(titles[2]).toBe('Mars · Perseverance');
});

test.each([
  ['en', 'United States of America', 'Bayern', 'England'],
  ['fr', 'États-Unis', 'Bavière', 'Angleterre'],
  ['ja', 'アメリカ合衆国', 'バイエルン', 'イングランド'],
])('holiday regions are named in %s', async (language, ...names) => {
  const { regions } = await (await start(language)).ask('holiday_regions');
  expect(['US', 'DE-BY', 'GB-ENG'].map((wanted) => regions.find(({ code }) => code === wanted).name)).toEqual(names);
});

// The reminder form shows a rule's last day like this, and reads it back.
test.each(LANGUAGES)('a date as it is written in %s is read as that date', async (language) => {
  const { ask } = await start(language);
  for (let month = 0; month < 12; month++) {
    const dayMs = Date.UTC(2027, month, 1 + month);
    const text = formatDate(dayMs, { ...styleOfLocale(language), language }, 'withYear');
    const { utcIso, error } = await ask('convert_time', { text, tz: 'UTC' });
    expect(utcIso?.slice(0, 10) ?? error, text).toBe(new Date(dayMs).toISOString().slice(0, 10));
  }
});
