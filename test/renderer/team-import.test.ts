import { expect, test } from 'vitest';
import { accessibilityFaults, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';
import { workbook } from '../support/workbook.ts';

withChromium("a team list's preview", () => {
  const open = useBrowser();

  async function pick(name: string, buffer: Buffer, options = {}) {
    const { url, call } = await startServer();
    const page = await open(`${url}/#settings`, options);
    await page.locator('input[aria-label="Import a team list"]').setInputFiles({ name, mimeType: '', buffer });
    const table = () => textOf(page.getByRole('region', { name: 'Places to add' }));
    return { page, table, saved: () => call('list_locations').locations.slice(4) };
  }

  test.each([
    [1100, 'dark'],
    [360, 'light'],
  ])('columns and doubtful rows are settled by keyboard, at %d px, %s', async (width, colorScheme) => {
    const buffer = workbook({
      People: [
        ['Name', 'Called', 'Office', 'Hours', 'Status'],
        ['A1', 'Design lead', 'Cambridge', '8-4', 'Active'],
        ['A2', 'Flight lead', 'Portland', '9-5', 'Active'],
        ['A3', 'Support desk', 'Lisbon', '14:00-22:00 ET', 'Active'],
        ['A4', 'Former desk', 'Oslo', '9-5', 'Terminated'],
      ],
      Offices: [['City'], ['Rome']],
    });
    const { page, table, saved } = await pick('team.xlsx', buffer, { width, colorScheme });
    const ontario = page.getByRole('group', { name: /^Row 2/ }).getByRole('button', { name: 'Ontario' });
    await ontario.press('Enter');
    await expect.poll(table).toContain('A1 America/Toronto Mon–Fri 08:00–16:00');
    expect(await ontario.evaluate((button) => [button === document.activeElement, button.ariaPressed])).toEqual([
      true,
      'true',
    ]);

    await page.locator('dialog summary').press('Enter');
    await page.getByLabel('Called').press('ArrowDown');
    await expect.poll(table).toContain('Design lead America/Toronto');
    expect(await page.getByLabel('Called').evaluate((select) => select === document.activeElement)).toBe(true);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth)).toBe(true);
    await page.getByRole('button', { name: 'Add 3 places' }).press('Enter');
    await expect
      .poll(saved)
      .toMatchObject([
        { label: 'Design lead', tz: 'America/Toronto' },
        { label: 'Flight lead', tz: 'America/Los_Angeles' },
        { label: 'Support desk' },
      ]);
  });

  test('a guessed encoding can be changed, and a column named where none was known', async () => {
    const { page, table } = await pick('team.csv', Buffer.from('Name,Delta\nGy\xf5r desk,1\n', 'latin1'));
    await page.getByText('Choose the one that holds the place').waitFor();
    await page.getByLabel('Delta').selectOption('UTC offset');
    await expect.poll(table).toContain('Gyõr desk UTC+01:00');
    await page.getByLabel('Encoding').selectOption('Windows-1250 (Central European)');
    await expect.poll(table).toContain('Győr desk UTC+01:00');
  });
});
