import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { calendar, meeting } from '../support/ics.ts';
import { addColleagues, JOURNEY_START } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

withChromium('the Meet view', () => {
  const open = useBrowser();

  async function openMeet(now = '2026-02-20T12:00Z') {
    const server = await startServer({ now });
    server.call('save_location', earth('Europe/Berlin'));
    const page = await open(`${server.url}/#meet`, { now });
    await page.getByRole('button', { name: 'Add Berlin' }).click();
    const showMore = () => page.getByText('Heat map and more options').click();
    const pick = async (query) => {
      await page.getByRole('combobox', { name: 'Add a person or place' }).fill(query);
      await page.keyboard.press('Enter');
    };
    return { ...server, page, pick, showMore };
  }

  test('with no overlap it offers the next one, and goes there', async () => {
    const { page, pick, showMore } = await openMeet();
    await pick('mars');
    await page.getByText('The next time that suits everyone').waitFor();
    await page
      .getByRole('article')
      .filter({ hasText: 'The next time' })
      .getByRole('button', { name: 'Mon 16 Mar, 09:00' })
      .click();
    await showMore();
    await expect.poll(() => page.getByRole('rowheader').first().innerText()).toBe('Mon 16 Mar');
    expect(await page.getByRole('grid').getByRole('row').first().locator('.everyone').count()).toBe(4);
  });

  test('compromises differ in kind, and each says why', async () => {
    const { page, pick, showMore } = await openMeet('2026-02-17T12:00Z');
    await page.getByRole('button', { name: 'Remove Berlin' }).click();
    await pick('Mumbai');
    await page.getByText('Better for Mumbai').waitFor();
    expect(await Promise.all((await page.getByRole('article').all()).map(textOf))).toEqual([
      expect.stringMatching(/^Tue 17 Feb, 09:00.*The least trouble overall/),
      expect.stringMatching(/^Tue 17 Feb, 21:30.*Better for Mumbai/),
      expect.stringMatching(/^Mon 23 Feb, 09:00.*A later week/),
    ]);
    await showMore();
    await page.getByRole('button', { name: 'Show all' }).click();
    await page.getByRole('region', { name: 'Other times' }).getByRole('article').first().waitFor();
  });

  test('a trade-off names who is spared, also where they only had to stay late', async () => {
    const { page, call } = await openMeet('2026-02-17T12:00Z');
    const { id } = call('list_locations').locations.find(({ label }) => label === 'Berlin');
    // Chicago starts at 07:00 and Berlin ends at 07:30 there, so any earlier hour reaches into Chicago's night.
    call('save_location', { id: 1, workStart: 7 });
    call('save_location', { id, workEnd: 14.5 });
    await page.getByText('The least trouble overall').waitFor();
    expect(await textOf(page.getByRole('article').first())).toContain('Outside work hours for Berlin');
    expect(await textOf(page.getByRole('article').nth(1))).toContain('Better for Berlin');
  });

  test('the copied curl command gets the answer that the cards show', async () => {
    const { page, showMore } = await openMeet();
    await page.getByText('Suits everyone.').waitFor();
    expect(await textOf(page.getByRole('article').first())).toContain('Fri 20 Feb, 09:00');
    expect(await page.getByRole('button', { name: 'Copy as curl' }).count()).toBe(0);
    await showMore();
    await page.getByRole('button', { name: 'Copy as curl' }).click();
    await page.getByText('Copied').waitFor();
    const [, url, body] = /^curl '(.+)' -d '(.+)'$/.exec(await page.evaluate('navigator.clipboard.readText()'));
    const { slots } = await (await fetch(url, { method: 'POST', body })).json();
    expect(slots[0]).toMatchObject({ startIso: '2026-02-20T15:00:00.000Z', endIso: '2026-02-20T16:00:00.000Z' });
  });

  test('a group is saved and picked, and gets a series and send windows', async () => {
    const { page, pick } = await openMeet();
    await pick('tokyo');
    await page.getByRole('button', { name: 'Who meets' }).click();
    await page.getByRole('button', { name: 'Save as a group' }).click();
    await page.keyboard.type('Trio\n');
    await page.getByRole('button', { name: 'Who meets: Trio' }).waitFor();
    await page.getByRole('checkbox', { name: 'Tokyo' }).click();
    await page.getByRole('button', { name: 'Who meets: You and Berlin' }).waitFor();
    await page.getByLabel('Group', { exact: true }).selectOption('Trio');
    await page.getByLabel('What to plan').selectOption('Weekly');
    await expect
      .poll(() => page.getByRole('list', { name: "Each person's time" }).getByRole('listitem').count())
      .toBe(3);
    expect(String(await downloaded(page, 'Add to calendar')).match(/BEGIN:VEVENT/g)).toHaveLength(1);
    await page.getByLabel('What to plan').selectOption('When to write');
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
    await page.getByRole('button', { name: 'Who meets' }).click();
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
    await page.getByRole('button', { name: 'Make Support 8 optional' }).click();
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
    await page.getByText('Suits everyone.').waitFor();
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

  test('it starts with you, and then with you and whoever was last chosen', async () => {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    const page = await open(`${url}/#meet`, { now: JOURNEY_START.now });
    const names = () => page.getByRole('region', { name: 'Planner' }).locator('strong').allInnerTexts();
    await expect.poll(names).toEqual(['You']);
    await page.getByRole('button', { name: 'Add Backend' }).click();
    await page.getByRole('button', { name: 'Add Sales' }).click();
    await page.getByRole('button', { name: 'Remove yourself' }).click();
    await expect.poll(names).toEqual(['Backend', 'Sales']);
    await page.reload();
    await expect.poll(names).toEqual(['You', 'Backend', 'Sales']);
    expect(await textOf(page.getByRole('main'))).not.toContain('optional');
    await page.getByRole('button', { name: 'Make Sales optional' }).click();
    await expect.poll(async () => (await textOf(page.getByRole('main'))).match(/optional/g)).toHaveLength(1);
  });

  async function openWithSix(width) {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    // The next event takes room at the top of the window.
    await call('save_feed', { text: calendar(meeting('Stand-up', '20270112T1315', '20270112T1330')) });
    const page = await open(`${url}/#meet`, { now: JOURNEY_START.now });
    await page.setViewportSize({ width, height: 720 });
    await page.getByRole('button', { name: 'Who meets' }).click();
    for (const name of ['Design lead', 'Support', 'Security', 'Backend', 'Sales'])
      await page.getByRole('checkbox', { name }).check();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Remove Sales' }).waitFor();
    await page.getByText('No time within a year suits everyone.').waitFor();
    return page;
  }
  const bottomOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom + scrollY);

  test('with six people, three suggestions show in 720 px', async () => {
    const page = await openWithSix(1100);
    expect(await page.getByRole('article').count()).toBe(3);
    expect(await bottomOf(page.getByRole('region', { name: 'Suggested times' }))).toBeLessThanOrEqual(720);
  });

  test('at 380 px, the first rows are on the first screen', async () => {
    const page = await openWithSix(380);
    expect(await bottomOf(page.locator('.track').nth(2))).toBeLessThanOrEqual(720);
  });

  test('an address opens Meet at a time, or at the roster of a clock', async () => {
    const { page, url } = await openMeet();
    await page.goto(`${url}/#meet/2026-04-02T15:15:00.000Z`);
    const heading = () => page.getByRole('region', { name: 'Planner' }).getByRole('heading').innerText();
    await expect.poll(heading).toBe('Thu 2 Apr, 10:15–11:15');
    await page.getByRole('button', { name: 'Thu 2 Apr:', pressed: true }).waitFor();
    await page.goto(`${url}/#roster/4`);
    await expect.poll(() => textOf(page.getByLabel('Work by the clock of').locator(':checked'))).toContain('Moon');
    expect(await textOf(page.getByLabel('What to plan').locator(':checked'))).toBe('Shift roster');
  });

  test('with Earth only, no kind of plan speaks of planets', async () => {
    const { page, url, call, showMore } = await openMeet();
    await page.getByRole('button', { name: 'Add Mars' }).click();
    await page.getByText('A signal takes').or(page.getByText('The Sun blocks the signal.')).waitFor();
    await showMore();
    call('save_settings', { earthOnly: true });
    for (const [view, last] of [
      ['meet', 'Suits everyone.'],
      ['meet/send', 'It arrives'],
      ['roster', 'shifts in'],
    ]) {
      await page.goto(`${url}/#${view}`);
      await page.getByText(last).first().waitFor();
      if (view !== 'roster') await page.getByRole('button', { name: 'Who meets' }).press('Enter');
      await expect
        .poll(() => page.getByRole('main').textContent())
        .not.toMatch(/Mars|Moon|Jezero|Earth|signal|\bsols?\b/);
      await page.keyboard.press('Escape');
    }
  });

  test("on the days of a trip, a row and an offer have the trip's city", async () => {
    const { page, call } = await openMeet();
    const { id } = call('list_locations').locations.find(({ label }) => label === 'Berlin');
    const trips = [{ from: '2026-02-23', to: '2026-02-25', tz: 'America/New_York', placeName: 'Boston' }];
    call('save_location', { id, label: 'Design lead', placeName: 'Berlin', trips });
    const planner = page.getByRole('region', { name: 'Planner' });
    await expect.poll(() => textOf(planner)).toMatch(/Design lead Berlin.*16:00–17:00/);
    await planner.getByRole('button', { name: 'Tue 24 Feb' }).click();
    await expect.poll(() => textOf(planner)).toMatch(/Design lead Boston.*10:00–11:00/);
    await planner.getByRole('checkbox', { name: 'Offer Tue 24 Feb, 09:00' }).check();
    const offer = page.getByRole('region', { name: 'Times to offer' });
    await expect.poll(() => textOf(offer)).toMatch(/Boston time.*24 February, 10:00–11:00/);
    await planner.getByRole('button', { name: 'Thu 26 Feb' }).click();
    await expect.poll(() => textOf(planner)).toMatch(/Design lead Berlin.*16:00–17:00/);
  });

  test('a zone that was chosen by hand outlasts further ticks, and a tick can be taken back', async () => {
    const { page } = await openMeet();
    await page.getByText('Suits everyone.').waitFor();
    const ticks = page.getByRole('article').getByRole('checkbox');
    await ticks.nth(1).check();
    await page.getByRole('button', { name: 'Their zone: Berlin' }).click();
    await page.keyboard.type('Tokyo\n');
    await page.getByRole('button', { name: 'Their zone: Tokyo' }).waitFor();
    await ticks.first().check();
    // Friday's 09:00 in Chicago is midnight in Tokyo.
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Times to offer' })))
      .toContain('Saturday 21 February, 00:00');
    await page.getByRole('button', { name: 'Do not offer Fri 20 Feb' }).click();
    expect(await ticks.first().isChecked()).toBe(false);
  });

  test('a roster keeps breaks, and replaces them only with a warning and an Undo', async () => {
    const { page, call, url } = await openMeet();
    const workHours = { mon: ['09:00-12:00', '13:00-17:00'], tue: ['10:00-15:00'] };
    const { id } = call('save_location', earth('America/Chicago', { label: 'Support', workHours }));
    const stored = () => call('list_locations').locations.find((each) => each.id === id).workHours;
    await page.goto(`${url}/#roster/${id}`);
    await page.getByText('6 shifts in Chicago time.').waitFor();
    expect(new Set(String(await downloaded(page, 'Add to calendar')).match(/^UID:.*/gm)).size).toBe(6);
    await page.getByRole('button', { name: 'Remind me of each start' }).click();
    await expect.poll(() => call('list_reminders').reminders).toHaveLength(1);
    expect(stored()).toEqual(workHours);

    await page.getByLabel('Shift starts').fill('07:00');
    await page.getByText('4 shifts in Chicago time.').waitFor();
    await page.getByRole('note').filter({ hasText: 'replaces them with this one shift' }).waitFor();
    await page.getByRole('button', { name: 'Choose how to export' }).click();
    await page.getByRole('button', { name: 'Keep these hours, and subscribe' }).click();
    await expect.poll(stored).toBeUndefined();
    await page
      .getByText('Changed the work hours of Support.')
      .locator('..')
      .getByRole('button', { name: 'Undo' })
      .click();
    await expect.poll(stored).toEqual(workHours);
  });

  test('the heat map is read by keyboard', async () => {
    const { page, showMore } = await openMeet();
    await page.getByText('Suits everyone.').waitFor();
    await showMore();
    await page.mouse.move(0, 0);
    await page.getByRole('grid').press('ArrowRight');
    expect(await page.locator('figcaption').innerText()).toBe('Fri 20 Feb, 09:00 · everyone is at work');
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator('figcaption').innerText()).toBe('Fri 20 Feb, 08:30 · not at work: you');
  });
});
