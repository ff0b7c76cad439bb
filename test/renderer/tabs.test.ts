import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { clockRow } from '../support/browser.ts';
import { CHROMIUM } from '../support/chromium.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

async function newContext() {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  context.setDefaultTimeout(30_000);
  return context;
}

async function openTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

withChromium('several tabs', () => {
  test('eight tabs share one stream, which outlasts the first tab and ends with the last', async () => {
    const { url, service, call } = await startServer();
    const context = await newContext();
    const tabs = [];
    while (tabs.length < 8) tabs.push(await openTab(context, url));
    await clockRow(tabs[7], 'Chicago').waitFor();
    await expect.poll(() => service.events.streamCount).toBe(1);
    await tabs.shift().close();
    await call('save_location', earth('Asia/Tokyo'));
    for (const tab of tabs) await clockRow(tab, 'Tokyo').waitFor();
    expect(service.events.streamCount).toBe(1);
    for (const tab of tabs) await tab.close();
    await expect.poll(() => service.events.streamCount).toBe(0);
  }, 120_000);

  test('a token typed in one tab opens the stream that another tab was refused', async () => {
    const token = 'a-token-that-is-long-enough-for-this-test';
    const { url, service, call } = await startServer({ env: { ORRERY_TOKEN: token } });
    const context = await newContext();
    const [waiting, first] = [await openTab(context, url), await openTab(context, url)];
    await waiting.getByLabel('Token').waitFor();
    await first.getByLabel('Token').fill(token);
    await first.keyboard.press('Enter');
    await clockRow(first, 'Chicago').waitFor();
    const second = await openTab(context, url);
    await clockRow(second, 'Chicago').waitFor();
    await call('save_location', earth('Asia/Tokyo'));
    for (const tab of [first, second]) await clockRow(tab, 'Tokyo').waitFor();
    expect(service.events.streamCount).toBe(1);
  }, 120_000);

  test('without shared workers, a tab reads the stream itself', async () => {
    const { url, service, call } = await startServer();
    const context = await newContext();
    await context.addInitScript('delete window.SharedWorker');
    const tab = await openTab(context, url);
    await clockRow(tab, 'Chicago').waitFor();
    await expect.poll(() => service.events.streamCount).toBe(1);
    await call('save_location', earth('Asia/Tokyo'));
    await clockRow(tab, 'Tokyo').waitFor();
  });
});
