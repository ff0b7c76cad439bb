import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityFaults, useBrowser } from '../support/browser.ts';
import { JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('an agenda with a delay', () => {
  const open = useBrowser();

  test('19: 90 minutes with a Mars base become an agenda that says when each side speaks and hears', async () => {
    const { url } = await startServer(JOURNEY_START);
    const page = await open(url, { now: JOURNEY_START.now });
    const you = person(page, 6);
    await you.click(page.getByRole('link', { name: 'Meet' }));
    await you.enter('Jezero', { field: page.getByRole('combobox', { name: 'Add a person or place' }) });
    await you.choose(page.getByLabel('Length of the meeting'), '1 h 30');
    await page.getByText(/time for 6 answers/).waitFor();
    await you.click(page.getByRole('link', { name: 'Plan the turns' }));
    await page.getByText('Both sides speak at once').waitFor();
    const start = /\d\d:\d\d/.exec(await page.locator('.meet h2').innerText())[0];
    await you.click(page.getByRole('button', { name: 'Copy', exact: true }));
    await page.getByText('Copied').waitFor();

    // Mars is then between 6 and 7.5 light-minutes away, so six or seven rounds fit.
    const [, home, mars] = String(await page.evaluate('navigator.clipboard.readText()')).split('\n\n');
    expect(home).toContain(`${start} in New York (EST)\n${start}–`);
    expect(mars).toMatch(/Sol 2\d\d\d, /);
    for (const side of [home, mars]) {
      expect(side).toMatch(/Speak: turn 1\n\d\d:\d\d–\d\d:\d\d {2}Listen to their turn 1\n/);
      expect(side).toContain('Speak: turn 6, answering their turn 5');
    }
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('a crew on Earth fixes its delay, learns the least length, and gets a calendar file', async () => {
    const { url } = await startServer(JOURNEY_START);
    const page = await open(`${url}#meet`, { now: JOURNEY_START.now });
    const you = person(page, 7);
    await you.enter('Denver', { field: page.getByRole('combobox', { name: 'Add a person or place' }) });
    await page.getByText('Suits everyone.').waitFor();
    expect(await page.getByRole('link', { name: 'Plan the turns' }).count()).toBe(0);
    await you.choose(page.getByLabel('What to plan'), 'Agenda with a delay');
    await you.choose(page.getByLabel('Delay each way'), 'Fixed delay of 20 min');
    await you.choose(page.getByLabel('Length of the meeting'), '15 min');
    await page.getByRole('alert').getByText('at least 21 min').waitFor();
    await you.choose(page.getByLabel('Length of the meeting'), '2 h');
    // Denver starts work at 11:00 in New York.
    await page.getByRole('region', { name: 'Denver' }).getByText('10:40–11:00').waitFor();
    await page.getByText('Neither side waits.').waitFor();
    const saved = page.waitForEvent('download');
    await you.click(page.getByRole('button', { name: 'Add to calendar' }));
    expect(readFileSync(await (await saved).path(), 'utf8')).toMatch(
      /DTSTART:20270112T160000Z\s+DTEND:20270112T180000Z/,
    );
  });
});
