import { chromium } from 'playwright-core';
import { CHROMIUM } from '../support/chromium.ts';
import { cities, ms, report, startServe } from './measure.ts';

export async function scrubbing() {
  const { url, stop } = await startServe();
  const send = async (action, input) =>
    (await fetch(`${url}/api/${action}`, { method: 'POST', body: JSON.stringify(input) })).json();
  for (const city of cities(20 - (await send('list_locations', {})).locations.length))
    await send('save_location', city);
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage({ viewport: { width: 1100, height: 1500 } });
  await page.goto(url);
  await page.waitForTimeout(2000);
  await page.evaluate(
    `(function frame(at) { (globalThis.frames_ ??= []).push(at); requestAnimationFrame(frame); })(performance.now())`,
  );
  const longestFrame = async (work) => {
    await page.evaluate('frames_.length = 0');
    await work();
    return page.evaluate('Math.max(...frames_.slice(1).map((at, index) => at - frames_[index]))');
  };
  const still = await longestFrame(() => page.waitForTimeout(2000));
  const { y, height } = await page.getByRole('list', { name: 'Clocks' }).getByRole('listitem').first().boundingBox();
  await page.mouse.move(800, y + height / 2);
  await page.mouse.down();
  const dragged = await longestFrame(async () => {
    for (const x of [300, 1050, 300]) await page.mouse.move(x, y + height / 2, { steps: 80 });
  });
  await page.locator('button.primary', { hasText: 'Now' }).waitFor({ timeout: 2000 });
  report('Scrubbing 20 clocks, the longest frame', ms(dragged), `at rest: ${ms(still)}`, '50 ms', dragged <= 50.5);
  await browser.close();
  await stop();
}
