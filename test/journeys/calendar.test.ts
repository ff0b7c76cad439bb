import { expect, test } from 'vitest';
import { accessibilityFaults, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { calendar, meeting } from '../support/ics.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startStandIn } from '../support/process.ts';
import { startServer } from '../support/service.ts';

const TITLE = 'Stand-up <img src=x onerror=alert(1)>';
// This is 08:15 to 10:00 in New York, on the day of the journey.
const TEXT = calendar(meeting(TITLE, '20270112T1315', '20270112T1500', 'DESCRIPTION:Join https://meet.jit.si/Ops'));

withChromium("one's own calendar", () => {
  const open = useBrowser();

  test('6: it is connected by its address, no suggestion falls on an event, and the popover joins the call', async () => {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    for (const id of [6, 7, 9]) call('delete_location', { id });
    const server = await startStandIn((_request, response) => response.end(TEXT));
    const page = await open(url, { now: JOURNEY_START.now });
    const you = person(page, 6);
    const best = () => page.getByRole('region', { name: 'Planner' }).getByRole('heading').innerText();
    await you.click(page.getByRole('link', { name: 'Meet' }));
    await expect.poll(best).toBe('Tue 12 Jan, 09:00–10:00');
    await you.click(page.getByRole('button', { name: 'Connect a calendar' }));
    await page.getByRole('dialog').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await you.enter(`${server.url}/secret.ics`);
    await page.getByText('a file that only you can read').waitFor();
    await expect.poll(best).toBe('Tue 12 Jan, 10:00–11:00');
    expect(await page.getByText('busy', { exact: true }).count()).toBe(1);

    await you.goTo(`${url}/#popover`);
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Next event' })))
      .toBe(`${TITLE} in 15 min 08:15–10:00 · nothing after it today Today Join`);
    await page.evaluate('window.open = (url) => (window.opened = url); null');
    await you.click(page.getByRole('button', { name: 'Join' }));
    expect(await page.evaluate('window.opened')).toBe('https://meet.jit.si/Ops');
  });

  test('a chosen file shows on the clock and in the month, and can be deleted and brought back', async () => {
    const now = '2027-01-12T14:00Z';
    const { url, call } = await startServer({ ...JOURNEY_START, now });
    const page = await open(`${url}/#settings`, { now });
    await page.getByRole('button', { name: 'Connect a calendar' }).click();
    await page.getByRole('radio', { name: 'File' }).check();
    await page
      .locator('dialog input[type=file]')
      .setInputFiles({ name: 'work.ics', mimeType: 'text/calendar', buffer: Buffer.from(TEXT) });
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await page.getByRole('button', { name: 'Delete Calendar' }).click();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => call('list_feeds').feeds).toHaveLength(1);
    await page.getByRole('link', { name: 'Clocks' }).click();
    await expect.poll(() => textOf(clockRow(page, 'New York'))).toContain('in a meeting until 10:00');
    await page.getByRole('link', { name: 'Calendars' }).click();
    await expect.poll(() => textOf(page.getByRole('button', { pressed: true }).first())).toContain(TITLE);
  });
});
