import { expect, test } from 'vitest';
import { accessibilityFaults, textOf, useBrowser } from '../support/browser.ts';
import { JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

// The server of a test has no address for JPL, and its page may ask no other host.
withChromium('spacecraft in the orrery', () => {
  const open = useBrowser();

  async function start(hash = '', options = {}) {
    const server = await startServer(JOURNEY_START);
    const page = await open(`${server.url}/${hash}`, { now: JOURNEY_START.now, ...options });
    await page.getByRole('navigation').waitFor();
    const readout = () => textOf(page.getByRole('region', { name: 'Light delay' }));
    const marker = (name: string) => page.locator(`g[aria-label="${name}"]`);
    return { page, readout, marker, picker: page.getByRole('combobox', { name: 'Spacecraft', exact: true }) };
  }

  test('18: with no network, Parker Solar Probe is found in the orrery', async () => {
    const { page, readout, marker, picker } = await start();
    const you = person(page, 2);
    await you.click(page.getByRole('link', { name: 'Solar system' }));
    await you.choose(picker, 'Parker Solar Probe');
    await page.locator('svg text', { hasText: 'Parker Solar Probe' }).waitFor();
    await page.locator('polyline.chosen.ahead').waitFor();
    expect(await marker('Parker Solar Probe').getAttribute('aria-pressed')).toBe('true');
    await expect.poll(readout).toMatch(/Parker Solar Probe: \d+ min .* 0\.\d\d AU from the Sun/);
    await page.getByRole('button', { name: /Next blackout.*2027/ }).waitFor();
  });

  test('its blackout can be gone to, and past its trajectory the date is named', async () => {
    const { page, readout, marker, picker } = await start('#solar', { width: 360 });
    await picker.selectOption('Parker Solar Probe');
    await page.getByRole('button', { name: /Next blackout/ }).click();
    await expect.poll(readout).toContain('The Sun blocks the signal now.');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole('textbox', { name: 'Time shown' }).fill('2031-06-01 07:00');
    await page.keyboard.press('Enter');
    await page.getByText(/The trajectory of Parker Solar Probe ends on .*2030/).waitFor();
    await expect.poll(() => marker('Parker Solar Probe').count()).toBe(0);
    expect(await page.locator('polyline.chosen').count()).toBe(0);
    expect(await readout()).not.toContain(' min');
    await page.getByRole('button', { name: /Last known position/ }).click();
    await marker('Parker Solar Probe').waitFor();
  });

  test('the zoom reaches the Voyagers, and the choice is remembered', async () => {
    const { page, readout, marker } = await start('#solar');
    await marker('Mars').waitFor();
    expect(await page.locator('.craft').count()).toBe(0);
    await page.getByRole('slider', { name: 'Zoom' }).press('End');
    await marker('Voyager 2').waitFor();
    await marker('Voyager 1').click();
    // It passed one light-day from Earth in November 2026.
    await expect.poll(readout).toMatch(/Voyager 1: (23 h 5\d|24 h)/);
    await page.reload();
    await marker('Voyager 1').waitFor();
  });
});
