import { expect, test } from 'vitest';
import { clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('calendars in the interface', () => {
  const open = useBrowser();

  test('a typed date, the keyboard and the widgets all choose the day', async () => {
    const { url, call } = await startServer();
    const page = await open(`${url}/#calendars`);
    const expectWidget = (name, text) =>
      expect.poll(() => textOf(page.getByRole('region', { name, exact: true }))).toContain(text);
    const goTo = async (text) => {
      await page.getByRole('textbox', { name: 'Go to a date' }).fill(text);
      await page.keyboard.press('Enter');
    };

    await goTo('21 Dec 2012');
    await expectWidget('Long Count', '13.0.0.0.0');
    // Thirteen is two bars and three dots; the four zeros are shells.
    expect(
      await Promise.all(['.numeral rect', '.numeral circle', '.shell'].map((marks) => page.locator(marks).count())),
    ).toEqual([2, 3, 4]);
    await page.getByRole('button', { pressed: true }).press('ArrowRight');
    await expectWidget('Tzolkʼin', '5 Imix');
    await page.getByRole('region', { name: 'Pawukon' }).locator('[data-position="73"]').click();
    await expectWidget('Pawukon', 'Buda Kliwon Dungulan · Galungan');
    await goTo('13 Rishabha 214');
    await expectWidget('This day', '6 Aug 2012');

    await goTo('4 ahau');
    await expectWidget('This day', '21 Dec 2012');
    await page.getByRole('button', { name: 'Remind me every 4 Ajaw' }).click();
    await expect
      .poll(() => call('list_reminders').reminders)
      .toMatchObject([{ calendarDay: '4 Ajaw', repeat: 'always' }]);
    await goTo('9.12.11.18.0');
    expect(await page.getByRole('alert').innerText()).toContain('from 0 to 17');
  });

  test("the chosen calendars show on Clocks and in the popover, and epoch clocks in a row's details", async () => {
    const { url, call } = await startServer();
    await call('save_settings', { calendars: ['iso', 'julian'] });
    const page = await open(url, { now: '2026-04-21T12:00:00Z' });
    await page.getByText('2026-W17-2').waitFor();
    await page.getByTitle('Jezero').click();
    await expect.poll(() => textOf(clockRow(page, 'Jezero · Perseverance'))).toContain('Year 217, Sol 579, 11:00:00');
    await page.goto(`${url}/#popover`);
    await expect.poll(() => textOf(page.getByRole('main'))).toContain('ISO week 2026-W17-2 Julian 8 April 2026');
  });
});
