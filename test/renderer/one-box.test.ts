import { expect, test } from 'vitest';
import { accessibilityFaults, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('the one box', () => {
  const open = useBrowser();
  // This is a Sunday, 10:00 in Berlin.
  const now = '2026-12-20T09:00Z';

  async function start(view, width = 1100) {
    const { url, call } = await startServer({ now, zone: 'Europe/Berlin' });
    const page = await open(`${url}/#${view}`, { now, width });
    return { page, call, box: page.getByRole('combobox', { name: 'a reminder' }) };
  }

  test("a message pasted in the popover copies everyone's times", async () => {
    const { page, box } = await start('popover', 350);
    await box.fill(`${'Thanks for all of that. '.repeat(9)}Let's talk Thursday 3pm CET`);
    await page.keyboard.press('Enter');
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/15:00 Berlin.*14:00 UTC/);
  });

  test.each([
    ["let's talk Thursday 3pm London", "Copy everyone's times"],
    ['Does Thursday at 3pm in Tokyo suit you?', "Copy everyone's times"],
    ['how about Tuesday 10am', "Copy everyone's times"],
    ['Tuesday 4pm works for me', "Copy everyone's times"],
    ['finish work for Anna tomorrow 3pm', 'Remind me: finish work for Anna'],
    ['call the bank Thursday 3pm London', 'Remind me: call the bank'],
  ])('"%s" is first taken as "%s"', async (text, label) => {
    const { page, box } = await start('popover', 350);
    await box.fill(text);
    await expect.poll(() => textOf(page.getByRole('option').first())).toMatch(new RegExp(`^${label}`, 'i'));
  });

  test("the popover's slider moves the clocks, Copy takes that time, and Now returns", async () => {
    const { page } = await start('popover', 350);
    const berlin = () => textOf(page.getByRole('listitem').filter({ hasText: 'Berlin' }));
    await page.getByRole('slider').fill('10');
    await expect.poll(berlin).toContain('12:30');
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toContain('Sun 20 Dec, 12:30 Berlin · 11:30 UTC');
    await page.getByRole('button', { name: 'Now' }).click();
    await expect.poll(berlin).toContain('10:00');
  });

  test('a time moves the clocks, and the start of a city is still a city', async () => {
    const { page, box } = await start('reminders');
    await box.fill('tomorrow 3pm ET');
    await page.keyboard.press('Enter');
    await expect.poll(() => textOf(clockRow(page, 'Berlin'))).toContain('21:00');
    await box.fill('Mon');
    const options = page.getByRole('listbox').getByRole('option');
    await options.filter({ hasText: 'Show this time' }).waitFor();
    expect(await textOf(options.first())).toMatch(/^Mon/);
  });

  test('a rule in words shows its dates before it is saved, and can skip one and pause', async () => {
    const { page, box, call } = await start('reminders');
    await box.fill('Review every second Tuesday 10:00 London time');
    await page.getByRole('option', { name: /Every 2 weeks on Tuesday at 10:00.*22 Dec.*5 Jan.*16 Feb/ }).waitFor();
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Skip the next Review' }).click();
    const reminder = () => call('list_reminders').reminders[0];
    await expect.poll(() => reminder().nextIso).toBe('2027-01-05T10:00:00.000Z');
    await page.getByRole('button', { name: 'Pause Review' }).click();
    await page.getByRole('button', { name: 'Resume Review' }).waitFor();
    expect(reminder()).toMatchObject({ isPaused: true, nextIso: null });
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('the form makes a rule from its controls, and shows the next dates', async () => {
    const { page, call } = await start('reminders');
    await page.getByLabel('Remind me of').fill('Bins');
    await page.getByLabel('Local time there').fill('thursday 19:00');
    await page.getByLabel('Repeat').selectOption('Weekly');
    await page.getByLabel('Every how many weeks').fill('2');
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Next dates' }))).toMatch(/24 Dec.*7 Jan.*18 Feb/);
    await page.getByRole('button', { name: 'Add reminder' }).click();
    await expect.poll(() => call('list_reminders').reminders[0]?.rrule).toBe('FREQ=WEEKLY;INTERVAL=2');

    const dates = () => textOf(page.getByRole('region', { name: 'Next dates' }).getByRole('list'));
    await page.getByRole('button', { name: 'Change Bins' }).click();
    await page.getByLabel('Every how many weeks').fill('1');
    for (const day of ['Mon', 'Sat']) await page.getByLabel(day, { exact: true }).check();
    await page.getByLabel('Ends').selectOption('After some times');
    await page.getByLabel('How many times').fill('3');
    await expect.poll(dates).toBe('Sat 26 Dec, 19:00 Mon 28 Dec, 19:00 Sat 2 Jan, 19:00');
    await page.getByLabel('Repeat').selectOption('Monthly');
    await page.getByLabel('On', { exact: true }).selectOption('The last');
    await page.getByLabel('Ends').selectOption('On a date');
    await page.getByLabel('Last day').fill('1 March');
    await expect.poll(dates).toBe('Fri 25 Dec, 19:00 Fri 29 Jan, 19:00 Fri 26 Feb, 19:00');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => call('list_reminders').reminders[0].rrule).toBe('FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20270301');
  });

  test('the box marks the words that it used, says what it assumed, and offers the other reading', async () => {
    const { page, box, call } = await start('clocks');
    await box.fill('call <b>Ana</b> tomorrow at 4');
    await page.getByRole('option', { name: /Remind me: call <b>Ana<\/b>.*Reading 4 as 16:00/ }).waitFor();
    expect(await page.locator('.backdrop mark').allTextContents()).toEqual(['tomorrow', 'at 4']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect.poll(() => call('list_reminders').reminders[0]?.nextLocal).toBe('2026-12-21T04:00');
  });

  test('a text that cannot be used stays in the box with its reason, however fast Enter comes', async () => {
    const { page, box } = await start('clocks');
    for (const [text, reason] of [
      ['pills twice a day', 'Say which 2 times'],
      ['at 3pm '.repeat(200), 'too long'],
    ]) {
      await box.fill(text);
      await page.keyboard.press('Enter');
      await page.getByRole('status').filter({ hasText: reason }).waitFor();
      expect(await box.inputValue()).toBe(text);
    }
  });

  test('the form has controls for hours, several times a day, short months and other calendars', async () => {
    const { page, call } = await start('reminders');
    const dates = () => textOf(page.getByRole('region', { name: 'Next dates' }).getByRole('list'));
    const time = page.getByLabel('Local time there');
    await page.getByLabel('Remind me of').fill('Stretch');
    await time.fill('9am');
    await page.getByLabel('Repeat').selectOption('Hourly');
    await page.getByLabel('Every how many hours').fill('4');
    await page.getByLabel('Each day until').fill('5pm');
    await page.getByLabel('Tue', { exact: true }).check();
    await expect.poll(dates).toMatch(/^Tue 22 Dec, 09:00 Tue 22 Dec, 13:00 Tue 22 Dec, 17:00 Tue 29 Dec, 09:00/);
    await page.getByRole('button', { name: 'Add reminder' }).click();

    await page.getByRole('button', { name: 'Change Stretch' }).click();
    expect(await page.getByLabel('Each day until').inputValue()).toBe('17:00');
    await page.getByLabel('Repeat').selectOption('Every day');
    await page.getByRole('button', { name: 'Another time of day' }).click();
    await page.keyboard.type('8:30pm');
    await expect.poll(dates).toMatch(/^Tue 22 Dec, 09:00 Tue 22 Dec, 20:30 Wed 23 Dec, 09:00/);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Remove this time' }).click();

    await time.fill('31 Jan 9am');
    await page.getByLabel('Repeat').selectOption('Monthly');
    await page.getByLabel('Every how many months').fill('1');
    await page.getByLabel('If a month lacks that day').check();
    await expect.poll(dates).toMatch(/^Sun 31 Jan.* Sun 28 Feb.* Wed 31 Mar/);
    // This is 15 Nisan.
    await time.fill('22 April 9am');
    await page.getByLabel('Repeat').selectOption('Yearly');
    await page.getByLabel('Calendar', { exact: true }).selectOption('Hebrew');
    await expect.poll(dates).toMatch(/^Thu 22 Apr.* Tue 11 Apr/);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => call('list_reminders').reminders[0].description).toMatch(/^Every year on 15 Nisan/);
  });
});
