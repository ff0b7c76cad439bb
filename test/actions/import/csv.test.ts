import { expect, test } from 'vitest';
import { earth, planet } from '../../support/places.ts';
import { startServer, startService } from '../../support/service.ts';

const ROWS = [
  ['Name', 'Time zone', 'Work start', 'Work end', 'Work week', 'Holidays'],
  ['Büro Süd', 'Europe/Berlin', '8.5', '17:00', 'Mon-Fri', 'DE-BY'],
  ['Café desk', 'São Paulo', '9', '6 PM', 'Sun-Thu', ''],
];
const EXPECTED = [
  { label: 'Büro Süd', tz: 'Europe/Berlin', workStart: 8.5, workEnd: 17, workWeek: 'mon-fri', holidays: 'DE-BY' },
  { label: 'Café desk', tz: 'America/Sao_Paulo', workStart: 9, workEnd: 18, workWeek: 'sun-thu' },
];
const joined = (delimiter, end = '\n') => ROWS.map((row) => row.join(delimiter) + end).join('');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const objects = ROWS.slice(1).map((row) => Object.fromEntries(ROWS[0].map((header, index) => [header, row[index]])));

test.each([
  ['UTF-8', joined(',')],
  ['UTF-8 with a mark and CRLF', `\ufeff${joined(',', '\r\n')}`],
  ['old Mac line ends', joined(',', '\r')],
  ['decomposed accents', joined(',').normalize('NFD')],
  ['UTF-16 with tabs', utf16(`\ufeff${joined('\t', '\r\n')}`)],
  ['UTF-16 without a mark', utf16(joined('\t'))],
  ['big-endian UTF-16', utf16(`\ufeff${joined(',')}`).swap16()],
  ['Windows-1252, semicolons and decimal commas', Buffer.from(joined(';').replace('8.5', '8,5'), 'latin1')],
  [
    'a row added in another encoding',
    Buffer.concat([Buffer.from(ROWS.slice(0, 2).join('\n')), Buffer.from(`\n${ROWS[2]}`, 'latin1')]),
  ],
  ['wide digits and an exponent', joined(',').replace('17:00', '１７:００').replace('8.5', '8.5E+00')],
  ['a separator line', `sep=;\r\n${joined(';')}`],
  ['a title and empty rows', `Our team,,,,,\n,,,,,\n${joined(',', '\n\n')},,,,,`],
  ['shouted headers and padded cells', joined(' , ').replace(/^.*/, (header) => header.toUpperCase())],
  ['every cell quoted', ROWS.map((row) => `"${row.join('","')}"`).join('\n')],
  ['JSON', JSON.stringify({ team: objects })],
])('reads %s', async (_name, body) => {
  const { send } = await startServer();
  const post = async () =>
    (await send('/api/import_locations', { method: 'POST', headers: { 'content-type': 'text/csv' }, body })).body;
  expect(await post()).toMatchObject({ added: 2, skipped: [], locations: EXPECTED });
  expect(await post()).toMatchObject({ added: 0, skipped: [{ reason: 'Büro Süd is saved already.' }, {}] });
});

test('each skipped row has its number and reason, and no city is guessed in silence', async () => {
  const { call } = startService();
  const text =
    'Team\nname,city,start\nA,Springfield,9\n\nB,Atlantis under sea,9\nC,Berlin,soon\nD,,9\nE,"Portland, Maine",9\nF,Birmingham,9\nG,Mars,';
  const { skipped, warnings, locations } = await call('import_locations', { text, dryRun: true });
  expect(skipped.map(({ row, reason }) => `${row} ${reason}`)).toEqual([
    expect.stringMatching(/^3 'Springfield' is ambiguous/),
    expect.stringMatching(/^5 No place is called/),
    expect.stringMatching(/^6 'soon' is no time/),
    '7 It has no time zone, city or planet.',
  ]);
  expect(locations.map(({ tz, planet }) => tz ?? planet)).toEqual(['America/New_York', 'Europe/London', 'mars']);
  expect(warnings).toEqual([
    {
      row: 9,
      brief: "'Birmingham' is taken to be Birmingham, England, United Kingdom.",
      reason: expect.stringContaining('Alabama'),
    },
  ]);
  expect(call('list_locations').locations).toHaveLength(4);
});

test.each([
  ['', 'empty'],
  ['a,b\n1,2', 'No header row'],
  ['PK\x03\x04', 'save the sheet as CSV'],
  ['<?xml version="1.0"?><Workbook/>', 'XML or HTML'],
  ['name,city\n"A,Berlin\n', 'Row 2'],
  ['[{"city": ', 'not valid JSON'],
])('refuses %j', async (text, cause) => {
  await expect(startService().call('import_locations', { text })).rejects.toThrow(cause);
});

test('the exported CSV keeps a formula as text, and reads back the same', async () => {
  const { url, call } = await startServer();
  await call(
    'save_location',
    earth('Asia/Tokyo', {
      label: '=1+1',
      workDays: ['mon', 'wed'],
      holidays: 'JP',
      daysOff: ['2026-05-01', '2026-08-01/2026-08-09'],
    }),
  );
  call('save_location', planet('titan', { label: '@a, "b"', longitude: -30, workStart: 7.25 }));
  call('save_location', earth('Japan', { label: 'Slackbot', workStart: 9, workEnd: 5 }));
  call('save_location', earth('EST', { latitude: 9, longitude: -79.5, workStart: 0.125, workEnd: 8.3 }));
  const text = await (await fetch(`${url}/api/export_locations.csv`)).text();
  expect(text).toContain("'=1+1");
  expect(text).not.toMatch(/(^|,)"?[=@]/m);
  const other = startService();
  await other.call('import_locations', { text });
  expect(other.call('list_locations').locations).toEqual(call('list_locations').locations);
  const third = startService();
  await third.call('import_locations', { text: JSON.stringify(call('list_locations')) });
  expect(third.call('list_locations').locations).toEqual(call('list_locations').locations);
});

test.each([
  ['Name,City,Time zone\nA,London,GMT', { tz: 'Europe/London' }, 'zone of London'],
  ['Name,City,Time zone\nA,Shanghai,CST', { tz: 'Asia/Shanghai' }, 'zone of Shanghai'],
  ['Name,City,Time zone\nA,Tokyo,Europe/Berlin', { tz: 'Europe/Berlin' }, 'Tokyo is in Asia/Tokyo'],
  ['Name,Zone\nA,(UTC-05:00) Eastern Standard Time (US & Canada)', { tz: 'America/New_York' }, undefined],
  ['Name,Zone\nA,India Standard Time', { tz: 'Asia/Kolkata' }, undefined],
  ['First name,Last name,City\nNight,Desk,Berlin', { label: 'Night Desk' }, undefined],
  ['City,Start,End\nBerlin,8.40,17.10', { workStart: 8 + 40 / 60, workEnd: 17 + 10 / 60 }, 'read as 08:40'],
  [
    'City,Days off,Holidays\nBerlin,24.12.2026; 12/31/2026,Bayern',
    { daysOff: ['2026-12-24', '2026-12-31'], holidays: 'DE-BY' },
    undefined,
  ],
])('%j', async (text, location, warning) => {
  const reply = await startService().call('import_locations', { text });
  expect(reply).toMatchObject({ skipped: [], locations: [location] });
  if (warning) expect(reply.warnings[0].reason).toContain(warning);
});

test('namesakes in two cities of one zone are both added, once', async () => {
  const { call } = startService();
  const text = 'Name,City\nDesk,Berlin\nDesk,Munich\nDesk,Munich';
  expect([(await call('import_locations', { text })).added, (await call('import_locations', { text })).added]).toEqual([
    2, 0,
  ]);
});
