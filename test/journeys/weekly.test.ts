import { readFileSync } from 'node:fs';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { accessibilityFaults, downloaded, textOf, useBrowser } from '../support/browser.ts';
import { JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('a weekly meeting', () => {
  const open = useBrowser();

  async function planWithAuckland(home = {}) {
    const { url, call } = await startServer(JOURNEY_START);
    call('save_location', { id: call('list_locations').homeId, ...home });
    const page = await open(`${url}/#clocks`, { now: JOURNEY_START.now });
    const you = person(page, 8);
    const people = page.getByRole('list', { name: "Each person's time" }).getByRole('listitem');
    const auckland = people.filter({ hasText: 'Auckland' });
    await you.click(page.getByRole('link', { name: 'Meet', exact: true }));
    await you.choose(page.getByLabel('What to plan'), 'Weekly');
    await people.first().waitFor();
    await you.enter('Auckland', { field: page.getByRole('combobox', { name: 'Add a person or place' }) });
    await auckland.waitFor();
    return { page, you, auckland };
  }

  test('15: a call with Auckland keeps one time all year, tells when it moves there, and is one event', async () => {
    const { page, you, auckland } = await planWithAuckland();
    // New York changes its clocks on 14 March and 7 November, and Auckland on 4 April and 26 September.
    expect(await textOf(auckland)).toMatch(
      /Wed 10:00 at first Wed 09:00 from 17 Mar 2027 Wed 08:00 from 7 Apr 2027 1 h outside work Wed 09:00 from 29 Sep 2027 Wed 10:00 from 10 Nov 2027/,
    );
    await page.getByText("No one time is in everyone's hours every week.").waitFor();
    await you.choose(page.getByLabel('Time of the meeting'), '16:30');
    await auckland.getByText('Wed 08:30').waitFor();
    await you.enter('Auckland call', { field: page.getByLabel('Name of the meeting') });
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      you.click(page.getByRole('button', { name: 'Add to calendar' })),
    ]);

    const events = new ICAL.Component(ICAL.parse(readFileSync(await download.path(), 'utf8'))).getAllSubcomponents(
      'vevent',
    );
    expect(events).toHaveLength(1);
    const event = new ICAL.Event(events[0]);
    const starts = [];
    for (let all = event.iterator(), next; (next = all.next());) starts.push(next.toJSDate());
    const inNewYork = new Intl.DateTimeFormat('en-GB', {
      timeZone: 'America/New_York',
      weekday: 'short',
      hour: 'numeric',
      minute: 'numeric',
    });
    expect([event.summary, starts.length, ...new Set(starts.map((start) => inNewYork.format(start)))]).toEqual([
      'Auckland call',
      52,
      'Tue 16:30',
    ]);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole('button', { name: 'Back to the best time' }).click();
    await expect.poll(() => page.getByLabel('Time of the meeting').inputValue()).toBe('16:00');
  });

  test('the hint to take turns at bad hours opens the rotation', async () => {
    const { url } = await startServer(JOURNEY_START);
    const page = await open(`${url}/#meet`, { now: JOURNEY_START.now });
    await person(page, 1).enter('Bangkok', { field: page.getByRole('combobox', { name: 'Add a person or place' }) });
    await page.getByRole('link', { name: 'weekly meeting' }).click();
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'The weekly meeting' })))
      .toContain('The time moves from week to week');
  });

  test("the rotation is a choice, and its table has each person's own weekday", async () => {
    const { page, you } = await planWithAuckland();
    await you.choose(page.getByLabel('One time or a rotation'), 'At rotating times');
    await you.choose(page.getByLabel('Weekday'), 'Every Wednesday');
    const rows = page.getByRole('region', { name: 'Meetings' }).getByRole('row');
    await expect.poll(() => textOf(rows.nth(1))).toMatch(/^Wed 13 Jan Wed \d\d:\d\d .*Thu \d\d:\d\d$/);
    expect(String(await downloaded(page, 'Add to calendar')).match(/BEGIN:VEVENT/g)).toHaveLength(8);
  });

  test('one that is planned on a trip keeps the time of home', async () => {
    const { page } = await planWithAuckland({ trips: [{ from: '2027-01-11', to: '2027-01-14', tz: 'Europe/London' }] });
    await page.getByText('is on a trip, where it starts at 21:00 on Tuesday.').waitFor();
    expect(String(await downloaded(page, 'Add to calendar'))).toContain(
      'DTSTART;TZID=America/New_York:20270112T160000',
    );
  });
});
