import { expect, test } from 'vitest';
import { clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { freePort } from '../support/process.ts';
import { startServer } from '../support/service.ts';

withChromium('reminders and settings in the browser', () => {
  const open = useBrowser();

  test('a reminder is made, fires as a browser notification, and is dismissed', async () => {
    const { url, world, call } = await startServer();
    const page = await open(`${url}/#reminders`);
    await page.evaluate(() => {
      window.notified = [];
      window.Notification = Object.assign(
        function (title) {
          window.notified.push(title);
        },
        { permission: 'granted' },
      );
    });
    await page.getByLabel('Remind me of').fill('<b>Uplink</b> & tea');
    await page.getByLabel('Place', { exact: true }).selectOption({ label: 'Mars · Perseverance' });
    await page.getByLabel('Local time there').fill('sol 1 9:00');
    await page.getByRole('button', { name: 'Add reminder' }).click();
    expect(await page.locator('[aria-invalid=true] + [role=alert]').innerText()).toContain('in the past');
    await page.getByLabel('Local time there').fill('9:00');
    await page.getByLabel('Repeat').selectOption({ label: 'Every sol' });
    await page.getByRole('button', { name: 'Add reminder' }).click();
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Coming' })))
      .toContain('<b>Uplink</b> & tea Every sol at 09:00');

    world.nowMs = Date.parse(call('list_reminders').reminders[0].nextIso);
    await page.getByRole('button', { name: 'Done' }).click();
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Earlier' }))).toContain('<b>Uplink</b> & tea');
    expect(await page.evaluate('notified')).toEqual(['<b>Uplink</b> & tea']);
  });

  test("a slot's card sets a reminder ten minutes before it, which can then be changed", async () => {
    const { url, call } = await startServer();
    call('save_location', earth('Europe/Berlin'));
    const page = await open(`${url}/#meet`);
    const next = () => call('list_reminders').reminders[0]?.nextIso;
    await page.getByRole('button', { name: 'Add Berlin' }).click();
    await page.getByRole('heading', { name: 'Tue 17 Mar, 09:00–10:00' }).waitFor();
    await page.getByRole('button', { name: 'Remind me' }).click();
    await expect.poll(next).toBe('2026-03-17T13:50:00.000Z');
    await page.getByRole('link', { name: 'Reminders' }).click();
    await page.getByRole('button', { name: 'Change Meeting' }).click();
    await page.getByLabel('How early').selectOption({ label: '1 h before' });
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(next).toBe('2026-03-17T13:00:00.000Z');
  });

  test('settings apply at once, and the page follows a new port', async () => {
    const page = await open(`${(await startServer()).url}/#settings`);
    await page.getByLabel('Hours').selectOption('12 hours');
    await page.getByLabel('Show seconds').click();
    await page.getByLabel('Theme').selectOption({ label: 'Light' });
    await expect
      .poll(() => page.evaluate('getComputedStyle(document.body).backgroundColor'))
      .toBe('rgb(255, 255, 255)');
    const port = await freePort();
    await page.getByLabel('Port', { exact: true }).fill(String(port));
    await page.getByRole('button', { name: 'Use this port' }).click();
    await page.waitForURL(`http://localhost:${port}/#settings`);
    await page.getByRole('link', { name: 'Clocks' }).click();
    await expect.poll(() => textOf(clockRow(page, 'UTC'))).toContain('3:12 PM');
  });

  test('in a narrow window, nothing covers a field of the form', async () => {
    const { url } = await startServer();
    const page = await open(`${url}/#reminders`, { width: 380 });
    await page.setViewportSize({ width: 380, height: 480 });
    await page.getByLabel('Local time there').fill('every second Tuesday 10:00');
    const dates = await page.getByRole('region', { name: 'Next dates' }).boundingBox();
    const lastField = await page.getByLabel('Note (optional)').boundingBox();
    expect(dates.y).toBeGreaterThanOrEqual(lastField.y + lastField.height);
  });

  test('an unknown system zone asks where home is', async () => {
    const page = await open((await startServer({ zone: null })).url);
    await page.getByRole('combobox', { name: 'Your city' }).fill('Lagos');
    await page.keyboard.press('Enter');
    await expect.poll(() => textOf(clockRow(page, 'Lagos'))).toContain('You');
    expect(await page.getByText('Where is home?').count()).toBe(0);
  });
});
