import { expect, test } from 'vitest';
import { accessibilityFaults, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

withChromium('accessibility', () => {
  const open = useBrowser();

  test.each([
    ['light', 360],
    ['dark', 1440],
  ])('axe finds nothing in any view, %s, at %d px', async (colorScheme, width) => {
    const { url, call } = await startServer();
    call('save_location', earth('Europe/Berlin', { label: 'The Berlin office of the Department of Very Long Names' }));
    const page = await open(url, { colorScheme, width });
    await page.getByTitle('Chicago').click();
    await page.getByRole('combobox', { name: 'Add a city' }).fill('san');
    await page.getByRole('option').first().waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');

    const links = await page.getByRole('navigation').getByRole('link').all();
    expect(links.length).toBeGreaterThan(1);
    for (const link of links) {
      await link.click();
      await page.waitForTimeout(600);
      expect(await accessibilityFaults(page), await link.innerText()).toEqual([]);
    }
  });

  test.each([
    [0, 'dark', 360],
    [30, 'light', 900],
    [30, 'dark', 360],
  ])('nor with %d long-named places, %s, at %d px', async (count, colorScheme, width) => {
    const { url, call } = await startServer();
    for (const id of [1, 2, 3, 4]) call('delete_location', { id });
    for (let index = 0; index < count; index++)
      call(
        'save_location',
        earth(index % 2 ? 'Asia/Tokyo' : 'America/Denver', { label: `${'Long'.repeat(20)} ${index}` }),
      );
    const page = await open(url, { colorScheme, width });
    for (const view of [
      'clocks',
      'meet',
      'meet/series',
      'meet/send',
      'meet/agenda',
      'roster',
      'calendars',
      'solar/bodies',
      'solar/ephemeris',
      'solar/surface',
      'reminders',
      'settings',
    ]) {
      await page.goto(`${url}/#${view}`);
      await page.waitForTimeout(500);
      expect(await accessibilityFaults(page), view).toEqual([]);
    }
  });

  test('Tab reaches every control of every view', async () => {
    const { url } = await startServer();
    const page = await open(url);
    for (const view of [
      'clocks',
      'meet',
      'meet/series',
      'calendars',
      'roster',
      'solar',
      'solar/bodies',
      'reminders',
      'api',
      'settings',
    ]) {
      await page.goto(`${url}/#${view}`);
      await page.waitForTimeout(600);
      const unreached = page.locator(
        ':is(a, button, select, summary, input:not([type=radio])):visible:not(:disabled, [tabindex="-1"], [data-reached])',
      );
      await page.evaluate("addEventListener('focusin', ({ target }) => (target.dataset.reached = ''))");
      // A control can come with a late reply, so the walk is made again until none is left.
      const leftAfterWalk = async () => {
        for (let left = 2 * (await unreached.count()) + 40; left > 0 && (await unreached.count()) > 0; left--)
          await page.keyboard.press('Tab');
        return unreached.evaluateAll((controls) => controls.map(({ outerHTML }) => outerHTML));
      };
      await expect.poll(leftAfterWalk, { message: view, timeout: 30_000 }).toEqual([]);
    }
  });
});
