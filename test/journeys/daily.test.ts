import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityFaults, clockLabels, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { addColleagues, COLLEAGUES, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('the daily journeys', () => {
  const open = useBrowser();

  async function start(view: string, maxSteps: number, { hasColleagues = true, width = 1100 } = {}) {
    const { url, call } = await startServer(JOURNEY_START);
    if (hasColleagues) addColleagues(call);
    const page = await open(`${url}/#${view}`, { now: JOURNEY_START.now, width });
    await page.getByRole('combobox', { name: 'a reminder' }).waitFor();
    return { page, call, you: person(page, maxSteps) };
  }

  test('1: five colleagues are added with a role and a place, and get their own weekends and holidays', async () => {
    const { page, call, you } = await start('clocks', 3 * 5, { hasColleagues: false });
    await you.press('Control+k');
    // The box keeps the focus, so each of the others is one step.
    for (const colleague of COLLEAGUES) await you.enter(colleague);
    const labels = ['Design lead', 'Support', 'Security', 'Backend', 'Sales'];
    await expect.poll(async () => (await clockLabels(page)).slice(2, 7)).toEqual(labels);
    const rows = await Promise.all(labels.map((label) => textOf(clockRow(page, label))));
    expect(rows).toEqual(
      [
        /London · \+5 h.*13:00/,
        /Bengaluru · \+10 h 30.*18:30/,
        /Tel Aviv · \+7 h.*15:00/,
        /São Paulo · \+2 h.*10:00/,
        /Pacific Time · −3 h.*05:00/,
      ].map((row) => expect.stringMatching(row)),
    );
    const atWork = (text: string) =>
      call('convert_time', { text }).localTimes.flatMap(({ label, isWorkHour }) =>
        isWorkHour && labels.includes(label) ? label : [],
      );
    expect(atWork('Sunday 17 Jan 10:00 UTC')).toEqual(['Security']);
    // These are India's Republic Day, Britain's Easter Monday and Brazil's Tiradentes.
    expect(atWork('26 Jan 10:00 UTC')).toEqual(['Design lead', 'Security']);
    expect(atWork('29 Mar 10:00 UTC')).toEqual(['Support', 'Security']);
    expect(atWork('21 Apr 15:30 UTC')).toEqual(['Design lead']);
  });

  test('1, in other words: a place is added first, and then named', async () => {
    const { page, you } = await start('clocks', 3, { hasColleagues: false });
    await you.press('Control+k');
    await you.enter('Bangalore');
    await you.enter('Support', { field: page.getByLabel('Who is there?') });
    expect(await textOf(clockRow(page, 'Support'))).toContain('Bengaluru');
    expect(await page.evaluate('document.activeElement.role')).toBe('combobox');
  });

  test("2: a message pasted in the popover shows and copies everyone's times", async () => {
    const { page, you } = await start('popover', 2, { width: 350 });
    const moved = page.getByRole('listitem').filter({ hasText: /Design lead.*London.*14:00/s });
    await you.enter("let's talk Thursday 3pm CET", { shown: moved });
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
      /^Thu 14 Jan, 09:00 New York .* 14:00 London \(Design lead\) · 19:30 Bengaluru \(Support\) · 16:00 Tel Aviv \(Security\) · 11:00 São Paulo \(Backend\) · 06:00 Pacific Time \(Sales\) · \[.*sol \d+, light delay/,
    );
    expect(await moved.count()).toBe(1);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('3: 45 minutes next week for three of them, one optional, go into a calendar at 10:15', async () => {
    const { page, you } = await start('clocks', 9);
    await you.click(page.getByRole('link', { name: 'Meet' }));
    await you.click(page.getByRole('button', { name: 'Add Design lead' }));
    await you.click(page.getByRole('button', { name: 'Add Support' }));
    await you.click(page.getByRole('button', { name: 'Add Backend' }));
    await you.click(page.getByRole('button', { name: 'Make Support optional' }));
    await you.choose(page.getByLabel('Length of the meeting'), '45 min');
    await you.click(page.getByRole('button', { name: 'Next week' }));
    const heading = () => page.getByRole('region', { name: 'Planner' }).getByRole('heading').innerText();
    // Monday is Martin Luther King Day.
    await expect.poll(heading).toBe('Tue 19 Jan, 09:00–09:45');
    await you.enter('10:15', { field: page.getByLabel('Type a time') });
    await expect.poll(heading).toBe('Tue 19 Jan, 10:15–11:00');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      you.click(page.getByRole('button', { name: 'Add to calendar' })),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/DTSTART:20270119T151500Z\s+DTEND:20270119T160000Z/);
  });

  test.each(['popover', 'calendars'])('4: a timer for tea is set from the %s, and counts down', async (view) => {
    const { page, you } = await start(view, 2);
    if (view !== 'popover') await you.press('Control+k');
    await you.enter('tea in 20 min');
    await expect.poll(() => textOf(page.getByRole('timer'))).toBe('in 20 min 00 s');
    await page.clock.setFixedTime(new Date('2027-01-12T13:01:15Z'));
    await expect.poll(() => textOf(page.getByRole('timer'))).toBe('in 18 min 45 s');
  });

  test('5: a reminder for every second Tuesday shows its dates before it is saved, and skips one', async () => {
    const { page, call, you } = await start('clocks', 6);
    await you.press('Control+k');
    const dates = page.getByRole('option', { name: /Every 2 weeks on Tuesday at 10:00.*19 Jan.*2 Feb.*16 Mar, 06:00/ });
    await you.enter('Review every second Tuesday 10:00 London time', { shown: dates });
    await you.click(page.getByRole('link', { name: 'Reminders' }));
    await you.click(page.getByRole('button', { name: 'Skip the next Review' }));
    await expect.poll(() => call('list_reminders').reminders[0].nextIso).toBe('2027-02-02T10:00:00.000Z');
  });

  test.each([
    ['clocks', 1100],
    ['popover', 350],
  ])('10: in the %s, a timer, hourly reminders and an answer take one step each', async (view, width) => {
    const { page, call, you } = await start(view, 3, { width });
    const field = page.getByRole('combobox', { name: 'a reminder' });
    const clocksBefore = call('list_locations').locations;
    await page.evaluate('navigator.clipboard.writeText("mine")');
    await you.enter('25 min', { field });
    await you.enter('stretch every hour on weekdays 9-5');
    await you.enter('what time is it on Mars?');
    await page.getByRole('option', { name: /It is \d\d:\d\d on Mars/ }).waitFor();
    await expect
      .poll(() => call('list_reminders').reminders)
      .toMatchObject([
        { title: 'Timer', nextLocal: '2027-01-12T08:25' },
        {
          title: 'stretch',
          nextLocal: '2027-01-12T09:00',
          rrule: 'FREQ=HOURLY;BYDAY=MO,TU,WE,TH,FR',
          time: '2027-01-12 09:00-17:00',
        },
      ]);
    expect([call('list_locations').locations, await page.evaluate('navigator.clipboard.readText()')]).toEqual([
      clocksBefore,
      'mine',
    ]);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
