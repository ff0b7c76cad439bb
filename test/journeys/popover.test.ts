import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textOf } from '../support/browser.ts';
import { startDesktop, xdotool } from '../support/desktop.ts';
import { calendar, meeting } from '../support/ics.ts';
import { addColleagues, person } from '../support/journey.ts';
import { withDesktopRig } from '../support/needs.ts';
import { postTo } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

withDesktopRig('the journeys in the real popover', () => {
  async function openByShortcut() {
    const dataDir = tempDir();
    const { call } = startService({ dataDir });
    addColleagues(call);
    await call('save_settings', { popoverShortcut: 'Control+Alt+O' });
    const desktop = await startDesktop(dataDir);
    const opening = desktop.app.waitForEvent('window');
    xdotool('key ctrl+alt+o');
    const popover = await opening;
    await popover.getByText('Design lead').waitFor();
    await expect.poll(desktop.focusedRoute).toBe('#popover');
    return { ...desktop, popover };
  }

  test("2: a pasted message becomes a line with everyone's times", async () => {
    const { app, popover } = await openByShortcut();
    await person(popover, 1).enter("let's talk 14 January 2100 3pm CET");
    await expect
      .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
      .toMatch(/^Thu 14 Jan 2100, 08:00 Chicago .* 14:00 London \(Design lead\) · 19:30 Bengaluru \(Support\)/);
  });

  test('4: a timer counts down, outlasts Escape, and rings without taking the keyboard', async () => {
    const { popover, page, focusedRoute, windowCount } = await openByShortcut();
    const you = person(popover, 2);
    await you.enter('tea in 20 min');
    const timer = () => textOf(popover.getByRole('timer').first());
    await expect.poll(timer).toMatch(/^in 19 min 5\d s$/);
    await expect.poll(() => popover.evaluate('document.querySelector("main").offsetHeight - innerHeight')).toBe(0);

    xdotool('key Escape');
    await expect.poll(windowCount).toBe(1);
    await expect.poll(focusedRoute).toBe('');
    const title = `Eggs ${Date.now()}`;
    const body = JSON.stringify({ title, at: new Date(Date.now() + 1500).toISOString() });
    await page.evaluate((text) => fetch('/api/save_reminder', { method: 'POST', body: text }).then(() => null), body);
    await expect.poll(() => readFileSync(process.env.DESKTOP_NOTIFICATIONS, 'utf8')).toContain(title);
    expect(await focusedRoute()).toBe('');

    xdotool('key ctrl+alt+o');
    await expect.poll(focusedRoute).toBe('#popover');
    await popover.getByRole('button', { name: `Snooze ${title}` }).waitFor();
    await popover.getByRole('button', { name: 'Cancel tea' }).click();
    await expect.poll(() => popover.getByRole('timer').count()).toBe(0);
  });

  test("6: the next event is told of once, and the tray's menu and the popover pass its call to the browser", async () => {
    const { app, popover, address, watchMenu } = await openByShortcut();
    const menuLabels = await watchMenu();
    await app.evaluate(
      ({ shell }) => void (shell.openExternal = async (url) => void (globalThis.opened ??= []).push(url)),
    );
    const title = `Review ${Date.now()}`;
    const [start, end] = [3, 30].map((minutes) =>
      new Date(Date.now() + minutes * 60_000).toISOString().slice(0, 16).replace(/[-:]/g, ''),
    );
    await postTo(await address(), 'save_settings', { eventLeadMinutes: 5 });
    await postTo(await address(), 'save_feed', {
      text: calendar(meeting(title, start, end, 'LOCATION:https://meet.jit.si/Ops')),
    });
    await expect.poll(menuLabels).toContainEqual(expect.stringMatching(/^Join Review \d+, in \d min$/));
    await expect
      .poll(() => readFileSync(process.env.DESKTOP_NOTIFICATIONS, 'utf8').split(`summary: '${title}'`))
      .toHaveLength(2);
    await popover.evaluate("void window.open('https://elsewhere.invalid/')");
    await popover.getByRole('button', { name: 'Join' }).click();
    await expect.poll(() => app.evaluate(() => globalThis.opened)).toEqual(['https://meet.jit.si/Ops']);
  });

  test('where the system shows no notification, a banner does, with a sound, and the keyboard stays', async () => {
    const { app, page, address, focusedRoute, windowCount } = await startDesktop(tempDir());
    await app.evaluate(({ Notification }) => void (Notification.isSupported = () => false));
    const send = async (action, input) =>
      fetch(`${await address()}/api/${action}`, { method: 'POST', body: JSON.stringify(input) });
    await send('save_settings', { reminderSound: true });
    await app.evaluate(
      ({ app }) =>
        void app.on('web-contents-created', (_event, contents) =>
          contents.on('audio-state-changed', ({ audible }) => (globalThis.wasHeard ||= audible)),
        ),
    );
    await send('save_reminder', { title: 'Stretch', at: new Date(Date.now() + 1000).toISOString() });
    const banner = () => app.windows().find((each) => each.url().endsWith('#banner'));
    await expect.poll(banner).toBeDefined();
    await expect.poll(windowCount).toBe(2);
    await expect.poll(() => app.evaluate(() => globalThis.wasHeard)).toBe(true);
    expect(await focusedRoute()).toBe('');
    await banner()
      .getByRole('button', { name: 'Snooze Stretch' })
      .dispatchEvent('click')
      .catch(() => undefined);
    await expect.poll(windowCount).toBe(1);
    await page.getByRole('link', { name: 'Reminders' }).click();
    await page.getByText('snoozed').waitFor();
  });
});
