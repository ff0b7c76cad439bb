import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/main/host/paths.ts';
import { startStandIn } from '../support/process.ts';
import { refusal, startService, tempDir } from '../support/service.ts';

// PlanetaryTime's four examples, which hold at this instant.
const date = '2026-04-21T12:00:00.000Z';

test.each([
  ['mars', 'discovery', 'Year 217, Sol 579, 11:00:00 (Mars / discovery epoch)'],
  ['mars', 'contact', 'Year 26, Sol 25, 15:00:00 (Mars / contact epoch)'],
  ['titan', 'discovery', 'Year 8492, Sol 0, 344:00:00 (Titan / discovery epoch)'],
  ['Saturn[0]', 'CONTACT', 'Year 486, Sol 0, 282:00:00 (Titan / contact epoch)'],
])('%s from %s reads as documented, and leads back to the instant', (body, epoch, formatted) => {
  const { call } = startService();
  const { year, sol, hour, ...rest } = call('epoch_time', { body, epoch, date });
  expect(rest).toMatchObject({ formatted, tidallyLocked: body !== 'mars' });
  expect(call('epoch_to_utc', { body, epoch, year, sol, hour }).utcIso).toBe(date);
});

test("an epoch can be the user's own", () => {
  expect(startService().call('epoch_time', { body: 'jupiter', epoch: '2026-04-20T10:58:57Z', date })).toMatchObject({
    date: 'Year 0, Sol 2',
    time: '05:01:03',
  });
});

test.each([
  ['epoch_time', { body: 'jupiter', epoch: 'contact' }, 'epoch_unavailable', 'epoch'],
  ['epoch_time', { body: 'mars', date: '1600-01-01' }, 'date_precedes_epoch', 'date'],
  ['epoch_time', { body: 'mars[2]' }, 'out_of_range', 'body'],
  ['epoch_to_utc', { body: 'mars', hour: 25 }, 'out_of_range', 'hour'],
])('%s refuses %j as %s', (action, input, code, field) => {
  expect(refusal(() => startService().call(action, input))).toMatchObject({ code, field });
});

test('seven planets and 14 moons are listed, moons by index, each epoch with its event', () => {
  const { call } = startService();
  const { bodies } = call('list_epoch_bodies');
  expect([bodies.length, bodies.filter(({ discovery }) => discovery.event).length]).toEqual([21, 21]);
  expect(call('list_epoch_bodies', { moonsOf: 'saturn' }).bodies).toMatchObject([
    { body: 'titan', moonIndex: 0 },
    { body: 'enceladus', moonIndex: 1, hoursPerSol: 33 },
  ]);
});

describe('data:refresh', () => {
  const DATA = join(PACKAGE_ROOT, 'src/main/engine/epochs/epoch-data.json');
  const original = readFileSync(DATA, 'utf8');

  function sparqlReply(change = (rows) => rows) {
    const rows = Object.entries(JSON.parse(original)).map(([body, facts]) => ({
      body,
      rotationSeconds: facts.rotationHours * 3600,
      orbitSeconds: body === 'mars' ? 686.98 * 86_400 : facts.orbitDays * 86_400,
      discovered: `${body === 'phobos' ? '1877-08-18' : facts.discovery.date}T00:00:00Z`,
      precision: 11,
    }));
    const bindings = change(rows).map((row) =>
      Object.fromEntries(Object.entries(row).map(([name, value]) => [name, { type: 'literal', value: String(value) }])),
    );
    return JSON.stringify({ results: { bindings } });
  }

  async function refresh(body, flags = [], status = 200) {
    const { url } = await startStandIn((_request, response) => response.writeHead(status).end(body));
    const file = join(tempDir(), 'data.json');
    copyFileSync(DATA, file);
    const args = [join(PACKAGE_ROOT, 'scripts/refresh-data.ts'), '--endpoint', url, '--file', file, ...flags];
    const result = await new Promise((resolve) =>
      execFile(process.execPath, args, (error, stdout, stderr) => resolve({ failed: Boolean(error), stdout, stderr })),
    );
    return { ...result, text: readFileSync(file, 'utf8') };
  }

  test('a dry run shows the changes, and a real one writes them', async () => {
    const stdout = 'mars orbitDays: 686.971 → 686.98\nphobos discovery: 1877-08-17 → 1877-08-18\n';
    expect(await refresh(sparqlReply(), ['--dry-run'])).toMatchObject({ failed: false, stdout, text: original });
    expect(JSON.parse((await refresh(sparqlReply())).text).mars).toMatchObject({ orbitDays: 686.98, solsPerYear: 670 });
  });

  test.each([
    ['lacks a body', sparqlReply((rows) => rows.slice(0, -1)), 200, 'triton: no orbital period'],
    [
      'has a wrong unit',
      sparqlReply((rows) => rows.map((row) => ({ ...row, orbitSeconds: row.orbitSeconds / 60 }))),
      200,
      'would go from',
    ],
    ['is cut short', sparqlReply().slice(0, 900), 200, 'not a SPARQL result'],
    ['is a refusal', 'Too many requests', 429, '429'],
  ])('nothing is written if the reply %s', async (_name, body, status, reason) => {
    expect(await refresh(body, [], status)).toMatchObject({
      failed: true,
      stderr: expect.stringContaining(reason),
      text: original,
    });
  });
});
