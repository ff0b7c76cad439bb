import { expect, test } from 'vitest';
import { accessibilityFaults, textOf, useBrowser } from '../support/browser.ts';
import { calendar, meeting } from '../support/ics.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

const MESSAGE = 'could we do tues or weds around 4 London time?';

withChromium('answering a message', () => {
  const open = useBrowser();

  /** The dentist is on Tuesday from 10:30 to 12:00 in New York, which is 15:30 to 17:00 in London. */
  async function start(view, { width = 1100, hasCalendar = true } = {}) {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    if (hasCalendar) await call('save_feed', { text: calendar(meeting('Dentist', '20270112T1530', '20270112T1700')) });
    const page = await open(`${url}/#${view}`, { now: JOURNEY_START.now, width });
    const box = page.getByRole('combobox', { name: 'a reminder' });
    await box.waitFor();
    const rows = async () =>
      Promise.all((await page.getByRole('list', { name: 'Proposed times' }).getByRole('listitem').all()).map(textOf));
    const copied = async () => {
      await page.getByText('Copied').waitFor();
      return page.evaluate('navigator.clipboard.readText()');
    };
    return { page, box, rows, copied, call };
  }

  test.each([
    ['popover', 380],
    ['clocks', 1100],
    ['clocks', 380],
  ])(
    "13: in %s at %i px, each time shows as free or busy, and the reply is in the sender's zone",
    async (view, width) => {
      const { page, rows, copied } = await start(view, { width });
      const you = person(page, 3);
      await you.press('Control+k');
      await you.enter(MESSAGE);
      await expect
        .poll(rows)
        .toEqual([
          'Tue 12 Jan, 11:00 Busy: Dentist 16:00 in London',
          'Tue 12 Jan, 10:00 Free 15:00 in London · the nearest free time',
          'Wed 13 Jan, 11:00 Free 16:00 in London',
        ]);
      await page.getByText('Reading 4 as 16:00').waitFor();
      await page.getByText('Either of these').waitFor();
      expect(await accessibilityFaults(page)).toEqual([]);
      await you.click(page.getByRole('button', { name: 'Copy reply' }));
      expect(await copied()).toBe(
        'Either of these suits me (London time):\nTuesday 12 January, 15:00–15:30\nWednesday 13 January, 16:00–16:30',
      );
    },
  );

  test('by keyboard alone, the ticks and the zone change the reply, and Escape clears it', async () => {
    const { page, box, rows, copied } = await start('clocks');
    await box.fill(MESSAGE);
    await expect.poll(rows).toHaveLength(3);
    // These untick the nearest free time, lead past Wednesday, and then reach the zone.
    for (const key of ['Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('combobox', { name: 'Their city or zone' }).waitFor();
    await page.keyboard.type('Pune');
    await page.keyboard.press('Enter');
    await page.getByText('(Pune time)').waitFor();
    await page.keyboard.press('Enter');
    expect(await copied()).toBe('This suits me (Pune time):\nWednesday 13 January, 21:30–22:00');
    await page.keyboard.press('Escape');
    await expect.poll(rows).toEqual([]);
    expect(await box.inputValue()).toBe('');
  });

  test('nothing is called free without a calendar, and a zone that the message lacks is owned up to', async () => {
    const { page, box, rows } = await start('popover', { width: 380, hasCalendar: false });
    await box.fill('how about Thursday 10am, Thursday 7pm or Saturday 10am?');
    await expect
      .poll(rows)
      .toEqual([
        'Thu 14 Jan, 10:00 In your hours',
        'Thu 14 Jan, 19:00 Outside your hours',
        'Thu 14 Jan, 16:30 In your hours the nearest time in your hours',
        'Sat 16 Jan, 10:00 Day off',
        'Fri 15 Jan, 16:30 In your hours the nearest time in your hours',
      ]);
    await page.getByText(/names no zone.*No calendar is connected/).waitFor();
    await page.getByText('(New York time)').waitFor();
  });

  test('with Earth only, a copied line has no planets', async () => {
    const { page, box, copied, call } = await start('popover', { width: 380 });
    await call('save_settings', { earthOnly: true });
    await box.fill('Thursday 3pm CET');
    await page.keyboard.press('Enter');
    expect(await copied()).toMatch(/^[^[]*Pacific Time \(Sales\)$/);
  });

  test('a time by itself says whether it is free, and its reply is a click away', async () => {
    const { page, box } = await start('clocks');
    await box.fill('today 4pm London');
    await page.getByText('Busy: Dentist').waitFor();
    await page.getByRole('button', { name: 'Reply…' }).click();
    await page.getByText('Tuesday 12 January, 15:00–15:30').waitFor();
    await page.getByRole('button', { name: 'Open in Meet' }).click();
    await expect
      .poll(() => page.getByRole('link', { name: 'Meet', exact: true }).getAttribute('aria-current'))
      .toBe('page');
    expect(await box.inputValue()).toBe('');
  });
});
