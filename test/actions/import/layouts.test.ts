import { describe, expect, test } from 'vitest';
import { earth } from '../../support/places.ts';
import { preview, reasonsOf, zonesOf } from '../../support/team-list.ts';
import { workbook } from '../../support/workbook.ts';

const BOTH = ['Desk: Europe/Oslo', 'Bench: Asia/Tokyo'];
const _ = undefined;

describe('two header rows', () => {
  test.each([
    ['headings with gaps', 'Name,Location,,Hours,\n,City,Country,From,To\nDesk,Oslo,NO,8,16\nBench,Osaka,JP,8,16'],
    ['headings that say nothing', 'Name,Whereabouts,\n,City,Country\nDesk,Oslo,NO\nBench,Osaka,JP'],
    ['two languages', 'Name,City\nNom,Ville\nDesk,Oslo\nBench,Osaka'],
    ['a manager', 'Manager,,Employee,\nName,City,Name,City\nLead,Lima,Desk,Oslo\nLead,Lima,Bench,Osaka'],
  ])('%s', async (_name, text) => {
    const reply = await preview(text);
    expect(zonesOf(reply)).toEqual(BOTH);
    expect(reply).toMatchObject({ skipped: [], passedOver: [] });
  });

  test('the place under Work is taken, and the one under Home is reported', async () => {
    const reply = await preview(',Home,,Work,\nName,City,Country,City,Country\nDesk,Lima,PE,Oslo,NO');
    expect(zonesOf(reply)).toEqual([BOTH[0]]);
    expect(reasonsOf(reply.passedOver)).toEqual([
      "3 Under 'Home City', other cells give another place: 'Lima'.",
      "3 Under 'Home Country', other cells give another place: 'PE'.",
    ]);
  });

  test("a heading's zone holds for the hours under it", async () => {
    const { locations } = await preview('Name,City,Hours (UTC),\n,,Start,End\nBench,Osaka,0:00,8:00');
    expect(locations).toMatchObject([{ label: 'Bench', workStart: 9, workEnd: 17 }]);
  });
});

describe('several lists on one sheet', () => {
  test.each([
    ['with a gap', 'Name,City,,Name,City\nDesk,Oslo,,Bench,Osaka'],
    ['with no gap', 'Name,City,Name,City\nDesk,Oslo,Bench,Osaka'],
    ['with other columns', 'Name,City,,Time zone,Person\nDesk,Oslo,,Asia/Tokyo,Bench'],
    ['under titles', 'Day shift,,,Night shift,\nName,City,,Name,City\nDesk,Oslo,,,\n,,,Bench,Osaka'],
    ['one under another', 'Name,City\nDesk,Oslo\n\nCity,Name,Country\nOsaka,Bench,JP'],
  ])('%s', async (_name, text) => {
    const reply = await preview(text);
    expect(zonesOf(reply)).toEqual(BOTH);
    expect(reply.skipped).toEqual([]);
  });

  test('a gap inside one list parts nothing', async () => {
    expect(zonesOf(await preview('Name,City,,Email,Country\nDesk,Oslo,,desk@example.com,NO'))).toEqual([BOTH[0]]);
  });

  test('a doubt is settled for one list, and not for its neighbour in the row', async () => {
    const text = 'Name,City,,Name,City\nDesk,Oslo,,Bench,Springfield';
    expect(await preview(text)).toMatchObject({ skipped: [{ row: 2, list: 2 }], questions: [{ row: 2, list: 2 }] });
    const rowPlaces = [{ row: 2, list: 2, location: earth('Asia/Tokyo') }];
    expect(zonesOf(await preview(text, { rowPlaces }))).toEqual(BOTH);
  });
});

describe('workbooks', () => {
  test('a cell that is merged down holds for each of its rows, and a blank one for none', async () => {
    const rows = [[], [_, 'City', 'Name'], [_, 'Oslo', 'Desk'], [_, _, 'Lab'], [], [_, _, 'Lost']];
    const reply = await preview(workbook({ Team: rows }, { Team: { merges: ['B3:B5'] } }));
    expect(zonesOf(reply)).toEqual(['Desk: Europe/Oslo', 'Lab: Europe/Oslo']);
    expect(reply.skipped).toMatchObject([{ row: 6 }]);
  });

  const OLD = [
    ['Name', 'City'],
    ['A', 'Lima'],
    ['B', 'Lima'],
  ];
  const NEW = [
    ['Name', 'City'],
    ['Desk', 'Oslo'],
  ];

  test.each(['hidden', 'veryHidden'] as const)('a %s sheet is named, and read only on request', async (state) => {
    const book = workbook({ 'Old > 2024': OLD, Team: NEW }, { 'Old > 2024': { state } });
    const reply = await preview(book);
    expect(zonesOf(reply)).toEqual([BOTH[0]]);
    expect(reply.warnings[0].reason).toContain("hides 'Old > 2024'");
    expect((await preview(book, { sheet: 'Old > 2024' })).added).toBe(2);
  });

  test('what is hidden and still read gets a warning', async () => {
    const reply = await preview(
      workbook({ Notes: [['Soon']], Old: OLD }, { Old: { state: 'hidden', hiddenRows: [3] } }),
    );
    expect(reasonsOf(reply.warnings)).toEqual([
      expect.stringContaining('hidden sheet'),
      '3 The row is hidden in its sheet.',
    ]);
    expect(reply.passedOver).toMatchObject([{ reason: "Nothing is read from 'Notes'." }]);
  });
});

test.each([
  'Oslo Total,,2',
  'Total Oslo,,2',
  'Oslo,Subtotal,2',
  'Oslo,Oslo Total,2',
  'Oslo,Total (2 people),2',
  'Oslo Count,1,',
  'Oslo Ergebnis,,2',
  'Oslo,,Total: 2',
  '東京 集計,,2',
])('%s is a row of totals', async (row) => {
  const reply = await preview(`Office,Name,FTE\nOslo,Total Rewards lead,1\n${row}`);
  expect(zonesOf(reply)).toEqual(['Total Rewards lead: Europe/Oslo']);
  expect(reasonsOf(reply.skipped)).toEqual(['3 It is a row of totals.']);
});

test.each([
  ['Location', 'Oslo', 'NA', undefined],
  ['Location', 'Oslo', 'Remote - NA', undefined],
  ['Location', 'EMEA', 'SA', undefined],
  ['Location', 'EMEA', 'ME', undefined],
  ['Country', 'EMEA', 'NA', undefined],
  ['Country', 'Norway', 'NA', undefined],
  ['Country', 'NO', 'NA', 'Africa/Windhoek'],
  ['Location', 'Oslo', 'Windhoek (NA)', 'Africa/Windhoek'],
  ['Location', 'Oslo', 'Chicago (NA)', 'America/Chicago'],
])('under %s and beside %s, %s is in %s', async (header, other, text, tz) => {
  const { locations, skipped } = await preview(`Name,${header}\nDesk,${other}\nSales,${text}`);
  expect(locations.find(({ label }) => label === 'Sales')?.tz).toBe(tz);
  if (!tz) expect(skipped.at(-1).reason).toContain('does not say where');
});

test('every filled cell is used or reported', async () => {
  const reply = await preview(
    'Draft,of May\n\nName,Display name,City,Time zone,Region,Desk phone,id\nDesk,Front desk,Qqville,Europe/Oslo,EMEA,12,7',
  );
  expect(zonesOf(reply)).toEqual(['Front desk: Europe/Oslo']);
  expect(reply.ignoredColumns).toEqual(['Desk phone', 'id']);
  expect(reasonsOf(reply.passedOver).sort()).toEqual([
    "1 It stands above the header: 'Draft', 'of May'.",
    "4 Under 'City', no place is known, so other cells decide: 'Qqville'.",
    "4 Under 'Name', another column gives the name: 'Desk'.",
    "4 Under 'Region', no place is known, so other cells decide: 'EMEA'.",
  ]);
});

test.each([
  ['Work city,Home city', 'Oslo,Bergen', "Under 'Home city', other cells give another place: 'Bergen'."],
  ['City,City', 'Oslo,Lima', "other cells give another place: 'Lima'."],
  ['Work city,Home country', 'Oslo,Peru', "Under 'Home country', other cells give another place: 'Peru'."],
  ['Time zone,UTC offset', 'Europe/Oslo,-5', "Under 'UTC offset', other cells give another place: '-5'."],
  ['Planet,City', 'Mars,Oslo', "Under 'City', other cells give another place: 'Oslo'."],
  ['City,Hours,Start,End', 'Oslo,9-5,7,15', "Under 'Hours', 'Start' is read instead: '9-5'."],
  ['City,Work week,Work days', 'Oslo,Sun-Thu,Mon Wed', "Under 'Work week', 'Work days' is read instead: 'Sun-Thu'."],
  ['City,Hours', 'Oslo,TBD', "Under 'Hours', a placeholder counts as blank: 'TBD'."],
])('under %s, what is left of %s is reported', async (headers, values, reason) => {
  const { added, passedOver } = await preview(`Name,${headers}\nDesk,${values}`);
  expect(added).toBe(1);
  expect(reasonsOf(passedOver)).toEqual([expect.stringContaining(reason)]);
});

test('cells that agree are not reported', async () => {
  const rows = ['A,Perth,WA,AU,AWST,8', 'B,Bombay,Maharashtra,India,Asia/Kolkata,5.5', 'C,NYC,NY,USA,Eastern,-4'];
  const reply = await preview(
    `Name,City,State,Country,Time zone,UTC offset\n${rows.join('\n')}\nD,Singapore,,Singapore,,`,
  );
  expect(reply).toMatchObject({ added: 4, passedOver: [] });
});

test("a spreadsheet's error is no hour", async () => {
  const { locations, passedOver } = await preview('Name,City,Start,End\nDesk,Oslo,#DIV/0!,17');
  expect(locations[0].workStart).toBeUndefined();
  expect(passedOver).toMatchObject([{ row: 2, reason: expect.stringContaining('#DIV/0!') }]);
});

test('a list in a JSON file that is not read is named', async () => {
  const reply = await preview({ people: [{ name: 'Desk', city: 'Oslo' }], guests: [{ name: 'Bench' }] });
  expect(reply.passedOver).toMatchObject([{ reason: expect.stringContaining("'guests'") }]);
});
