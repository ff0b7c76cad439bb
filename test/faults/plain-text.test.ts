// Labels and titles in plain text: copied lines, text replies and the terminal.
import { expect, test } from 'vitest';
import { findAction } from '../../src/main/actions/index.ts';
import { oneLine } from '../../src/shared/text.ts';
import { earth } from '../support/places.ts';
import { startOrrery } from '../support/process.ts';
import { startService } from '../support/service.ts';

const shown = (text) => text.replaceAll('\u2068', '<').replaceAll('\u2069', '>');
const HEBREW = 'צוות 2';
const ARABIC = 'دبي';
const PLACES = [earth('Asia/Jerusalem', { label: HEBREW }), earth('Asia/Dubai', { label: ARABIC })];
const SLOTS = [{ startIso: '2026-03-17T10:00Z', endIso: '2026-03-17T11:00Z' }];

test('a copied line isolates each label that runs from right to left, and can be read back', () => {
  const { call } = startService();
  const { line } = call('convert_time', { text: '2026-03-17T15:00Z', locations: PLACES });
  expect(shown(line)).toBe(`Tue 17 Mar, 10:00 Chicago · 17:00 Jerusalem (<${HEBREW}>) · 19:00 <${ARABIC}>`);
  expect(call('convert_time', { text: line }).utcIso).toMatch(/^2026-03-17T15:00/);
});

test("so does a meeting's text", async () => {
  const { text, line } = await startService().call('export_meeting', {
    locations: PLACES,
    slots: SLOTS,
    title: 'סקירה',
  });
  expect(
    shown(text)
      .split('\n')
      .map((each) => /^<(.*)>(?: \(Jerusalem time\))?[,:] /.exec(each)?.[1]),
  ).toEqual(['סקירה', HEBREW, ARABIC, undefined]);
  expect(shown(line)).toContain(`12:00–13:00 Jerusalem (<${HEBREW}>) · 14:00–15:00 <${ARABIC}>`);
});

test.each([
  ['Zoë 👩‍🚀 東京', 'Zoë 👩‍🚀 東京'],
  ['a\r\nb\u2028c\u009bd', 'a b c d'],
  ['\u202eOps 09:00 \u2067x', 'Ops 09:00 x'],
  [`תל אביב 60, ${ARABIC} 30.`, `<תל אביב> 60, <${ARABIC}> 30.`],
  [`\u2068${HEBREW}\u2069 09:00`, `<${HEBREW}> 09:00`],
])('%j as one line', (text, expected) => {
  expect([oneLine(text), oneLine(oneLine(text))].map(shown)).toEqual([expected, expected]);
});

const UNRULY = 'Ops\r\n\u001b[2J\u009b\u202edesk';
const TAME = 'Ops [2J desk';

test.each([
  ['planet_time', (location) => ({ location })],
  ['list_clocks', () => ({})],
  ['next_meeting_slot', (location) => ({ locations: [location, earth('America/New_York')] })],
  ['meeting_series', (location) => ({ locations: [location, earth('America/New_York')], weeks: 2 })],
  ['shift_roster', (location) => ({ location })],
  ['export_meeting', (location, title) => ({ locations: [location], slots: SLOTS, title })],
  ['sky_events', (location) => ({ location, from: '2027-08-01', days: 3 })],
  ['find_date', (location) => ({ location, name: 'eclipse' })],
])('the text of %s has no control character from a label', async (name, inputFor) => {
  const textWith = (label) => {
    const { call, service } = startService();
    const { id } = call('save_location', earth('Asia/Kolkata', { label, latitude: 19, longitude: 73 }));
    return findAction(name).callFormatted(inputFor({ type: 'saved', id }, label), service.context, 'txt');
  };
  const text = await textWith(UNRULY);
  expect(text).toContain(TAME);
  expect(text).toBe(await textWith(TAME));
});

test('commands print a label on one line, and a backup keeps it whole', async () => {
  const { call, dataDir } = startService();
  call('save_location', earth('Asia/Kolkata', { label: UNRULY }));
  const { id } = call('save_location', PLACES[0]);
  call('save_group', { name: 'Far', locations: [earth('Asia/Kolkata', { label: UNRULY }), earth('America/Denver')] });
  call('save_settings', { pinnedIds: [id] });
  const run = async (line) => (await startOrrery(line.split(' '), { ORRERY_DATA_DIR: dataDir }).finished).stdout;
  for (const line of ['now', 'when 3pm --line', 'meet --group Far', 'list-clocks --as txt', 'list-locations']) {
    const printed = await run(line);
    expect(printed).toContain(TAME);
    expect(printed).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect(shown(await run('now --line'))).toContain(`<${HEBREW}> `);
  expect(JSON.parse(await run('export-backup')).locations.map(({ label }) => label)).toContain(UNRULY);
});
