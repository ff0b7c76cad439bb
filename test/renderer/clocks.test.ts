import { expect, test } from 'vitest';
import { addPlace, clockLabels, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { postTo, startOrrery } from '../support/process.ts';
import { startServer, startService, tempDir } from '../support/service.ts';

withChromium('the Clocks view', () => {
  const open = useBrowser();

  async function openClocks() {
    const server = await startServer();
    server.call('save_location', earth('Europe/Berlin'));
    const page = await open(server.url);
    const expectRow = (label, text) => expect.poll(() => textOf(clockRow(page, label))).toContain(text);
    await expectRow('Berlin', '16:12');
    return { ...server, page, expectRow };
  }

  test('a newcomer adds a city, finds a meeting, restarts, and still has the city', async () => {
    const args = ['serve', '--port', '0', '--data-dir', tempDir()];
    const orrery = startOrrery(args, { TZ: 'America/Chicago' });
    const page = await open(await orrery.address());
    await expect
      .poll(() => clockLabels(page))
      .toEqual(['You', 'UTC', 'Mars · Perseverance', 'Moon · Tranquility Base']);
    await addPlace(page, 'berlin');
    await expect.poll(async () => (await clockLabels(page)).slice(0, 3)).toEqual(['You', 'UTC', 'Berlin']);
    await page.getByRole('link', { name: 'Meet' }).click();
    await page.getByRole('button', { name: 'Add Berlin' }).click();
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Planner' })))
      .toMatch(/You Chicago.*09:00–10:00.*Berlin.*15:00–16:00.*Tue 17 Mar, 09:00–10:00/);

    await orrery.stop();
    await page.goto(await startOrrery(args, { TZ: 'America/Chicago' }).address());
    await expect.poll(() => clockLabels(page)).toContain('Berlin');
  });

  test('the page says when the service is gone, and catches up when it is back', async () => {
    const first = await startServer();
    const page = await open(first.url);
    await page.getByTitle('Chicago').waitFor();
    first.service.close();
    await page.getByText('Orrery is not answering').waitFor();
    const { call, service } = startService({ dataDir: first.dataDir, port: new URL(first.url).port });
    call('save_location', earth('Asia/Tokyo'));
    await service.start();
    await expect.poll(() => clockLabels(page)).toContain('Tokyo');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('rows tell of work, clock changes, the sol and the delay', async () => {
    const { expectRow } = await openClocks();
    await expectRow('Chicago', 'You Chicago · working, 7 h left');
    await expectRow('Berlin', 'clocks go forward in 12 days');
    await expectRow('Jezero · Perseverance', 'Sol 1802');
    await expectRow('Moon · Tranquility Base', 'a signal takes 1.3 s');
  });

  test('a Sunday says that work starts on Monday, UTC does not work, and the times can be copied', async () => {
    const now = '2026-03-15T20:00Z';
    const page = await open((await startServer({ now })).url, { now });
    expect(await textOf(clockRow(page, 'Chicago'))).toContain('off until Mon 09:00');
    await clockRow(page, 'Chicago').locator('.work').first().waitFor({ state: 'attached' });
    expect(await clockRow(page, 'UTC').locator('.work').count()).toBe(0);
    expect(await textOf(clockRow(page, 'UTC'))).not.toMatch(/off until|working/);
    await page.getByRole('button', { name: 'Copy times' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/15:00 Chicago.*20:00 UTC/);
  });

  test("a mission's next shift is given by its sol, and not by a weekday of Mars", async () => {
    // This is the evening of sol 1801, counted from the landing at 15:53 on sol 0.
    const now = '2026-03-15T14:00Z';
    const page = await open((await startServer({ now })).url, { now });
    expect(await textOf(clockRow(page, 'Jezero · Perseverance'))).toMatch(/Sol 1801.*off until sol 180[2-4], 09:00/);
  });

  test('a location saved over HTTP appears, with its markup as text', async () => {
    const { page, url } = await openClocks();
    await postTo(url, 'save_location', earth('Asia/Tokyo', { label: '<b>R&D</b>' }));
    await expect.poll(() => clockLabels(page)).toContain('<b>R&D</b>');
  });

  test('keys, dragging and typing move every clock, and Now returns', async () => {
    const { page, expectRow } = await openClocks();
    await page.keyboard.press('ArrowRight');
    await expectRow('Berlin', '16:15');

    const ribbon = await clockRow(page, 'UTC').locator('.ribbon').boundingBox();
    await page.mouse.move(ribbon.x + ribbon.width * 0.75, ribbon.y + 10);
    await page.mouse.down();
    await page.mouse.move(ribbon.x + ribbon.width * 0.25, ribbon.y + 10, { steps: 5 });
    await page.mouse.up();
    // Half of a 26-hour ribbon.
    await expectRow('Berlin', '05:15');

    const typed = page.getByRole('textbox', { name: 'Time shown' });
    await typed.fill('1 Apr 9am in berlin');
    await typed.press('Enter');
    await expectRow('Chicago', '02:00');
    await typed.fill('2026-03-08 02:30');
    await typed.press('Enter');
    await page.getByRole('status').getByText('does not occur').waitFor();
    await expectRow('Chicago', '03:30');
    await typed.fill('shall we say 1 Apr 3pm IST?');
    await typed.press('Enter');
    await expectRow('Berlin', '11:30');
    await page.getByRole('button', { name: /Or .* Israel Time/ }).click();
    await expectRow('Berlin', '14:00');
    await typed.fill('teatime');
    await typed.press('Enter');
    expect(await page.getByRole('alert').innerText()).toContain('is not a time');

    await page.getByRole('button', { name: 'Now' }).click();
    await expectRow('Berlin', '16:12');
  });

  test('the editor shows an error beside its field, saves, deletes and undoes', async () => {
    const { page, call, expectRow } = await openClocks();
    await page.getByTitle('Berlin').click();
    await page.getByText('Sun, position and zone').click();
    await expectRow('Berlin', 'Sunrise and sunset');
    const zone = page.getByLabel('Time zone');
    await zone.fill('Europe/Berln');
    await page.getByLabel('Works').fill('9 to 4 pm');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => textOf(page.locator('[aria-invalid=true] + * [role=alert]')))
      .toContain('Did you mean Europe/Berlin?');
    await expectRow('Berlin', 'off until Tue 09:00');

    await page.getByRole('button', { name: 'Remove', exact: true }).click();
    await expect.poll(() => clockLabels(page)).not.toContain('Berlin');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => call('list_locations').locations.at(-1)).toMatchObject({ label: 'Berlin', workEnd: 16 });
  });

  test('rows are reordered by keyboard and by dragging', async () => {
    const { page, call } = await openClocks();
    const order = () => call('list_locations').locations.map(({ id }) => id);
    await page.getByRole('button', { name: 'Move Berlin' }).press('ArrowUp');
    await expect.poll(order).toEqual([1, 2, 3, 5, 4]);
    await page.keyboard.press('ArrowUp');
    await expect.poll(order).toEqual([1, 2, 5, 3, 4]);
    await page
      .getByRole('button', { name: 'Move Berlin' })
      .dragTo(clockRow(page, 'Chicago'), { targetPosition: { x: 12, y: 5 } });
    await expect.poll(order).toEqual([5, 1, 2, 3, 4]);
  });

  test('a token for clocks alone is turned away, with the reason', async () => {
    const { url, call } = await startServer({ env: { ORRERY_TOKEN: 'open-sesame' } });
    const page = await open(url);
    await page.getByLabel('Token').fill(call('create_token', { name: 'Wall', role: 'clocks' }).token);
    await page.getByRole('button', { name: 'Continue' }).click();
    await expect.poll(() => page.getByRole('main').innerText()).toContain('The last token is for clocks alone.');
  });

  test('a weekday shows only on a clock whose day is not yours', async () => {
    const { page, call, expectRow } = await openClocks();
    call('save_location', earth('Asia/Tokyo'));
    await expectRow('Tokyo', 'Tue 00:12');
    expect(await textOf(clockRow(page, 'Berlin').locator('.time'))).toBe('16:12:07');
  });

  test('a row tells of a trip and of a break, and the footer follows your own trip', async () => {
    const { page, call, expectRow } = await openClocks();
    const toTokyo = (to) => [{ from: '2026-03-16', to, tz: 'Asia/Tokyo', placeName: 'Tokyo' }];
    const london = earth('Europe/London', { label: 'Design lead', placeName: 'London' });
    const { id } = call('save_location', { ...london, trips: toTokyo('2026-03-20') });
    await expectRow('Design lead', 'Tokyo until Friday, then London · +14 h');
    call('save_location', { id, trips: toTokyo('2026-03-17') });
    await expectRow('Design lead', 'Tokyo until tonight, then London');
    call('save_location', { id, trips: toTokyo('2026-03-24') });
    await expectRow('Design lead', 'Tokyo until Tue 24 Mar, then London');

    call('save_location', { id, trips: null, workHours: { mon: ['09:00-15:00', '15:30-18:00'] } });
    await expectRow('Design lead', 'on a break until 15:30');
    call('save_location', { id, workHours: { mon: ['09:00-16:00', '16:30-18:00'] } });
    await expectRow('Design lead', 'working, break in 48 min');

    call('save_location', { id: 1, trips: toTokyo('2026-03-20') });
    await expect
      .poll(() => page.getByRole('textbox', { name: 'Time shown' }).inputValue())
      .toBe('Tue 17 Mar 2026, 00:12 in Tokyo');
  });

  test('the Moon works only when someone is there', async () => {
    const { page, call, expectRow } = await openClocks();
    const moon = clockRow(page, 'Moon · Tranquility Base');
    expect(await textOf(moon)).not.toContain('working');
    expect(await moon.locator('.work').count()).toBe(0);
    expect((await call('list_clocks', { ids: [4] })).clocks[0]).toMatchObject({
      reading: { isWorkHour: true },
      work: { isStaffed: true },
    });
    call('save_location', { id: 4, label: 'Lander crew' });
    await expect.poll(() => textOf(clockRow(page, 'Lander crew'))).toMatch(/Moon.*working/);
    call('save_location', { id: 4, label: 'Moon', workStart: 10 });
    await expectRow('Moon', 'working');
  });

  test('people with the same place and hours share a row, which each can leave to be edited', async () => {
    const { page, call } = await openClocks();
    const inTokyo = (label) => call('save_location', earth('Asia/Tokyo', { label }));
    inTokyo('Support');
    call('save_location', earth('Africa/Lagos'));
    const backend = inTokyo('Backend');
    const rows = () =>
      page
        .getByRole('list', { name: 'Clocks' })
        .locator('.names')
        .allInnerTexts()
        .then((names) => names.slice(5).map((text) => text.replace(/\s+/g, ' ')));
    await expect.poll(rows).toEqual(['Support Backend', 'Lagos']);

    await page.getByRole('button', { name: 'Backend', exact: true }).press('Enter');
    await expect.poll(rows).toEqual(['Support', 'Backend', 'Lagos']);
    expect(await clockRow(page, 'Backend').getByLabel('Name', { exact: true }).inputValue()).toBe('Backend');
    await page.keyboard.press('Enter');
    await expect.poll(rows).toEqual(['Support Backend', 'Lagos']);

    await page.getByRole('button', { name: 'Move Support and Backend' }).press('ArrowDown');
    await expect
      .poll(() =>
        call('list_locations')
          .locations.slice(5)
          .map(({ label }) => label),
      )
      .toEqual(['Lagos', 'Support', 'Backend']);
    call('save_location', { id: backend.id, workEnd: 13 });
    await expect.poll(rows).toEqual(['Lagos', 'Support', 'Backend']);
  });

  test('with a twelve-hour clock, no row or detail has a 24-hour time', async () => {
    const { page, call, expectRow } = await openClocks();
    await call('save_settings', { hours: 12 });
    await expectRow('Berlin', '4:12:07 PM');
    await page.getByTitle('Jezero').click();
    await page.getByText('Contact epoch clock').waitFor();
    expect(await textOf(page.getByRole('main'))).not.toMatch(/(?<![\d:])(0\d|1[3-9]|2\d):\d\d/);
  });

  test('with tokens on, the page asks once', async () => {
    const page = await open((await startServer({ env: { ORRERY_TOKEN: 'open-sesame' } })).url);
    await page.getByLabel('Token').fill('open-sesame');
    await page.getByRole('button', { name: 'Continue' }).click();
    await clockRow(page, 'Chicago').waitFor();
    await page.reload();
    await expect.poll(() => clockLabels(page)).toContain('You');
  });
});
