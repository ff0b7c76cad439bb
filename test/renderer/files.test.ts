import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { accessibilityFaults, clockRow, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('files in and out', () => {
  const open = useBrowser();

  test('a dropped team list leads to a downloaded .ics', async () => {
    const page = await open((await startServer()).url);
    await page.getByTitle('Chicago').waitFor();
    const bytes = [
      ...Buffer.from('Name;City;Work start\nZürich, ops;Zurich;8,5\nDesk;New York;9\nLost;Springfield;9\n', 'latin1'),
    ];
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], 'team.csv'));
      return transfer;
    }, bytes);
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await page.getByText('Row 4:').waitFor();
    expect(await textOf(page.getByRole('dialog'))).toContain('Zürich, ops Europe/Zurich Mon–Fri 08:30–17:00');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Add, and find a time' }).click();
    await page.getByRole('region', { name: 'Planner' }).getByText('Zürich, ops').first().waitFor();
    await page.getByRole('group', { name: 'Days' }).getByRole('button', { name: 'Tue 17 Mar' }).click();

    const calendar = new ICAL.Component(ICAL.parse(String(await downloaded(page, 'Add to calendar'))));
    const event = new ICAL.Event(calendar.getFirstSubcomponent('vevent'));
    // Home is in the meeting too, and Chicago starts work at 14:00 UTC.
    expect(`${event.startDate} ${event.endDate}`).toBe('2026-03-17T14:00:00Z 2026-03-17T15:00:00Z');
    expect(event.description).toContain('Zürich, ops (Zurich time): Tue 17 Mar 2026, 15:00–16:00');
  });

  test('a backup is restored after a question, and that can be undone', async () => {
    const { url, call } = await startServer();
    const page = await open(`${url}/#settings`);
    const buffer = await downloaded(page, 'Back up everything');
    call('delete_location', { id: 4 });
    await page
      .locator('input[aria-label="Restore a backup"]')
      .setInputFiles({ name: 'b.json', mimeType: 'application/json', buffer });
    await page.getByRole('button', { name: 'Replace my data' }).click();
    await expect.poll(() => call('list_locations').locations).toHaveLength(4);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => call('list_locations').locations).toHaveLength(3);
  });

  test("the editor offers the city's country first, and the clock names the holiday", async () => {
    const now = '2026-11-26T18:00Z';
    const { url, call } = await startServer({ now });
    const page = await open(url, { now });
    await page.getByTitle('Chicago').click();
    await page.getByRole('button', { name: 'Change days' }).click();
    const countries = page.getByLabel('Public holidays');
    await expect.poll(() => countries.getByRole('option').nth(1).getAttribute('value')).toBe('US');
    await countries.selectOption('US');
    await clockRow(page, 'Chicago').getByText('Thanksgiving Day').waitFor();
    await page.getByLabel('Fri', { exact: true }).click();
    await expect.poll(() => call('list_locations').locations[0].workDays).toEqual(['mon', 'tue', 'wed', 'thu']);
  });
});
