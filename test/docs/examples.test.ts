import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { REFERENCE_FILE, referenceText } from '../../scripts/write-reference.ts';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { startHorizons } from '../support/horizons.ts';
import { cleanEnv, LAUNCHER } from '../support/process.ts';
import { startServerWithData, tempDir } from '../support/service.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(PACKAGE_ROOT, page), 'utf8');
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** Runs shell code as a reader would, against a server and a data folder of the test's own. */
async function startShell() {
  const { env } = (await startHorizons()).options;
  const { url, dataDir } = await startServerWithData({ env });
  const cwd = tempDir();
  writeFileSync(join(cwd, 'saved-reply.txt'), ACTIONS.find(({ name }) => name === 'horizons_parse').example.text);
  const prelude = `set -eo pipefail; orrery() { "$NODE" "$LAUNCHER" "$@"; }; curl() { command curl -sS --noproxy '*' --fail-with-body "$@"; }\n`;
  const options = {
    cwd,
    env: cleanEnv({ ...env, ORRERY_DATA_DIR: dataDir, NODE: process.execPath, LAUNCHER }),
    maxBuffer: 1e8,
  };
  return (code) =>
    promisify(execFile)('bash', ['-c', prelude + code.replaceAll('http://localhost:3001', url)], options);
}

test.each(PAGES.filter((page) => blocksOf(page, 'sh').length > 0))('the examples in %s run', async (page) => {
  const run = await startShell();
  for (const code of blocksOf(page, 'sh')) expect((await run(code)).stdout, code).not.toContain('"errors"');
});

test('the reference is current (npm run docs:reference), and its examples run', async () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8')).toBe(referenceText());
  const run = await startShell();
  const examples = blocksOf('docs/reference.md', 'console');
  expect(examples).toHaveLength(ACTIONS.length);
  for (const code of examples) expect((await run(code)).stdout, code).not.toBe('');
}, 180_000);

test('every link within the manual leads to a page and a heading', () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => [
      file ? join(page, '..', file) : page,
      anchor,
    ]),
  );
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(([page, anchor]) => !['', ...anchorsOf(page)].includes(anchor))).toEqual([]);
});
