import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

const MARKUP = '<img id=planted src=x onerror=alert(1)><b id=planted>&amp;"\'';

withChromium('markup in what users type', () => {
  const open = useBrowser();

  test('stays text in every view', async () => {
    const { url, call, world, service } = await startServer();
    const { id } = call('save_location', earth('Europe/Berlin', { label: MARKUP }));
    await call('save_group', { name: MARKUP, locations: [{ type: 'saved', id }] });
    call('create_token', { name: MARKUP });
    call('save_reminder', {
      title: MARKUP,
      note: MARKUP,
      time: '09:00',
      repeat: 'daily',
      location: { type: 'saved', id },
    });
    const page = await open(url);
    for (const view of [
      'clocks',
      'meet',
      'meet/series',
      'meet/send',
      'meet/agenda',
      'reminders',
      'settings',
      'popover',
    ]) {
      await page.goto(`${url}/#${view}`);
      await page.getByText(MARKUP).first().waitFor({ state: 'attached' });
      expect(await page.locator('#planted').count(), view).toBe(0);
    }
    world.nowMs += 86_400_000;
    await page.goto(`${url}/#calendars`);
    await expect.poll(() => (service.tick(), page.getByRole('link', { name: MARKUP }).count())).toBe(1);
  });
});
