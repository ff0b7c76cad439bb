import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startDesktop } from '../support/desktop.ts';
import { withDesktopRig } from '../support/needs.ts';
import { postTo } from '../support/process.ts';
import { tempDir } from '../support/service.ts';

withDesktopRig('the tray app in another language', () => {
  test("the window, the tray and a notification follow the system's language, and then the setting", async () => {
    const { page, address, watchMenu } = await startDesktop(tempDir(), {
      env: { LC_ALL: 'de_DE.UTF-8', LANGUAGE: 'de' },
    });
    const menuLabels = await watchMenu();
    const url = await address();
    await page.getByRole('link', { name: 'Erinnerungen' }).waitFor();
    await postTo(url, 'save_spacecraft', { spacecraft: 'Voyager 1' });
    await postTo(url, 'save_reminder', { title: 'Tee', at: '2399-01-01' });
    await expect.poll(menuLabels).toEqual(expect.arrayContaining([expect.stringContaining('Mond')]));

    await postTo(url, 'save_settings', { language: 'ja' });
    await page.getByRole('link', { name: 'リマインダー' }).waitFor();
    await expect.poll(menuLabels).toEqual(expect.arrayContaining([expect.stringContaining('火星')]));

    const title = `お茶 ${Date.now()}`;
    await postTo(url, 'save_reminder', { title, at: new Date(Date.now() + 2000).toISOString() });
    const received = () =>
      readFileSync(process.env.DESKTOP_NOTIFICATIONS, 'utf8')
        .split(/^\{$/m)
        .find((entry) => entry.includes(`summary: '${title}'`)) ?? '';
    await expect.poll(received).toMatch(/body: '.*シカゴ/);
  });
});
