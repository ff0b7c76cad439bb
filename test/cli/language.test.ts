import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { systemLanguage } from '../../src/main/cli/language.ts';
import { shellQuote } from '../../src/shared/text.ts';
import { useCatalogs } from '../support/catalog.ts';
import { withProgram } from '../support/needs.ts';
import { cleanEnv, LAUNCHER, startOrrery } from '../support/process.ts';
import { tempDir } from '../support/service.ts';

const NO_LOCALE = { LANGUAGE: '', LC_ALL: '', LC_MESSAGES: '', LANG: '' };
const NO_PLACES = 'Name the places, as in: orrery meet Houston Berlin mars';

function environment(more = {}) {
  useCatalogs({ de: { Length: 'Dauer', [NO_PLACES]: 'Nenne die Orte.' } });
  return { ...NO_LOCALE, ORRERY_DATA_DIR: tempDir(), ORRERY_MESSAGES: process.env.ORRERY_MESSAGES, ...more };
}
const piped = (args, env = environment()) => startOrrery(args, env).finished;

// The order is that of the gettext manual, "Locale Environment Variables".
test.each([
  [{}, 'en'],
  [{ LANG: 'ja_JP.UTF-8' }, 'ja'],
  [{ LANG: 'de_DE', LC_MESSAGES: 'fr_FR' }, 'fr'],
  [{ LC_MESSAGES: 'fr_FR', LC_ALL: 'pt_BR' }, 'pt'],
  [{ LANG: 'de_DE', LC_ALL: 'it_IT' }, 'en'],
  [{ LANG: 'de_DE', LANGUAGE: 'ca:es:en' }, 'es'],
  [{ LC_ALL: 'C', LANGUAGE: 'de' }, 'en'],
])('the environment %j speaks %s', (env, language) => {
  expect(systemLanguage(env, 'linux')).toBe(language);
});

test('--language sets the words, the names and how places are read, before or after the command', async () => {
  for (const args of [
    ['meet', 'München', '--language', 'de'],
    ['--language', 'de-AT', 'meet', 'München'],
  ])
    expect((await piped(args)).stdout).toMatch(/Dauer +München\n.* (?:Mo|Di|Mi|Do|Fr)\.? \d\d:\d\d/);
});

test('an error follows --language, and an unknown language is refused', async () => {
  expect(await piped(['meet', '--language', 'de'])).toMatchObject({ code: 1, stderr: 'Nenne die Orte.\n' });
  expect(await piped(['now', '--language', 'xx'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('en, de, fr'),
  });
});

test('every action takes --language, whether or not it has a parameter of that name', async () => {
  const searched = await piped(['search-places', '--query', 'Munich', '--language', 'de', '--json']);
  expect(JSON.parse(searched.stdout).places[0].label).toBe('München');
  const converted = await piped(['calendar-convert', '--date', '2026-03-16', '--to', 'gregorian', '--language', 'de']);
  expect(converted.stdout).toContain('März 2026');
});

test('a pipe gets English whatever the system and the setting say, and reads no catalogue', async () => {
  const env = environment({ LANG: 'de_DE.UTF-8' });
  await piped(['save-settings', '--language', 'de'], env);
  const withoutCatalogs = { ...env, ORRERY_MESSAGES: tempDir() };
  expect((await piped(['now', 'Munich'], withoutCatalogs)).stdout).toMatch(/^Munich /);
  expect((await piped(['meet'], withoutCatalogs)).stderr).toBe(`${NO_PLACES}\n`);
});

withProgram('script')('at a terminal', () => {
  async function screenOf(args, env) {
    const command = [process.execPath, LAUNCHER, ...args].map(shellQuote).join(' ');
    const child = spawn('script', ['-qec', command, '/dev/null'], { env: cleanEnv(env) });
    onTestFinished(() => void child.kill());
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
    await once(child, 'close');
    return screen;
  }

  test("a daily command and its errors follow the system's language, but not with --json", async () => {
    const env = environment({ LANG: 'de_DE.UTF-8' });
    expect(await screenOf(['now', 'Munich'], env)).toContain('München');
    expect(await screenOf(['meet'], env)).toContain('Nenne die Orte.');
    expect(await screenOf(['meet', '--json'], env)).toContain(NO_PLACES);
  });

  test('the setting wins over the system, and the flag over the setting', async () => {
    const env = environment({ LANG: 'en_GB.UTF-8' });
    await piped(['save-settings', '--language', 'de'], env);
    expect(await screenOf(['meet'], env)).toContain('Nenne die Orte.');
    expect(await screenOf(['meet', '--language', 'en'], env)).toContain(NO_PLACES);
  });
});
