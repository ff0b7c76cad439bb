import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { CHROMIUM } from './chromium.ts';
import { NOW } from './service.ts';

/** Shares one Chromium within a suite, and gives the function that opens a page in it. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-quic'] });
  });
  afterAll(() => browser.close());

  return async (url: string, { width = 1100, colorScheme = 'dark', now = NOW, locale = 'en-GB' } = {}) => {
    // The browser's own zone differs from home's, and must not show anywhere.
    const context = await browser.newContext({
      viewport: { width, height: 760 },
      colorScheme,
      locale,
      timezoneId: 'Pacific/Chatham',
    });
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(http:\/\/localhost:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    if (now) await page.clock.setFixedTime(new Date(now));
    await page.goto(url);
    return page;
  };
}

export const clockLabels = (page: Page) =>
  page.getByRole('list', { name: 'Clocks' }).locator('.label').allTextContents();

export const clockRow = (page: Page, label: string) =>
  page
    .getByRole('list', { name: 'Clocks' })
    .getByRole('listitem')
    .filter({ has: page.getByTitle(label, { exact: true }) });

export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

export async function addPlace(page: Page, query: string) {
  await page.getByRole('combobox', { name: 'Add a city' }).waitFor();
  await page.keyboard.press('Control+k');
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

export async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  const overflows = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
  return [
    ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ...(overflows ? ['the page is wider than the window'] : []),
  ];
}

/** The bytes of the file that a button saves. */
export async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).first().click(),
  ]);
  return readFileSync(await download.path());
}
