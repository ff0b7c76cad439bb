// Takes the manual's pictures from the built app, on a fixed day and with places of its own.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { saveSpacecraft } from '../src/main/actions/clocks/spacecraft.ts';
import {
  deleteLocation,
  reorderLocations,
  saveLocation,
  searchPlaces,
} from '../src/main/actions/locations/locations.ts';
import { saveReminder } from '../src/main/actions/reminders/reminders.ts';
import { saveSettings } from '../src/main/actions/system/settings.ts';
import { HttpService } from '../src/main/api/http-service.ts';
import { resolveOptions } from '../src/main/host/options.ts';

const NOW = new Date('2026-06-15T13:12:07Z');
const [HOME_ID, UTC_ID] = [1, 2];
/** The page has its replies and has drawn them by then. */
const SETTLE_MS = 1500;

const dataDir = mkdtempSync(join(tmpdir(), 'orrery-screenshot-'));
const service = new HttpService(resolveOptions({ dataDir, port: '0' }, {}), {
  nowMs: () => NOW.getTime(),
  systemZone: () => 'America/Chicago',
});
const { context } = service;
await deleteLocation.call({ id: UTC_ID }, context);
const ids = [HOME_ID];
for (const query of ['Sales, São Paulo', 'Design lead, London', 'Support, Bangalore']) {
  const { places } = await searchPlaces.call({ query, withLabel: true }, context);
  ids.push((await saveLocation.call({ ...places[0]?.location }, context)).id);
}
await reorderLocations.call({ ids }, context);
await saveSpacecraft.call({ spacecraft: 'Voyager 1' }, context);
await saveSettings.call({ showWelcome: false }, context);

const url = await service.start();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });

async function take(
  name: string,
  view: string,
  height: number,
  prepare?: (page: Page) => Promise<void>,
): Promise<void> {
  const viewport = { width: view === 'popover' ? 360 : 1100, height };
  const page = await browser.newPage({ viewport, colorScheme: 'dark', locale: 'en-GB' });
  await page.clock.setFixedTime(NOW);
  await page.goto(`${url}/#${view}`);
  await prepare?.(page);
  await page.waitForTimeout(SETTLE_MS);
  await (view === 'popover' ? page.getByRole('main') : page).screenshot({ path: `docs/${name}.png` });
  await page.close();
}

await take('clocks', 'clocks', 500);
await take('meet', 'meet', 600, async (page) => {
  for (const name of ['Add Sales', 'Add Design lead', 'Add Support', 'Make Support optional'])
    await page.getByRole('button', { name }).click();
  await page.mouse.move(0, 0);
});
await take('calendars', 'calendars/solar%20eclipse', 720);
await take('orrery', 'solar', 640, (page) => page.getByRole('button', { name: /opposition.*2027/ }).click());
await take('roster', 'roster', 660, async (page) => {
  await page.getByLabel('Shift starts').fill('14:00');
  await page.getByLabel('Shift ends').fill('23:00');
  await page.getByRole('combobox', { name: 'Another city' }).fill('Pasadena, California');
  await page.keyboard.press('Enter');
});

await saveReminder.call({ text: 'Tea in 20 min' }, context);
await take('popover', 'popover', 700, (page) => page.getByRole('combobox').fill("let's talk Thursday 3pm London"));

await browser.close();
service.close();
rmSync(dataDir, { recursive: true });
