import { chromium } from 'playwright-core';
import { CHROMIUM } from '../support/chromium.ts';
import { ms, report, startServe } from './measure.ts';

const WATCH_MS = 5000;

export async function orrery() {
  await play('The orrery, playing', 'Mars');
  await play('The orrery, playing with spacecraft', 'Parker Solar Probe', true);
}

async function play(work: string, watched: string, isSpacecraft = false) {
  const { url, stop } = await startServe();
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage({ viewport: { width: 1100, height: 720 } });
  await page.goto(`${url}/#solar`);
  if (isSpacecraft) {
    await page.getByRole('combobox', { name: 'Spacecraft', exact: true }).selectOption(watched);
    await page.locator('polyline.chosen.ahead').waitFor();
  }
  await page.getByRole('button', { name: 'Play' }).click();
  await page.waitForTimeout(2000);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busySeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  // A frame counts only if it has moved the watched body.
  const frames = await page.evaluate(`new Promise((resolve) => {
    let count = 0;
    new MutationObserver(() => count++).observe(document.querySelector('g[aria-label="${watched}"]'), { attributes: true });
    setTimeout(() => resolve(count), ${WATCH_MS});
  })`);
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.waitForTimeout(2000);
  const before = await busySeconds();
  await page.waitForTimeout(WATCH_MS);
  const pausedMs = 1000 * ((await busySeconds()) - before);
  const rate = frames / (WATCH_MS / 1000);
  report(work, `${rate.toFixed(0)} frames a second`, `paused: ${ms(pausedMs)} of work in 5 s`, '60', rate >= 58);
  await browser.close();
  await stop();
}
