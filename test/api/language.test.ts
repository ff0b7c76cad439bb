import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { calendar, event, meeting } from '../support/ics.ts';
import { startStandIn } from '../support/process.ts';
import { startServer, tempDir } from '../support/service.ts';

type Entry = [english: string, translation: string, id?: string];

const CATALOGS: Record<string, Entry[]> = {
  de: [
    ['Unknown body {name}.', 'Unbekannter Körper {name}.'],
    ['Did you mean {name}?', 'Meinst du {name}?'],
    ['Unknown action {name}.', 'Unbekannte Aktion {name}.'],
    ['Unknown parameter {name}.', 'Unbekannter Parameter {name}.'],
    ['The reply is cut short: its table has no $$EOE.', 'Der Tabelle fehlt $$EOE.'],
    ['Times are {scale}.', 'Zeiten in {scale}.'],
    ['The query is too costly: it runs over {limit} actions.', 'Über {limit} Aktionen.'],
    [
      'A signal from {sender} takes {oneWay} to reach {receiver}, {distance, number, ::.000 group-off} au away, and {roundTrip} there and back.',
      'Von {sender} nach {receiver}: {distance, number, ::.000 group-off} AE, {oneWay}, {roundTrip}.',
    ],
    ['{system} longitude', '{system}-Länge'],
    ['Earth', 'Erde', 'place:Earth'],
    ['{text} is ambiguous.', '{text} ist mehrdeutig.'],
    ['Write one of: {places}.', 'Zur Wahl: {places}.'],
    ['{host} answered {status}.', '{host} antwortete mit {status}.', 'calendar.bad_status'],
    ['It has no start.', 'Der Beginn fehlt.', 'calendar.no_start'],
    ['Busy', 'Beschäftigt', 'calendar.untitled_event'],
  ],
  fr: [
    ['Unknown parameter {name}.', 'Paramètre {name} inconnu.'],
    // A stored problem is found by its id, even if the English has been reworded since.
    ['The server {host} gave the status {status}.', '{host} a répondu {status}.', 'calendar.bad_status'],
  ],
  ja: [['{system} longitude', '{system}経度']],
};

beforeEach(() => {
  const folder = tempDir();
  for (const [language, entries] of Object.entries(CATALOGS)) {
    const items = entries.map(
      ([english, translation, id]) => `${id ? `msgctxt "${id}"\n` : ''}msgid "${english}"\nmsgstr "${translation}"\n`,
    );
    writeFileSync(join(folder, `${language}.po`), ['msgid ""\nmsgstr ""\n', ...items].join('\n'));
  }
  vi.stubEnv('ORRERY_MESSAGES', folder);
});

afterEach(() => vi.unstubAllEnvs());

async function start() {
  const server = await startServer();
  const fetchIn = (language: string, path: string, input = {}) =>
    fetch(`${server.url}/api${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(language && { 'orrery-language': language }) },
      body: JSON.stringify(input),
    });
  const ask = async (language: string, action: string, input = {}) =>
    (await fetchIn(language, `/${action}`, input)).json();
  return { ...server, fetchIn, ask };
}

const IN_ENGLISH = "Unknown body 'marz'. Did you mean mars?";
const IN_GERMAN = 'Unbekannter Körper „marz“. Meinst du mars?';

test.each(['de', 'de-AT', 'DE'])('Orrery-Language: %s changes the sentence, and no code or field', async (tag) => {
  const { ask } = await start();
  const same = { code: 'unknown_body', field: 'planet' };
  expect(await ask(tag, 'planet_time', { planet: 'marz' })).toEqual({ ...same, error: IN_GERMAN });
  expect(await ask('', 'planet_time', { planet: 'marz' })).toEqual({ ...same, error: IN_ENGLISH });
  expect((await ask(tag, 'no_such')).error).toMatch(/^Unbekannte Aktion „no_such“\./);
});

test('what a catalogue lacks is said in English', async () => {
  const { ask } = await start();
  expect((await ask('fr', 'time_scales', { jd: [2451545], et: [0] })).error).toBe('Give only one of dates, jd and et.');
});

test('the parameter language does the same, and wins over the header', async () => {
  const { ask } = await start();
  const input = { text: '3pm', language: 'de', xyzzy: 1 };
  for (const header of ['', 'fr'])
    expect((await ask(header, 'convert_time', input)).error).toMatch(/^Unbekannter Parameter „xyzzy“\./);
  expect((await ask('de', 'convert_time', { ...input, language: 'en' })).error).toMatch(/^Unknown parameter 'xyzzy'/);
});

test('an unknown language is refused, with those that there are', async () => {
  const { ask, fetchIn } = await start();
  const response = await fetchIn('tlh', '/planet_time');
  expect([response.status, await response.json()]).toEqual([
    400,
    { code: 'unknown_language', error: "Orrery-Language cannot be 'tlh'. Use one of: en, de, fr, es, pt, ja, zh." },
  ]);
  expect(await ask('', 'convert_time', { text: '3pm', language: 'tlh' })).toMatchObject({
    field: 'language',
    error: expect.stringContaining("'tlh'"),
  });
});

test('neither Accept-Language nor the setting changes a reply, nor does an earlier request', async () => {
  const { ask, call, send } = await start();
  await call('save_settings', { language: 'de' });
  await ask('de', 'planet_time', { planet: 'marz' });
  const { body } = await send('/api/planet_time?planet=marz', { headers: { 'accept-language': 'de' } });
  expect(body.error).toBe(IN_ENGLISH);
});

test('errors and notes from a worker follow the language of each request', async () => {
  const { ask } = await start();
  const text = `${' '.repeat(300_000)}$$SOE`;
  expect(await ask('de', 'horizons_parse', { text })).toEqual({
    code: 'reply_cut_short',
    field: 'text',
    error: 'Der Tabelle fehlt $$EOE.',
  });
  expect((await ask('', 'horizons_parse', { text })).error).toBe('The reply is cut short: its table has no $$EOE.');
  const epochs = { start: '2026-01-01', stop: '2026-01-04', step: '1h' };
  const { columns, conventions } = await ask('de', 'ephemeris', { epochs });
  expect([columns[0], conventions[0]]).toEqual(['time', 'Zeiten in UTC.']);
});

test('GraphQL follows the header, in failed actions and in its own limits', async () => {
  const { fetchIn } = await start();
  const errorOf = async (query: string) => (await (await fetchIn('de', '', { query })).json()).errors[0];
  expect((await errorOf('{ planetTime(planet: "marz") { __typename } }')).message).toBe(IN_GERMAN);
  const many = Array.from({ length: 21 }, (_, index) => `a${index}: appStatus { version }`).join(' ');
  expect(await errorOf(`{ ${many} }`)).toEqual({ message: 'Über 20 Aktionen.', extensions: { code: 'too_costly' } });
});

test('a text file and a plot follow the header', async () => {
  const { fetchIn } = await start();
  const textOf = async (path: string, input) => (await fetchIn('de', path, input)).text();
  expect(await textOf('/light_travel.txt', { from: 'earth', to: 'mars' })).toMatch(/^Von Erde nach Mars: 2,\d{3} AE/);
  const svg = await textOf('/solar_plot.svg', { bodies: ['Earth'] });
  expect(svg).toContain('Carrington-Länge');
  expect(svg).toContain('>Erde<');
});

test('a PNG is in English where its font lacks the script', async () => {
  const { fetchIn } = await start();
  const input = { bodies: ['Earth'], width: 200, height: 200 };
  const picture = async (language: string) =>
    Buffer.from(await (await fetchIn(language, '/solar_plot.png', input)).arrayBuffer()).toString('base64');
  const english = await picture('');
  expect([(await picture('ja')) === english, (await picture('de')) === english]).toEqual([true, false]);
  expect(await (await fetchIn('ja', '/solar_plot.svg', input)).text()).toContain('Carrington経度');
});

test('a team list has its places looked up in the language, and its remarks said in it', async () => {
  const { ask } = await start();
  const text = 'Name,City\nA,Mailand\nB,Springfield\n';
  const { locations, skipped } = await ask('de', 'import_locations', { text, dryRun: true });
  expect(locations).toMatchObject([{ label: 'A', tz: 'Europe/Rome' }]);
  expect(skipped).toEqual([
    {
      row: 3,
      brief: '„Springfield“ ist mehrdeutig.',
      reason: expect.stringMatching(/^„Springfield“ ist mehrdeutig\. Zur Wahl: Springfield, /),
    },
  ]);
});

test("a calendar's problem that was stored in one language is listed in another", async () => {
  const { ask } = await start();
  let status = 200;
  const text = calendar(meeting('', '20260317T1500', '20260317T1600'), event('SUMMARY:Broken'));
  const { url } = await startStandIn((_request, response) => response.writeHead(status).end(text));
  await ask('', 'save_feed', { url: `${url}/work.ics` });
  status = 503;
  const { host } = new URL(url);
  expect((await ask('de', 'refresh_feeds')).feeds).toMatchObject([
    { problem: `${host} antwortete mit 503.`, skipped: [{ title: 'Broken', reason: 'Der Beginn fehlt.' }] },
  ]);
  expect((await ask('fr', 'list_feeds')).feeds[0].problem).toBe(`${host} a répondu 503.`);
  expect((await ask('', 'list_feeds')).feeds).toMatchObject([
    { problem: `${host} answered 503.`, skipped: [{ title: 'Broken', reason: 'It has no start.' }] },
  ]);
  expect((await ask('de', 'list_events')).events).toMatchObject([{ title: 'Beschäftigt' }]);
});

test('what an earlier release stored as English text is shown as it is', async () => {
  const { ask, call, service } = await start();
  const { store } = service.context;
  const { id } = await call('save_feed', { text: calendar(meeting('Review', '20260317T1500', '20260317T1600')) });
  const feed = store.feeds.get(id);
  const old = { skipped: [{ title: 'Broken', reason: 'It has no start.' }], notes: ["The zone '{x}' is not defined."] };
  store.feeds.put({ ...feed, problem: 'example.org answered 503.', content: { ...feed.content, ...old } });
  store.settings.change({ dataNotice: 'The data file was damaged.' });
  expect((await ask('de', 'list_feeds')).feeds).toMatchObject([{ ...old, problem: 'example.org answered 503.' }]);
  expect((await ask('de', 'app_status')).dataNotice).toBe('The data file was damaged.');
});
