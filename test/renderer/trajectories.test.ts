import { expect, test } from 'vitest';
import { accessibilityFaults, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { ellipse, startMovingHorizons } from '../support/orbits.ts';
import { startServer } from '../support/service.ts';

withChromium('Trajectories, in the Solar system view', () => {
  const open = useBrowser();

  test('an ended table is marked and updated, an update is cancelled, and a body is added and removed', async () => {
    const path = ellipse(1.458, 0.223);
    const voyager = { heading: 'Voyager 1 (spacecraft) (-31)', path, spoil: () => undefined };
    const { options, requests } = await startMovingHorizons({
      '-31': voyager,
      '-91': { heading: 'Hera (spacecraft) (-91)', path, to: '2028-03-15' },
      Eros: { heading: '433 Eros (A898 PA)', path },
    });
    const page = await open(`${(await startServer({ ...options, now: '2026-12-25T12:00Z' })).url}/#solar/surface`);
    const row = (name) =>
      page.getByRole('list', { name: 'Trajectories' }).getByRole('listitem').filter({ hasText: name });
    await page.getByText('Trajectories', { exact: true }).click();
    await expect.poll(() => textOf(row('Hera'))).toMatch(/Ended on .*2026/);
    expect(requests).toEqual([]);

    await page.getByRole('button', { name: 'Update trajectories' }).click();
    await expect.poll(() => requests).toHaveLength(1);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('progressbar').waitFor({ state: 'hidden' });
    voyager.spoil = undefined;
    await page.getByRole('button', { name: 'Update trajectories' }).click();
    await page.getByText('Updated 2 of 20.').waitFor();
    await expect.poll(() => textOf(row('Hera'))).toMatch(/^Hera Oct\w* 2024 to Mar\w* 2028/);
    expect(await textOf(row('Lucy'))).toContain('No matches found');

    const field = page.getByLabel('Add from JPL Horizons');
    await field.fill('Nonesuch');
    await field.press('Enter');
    await expect.poll(() => field.getAttribute('aria-invalid')).toBe('true');
    await field.fill('Eros');
    await field.press('Enter');
    await row('433 Eros').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Remove 433 Eros' }).click();
    await row('433 Eros').waitFor({ state: 'hidden' });
    await page.getByRole('button', { name: 'Undo' }).click();
    await row('433 Eros').waitFor();
  });
});
