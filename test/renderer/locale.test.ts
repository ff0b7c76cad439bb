import { expect, test } from 'vitest';
import { clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

withChromium('the locale and the finish', () => {
  const open = useBrowser();

  test('an American reads every date and hour in one style, until the settings say otherwise', async () => {
    const { url, call } = await startServer();
    call('save_reminder', { title: 'Dentist', time: '2026-04-03 15:00' });
    const page = await open(`${url}/#reminders`, { locale: 'en-US' });
    const entry = () => textOf(page.getByRole('region', { name: 'Coming' }).getByRole('listitem'));
    await expect.poll(entry).toMatch(/Once at 3:00 PM on Fri, Apr 3, 2026 in Chicago .* Fri, Apr 3, 3:00 PM/);
    await page.keyboard.press('4');
    const firstWeekday = () =>
      page.getByRole('group', { name: 'Days of the month' }).locator('span').first().innerText();
    await expect.poll(firstWeekday).toBe('Sun');

    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByLabel('Hours').selectOption('24 hours');
    await page.getByLabel('Dates').selectOption('24 Dec');
    await page.getByLabel('Weeks start on').selectOption('Saturday');
    await page.getByRole('link', { name: 'Calendars' }).click();
    await expect.poll(firstWeekday).toBe('Sat');
    await page.getByRole('link', { name: 'Reminders' }).click();
    await expect.poll(entry).toMatch(/Once at 15:00 on Fri 3 Apr 2026 in Chicago .* Fri 3 Apr, 15:00/);
    expect(call('list_reminders').reminders[0].description).toBe('Once at 15:00 on 2026-04-03 in Chicago');
  });

  test('before a clock change, a row says how its gap to home shifts and for how long', async () => {
    // In 2026 the clocks go forward on 8 March in Chicago, on 29 March in London, and never in Tokyo.
    const now = '2026-03-01T12:00Z';
    const { url, call } = await startServer({ now });
    for (const zone of ['Europe/London', 'Asia/Tokyo', 'America/New_York']) call('save_location', earth(zone));
    call('save_location', { type: 'planet', planet: 'io' });
    const page = await open(url, { now });
    expect(await textOf(clockRow(page, 'London'))).toMatch(/\+6 h .* \+5 h from Sun 8 Mar, for 3 weeks/);
    expect(await textOf(clockRow(page, 'Tokyo'))).toContain('+14 h from Sun 8 Mar, for 8 months');
    expect(await textOf(clockRow(page, 'New York'))).not.toContain(' from ');
    expect(await textOf(clockRow(page, 'Io'))).toMatch(/Day \d+/);
  });

  test('the shortcuts are listed, the time box is near, and the footer covers no field that has the focus', async () => {
    const { url } = await startServer();
    const page = await open(url);
    await page.setViewportSize({ width: 800, height: 520 });
    await clockRow(page, 'Chicago').waitFor();
    await page.keyboard.press('?');
    expect(await textOf(page.getByRole('dialog'))).toContain('T Type a time');
    await page.keyboard.press('Escape');
    const focused = () => page.evaluate('document.activeElement.ariaLabel');
    await page.keyboard.press('Control+k');
    for (let tabs = 0; tabs < 3; tabs++) await page.keyboard.press('Tab');
    expect(await focused()).toBe('Time shown; type another');
    await clockRow(page, 'Chicago').getByRole('button', { expanded: false }).click();
    await page.getByLabel('Away').focus();
    const field = await page.getByLabel('Away').boundingBox();
    expect(field.y + field.height).toBeLessThanOrEqual(
      (await page.getByRole('form', { name: 'Time shown' }).boundingBox()).y,
    );
  });

  test('messages show one at a time, and each deletion can still be undone', async () => {
    const { url, call } = await startServer();
    for (const title of ['First', 'Second']) call('save_reminder', { title, at: '2026-05-01' });
    const page = await open(`${url}/#reminders`);
    for (const title of ['First', 'Second']) await page.getByRole('button', { name: `Delete ${title}` }).click();
    await page.getByText('Deleted Second.').waitFor();
    expect(await page.getByRole('button', { name: 'Undo' }).count()).toBe(1);
    await page.getByRole('button', { name: 'Undo' }).click();
    await page.getByText('Deleted First.').waitFor();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => call('list_reminders').reminders).toHaveLength(2);
  });
});
