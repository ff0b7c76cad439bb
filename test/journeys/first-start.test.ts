import { expect, test } from 'vitest';
import { accessibilityFaults, clockLabels, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { COLLEAGUES, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

/** The Moon's phases are on any wall calendar, and stay. */
const OFF_EARTH =
  /mars\b|(?<!full |new )moon|planet|solar system|jezero|perseverance|\bsols?\b|maya|tzolk|pawukon|hebrew|epoch/i;

withChromium('the first start', () => {
  const open = useBrowser();

  async function start(zone = JOURNEY_START.zone) {
    const server = await startServer({ ...JOURNEY_START, zone });
    const page = await open(server.url, { now: JOURNEY_START.now });
    await page.setViewportSize({ width: 1100, height: 720 });
    return { ...server, page, welcome: page.getByRole('region', { name: 'Welcome' }) };
  }

  test('11: Earth only and six colleagues, two in one city, fit in 720 px with no word of planets', async () => {
    const { page, welcome } = await start();
    const you = person(page, 8);
    await you.click(welcome.getByLabel('Earth only'));
    await you.click(welcome.getByRole('combobox', { name: 'Who do you work with?' }));
    for (const colleague of [...COLLEAGUES, 'Testing, Bangalore']) await you.enter(colleague);

    await expect
      .poll(() => clockLabels(page))
      .toEqual(['You', 'UTC', 'Design lead', 'Support', 'Testing', 'Security', 'Backend', 'Sales']);
    expect(await textOf(clockRow(page, 'Testing'))).toMatch(/Support Testing Bengaluru · \+10 h 30.* 18:30/);
    expect(await page.evaluate('document.documentElement.scrollHeight')).toBe(720);
    expect(await textOf(page.locator('body'))).not.toMatch(OFF_EARTH);
    expect(await accessibilityFaults(page)).toEqual([]);

    for (const view of ['Meet', 'Reminders', 'Calendars']) {
      await page.getByRole('navigation').getByRole('link', { name: view }).click();
      await page.getByRole('heading', { level: 1, name: view }).waitFor();
      await page.waitForTimeout(600);
      expect(await textOf(page.locator('body')), view).not.toMatch(OFF_EARTH);
    }
  });

  test('one switch in Settings brings the planets back as they were', async () => {
    const { page, call, welcome } = await start();
    const before = [call('list_locations'), call('get_settings').pinnedIds, call('get_settings').calendars];
    await welcome.getByLabel('Earth only').check();
    await welcome.getByRole('button', { name: 'Done' }).click();
    await welcome.waitFor({ state: 'detached' });
    const tabs = () => page.getByRole('navigation').getByRole('link').allTextContents();
    expect(await tabs()).toEqual(['Clocks', 'Meet', 'Reminders', 'Calendars', 'Settings']);

    await page.keyboard.press('5');
    await page.getByText('Pinned clocks').waitFor();
    await page.getByRole('checkbox', { name: 'UTC' }).waitFor();
    expect(await textOf(page.getByRole('main'))).not.toMatch(/Perseverance|Moon|Maya/);
    await page.getByLabel('Earth only').uncheck();
    await expect.poll(tabs).toEqual(['Clocks', 'Meet', 'Reminders', 'Calendars', 'Solar system', 'Settings']);
    await page.getByRole('link', { name: 'Clocks' }).click();
    await expect.poll(() => clockLabels(page)).toContain('Mars · Perseverance');
    await page.getByText('Maya Long Count').waitFor();
    expect([call('list_locations'), call('get_settings').pinnedIds, call('get_settings').calendars]).toEqual(before);
    expect(await welcome.count()).toBe(0);
  });

  test("Munich gets Bavaria's holidays, and has them again after a journey", async () => {
    const { page, call, welcome, world, service } = await start('Europe/Berlin');
    await welcome.getByRole('heading', { name: 'Are you in Berlin?' }).waitFor();
    await person(page, 1).enter('Munich', { field: welcome.getByRole('combobox', { name: 'Where you are' }) });
    await welcome.getByRole('heading', { name: 'You are in Munich' }).waitFor();
    await welcome.getByText(/public holidays of .*(Bavaria|Bayern)/).waitFor();
    // Epiphany is a holiday in Bavaria, and not in Berlin.
    const onEpiphany = async () => (await call('list_clocks', { date: '2027-01-06T10:00Z' })).clocks[0].reading;
    expect(await onEpiphany()).toMatchObject({ label: 'Munich', isWorkHour: false });
    expect(call('list_locations').locations).toHaveLength(4);

    const homeIn = (zone: string) => {
      world.zone = zone;
      for (let tick = 0; tick < 10; tick++) service.tick();
      return onEpiphany();
    };
    await expect.poll(() => homeIn('Europe/London')).toMatchObject({ label: 'London', isWorkHour: true });
    await expect.poll(() => homeIn('Europe/Berlin')).toMatchObject({ label: 'Munich', isWorkHour: false });
  });

  test('the addresses of Roster and the API open within Meet and Settings', async () => {
    const { page, url } = await start();
    const current = () => page.getByRole('navigation').locator('[aria-current]').innerText();
    await page.getByTitle('Jezero').click();
    await page.getByText('This is the time of day for Perseverance on Mars').waitFor();
    await page.getByRole('link', { name: 'Plan shifts on this clock' }).click();
    await page.getByLabel('Shift starts').waitFor();
    expect(await current()).toBe('Meet');
    await page.goto(`${url}/#api/list_clocks`);
    await page.getByRole('heading', { name: 'list_clocks' }).waitFor();
    expect(await current()).toBe('Settings');
    await page.getByRole('link', { name: 'Back to Settings' }).click();
    await page.getByRole('link', { name: 'Try the API' }).click();
    await page.getByRole('button', { name: 'Run' }).waitFor();
  });
});
