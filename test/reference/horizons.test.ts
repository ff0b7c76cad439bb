import { expect, test } from 'vitest';
import { referenceText, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';

const edited = (file) => referenceText(`horizons-edited/${file}.txt`);

withReference('saved Horizons replies with unusual traits', () => {
  test.each([
    [
      'two-replies',
      { rows: [{ time: '2026-01-01T00:00:00.000Z' }, { time: '2026-01-02T00:00:00.000Z' }], notices: [] },
    ],
    ['julian-date', { rows: [{ time_tdb: '1000-01-06T00:00:00.000' }] }],
    ['zone-time', { rows: [{ time: '2026-01-01T05:00:00.000Z', time_zone: '2026-01-01T08:00:00.000' }] }],
    [
      'rates',
      {
        columns: ['time', 'dRA*cosD', 'd(DEC)/dt', 'dAZ*cosE', 'd(ELV)/dt'],
        rows: [{ 'd(DEC)/dt': 20, 'd(ELV)/dt': 500 }],
      },
    ],
    ['old-jdct', { timeScale: 'TDB', rows: [{ time_tdb: '2000-01-01T12:00:00.000' }] }],
    ['cr-then-crlf', { rows: [{ az: 100 }] }],
    ['icrf-j2k', { rows: [{ ra_ast: 240, dec_ast: -19 }] }],
  ])('%s', async (file, wanted) => {
    expect(await startService().call('horizons_parse', { text: edited(file) })).toMatchObject(wanted);
  });

  test.each([
    ['has other columns', () => edited('rates') + edited('icrf-j2k'), "1 of the file's 2 tables is left out"],
    ['is of another body', () => edited('rates') + edited('rates').replace('Test', 'Other'), 'left out'],
    [
      'is cut short',
      () => edited('rates') + edited('rates').split('$$EOE')[0],
      'Table 2 and all after it are left out',
    ],
  ])('a second table that %s is named in a notice', async (_name, text, notice) => {
    const { rows, notices } = await startService().call('horizons_parse', { text: text() });
    expect([rows.length, notices]).toEqual([1, [expect.stringContaining(notice)]]);
  });

  test('dates that the reply says are Gregorian stay as they are', async () => {
    const text = edited('julian-date').replace('Mixed Julian/Gregorian', 'Gregorian');
    expect((await startService().call('horizons_parse', { text })).rows[0].time_tdb).toBe('1000-01-01T00:00:00.000');
  });
});
