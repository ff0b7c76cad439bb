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
});
