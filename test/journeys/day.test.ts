import { expect, test } from 'vitest';
import { accessibilityFaults, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { calendar, event, meeting } from '../support/ics.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

// New York is five hours behind UTC in January, so it is 08:56 there, and its day ends at 05:00 UTC.
const NOW = '2027-01-12T13:56Z';
const DAY = calendar(
  meeting('Run', '20270112T1200', '20270112T1300'),
  meeting('Stand-up', '20270112T1400', '20270112T1415', 'LOCATION:https://meet.jit.si/Ops'),
  meeting('Design review', '20270112T1600', '20270112T1700', 'LOCATION:https://meet.jit.si/Design'),
  meeting('Dentist', '20270112T2000', '20270112T2100', 'LOCATION:Main Street'),
  meeting('Call with Sydney', '20270113T0200', '20270113T0230'),
  meeting('Breakfast', '20270113T1300', '20270113T1330'),
  event('UID:release', 'SUMMARY:Release day', 'DTSTART;VALUE=DATE:20270112'),
);

withChromium('the day comes first', () => {
  const open = useBrowser();

  async function start(hash: string, width: number, now = NOW) {
    const { url, call } = await startServer({ ...JOURNEY_START, now });
    addColleagues(call);
    for (const zone of ['Asia/Tokyo', 'Pacific/Auckland', 'Africa/Lagos']) call('save_location', earth(zone));
    expect(call('list_locations').locations).toHaveLength(12);
    await call('save_feed', { text: DAY });
    const page = await open(`${url}/${hash}`, { now, width });
    return { page, call, bar: page.getByRole('region', { name: 'Next event' }) };
  }

  test.each([
    ['the window', '#clocks', 1100],
    ['a narrow window', '#reminders', 380],
    ['the popover', '#popover', 350],
  ])('16: the next call is joined, and the rest of today is seen, from %s', async (_where, hash, width) => {
    const { page, bar } = await start(hash, width);
    await expect.poll(() => textOf(bar)).toMatch(/^Stand-up in 4 min 09:00–09:15 .*Today Join$/);
    const join = page.getByRole('button', { name: 'Join Stand-up' });
    expect((await join.boundingBox()).y).toBeLessThan(200);
    await page.evaluate('window.open = (url) => (window.opened = url); null');
    await person(page, 1).click(join);
    expect(await page.evaluate('window.opened')).toBe('https://meet.jit.si/Ops');

    await person(page, 1).click(bar.getByRole('button', { name: 'Today' }));
    expect(await textOf(page.getByRole('list', { name: 'The rest of today' }))).toBe(
      'All day Release day 09:00–09:15 Stand-up Join 11:00–12:00 Design review Join 15:00–16:00 Dentist Main Street 21:00–21:30 Call with Sydney',
    );
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test.each([
    [NOW, 'Stand-up in 4 min 09:00–09:15 · then Design review at 11:00, and 2 more today Today Join'],
    ['2027-01-12T20:30Z', 'Dentist now 15:00–16:00 · then Call with Sydney at 21:00 Today'],
    ['2027-01-13T01:00Z', 'Call with Sydney in 1 h 21:00–21:30 · nothing after it today Today'],
    ['2027-01-13T03:00Z', 'Breakfast tomorrow 08:00–08:30 Today'],
  ])('at %s the bar reads: %s', async (now, text) => {
    const { bar } = await start('', 1100, now);
    await expect.poll(() => textOf(bar)).toBe(text);
  });

  test('the popover counts the clocks that are out of view, and dates only those on another day', async () => {
    const { page, call } = await start('#popover', 350);
    const rows = page.getByRole('list', { name: 'Clocks' }).getByRole('listitem');
    const row = (text: string) => textOf(rows.filter({ hasText: text }));
    await page.getByRole('button', { name: '3 more' }).click();
    await page.getByRole('button', { name: 'Back to the top' }).waitFor();
    expect(await textOf(rows.first())).toMatch(/^You New York.* 08:56$/);
    expect(await row('Auckland')).toMatch(/ Wed 02:56$/);
    expect(await row('Tokyo')).not.toMatch(/(Tue|Wed) 22:56/);
    expect(await row('Moon')).not.toContain('working');
    const { id } = call('list_locations').locations.find(({ label }) => label === 'Design lead');
    call('save_location', { id, trips: [{ from: '2027-01-11', to: '2027-01-15', tz: 'Asia/Tokyo' }] });
    await expect.poll(() => row('Design lead')).toMatch(/^Design lead Tokyo until Friday, then London .* 22:56$/);
    await call('save_settings', { earthOnly: true });
    await expect.poll(() => rows.count()).toBe(10);
    expect(await textOf(page.getByRole('main'))).not.toMatch(/Mars|Moon|Sol |13\.0\./);
    await page.getByRole('button', { name: /^(1 more|Back to the top)$/ }).waitFor();
  });

  test('a ribbon is hatched where its own calendar has meetings', async () => {
    const { page, call } = await start('#clocks', 1100);
    const { timelines } = await call('clock_timelines', { from: '2027-01-12T13:30Z', days: 1 });
    expect(timelines[0].busy.map(({ startMs }) => new Date(startMs).toISOString().slice(8, 16))).toEqual([
      '12T14:00',
      '12T16:00',
      '12T20:00',
      '13T02:00',
      '13T13:00',
    ]);
    await expect.poll(() => clockRow(page, 'New York').locator('.busy').count()).toBe(6);
    expect(await page.locator('.ribbon .busy').count()).toBe(6);
  });

  test('people who are alike share a row in the popover too', async () => {
    const { page, call } = await start('#popover', 350);
    call('save_location', call('search_places', { query: 'Editor, London', withLabel: true }).places[0].location);
    await page.getByText('Design lead, Editor').waitFor();
    expect(await page.getByRole('list', { name: 'Clocks' }).getByRole('listitem').count()).toBe(12);
  });

  test("Calendars leads with the day's events, and keeps to the chosen calendars", async () => {
    const { page, call } = await start('#calendars', 1100);
    await call('save_settings', { calendars: ['iso'] });
    const others = page.getByRole('region', { name: 'This day in other calendars' });
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'This day', exact: true })))
      .toMatch(/^Tue 12 Jan 2027 today All day Release day 07:00–08:00 Run 09:00–09:15 Stand-up Join /);
    await expect.poll(() => others.getByRole('definition').allInnerTexts()).toEqual(['2027-W02-2']);
    expect(await page.getByRole('region', { name: 'Long Count' }).count()).toBe(0);
    expect(await textOf(page.getByRole('button', { name: /^14/ }))).toBe('14');

    await page.getByRole('button', { name: 'All calendars' }).click();
    await page.getByRole('region', { name: 'Darian' }).waitFor();
    await others.getByRole('checkbox', { name: 'Julian', exact: true }).check();
    await expect.poll(() => call('get_settings').calendars).toEqual(['iso', 'julian']);
    await page.getByLabel('Second calendar').selectOption('iso');
    await expect.poll(() => textOf(page.getByRole('button', { name: /^14/ }))).toBe('14 W02-4');
    expect(await accessibilityFaults(page)).toEqual([]);

    await call('save_settings', { earthOnly: true });
    await page.getByRole('region', { name: 'Coming in the sky' }).getByText('Full Moon').waitFor();
    await expect
      .poll(() => textOf(page.getByRole('main')))
      .not.toMatch(/Mars|Venus|Mercury|Jupiter|Maya|Nisan|W02|calendars|Written in/);
  });
});
