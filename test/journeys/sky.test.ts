import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('living by other skies', () => {
  const open = useBrowser();

  async function start(hash = '', options = {}) {
    const server = await startServer(JOURNEY_START);
    const page = await open(`${server.url}/${hash}`, { now: JOURNEY_START.now, ...options });
    await page.getByRole('navigation').waitFor();
    return { ...server, page };
  }

  test('7: two weeks of shifts on Perseverance time are seen from Pasadena, and go into a calendar', async () => {
    const { page, call } = await start();
    // The download is the last step.
    const you = person(page, 7);
    await you.click(page.getByRole('link', { name: 'Meet' }));
    await you.choose(page.getByLabel('What to plan'), 'Shift roster');
    await you.enter('14:00', { field: page.getByLabel('Shift starts') });
    await you.enter('11pm', { field: page.getByLabel('Shift ends') });
    await you.enter('Pasadena, California', { field: page.getByRole('combobox', { name: 'Another city' }) });
    await page.getByText('shifts in Pasadena time. Days off follow the week of sols.').waitFor();

    const ics = (await downloaded(page, 'Add to calendar')).toString();
    const stamps = [...ics.matchAll(/^DT(?:START|END):(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z/gm)].map(
      ([, year, month, ...rest]) => Date.UTC(year, month - 1, ...rest),
    );
    expect(stamps.length).toBeGreaterThanOrEqual(18);
    // A calendar file has no fractions of a second.
    const onMars = (ms) =>
      call('planet_time', { planet: 'mars', mission: 'Perseverance', date: new Date(ms + 2000).toISOString() })
        .timeString;
    expect(stamps.map(onMars)).toEqual(stamps.map((_, index) => (index % 2 ? '23:00' : '14:00')));
    const first = new Date(stamps[0]).toLocaleTimeString('en-GB', {
      timeZone: 'America/Los_Angeles',
      timeStyle: 'short',
    });
    expect(await textOf(page.getByRole('region', { name: 'Shifts' }).getByRole('row').nth(1))).toContain(first);
  });

  test.each([
    ['Passover', 'Passover: Thu 22 Apr 2027', '2027-04-21'],
    ['ramadan', 'Ramadan: Mon 8 Feb 2027', '2027-02-07'],
    ['Chinese New Year', 'Chinese New Year: Sat 6 Feb 2027', '2027-02-06'],
    ['next full moon', 'Full Moon: Fri 22 Jan 2027, 07:17', '2027-01-22'],
    ['eclipse', 'Annular solar eclipse: Sat 6 Feb 2027', '2027-02-06'],
    ['easter', 'Easter: Sun 28 Mar 2027', '2027-03-28'],
  ])('8: the date of %s is learned by its name, with a reminder', async (text, shown, remindedOn) => {
    const { page, call } = await start();
    const you = person(page, 3);
    await you.press('Control+k');
    await you.enter(text);
    await page.getByRole('status').getByText(shown).waitFor();
    await you.click(page.getByRole('button', { name: 'Remind me of the next one' }));
    await expect
      .poll(() => call('list_reminders').reminders.map(({ nextLocal }) => nextLocal.slice(0, 10)))
      .toEqual([remindedOn]);
  });

  test("9: the planets move through a year, stop at Mars's opposition, and show its light delay", async () => {
    const { page } = await start();
    const you = person(page, 4);
    const readout = () => textOf(page.getByRole('region', { name: 'Light delay' }));
    const marsAt = () => page.locator('g[aria-label=Mars]').getAttribute('transform');
    await you.click(page.getByRole('link', { name: 'Solar system' }));
    const before = await marsAt();
    await you.choose(page.getByLabel('Speed'), 'A year a second');
    await you.click(page.getByRole('button', { name: 'Play' }));
    await expect.poll(readout, { interval: 20 }).toMatch(/ 20(28|29|3\d) /);
    expect(await marsAt()).not.toBe(before);
    await you.click(page.getByRole('button', { name: /Mars at opposition.*19 Feb 2027/ }));
    // Mars is then 0.678 AU away.
    await expect.poll(readout).toContain('Fri 19 Feb 2027 Mars: 5 min 38 s');
    await page.getByRole('button', { name: 'Play' }).waitFor();
  });

  test('the orrery marks a blackout, offers a clock, remembers its planet, and keeps its labels legible', async () => {
    const { page, call } = await start('#solar', { width: 360 });
    await page.getByRole('button', { name: /Mars goes behind the Sun.*2028/ }).click();
    await page.getByText('The Sun blocks the signal now.').waitFor();
    await expect.poll(() => page.locator('line.blocked').count()).toBe(1);
    expect((await page.locator('svg text', { hasText: 'Mars' }).boundingBox()).height).toBeGreaterThanOrEqual(13);
    await page.locator('g[aria-label=Venus]').click();
    await page.getByRole('button', { name: 'Add a clock for Venus' }).click();
    await expect.poll(() => call('list_locations').locations.map(({ planet }) => planet)).toContain('venus');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.reload();
    await page.getByText(/^Venus: \d+ min/).waitFor();
  });

  test("the month shows the sky, a calendar's festivals and a colleague's holidays", async () => {
    const { page, call } = await start('#calendars');
    addColleagues(call);
    await page.getByLabel('Go to a date').last().fill('2027-05-03');
    await page.keyboard.press('Enter');
    await page.getByLabel('Public holidays of').selectOption({ label: 'Holidays: Design lead' });
    await page.getByLabel('Second calendar').selectOption('Christian festivals');
    const month = () => textOf(page.getByRole('group', { name: 'Days of the month' }));
    await expect.poll(month).toMatch(/ 2 Orthodox Easter 3 Early May.* 6 Ascension Day New Moon /);
  });
});
