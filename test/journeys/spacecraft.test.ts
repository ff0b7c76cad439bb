import { expect, test } from 'vitest';
import { accessibilityFaults, textOf, useBrowser } from '../support/browser.ts';
import { JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('spacecraft, with no network', () => {
  const open = useBrowser();
  const rowOf = (page, name) =>
    page.getByRole('list', { name: 'Spacecraft' }).getByRole('listitem').filter({ hasText: name });

  // The figures are summed from Horizons' positions of Voyager 1, joined by straight lines, and the Astronomical
  // Almanac's short formula for the Sun: 173.59 au, and 86,626 s. In New York the signal arrives at 08:03:46, and its
  // answer at 08:07:23.
  test('18: Voyager 1 is added to the clocks, and its row says when a signal arrives', async () => {
    const { url } = await startServer(JOURNEY_START);
    const page = await open(url, { now: JOURNEY_START.now });
    const you = person(page, 2);
    await page.getByRole('list', { name: 'Clocks' }).waitFor();
    await you.press('Control+k');
    await you.enter('Voyager 1');
    expect(await textOf(rowOf(page, 'Voyager 1'))).toBe(
      'Voyager 1 174 au away 24 h 04 A signal sent now arrives tomorrow at 08:03, and its answer on Thursday at 08:07.',
    );
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('a row follows the time shown, is pinned, reminded of, removed and brought back, and Earth only hides it', async () => {
    const { url, call } = await startServer(JOURNEY_START);
    for (const spacecraft of ['Voyager 1', 'PSP', 'Hera']) call('save_spacecraft', { spacecraft });
    const page = await open(url, { now: JOURNEY_START.now, width: 360, colorScheme: 'light' });
    expect(await textOf(rowOf(page, 'Hera'))).toMatch(/The trajectory of Hera ends on \d+ \w+ 2026/);
    await page.keyboard.press('Shift+ArrowRight');
    await page.getByText('A signal sent at this time arrives on Thursday at 08:03').waitFor();

    const saved = () => call('list_spacecraft').spacecraft.map(({ horizonsId, isPinned }) => [horizonsId, isPinned]);
    const parker = rowOf(page, 'Parker');
    await parker.getByRole('button', { name: 'Parker Solar Probe' }).click();
    await parker.getByRole('checkbox', { name: 'Pin in the tray' }).click();
    await parker.getByRole('button', { name: 'Remind me of conjunctions' }).click();
    await page.getByText('Whenever Parker Solar Probe goes behind the Sun').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await parker.getByRole('button', { name: 'Remove' }).click();
    await parker.waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'Undo' }).click();
    await parker.waitFor();
    expect(saved()).toEqual([
      ['-31', false],
      ['-96', true],
      ['-91', false],
    ]);

    call('save_settings', { earthOnly: true });
    await page.getByRole('list', { name: 'Spacecraft' }).waitFor({ state: 'detached' });
  });

  test('the popover shows them, and says when one is behind the Sun', async () => {
    const { url, call } = await startServer(JOURNEY_START);
    for (const spacecraft of ['Voyager 1', 'Psyche']) call('save_spacecraft', { spacecraft });
    const page = await open(`${url}/#popover`, { now: JOURNEY_START.now, width: 360 });
    expect(await textOf(page.getByRole('listitem').filter({ hasText: 'Voyager 1' }))).toBe(
      'Voyager 1 174 au away · arrives tomorrow at 08:03 24 h 04',
    );
    const [startIso] = call('preview_reminder', { title: 'Blackout', spacecraft: 'Psyche' }).upcomingIso;
    await page.clock.setFixedTime(Date.parse(startIso) + 3_600_000);
    await page.getByRole('listitem').filter({ hasText: 'Psyche' }).getByText('behind the Sun').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
