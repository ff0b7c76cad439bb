import { readFileSync } from 'node:fs';
import { createItem, parsePo } from 'pofile-ts';
import { describe, expect, test } from 'vitest';
import { problemsInCatalog, problemsInSource } from '../../scripts/messages/check.ts';
import { extractMessages } from '../../scripts/messages/extract.ts';
import { PACKAGE_ROOT, resourceFile } from '../../src/main/host/paths.ts';
import { LANGUAGES } from '../../src/shared/languages.ts';

const { messages, problems } = extractMessages(PACKAGE_ROOT);

test('each message of the source is a literal, and is given the values that it names', () => {
  expect(messages.length).toBeGreaterThan(1500);
  expect([...problems, ...problemsInSource(messages)]).toEqual([]);
});

test.each(LANGUAGES.slice(1))(
  'the catalogue of %s has each message and no other, with its placeholders',
  (language) => {
    const { items } = parsePo(readFileSync(resourceFile(`messages/${language}.po`), 'utf8'));
    expect(problemsInCatalog(messages, items, language)).toEqual([]);
  },
);

describe('the check', () => {
  const english = '{count, plural, one {# day} other {# days}} in {city}';
  const message = { id: undefined, english, files: [], valueNames: [['count', 'city']] };
  const item = (msgid, msgstr) => ({ ...createItem(), msgid, msgstr: [msgstr] });
  const GOOD = '{count, plural, one {# jour} other {# jours}} à {city}';

  test.each([
    ['is not translated', []],
    ['is not used', [item(english, GOOD), item('Gone', 'Parti')]],
    ['has the placeholders (count, ville)', [item(english, GOOD.replace('city', 'ville'))]],
    ['has a plural without its singular', [item(english, '{count, plural, other {# jours}} à {city}')]],
    ['has an apostrophe before a placeholder', [item(english, GOOD.replace('à ', "d'"))]],
    ["is not in ICU's format", [item(english, GOOD.slice(0, -1))]],
    ['has changed since', [{ ...item(english, GOOD), flags: { fuzzy: true } }]],
  ])('finds a message that %s', (problem, items) => {
    expect(problemsInCatalog([message], items, 'fr')).toContainEqual(expect.stringContaining(problem));
  });

  test('passes a sound translation, and finds a value that the source does not give', () => {
    expect(problemsInCatalog([message], [item(english, GOOD)], 'fr')).toEqual([]);
    expect(problemsInSource([{ ...message, valueNames: [['count']] }])).toEqual([
      expect.stringContaining('is given no value for city'),
    ]);
  });
});
