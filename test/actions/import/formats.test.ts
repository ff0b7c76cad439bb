import { spawnSync } from 'node:child_process';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LAUNCHER } from '../../support/process.ts';
import { startServer, tempDir } from '../../support/service.ts';
import { preview, reasonsOf, zonesOf } from '../../support/team-list.ts';
import { dateCell, timeCell, workbook } from '../../support/workbook.ts';

describe('workbooks', () => {
  const BOOK = workbook({
    Notes: [['Ask the design lead']],
    Offices: [['City'], ['Oslo'], ['Rome'], ['Lima'], ['Riga']],
    People: [
      ['Staff by location'],
      [],
      [undefined, 'Name', 'City', 'UTC offset', 'Start', 'End', 'Days off', 'Active'],
      // Excel counts 1 January 2026 as day 46023.
      [undefined, 'Büro Süd', 'Munich', undefined, timeCell(8.5), timeCell(17 + 10 / 60), dateCell(46_023 + 357), true],
      [],
      [undefined, 'Desk', undefined, 5.5, 9, 5],
      [undefined, 'Former desk', 'Oslo', undefined, undefined, undefined, undefined, false],
    ],
  });

  test('the sheet of people is read, with its times, dates and row numbers', async () => {
    const { send } = await startServer();
    const { body } = await send('/api/import_locations', { method: 'POST', body: BOOK });
    expect(body).toMatchObject({
      locations: [
        { label: 'Büro Süd', tz: 'Europe/Berlin', workStart: 8.5, workEnd: 17 + 10 / 60, daysOff: ['2026-12-24'] },
        { label: 'Desk', tz: 'UTC+05:30', workStart: 9, workEnd: 17 },
      ],
      skipped: [{ row: 7 }],
      warnings: [{ reason: "Only 'People' is read, and not 'Offices'." }],
      sheets: ['Notes', 'Offices', 'People'],
    });
  });

  test('another sheet can be named', async () => {
    expect(await preview(BOOK, { sheet: 'offices' })).toMatchObject({ added: 4, sheet: 'Offices', warnings: [] });
    await expect(preview(BOOK, { sheet: 'Ofices' })).rejects.toMatchObject({
      field: 'sheet',
      message: expect.stringContaining('Offices'),
    });
  });

  test('the command line passes the bytes on', () => {
    const args = [LAUNCHER, 'import-locations', '-', '--json', '--data-dir', tempDir()];
    expect(JSON.parse(String(spawnSync(process.execPath, args, { input: BOOK }).stdout)).added).toBe(2);
  });

  const swollen = () => workbook({ People: ' '.repeat(41 * 2 ** 20) });
  /** The central directory gives each part's size at byte 24 of its entry. */
  function understated() {
    const bytes = swollen();
    bytes.writeUInt32LE(100, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return bytes;
  }

  test.each([
    ['one that unzips to too much', swollen, 'unzips to over 40 MiB'],
    ['one that understates its size', understated, /damaged|No header row/],
    ['a far cell', () => workbook({ A: '<row r="900000"><c r="XFD900000"><v>1</v></c></row>' }), 'span over'],
    ['half of one', () => BOOK.subarray(0, BOOK.length / 2), 'damaged'],
    ['another archive', () => Buffer.from(zipSync({ 'users.json': strToU8('[]') })), 'take users.json'],
    ['an old one', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
    ['a file that is too large', () => Buffer.alloc(8 * 2 ** 20 + 1, 'a'), 'limit of 8 MiB'],
  ])('refuses %s', async (_name, bytes, cause) => {
    await expect(preview(bytes())).rejects.toThrow(cause);
  });
});

test('vCards of all three versions', async () => {
  const cards = [
    'VERSION:2.1\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:S=C3=BCd;B=C3=\n=BCro\nTEL;WORK;VOICE:1\nADR;HOME:;;;Oslo;;;\nADR;WORK;PREF:;;1 Main St;Portland;ME;04101;United States of America',
    'VERSION:3.0\nFN:Desk\\, east\nTZ:-05:00; EST; Raleigh/North America',
    'VERSION:4.0\nFN:Flight lead\nTZ;VALUE=utc-offset:-0600\nitem1.ADR;type=HOME:;;;Hous\n ton;TX;;\nGEO:geo:29.5,-95.1',
    'VERSION:4.0\nFN:Everyone\nKIND:group',
    'VERSION:3.0\nORG:Optics bench;Lab\nADR;TYPE=work:;;12 Rue de Rome\\n75008 Paris\\nFrance;;;;',
    'VERSION:3.0\nFN:Night ops\nTEL:1',
  ];
  const text = `${cards.map((card) => `BEGIN:VCARD\n${card}\nEND:VCARD\n`).join('')}BEGIN:VCARD\nFN:Cut`;
  const reply = await preview(text.replaceAll('\n', '\r\n'));
  expect(zonesOf(reply)).toEqual([
    'Büro Süd: America/New_York',
    'Desk, east: America/New_York',
    'Flight lead: America/Chicago',
    'Optics bench: Europe/Paris',
  ]);
  expect(reply.locations[2]).toMatchObject({ latitude: 29.5, longitude: -95.1 });
  expect(reasonsOf(reply.skipped).join('\n')).toMatch(/^4 .*group.*\n6 It has no time zone.*\n7 The card is cut off/);
});

test('Markdown tables with one header are joined, and their formatting is dropped', async () => {
  const reply = await preview(
    '# Team\n\nName | TZ\n--- | :-:\n**Desk** | `Asia/Tokyo`\n[Ops \\| night](ops.md) | UTC\n\n## Lab\n\n| Name | TZ |\n|-|-|\n| _Bench_ | Oslo |\n| Lost | |\n\nKey:\n\n| Sign | Means |\n|-|-|\n| a | b |',
  );
  expect(zonesOf(reply)).toEqual(['Desk: Asia/Tokyo', 'Ops | night: UTC', 'Bench: Europe/Oslo']);
  expect(reply).toMatchObject({ skipped: [{ row: 13 }], warnings: [] });
});

describe('legacy code pages', () => {
  // GNU iconv made these bytes.
  test.each([
    ['windows-1251', 'Дежурный', 'c4e5e6f3f0edfbe9'],
    ['windows-1251', 'Отдел ИТ', 'cef2e4e5eb20c8d2'],
    ['koi8-r', 'Поддержка', 'f0cfc4c4c5d2d6cbc1'],
    ['ibm866', 'Поддержка', '8faea4a4a5e0a6aaa0'],
    ['gbk', '值班工程师', 'd6b5b0e0b9a4b3cccaa6'],
    ['gbk', '客服', 'bfcdb7fe'],
    ['big5', '設計主管', 'b35dad70a544bade'],
    ['shift_jis', '運用担当', '895e977092539396'],
    ['shift_jis', 'デザイナー', '8366835583438369815b'],
    ['euc-kr', '당직자', 'b4e7c1f7c0da'],
    ['euc-kr', '고객 지원', 'b0edb0b420c1f6bff8'],
    ['windows-1252', 'Équipe de Genève', 'c971756970652064652047656ee87665'],
    ['windows-1252', 'Pérou Équipe été', '50e9726f7520c9717569706520e974e9'],
    ['windows-1252', 'Opérations', '4f70e9726174696f6e73'],
    ['windows-1252', 'Direção', '44697265e7e36f'],
    ['windows-1250', 'Dział obsługi', '447a6961b3206f6273b3756769'],
    ['windows-1255', 'תמיכה', 'faeee9ebe4'],
    ['windows-1256', 'الدعم', 'c7e1cfdae3'],
    ['windows-1253', 'Υποστήριξη', 'd5f0eff3f4def1e9eee7'],
  ])('%s: %s', async (guessedEncoding, label, hex) => {
    const { send } = await startServer();
    const body = Buffer.concat([
      Buffer.from('Name,City\nDesk,Oslo\n'),
      Buffer.from(hex, 'hex'),
      Buffer.from(',Lisbon\n'),
    ]);
    expect((await send('/api/import_locations', { method: 'POST', body })).body).toMatchObject({
      locations: [{}, { label }],
      guessedEncoding,
      warnings: [{ row: 3, reason: expect.stringMatching(`not UTF-8.*${label}`) }],
    });
  });

  test('a stated encoding is no guess', async () => {
    const file = Buffer.from('Name,City\nGy\xf5r desk,Budapest', 'latin1');
    const reply = await preview(file, { encoding: 'cp1250' });
    expect(reply).toMatchObject({ locations: [{ label: 'Győr desk' }], warnings: [] });
    await expect(preview(file, { encoding: 'morse' })).rejects.toMatchObject({
      code: 'unknown_encoding',
      field: 'encoding',
    });
  });
});
