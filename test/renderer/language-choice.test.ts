import { expect, test } from 'vitest';
import { accessibilityFaults, clockLabels, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('languages on a page', () => {
  const open = useBrowser();
  // This is a Sunday, 10:00 in Berlin.
  const now = '2026-12-20T09:00Z';

  async function start(view, width = 1100) {
    const { url, call } = await startServer({ now, zone: 'Europe/Berlin' });
    return { call, page: await open(`${url}/#${view}`, { now, width }) };
  }

  test('a language that is chosen in Settings applies at once, and its menu keeps the focus', async () => {
    const { page, call } = await start('settings');
    const menu = page.locator('select', { has: page.locator('option[lang=ja]') });
    await menu.focus();
    for (const [label, lang, monday] of [
      ['Deutsch', 'de', 'Montag'],
      ['日本語', 'ja', '月曜日'],
    ]) {
      await menu.selectOption({ label });
      await page.locator(`html[lang=${lang}] option`, { hasText: monday }).waitFor({ state: 'attached' });
      await expect.poll(() => menu.evaluate((select) => select.matches(':focus'))).toBe(true);
      expect(call('get_settings').language).toBe(lang);
    }
    await menu.selectOption({ index: 0 });
    await page.getByText('no native speaker has checked them').waitFor();
    expect(call('get_settings').language).toBeNull();
  });

  test('a reply in the popover is copied in the language of the other person', async () => {
    const { page } = await start('popover', 350);
    await page.getByRole('combobox', { name: 'a reminder' }).fill('Tuesday 10am or Wednesday 11am London time?');
    await page.getByLabel('Their language').selectOption({ label: 'Français' });
    await expect.poll(() => textOf(page.locator('span[lang=fr]'))).toMatch(/22 déc.*23 déc/);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Copy reply' }).click();
    await page.getByText('Copied the times.').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/22 déc/);
  });

  test('Enter, Escape and the arrows belong to an input method while it composes', async () => {
    const { page, call } = await start('clocks');
    const input = await page.context().newCDPSession(page);
    const compose = (text) =>
      input.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    const box = page.getByRole('combobox', { name: 'a reminder' });
    const options = page.getByRole('listbox').getByRole('option');

    await box.focus();
    await compose('Lima');
    await options.nth(1).waitFor();
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await page.keyboard.press(key);
    // Safari sends the Enter that ends a composition after it, with this code.
    await box.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    expect(await box.inputValue()).toBe('Lima');
    expect(await options.first().getAttribute('aria-selected')).toBe('true');
    await input.send('Input.insertText', { text: 'Lima' });
    await page.keyboard.press('Enter');
    await expect.poll(() => clockLabels(page)).toContain('Lima');

    // This field is in a form, which the browser itself sends on Enter.
    await page.getByLabel('Who is there?').focus();
    await compose('はな');
    await page.keyboard.press('Enter');
    expect(await page.getByLabel('Who is there?').evaluate((field) => field.matches(':focus'))).toBe(true);
    await input.send('Input.insertText', { text: '花' });
    await page.keyboard.press('Enter');
    await expect.poll(() => call('list_locations').locations.map(({ label }) => label)).toContain('花');
  });
});
