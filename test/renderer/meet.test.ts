import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

withChromium('the Meet view', () => {
  const open = useBrowser();

  async function openMeet(now = '2026-02-20T12:00Z') {
    const server = await startServer({ now });
    server.call('save_location', earth('Europe/Berlin'));
    const page = await open(`${server.url}/#meet`, { now });
    const pick = async (query) => {
      await page.getByRole('combobox', { name: 'Add another place' }).fill(query);
      await page.keyboard.press('Enter');
    };
    return { ...server, page, pick };
  }

  test('with no overlap it offers the next one, and goes there', async () => {
    const { page, pick } = await openMeet();
    await pick('mars');
    await page.getByText('The next time that suits everyone').waitFor();
    expect(await textOf(page.getByRole('article').last())).toContain('Mon 16 Mar, 09:00–11:00');
    await page.getByRole('button', { name: 'Search from that day' }).click();
    await expect.poll(() => page.getByRole('rowheader').first().innerText()).toBe('Mon 16 Mar');
    expect(await page.getByRole('grid').getByRole('row').first().locator('.everyone').count()).toBe(4);
  });

  test('compromises differ in kind, and each says why', async () => {
    const { page, pick } = await openMeet('2026-02-17T12:00Z');
    await page.getByRole('button', { name: 'Remove Berlin' }).click();
    await pick('Mumbai');
    await page.getByText('Spares Mumbai').waitFor();
    expect(await Promise.all((await page.getByRole('article').all()).map(textOf))).toEqual([
      expect.stringMatching(/^Tue 17 Feb, 09:00.*The least trouble in all/),
      expect.stringMatching(/^Tue 17 Feb, 21:30.*Spares Mumbai/),
      expect.stringMatching(/^Mon 23 Feb, 09:00.*A later week/),
    ]);
    await page.getByRole('button', { name: 'Show all' }).click();
    await page.getByText('Spares Mumbai').waitFor();
  });

  test('a trade-off names who is spared, also where they only had to stay late', async () => {
    const { page, call } = await openMeet('2026-02-17T12:00Z');
    const { id } = call('list_locations').locations.find(({ label }) => label === 'Berlin');
    // Chicago starts at 07:00 and Berlin ends at 07:30 there, so any earlier hour reaches into Chicago's night.
    call('save_location', { id: 1, workStart: 7 });
    call('save_location', { id, workEnd: 14.5 });
    await page.getByText('The least trouble in all').waitFor();
    expect(await textOf(page.getByRole('article').first())).toContain('Berlin: 30 min outside');
    expect(await textOf(page.getByRole('article').nth(1))).toContain('Spares Berlin');
  });

  test('the copied curl command gets the answer that the cards show', async () => {
    const { page } = await openMeet();
    expect(await textOf(page.getByRole('article').first())).toContain('Fri 20 Feb, 09:00–10:00');
    await page.getByRole('button', { name: 'Copy as curl' }).click();
    await page.getByText('Copied').waitFor();
    const [, url, body] = /^curl '(.+)' -d '(.+)'$/.exec(await page.evaluate('navigator.clipboard.readText()'));
    const { slots } = await (await fetch(url, { method: 'POST', body })).json();
    expect(slots[0]).toMatchObject({ startIso: '2026-02-20T15:00:00.000Z', endIso: '2026-02-20T16:00:00.000Z' });
  });

  test('a group is saved and picked, and gets a series and send windows', async () => {
    const { page, pick } = await openMeet();
    await pick('tokyo');
    await page.getByRole('button', { name: 'Save as a group' }).click();
    await page.keyboard.type('Trio\n');
    await page.getByRole('button', { name: 'Remove Tokyo' }).click();
    await page.getByLabel('Group', { exact: true }).selectOption('Trio');
    await page.getByLabel('What to plan').selectOption('Weekly series');
    await expect.poll(() => page.getByRole('region', { name: 'What each gives up' }).getByRole('row').count()).toBe(4);
    expect(String(await downloaded(page, 'Add to calendar')).match(/BEGIN:VEVENT/g)).toHaveLength(8);
    await page.getByLabel('What to plan').selectOption('Message');
    await page.getByLabel('Receiver').selectOption('Berlin');
    await page.getByRole('heading', { name: 'Fri 20 Feb, 09:00–10:00' }).waitFor();
  });

  test('a group that is saved before the last name has been looked up holds that place too', async () => {
    const { page, pick, call } = await openMeet();
    const { promise: isNamed, resolve } = Promise.withResolvers();
    await page.route('**/api/search_places', async (route) => {
      await isNamed;
      await route.continue();
    });
    await pick('tokyo');
    await page.getByRole('button', { name: 'Save as a group' }).click();
    await page.keyboard.type('Trio\n');
    resolve();
    await page.getByText('Saved Trio.').waitFor();
    expect(call('list_groups').groups[0].locations.at(-1).tz).toBe('Asia/Tokyo');
  });

  test('45 minutes next week with one optional, moved to 10:15, is what gets exported', async () => {
    const { page, pick, call } = await openMeet();
    for (let count = 1; count <= 8; count++)
      call('save_location', { ...earth('Asia/Kolkata'), label: `Support ${count}` });
    await page.getByRole('button', { name: 'Remove Berlin' }).waitFor();
    await page.evaluate(() => localStorage.setItem('orrery.meet', '[{"type":"saved","id":1},{"type":"saved","id":5}]'));
    await page.reload();
    await page.getByRole('button', { name: 'Add Support 1' }).waitFor();
    await pick('support 8');
    await page.getByLabel('Support 8 is optional').check();
    await page.getByLabel('Length of the meeting').selectOption('45');
    const planner = page.getByRole('region', { name: 'Planner' });
    const heading = () => planner.getByRole('heading').innerText();
    await planner.getByRole('button', { name: 'Tue 24 Feb' }).click();
    await expect.poll(heading).toContain('Tue 24 Feb');
    await page.getByLabel('Type a time').fill('10:15');
    await page.keyboard.press('Enter');
    await expect.poll(heading).toBe('Tue 24 Feb, 10:15–11:00');
    expect(await textOf(planner)).toContain('21:45–22:30');
    expect(String(await downloaded(page, 'Add to calendar'))).toMatch(
      /DTSTART:20260224T161500Z\s+DTEND:20260224T170000Z/,
    );
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('the selection is moved and resized by pointer and by keyboard', async () => {
    const { page } = await openMeet();
    const heading = () => page.getByRole('region', { name: 'Planner' }).getByRole('heading').innerText();
    const { x, y, width } = await page.getByRole('slider').boundingBox();
    const drag = async (fromHour, toHour) => {
      await page.mouse.move(x + (width * fromHour) / 24, y + 20);
      await page.mouse.down();
      await page.mouse.move(x + (width * toHour) / 24, y + 20, { steps: 3 });
      await page.mouse.up();
    };
    await drag(9.5, 12);
    await expect.poll(heading).toBe('Fri 20 Feb, 11:30–12:30');
    await drag(12.55, 13.25);
    await expect.poll(heading).toBe('Fri 20 Feb, 11:30–13:15');
    await page.getByRole('slider').press('ArrowRight');
    await page.keyboard.press('Shift+ArrowLeft');
    await expect.poll(heading).toBe('Fri 20 Feb, 11:35–13:15');
  });

  test('the selection outlasts a look at another view, and is what the menus share', async () => {
    const { page } = await openMeet();
    await page.getByLabel('Type a time').fill('2 April 10:15-10:40');
    await page.keyboard.press('Enter');
    await page.getByText('From Thu 2 Apr').waitFor();
    await page.getByRole('link', { name: 'Clocks', exact: true }).click();
    await page.getByRole('link', { name: 'Meet' }).click();
    await page.getByRole('button', { name: 'Choose what to copy' }).click();
    await page.getByRole('button', { name: 'For Discord' }).click();
    await page.getByText('Copied').waitFor();
    const seconds = Date.parse('2026-04-02T15:15Z') / 1000;
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(`<t:${seconds}:F> – <t:${seconds + 25 * 60}:t>`);
    await page.evaluate('window.open = (url) => (window.opened = url); null');
    await page.getByRole('button', { name: 'Choose a calendar' }).click();
    await page.getByRole('button', { name: 'Google Calendar' }).click();
    await expect.poll(() => page.evaluate('window.opened')).toMatch(/20260402T151500Z.{1,3}20260402T154000Z/);
  });

  test('the heat map is read by keyboard', async () => {
    const { page } = await openMeet();
    await page.getByRole('grid').press('ArrowRight');
    expect(await page.locator('figcaption').innerText()).toBe('Fri 20 Feb, 09:00 · everyone is at work');
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator('figcaption').innerText()).toBe('Fri 20 Feb, 08:30 · not at work: Chicago');
  });
});
