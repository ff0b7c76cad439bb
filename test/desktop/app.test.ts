import { expect, test } from 'vitest';
import { addPlace, clockLabels, clockRow, textOf } from '../support/browser.ts';
import { startDesktop } from '../support/desktop.ts';
import { withElectron } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { postTo, startOrrery, startStandIn } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

withElectron('the tray app', () => {
  test('a newcomer adds a city, finds a meeting, restarts, and still has the city', async () => {
    const dataDir = tempDir();
    // macOS and Windows take no notice of LC_ALL, and may have 12 hours.
    if (process.platform !== 'linux') await startService({ dataDir }).call('save_settings', { hours: 24 });
    const { app, page } = await startDesktop(dataDir);
    await addPlace(page, 'berlin');
    await clockRow(page, 'Berlin').waitFor();
    await page.getByRole('link', { name: 'Meet' }).click();
    await page.getByRole('button', { name: 'Add Berlin' }).click();
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Planner' })))
      .toMatch(/Chicago.* (09|10):\d0–.*Berlin.* 1[56]:\d0–/);
    await app.close();

    const restarted = await startDesktop(dataDir);
    await expect.poll(() => clockLabels(restarted.page)).toContain('Berlin');
    expect(startService({ dataDir }).call('list_locations').locations[2].label).toBe('Berlin');
  });

  test.skipIf(process.platform === 'win32')(
    'SIGTERM while the window is asking for data ends the app without an error (needs signals)',
    async () => {
      const { app, page } = await startDesktop(tempDir());
      const child = app.process();
      let logged = '';
      child.stderr.on('data', (text) => (logged += text));
      await page.evaluate("setInterval(() => fetch('/api/list_clocks', { method: 'POST', body: '{}' }), 1)");
      child.kill('SIGTERM');
      await app.waitForEvent('close');
      expect(logged).not.toMatch(/Z error |not open/);
    },
  );

  test("a location saved over HTTP appears in the window and in the tray's menu", async () => {
    const { page, address, watchMenu } = await startDesktop(tempDir());
    const menuLabels = await watchMenu();
    const url = await address();
    const { id } = await postTo(url, 'save_location', earth('Asia/Tokyo'));
    // Pinning it redraws the icon, by which the menu is found on macOS.
    await postTo(url, 'save_settings', { hours: 24, pinnedIds: [id] });
    await expect.poll(() => clockLabels(page)).toContain('Tokyo');
    await expect.poll(menuLabels).toContainEqual(expect.stringMatching(/\d\d:\d\d.*Tokyo/));
  });

  test('closing the window leaves the API running, and a second launch brings the window back', async () => {
    const dataDir = tempDir();
    const { page, address, windowCount } = await startDesktop(dataDir);
    const url = await address();
    await page.close();
    await expect.poll(windowCount).toBe(0);
    expect(await postTo(url, 'planet_time')).toMatchObject({ planet: 'mars' });

    const second = await startOrrery(['--data-dir', dataDir, '--port', '0']).finished;
    expect(second).toMatchObject({ code: 0, stdout: expect.stringContaining('running already') });
    await expect.poll(windowCount).toBe(1);
  });

  test('closing the window cancels its long job', async () => {
    const horizons = await startStandIn(() => undefined);
    const { page, address } = await startDesktop(tempDir(), { env: { ORRERY_HORIZONS_URL: horizons.url } });
    const url = await address();
    const jobs = async () => (await postTo(url, 'list_jobs')).jobs;
    await page.evaluate("void fetch('/api/horizons_query', { method: 'POST', body: '{}' })");
    await expect.poll(jobs).toHaveLength(1);
    await page.close();
    await expect.poll(jobs).toEqual([]);
  });

  test('a page that crashes comes back', async () => {
    const { app } = await startDesktop(tempDir());
    const text = await app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const script =
        'new Promise((done) => setInterval(() => /Chicago/.test(document.body.innerText) && done(document.body.innerText), 50))';
      const back = new Promise((done) =>
        webContents.once('did-finish-load', () => done(webContents.executeJavaScript(script))),
      );
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return back;
    });
    expect(text).toContain('Perseverance');
  });

  test('with its port in use, the window says so and works', async () => {
    const { port } = await startStandIn(() => undefined);
    const { page } = await startDesktop(tempDir(), { port });
    expect(await page.getByRole('alert').innerText()).toContain(`Port ${port} is in use`);
    await addPlace(page, 'tokyo');
    await expect.poll(() => clockLabels(page)).toContain('Tokyo');
  });

  test('the window has no Node, opens no other, and stays on its page', async () => {
    let visits = 0;
    const elsewhere = await startStandIn((_request, response) => response.end(String(++visits)));
    const { page, windowCount } = await startDesktop(tempDir());
    expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');
    await page.evaluate((url) => void (window.open(url), (location.href = url)), elsewhere.url);
    await page.waitForTimeout(500);
    expect([page.url(), await windowCount(), visits]).toEqual(['app://orrery/', 1, 0]);
  });
});
