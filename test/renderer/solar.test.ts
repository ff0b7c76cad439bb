import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { startHorizons, vectorsReply } from '../support/horizons.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('the Solar system view', () => {
  const open = useBrowser();

  test('it follows the scrubber, asks JPL only when told to, and saves its picture', async () => {
    const { options, requests } = await startHorizons();
    const page = await open(`${(await startServer(options)).url}/#solar/bodies`);
    const table = () => textOf(page.getByRole('region', { name: 'Coordinates' }));
    await page.getByRole('textbox', { name: 'Time shown' }).fill('2021-06-01 07:00');
    await page.keyboard.press('Enter');
    // Solar-MACH's own table for that noon in UTC.
    await expect.poll(table).toMatch(/Mars .* 1\.657 328\.7° -4\.6°/);
    expect(await page.getByRole('region', { name: 'Light delay' }).innerText()).toContain(
      'Sat 2 Oct to Wed 13 Oct 2021',
    );
    expect(requests).toEqual([]);

    await page.getByLabel('Add a body').selectOption('Voyager 1');
    await expect.poll(table).toContain('Voyager 1');
    expect(requests).toEqual([]);
    await page.getByLabel('Ask JPL for spacecraft').check();
    await expect.poll(() => requests).toHaveLength(1);
    expect((await downloaded(page, 'Save SVG')).toString()).toContain('Voyager 1');
    const png = await downloaded(page, 'Save PNG');
    expect([png.subarray(1, 4).toString(), png.readUInt32BE(16), requests.length]).toEqual(['PNG', 1800, 1]);
  });

  test('the spirals of three spacecraft are drawn without JPL, even with measured wind, and with a note', async () => {
    const { options, requests } = await startHorizons();
    const page = await open(`${(await startServer(options)).url}/#solar/bodies`, { now: '2027-06-01T12:00Z' });
    for (const name of ['Parker Solar Probe', 'Solar Orbiter', 'STEREO A'])
      await page.getByLabel('Add a body').selectOption(name);
    await page.getByText(/The table of STEREO A ends on/).waitFor();
    expect(await textOf(page.getByRole('region', { name: 'Coordinates' }))).toMatch(/Probe .* Orbiter .* STEREO A/);
    expect((await downloaded(page, 'Save SVG')).toString()).toContain('Solar Orbiter');
    await page.getByRole('button', { name: 'Fetch measured wind' }).click();
    await page.getByText(/^STEREO A: /).waitFor();
    expect(requests).toEqual([]);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('a Horizons query can be cancelled, gives a table and a file, and a saved reply opens', async () => {
    const { options, requests } = await startHorizons(() => undefined);
    const page = await open(`${(await startServer(options)).url}/#solar/ephemeris`);
    const result = () => textOf(page.getByRole('region', { name: 'Result' }));
    await page.getByLabel('JPL Horizons').click();
    await page.getByRole('button', { name: 'Ask JPL' }).click();
    await expect.poll(() => requests).toHaveLength(1);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('button', { name: 'Ask JPL' }).click();
    await expect.poll(result).toContain('31 rows');
    expect((await downloaded(page, 'Save CSV')).toString().trim().split('\n')).toHaveLength(32);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'reply.txt', mimeType: 'text/plain', buffer: Buffer.from(vectorsReply([0, 1e9])) });
    await expect.poll(result).toContain('2 rows');
  });

  test('a typed pointing lands on the disc', async () => {
    const page = await open(`${(await startServer()).url}/#solar/surface`, { now: '2021-06-01T02:00Z' });
    await page.getByLabel('Pointings', { exact: true }).selectOption('RA and Dec');
    await page.getByLabel('One on each line').fill('329.76314, -17.76172\n0 0');
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Points hit' })))
      .toMatch(/1 31\.\d+ 8\.\d+ 2 miss/);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
