import { expect, test } from 'vitest';
import { accessibilityFaults, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium("a colleague's days", () => {
  const open = useBrowser();

  async function start(options = {}) {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    const page = await open(url, { now: JOURNEY_START.now, ...options });
    await clockRow(page, 'Design lead').waitFor();
    const lead = () => call('list_locations').locations.find(({ label }) => label === 'Design lead');
    return { page, lead };
  }

  async function openEditor(page) {
    await page.getByTitle('Design lead', { exact: true }).click();
    return page.getByRole('group', { name: 'Edit Design lead' });
  }

  test('12: a trip, leave and lunch are typed in the box, and Clocks and Meet follow each', async () => {
    const { page } = await start();
    const you = person(page, 3 * 2);
    await you.press('Control+k');
    for (const [text, told] of [
      ['Design lead is in Tokyo next week', 'In Tokyo, Mon 18 Jan – Sun 24 Jan 2027'],
      ['Design lead is off from 22 to 24 February', 'Off, Mon 22 Feb – Wed 24 Feb 2027'],
      ['Design lead breaks for lunch 12:30-1:30', 'Mon–Fri 09:00–12:30, 13:30–17:00'],
    ]) {
      await you.enter(text);
      await page.getByText(`Design lead: ${told}`).waitFor();
    }

    const rowAt = async (time, pattern) => {
      await page.getByLabel('Time shown; type another').fill(time);
      await page.keyboard.press('Enter');
      await expect.poll(() => textOf(clockRow(page, 'Design lead'))).toMatch(pattern);
    };
    await rowAt('13 Jan 12:45 UTC', /on a break until 13:30 · in Tokyo 18–24 Jan/);
    await rowAt('19 Jan 01:00 UTC', /Tokyo until Sunday, then London.*working.*10:00/);
    await rowAt('17 Feb 10:00 UTC', /working.* · on leave 22–24 Feb/);
    await rowAt('23 Feb 10:00 UTC', /off until Thu 09:00/);

    await page.getByRole('link', { name: 'Meet' }).click();
    await page.getByRole('combobox', { name: 'Add a person' }).fill('Design lead');
    await page.keyboard.press('Enter');
    await page.evaluate("location.hash = '#meet/2027-01-19T01:00:00Z'");
    await expect.poll(() => textOf(page.getByRole('main'))).toMatch(/Design lead.*Tokyo.*10:00–/);
  });

  test('a return that is over a week away is told by its date', async () => {
    const { page } = await start();
    await page.keyboard.press('Control+k');
    await person(page, 1).enter('Design lead is off 11-22 January');
    await expect.poll(() => textOf(clockRow(page, 'Design lead'))).toContain('off until Mon 25 Jan');
  });

  test('on a day of your own trip, Meet says which city its time is in', async () => {
    const { page } = await start();
    await page.keyboard.press('Control+k');
    await person(page, 1).enter("I'm in Lisbon 18-22 January");
    await page.getByText('You: In Lisbon').waitFor();
    const heading = () => textOf(page.getByRole('region', { name: 'Planner' }).getByRole('heading'));
    await page.evaluate("location.hash = '#meet/2027-01-14T15:00Z'");
    await expect.poll(heading).toBe('Thu 14 Jan, 10:00–11:00');
    await page.evaluate("location.hash = '#meet/2027-01-19T15:00Z'");
    await expect.poll(heading).toBe('Tue 19 Jan, 10:00–11:00 in New York');
  });

  test('an editor that opens at the bottom of a narrow window comes into view', async () => {
    const { page } = await start({ width: 380 });
    await page.getByTitle('Sales', { exact: true }).click();
    const remove = page.getByRole('group', { name: 'Edit Sales' }).getByRole('button', { name: 'Remove' });
    const { y, height } = await remove.boundingBox();
    expect(y + height).toBeLessThan((await page.getByRole('button', { name: 'Copy times' }).boundingBox()).y);
  });

  test('the place picker sets zone, position, week and holidays together, and can be undone', async () => {
    const { page, lead } = await start();
    const before = lead();
    const editor = await openEditor(page);
    const place = editor.getByRole('combobox', { name: 'Place' });
    await place.fill('Tokyo');
    await editor.getByLabel('Name').focus();
    expect([await place.inputValue(), await place.getAttribute('placeholder')]).toEqual(['', 'London']);

    await place.fill('Riyadh');
    await place.press('Enter');
    await expect
      .poll(lead)
      .toMatchObject({ tz: 'Asia/Riyadh', placeName: 'Riyadh', workWeek: 'sun-thu', holidays: 'SA' });
    expect(Math.round(lead().latitude)).toBe(25);
    await expect.poll(() => textOf(clockRow(page, 'Design lead'))).toMatch(/Riyadh · \+8 h.*16:00/);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(lead).toEqual(before);
  });

  test.each([1100, 380])('hours and absences are typed, or set with plain controls, at %i px', async (width) => {
    const { page, lead } = await start({ width });
    const editor = await openEditor(page);
    await editor.getByLabel('Works').fill('Mon-Thu 9-5; Fri 9-1');
    await editor.getByLabel('Away').fill('Feb 22-24');
    await editor.getByText('Off, Mon 22 Feb – Wed 24 Feb 2027').waitFor();
    await page.keyboard.press('Enter');
    await editor.getByText('36 hours a week').waitFor();

    await editor.getByRole('button', { name: 'Change days' }).click();
    const monday = editor.getByRole('group', { name: 'Monday' });
    await monday.getByRole('button', { name: 'Add a break' }).click();
    await expect.poll(() => monday.getByLabel('From').count()).toBe(2);
    await monday.getByLabel('From').nth(1).selectOption({ label: '14:00' });
    await expect.poll(() => lead().workHours.mon).toEqual(['09:00-12:00', '14:00-17:00']);

    await editor.getByRole('button', { name: 'Pick dates' }).click();
    await editor.getByLabel('First day').fill('2027-03-01');
    await editor.getByLabel('Last day').fill('2027-03-05');
    await editor.getByRole('combobox', { name: 'Where' }).fill('Lisbon');
    await page.keyboard.press('Enter');
    await editor.getByRole('button', { name: 'Add the trip' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await editor.getByRole('button', { name: 'Add the trip' }).click();
    await editor.getByText('In Lisbon, 1–5 Mar').first().waitFor();
    await editor.getByRole('button', { name: 'Remove: Off, 22–24 Feb' }).click();
    await expect.poll(() => [lead().daysOff, lead().trips.map(({ tz }) => tz)]).toEqual([undefined, ['Europe/Lisbon']]);
  });
});
