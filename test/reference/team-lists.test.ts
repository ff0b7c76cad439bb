import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reference, referencePath, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';

/** The reference words these files' results in prose. */
const IN_PROSE = {
  'hours-utc.csv': { locations: [{ tz: 'America/Chicago', workStart: 8, workEnd: 16 }], warnings: [{ row: 2 }] },
  'cp1251.csv': { locations: [{ label: 'Дежурный' }], warnings: [{ reason: expect.stringContaining('Windows-1251') }] },
  'markdown-table.md': { locations: [{ tz: 'America/Chicago' }, { tz: 'Europe/Berlin' }], warnings: [] },
  'nine-to-five.csv': { locations: [{ workStart: 9, workEnd: 17 }] },
  'days-off-month-name.csv': { locations: [{ tz: 'Europe/Lisbon', daysOff: ['2026-12-24'] }] },
};

withReference('team lists in the shapes that people bring', () => {
  test('every row of every file', async () => {
    const { call } = startService({ now: '2026-01-15T12:00Z' });
    const { files } = reference('team-lists/index.json');
    expect(files.length).toBeGreaterThanOrEqual(19);
    for (const { file, right } of files) {
      const base64 = readFileSync(referencePath(`team-lists/${file}`), 'base64');
      const reply = await call('import_locations', { base64, dryRun: true });
      expect.soft(reply.skipped, file).toEqual([]);
      if (typeof right === 'string') {
        expect.soft(reply, file).toMatchObject(IN_PROSE[file]);
        continue;
      }
      const zones = Object.entries<string>(right)
        .filter(([label]) => label !== 'note')
        .map(([label, tz]) => ({ label, tz: expect.toBeOneOf(tz.split(' or ')) }));
      expect.soft(reply.locations, file).toMatchObject(zones);
    }
  });

  test('lists with quirks give every label that is to be added, and no other', async () => {
    const { call } = startService({ now: '2026-01-15T12:00Z' });
    const { cases } = reference('team-list-quirks/expected.json');
    expect(cases.length).toBeGreaterThanOrEqual(7);
    for (const { file, right } of cases) {
      const base64 = readFileSync(referencePath(`team-list-quirks/${file}`), 'base64');
      const { locations } = await call('import_locations', { base64, dryRun: true });
      expect.soft(locations.map(({ label, tz }) => [label, tz]).sort(), file).toEqual(Object.entries(right).sort());
    }
  });
});
