import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

const TEAM = [
  { name: 'Early', workStart: 6, workEnd: 14.5 },
  { name: 'Late', workStart: 14, workEnd: 22 },
  { name: 'Owl', workStart: 22, workEnd: 4 },
];

withChromium('the roster of a team', () => {
  const open = useBrowser();

  test('three shifts are typed, marked, exported and remembered', async () => {
    const { url, call } = await startServer();
    const page = await open(`${url}/#roster`);
    const stored = () => call('get_settings').roster;
    const row = (number) => page.getByRole('group', { name: `Shift ${number}` });
    await page.getByText('shifts in Chicago time.').waitFor();
    expect(stored()).toBeNull();
    await page.getByRole('button', { name: 'Add a shift' }).click();
    await page.getByRole('button', { name: 'Add a shift' }).click();
    await row(3).getByLabel('Name').and(page.locator(':focus')).fill('shift 1');
    await row(3).getByText('Give each shift a name of its own.').waitFor();
    for (const [index, { name, workStart, workEnd }] of TEAM.entries()) {
      const fields = row(index + 1);
      await fields.getByLabel('Name').fill(name);
      await fields.getByLabel('Shift starts').fill(String(workStart));
      await fields.getByLabel('Shift ends').fill(String(workEnd));
    }
    // Two hours of a sol of 88,775 s are 123 minutes, and half an hour is 31.
    await page.getByText('Uncovered for 2 h 03, until Early starts.').first().waitFor();
    await page.getByText('Hands over to Late, with an overlap of 31 min.').first().waitFor();
    expect(await textOf(page.locator('figcaption'))).toContain('Early Late Owl handover overlap uncovered');
    for (const kind of ['handover', 'overlap', 'gap'])
      expect(await page.locator(`.day .${kind}`).count()).toBeGreaterThan(7);
    const titles = async () => new Set(String(await downloaded(page, 'Add to calendar')).match(/(?<=^SUMMARY:)\w+/gm));
    expect(await titles()).toEqual(new Set(['Early', 'Late', 'Owl']));
    await page.getByLabel('Shifts for the calendar').selectOption('Late');
    expect(await titles()).toEqual(new Set(['Late']));
    await page.getByRole('button', { name: 'Remind me of each start' }).click();
    await expect.poll(() => call('list_reminders').reminders).toHaveLength(1);
    expect(call('list_locations').locations.find(({ id }) => id === 3)).toMatchObject({ workStart: 14, workEnd: 22 });
    await expect.poll(() => stored()?.shifts).toEqual(TEAM);

    const other = await open(`${url}/#roster`, { width: 360, colorScheme: 'light' });
    await other.getByText('Hands over to Owl.').first().waitFor();
    expect(await accessibilityFaults(other)).toEqual([]);
    await other.getByRole('button', { name: 'Remove Early' }).click();
    await other.getByRole('button', { name: 'Remove Late' }).click();
    await expect.poll(stored).toMatchObject({ workStart: 22, workEnd: 4 });
    await expect.poll(() => page.getByLabel('Shift starts').first().inputValue()).toBe('22:00');
    await other.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => stored().shifts).toEqual(TEAM.slice(1));
  }, 120_000);

  test.each(['de', 'fr', 'es', 'pt', 'ja'])('at 380 px the table shows its last column in %s', async (language) => {
    const { url, call } = await startServer();
    await call('save_settings', { language, hours: 12, roster: { locationId: 3, workStart: 14, workEnd: 23 } });
    const page = await open(`${url}/#roster`, { width: 380, colorScheme: 'light' });
    const hiddenWidth = () => page.locator('.scroller').evaluate((box) => box.scrollWidth - box.clientWidth);
    expect(await hiddenWidth()).toBe(0);
    await call('save_settings', { roster: { locationId: 3, shifts: TEAM } });
    await page.locator('.remark').first().waitFor();
    expect(await hiddenWidth()).toBe(0);
  });
});
