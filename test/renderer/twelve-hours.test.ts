import { expect, test } from 'vitest';
import { textOf, useBrowser } from '../support/browser.ts';
import { calendar, meeting } from '../support/ics.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

/** Finds each time of day that has no AM or PM, nor a ribbon's a or p, with the words around it. */
const leaksIn = (text: string) =>
  text.match(/.{0,30}(?<![\d:+−-])\d\d?:\d\d(?!(?::\d\d)?\s?[AP]M|[\dap]).{0,20}/g) ?? [];

const AMERICAN = { 'content-type': 'application/json', 'orrery-locale': 'en-US' };

test("a browser's user is notified, and given shifts, in their own hours", async () => {
  const { send, world, service, events } = await startServer();
  const ask = async (action: string, input: object) =>
    (await send(`/api/${action}`, { method: 'POST', headers: AMERICAN, body: JSON.stringify(input) })).body;
  await ask('save_reminder', { title: 'Uplink', time: '15:00', location: { type: 'planet', planet: 'mars' } });
  world.nowMs += 25 * 3_600_000;
  for (let tick = 0; tick < 6; tick++) service.tick();
  expect(events.find(({ type }) => type === 'reminder_due').body).toContain('3:00 PM at Mars');
  const { ics } = await ask('shift_roster', { location: { type: 'planet', planet: 'mars' }, days: 7 });
  expect(ics).toContain('9:00 AM–5:00 PM at Mars');
});

withChromium('twelve hours', () => {
  const open = useBrowser();

  test('no view has a time of day without AM or PM', async () => {
    const { url, call } = await startServer({ now: '2026-03-01T15:12:07Z' });
    await call('save_feed', { text: calendar(meeting('Review', '20260301T2000', '20260301T2100')) });
    call('save_reminder', { title: 'Uplink', time: '15:00', repeat: 'daily', location: { type: 'saved', id: 3 } });
    call('save_reminder', { title: 'Pills', time: '08:00 and 20:00 every day' });
    const page = await open(url, { now: '2026-03-01T15:12:07Z', locale: 'en-US' });
    const leaks = [];
    const look = async (shown: string | RegExp) => {
      await page.getByText(shown).first().waitFor();
      const fields = await page.evaluate<string[]>(
        '[...document.querySelectorAll("input, [title]")].flatMap((each) => [each.value, each.placeholder, each.title])',
      );
      leaks.push(...[await textOf(page.locator('body')), ...fields.map(String)].flatMap(leaksIn));
    };
    for (const [hash, shown] of [
      ['clocks', 'Perseverance'],
      ['popover', 'Uplink'],
      ['calendars', 'It can be seen from'],
      ['calendars/eclipse', 'Remind me of the next one'],
      ['solar', 'Mars at opposition'],
      ['roster', /shifts in .* time/],
      ['meet', 'Chicago'],
      ['reminders', 'Every sol'],
    ]) {
      await page.goto(`${url}/#${hash}`);
      await look(shown);
    }

    await page.getByRole('button', { name: 'Change Pills' }).click();
    await look('Also at');
    await page.getByLabel('How early').selectOption({ label: '5 min before' });
    await page.getByRole('button', { name: 'Save' }).click();
    await expect
      .poll(() => call('list_reminders').reminders.find(({ title }) => title === 'Pills'))
      .toMatchObject({ leadMinutes: 5, time: expect.stringMatching(/08:00, 20:00$/) });

    await page.goto(`${url}/#clocks`);
    await page.getByTitle('Jezero').click();
    await page.getByText('epoch clock').first().waitFor({ state: 'attached' });
    await page.evaluate('document.querySelectorAll("details").forEach((each) => (each.open = true))');
    await look('epoch clock');

    for (const [question, shown] of [
      ['what time is it on Mars?', /^It is /],
      ['next lunar eclipse', 'It can be seen from'],
      ['sunset on Mars tomorrow', / on Mars/],
    ] as const) {
      await page.getByRole('banner').getByRole('combobox').fill(question);
      await look(shown);
    }
    expect([...new Set(leaks)]).toEqual([]);
  });
});
