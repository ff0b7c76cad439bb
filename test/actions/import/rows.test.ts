import { expect, test } from 'vitest';
import { preview, reasonsOf, zonesOf } from '../../support/team-list.ts';

async function expectRow(text: string, location: object, warning: string | undefined) {
  const { locations, skipped, warnings } = await preview(text);
  expect({ locations, skipped }).toMatchObject({ locations: [location], skipped: [] });
  expect(reasonsOf(warnings)).toEqual(warning === undefined ? [] : [expect.stringContaining(warning)]);
}

test.each([
  [';;London;ON;CA;', 'America/Toronto'],
  [';;Perth;Wa;;', 'Australia/Perth'],
  [';;Washington;;US;', 'America/New_York'],
  [';;Santa Cruz;;PH;', 'Asia/Manila'],
  [';;Tinyville;CO;USA;', 'America/Denver'],
  [';;San Juan;PR;US;', 'America/Puerto_Rico'],
  [';;Boston;Lincolnshire;UK;', 'Europe/London'],
  [';;Atlanta;Georgia;;', 'America/New_York'],
  [';;;;Georgia;', 'Asia/Tbilisi'],
  [';;Toronto;;;NA', 'America/Toronto'],
  [';;Remote;;Japan;APAC', 'Asia/Tokyo'],
  [';;Cambridge;;;UK', 'Europe/London'],
  [';;500 Boston Ave, Seattle, WA 98101;;;', 'America/Los_Angeles'],
  [';;Acme Berlin GmbH;;;', 'Europe/Berlin', 'taken to be Berlin'],
  [';;Paris;Kentucky;US;', 'America/New_York', 'do not fit together'],
  [';;Tokyo;;US;', 'Asia/Tokyo', 'do not fit together'],
  [';;;;Canada;', 'America/Toronto', 'Vancouver'],
  ['America/New_York;;Portland;;;', 'America/New_York'],
  ['Europe/Berlin;-6;Building 4;;;', 'Europe/Berlin'],
  ['America/Los_Angeles;;Boston;;US;', 'America/Los_Angeles', 'Boston is in America/New_York'],
  ['PST;;;;US;', 'America/Los_Angeles'],
  ['CST;+8;;;;', 'Asia/Shanghai'],
  ['IST;;;;Ireland;', 'Europe/Dublin', 'zone of Ireland'],
  ['MST;;Phoenix;;;', 'America/Phoenix', 'zone of Phoenix'],
  ['Central;;;;Mexico;', 'America/Mexico_City', 'zone of Mexico'],
  ['CET;;London;;;', 'Europe/London', 'does not fit London'],
  ['Zone 3;;Lisbon;;;', 'Europe/Lisbon', "'Zone 3' is not known"],
  [';-7;;;US;', 'America/Denver', 'America/Denver'],
  [';-6;Springfield;;;', 'America/Chicago', 'zone of Springfield'],
  [';19800;;;;', 'UTC+05:30'],
  [';-0330;;;;', 'UTC-03:30'],
  [';5,75;;;;', 'UTC+05:45'],
  [';-300;;;;', 'UTC-05:00', 'minutes east'],
])('%s is in %s', async (row, tz, warning = undefined) => {
  await expectRow(`Time zone;Offset;City;State;Country;Region\n${row}`, { tz }, warning);
});

test.each([
  ['Name,City,Start\nTotal,,36', 'row of totals'],
  ['Region\nAPAC', 'does not say where'],
  ['Zone\nEurope/Berln', 'Did you mean Europe/Berlin?'],
  ['City,Days off\nOslo,03/04/2026', 'ambiguous'],
  ['City,Days off\nOslo,30 Feb 2026', 'impossible'],
  ['City,Days off\nOslo,Christmas', 'Christmas'],
])('%j is skipped', async (text, cause) => {
  expect(await preview(text)).toMatchObject({
    added: 0,
    skipped: [{ row: 2, reason: expect.stringContaining(cause) }],
  });
});

test("a place brings its holidays, which the row's own cell overrides", async () => {
  const { locations } = await preview(
    'Name,Zone,City,Country,Holidays\nA,,Oslo,,\nB,Europe/Berlin,,Denmark,\nC,,Oslo,,SE\nD,,Oslo,,none\nE,Europe/Oslo,,,\nF,,Rome,,NO\nG,America/New_York,London,,',
  );
  expect(locations.map(({ holidays }) => holidays)).toEqual(['NO', 'DK', 'SE', undefined, undefined, 'NO', undefined]);
});

test.each([
  ['9-5', 9, 17],
  ['9:30 to 6', 9.5, 18],
  ['9 AM – 5 PM', 9, 17],
  ['1-9pm', 13, 21],
  ['22-6', 22, 6],
  ['10pm-6am', 22, 6],
  ['0900-1700', 9, 17],
  ['9h-17h30', 9, 17.5],
  ['9-5 local', 9, 17],
  ['9-5 CET', 9, 17],
  ['09:00-05:00', 9, 17, 'read as 09:00 to 17:00'],
  ['9-12, 13-17', 9, 17, undefined],
  ['14:00-22:00 UTC', 15, 23, '15:00 to 23:00'],
  ['9-5 ET', 15, 23, 'given in ET'],
  ['9-5 UTC+5:30', 4.5, 12.5, '04:30 to 12:30'],
  ['9-5 mostly', 9, 17, "'mostly' is passed over"],
])('in Berlin, %s is %d to %d', async (hours, workStart, workEnd, warning = undefined) => {
  await expectRow(`Zone;Hours\nEurope/Berlin;${hours}`, { workStart, workEnd }, warning);
});

test.each([
  ['Start (UTC),End (UTC)\nAsia/Tokyo,23:00,07:00', { workStart: 8, workEnd: 16 }, 'given in UTC'],
  ['start_utc,end_utc\nAsia/Tokyo,0,8', { workStart: 9, workEnd: 17 }, 'given in utc'],
  ['Start,End\nAsia/Tokyo,1:00 UTC,09:00Z', { workStart: 10, workEnd: 18 }, 'given in UTC'],
  ['Start (local),End (24h)\nAsia/Tokyo,9 a.m.,17h30', { workStart: 9, workEnd: 17.5 }],
  ['Hours\nAsia/Tokyo,Sun-Thu 8-4', { workStart: 8, workEnd: 16, workWeek: 'sun-thu' }],
  ['Days off\nAsia/Tokyo,Fri & Sat', { workWeek: 'sun-thu' }],
])('%j', async (text, location, warning = undefined) => {
  await expectRow(`Zone,${text}`, location, warning);
});

test.each([
  ['Thursday, 24th December 2026', ['2026-12-24']],
  ['December 24, 2026, January 1, 2027', ['2026-12-24', '2027-01-01']],
  ['24, 25 and 31 Dec 2026', ['2026-12-24', '2026-12-25', '2026-12-31']],
  ['24-Dec-26', ['2026-12-24']],
  ['46380', ['2026-12-24']],
  ['12/24/26', ['2026-12-24']],
  ['24-31 Dec 2026', ['2026-12-24/2026-12-31']],
  ['Dec 24-31, 2026', ['2026-12-24/2026-12-31']],
  ['24.12.2026 - 31.12.2026', ['2026-12-24/2026-12-31']],
  ['Dec 28 to Jan 2, 2027', ['2026-12-28/2027-01-02']],
  ['2026-12-24/2026-12-31, 2027-01-04', ['2026-12-24/2026-12-31', '2027-01-04']],
  ['1 May', ['2026-05-01'], 'has no year'],
])('days off: %s', async (text, daysOff, warning = undefined) => {
  await expectRow(`Zone;Days off\nAsia/Tokyo;${text}`, { daysOff }, warning);
});

test('a choice settles a row, which keeps its own name and hours', async () => {
  const text = 'Name,City,Hours\nDesk,Cambridge,8-4\nLab,Portland,\nOps,Berln,';
  const { questions, skipped } = await preview(text);
  expect(skipped.map(({ row }) => row)).toEqual([2, 4]);
  const rowPlaces = ['Ontario', 'Maine', 'Germany'].map((region, index) => ({
    row: questions[index].row,
    location: questions[index].choices.find((choice) => choice.region.includes(region)).location,
  }));
  const reply = await preview(text, { rowPlaces });
  expect(zonesOf(reply)).toEqual(['Desk: America/Toronto', 'Lab: America/New_York', 'Ops: Europe/Berlin']);
  expect(reply).toMatchObject({ locations: [{ workStart: 8, workEnd: 16 }, {}, {}], warnings: [], questions: [] });
  await expect(preview(text, { rowPlaces: [{ ...rowPlaces[0], row: 9 }] })).rejects.toThrow('no row 9');
});

test('a column means what the user says', async () => {
  const text = 'Name,Desk,City,City\nOps,Night ops,Rome,Oslo';
  const columnMeanings = [
    { column: 'desk', meaning: 'label' },
    { column: 'City', meaning: 'ignored' },
  ];
  const reply = await preview(text, { columnMeanings });
  expect(zonesOf(reply)).toEqual(['Night ops: Europe/Oslo']);
  expect(reply.columns.at(-1)).toEqual({ column: 'City (4)', meaning: 'city', sample: 'Oslo' });
  await expect(preview(text, { columnMeanings: [{ column: 'Dsk', meaning: 'label' }] })).rejects.toMatchObject({
    field: 'columnMeanings[0].column',
  });
  expect(await preview('a,b\n1,2', { columnMeanings: [] })).toMatchObject({ added: 0, columns: [{}, { column: 'b' }] });
});

test.each([
  ['de', 'Name,Stadt,Arbeitstage,Freie Tage\nTechnik,Mailand,Mo-Do,3.-7. August'],
  ['es', 'Nombre,Ciudad,Días laborables,Días libres\nTécnica,Milán,de lunes a jueves,del 3 al 7 de agosto'],
  ['ja', '名前,都市,勤務日,休暇\n開発,ミラノ,月曜から木曜,8月3日〜8月7日'],
])('a list in %s has its work days and leave read', async (language, text) => {
  const { locations, skipped } = await preview(text, { language });
  expect(skipped).toEqual([]);
  expect(locations).toMatchObject([
    { tz: 'Europe/Rome', workDays: ['mon', 'tue', 'wed', 'thu'], daysOff: ['2026-08-03/2026-08-07'] },
  ]);
});
