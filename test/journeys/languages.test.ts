// The German and Japanese here is model-written.
import { expect, test } from 'vitest';
import { textOf, useBrowser } from '../support/browser.ts';
import { JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

const SYSTEMS = [
  {
    locale: 'de-DE',
    lang: 'de',
    colleagues: [
      'Entwurf, London',
      'Kundendienst in Bangalore',
      'Sicherheit @ Tel Aviv',
      'Technik, São Paulo',
      'Vertrieb, Kalifornien',
    ],
    rows: [
      /Entwurf.*London · \+5 Std\..*13:00/,
      /Kundendienst.*\+10 Std\. 30 Min\..*18:30/,
      /Sicherheit.*Tel Aviv · \+7 Std\..*15:00/,
      /Technik.*São Paulo · \+2 Std\..*10:00/,
      /Vertrieb.*Kalifornien · −3 Std\..*05:00/,
    ],
    message: 'Lass uns Donnerstag um 15 Uhr MEZ sprechen',
    line: /^Do\., 14\. Jan\.,? 09:00 New York .* 14:00 London \(Entwurf\) .* 06:00 Kalifornien \(Vertrieb\)/,
    reminder: 'Durchsicht jeden zweiten Dienstag um 10 Uhr Londoner Zeit',
    dates: /Dienstag.*10:00.*19\. Jan.*2\. Feb.*16\. März, 06:00/,
    remindersTab: 'Erinnerungen',
    skip: /Durchsicht.*(?:überspringen|auslassen)/i,
    english: /\b(?:the|and|you|your|until|working|from|time|Add|Copy|Copied|Every|Clocks|Tue|Thu|Moon|You)\b/g,
  },
  {
    locale: 'ja-JP',
    lang: 'ja',
    colleagues: [
      'デザイン、ロンドン',
      'サポート、バンガロール',
      'セキュリティ @ テルアビブ',
      '開発、サンパウロ',
      '営業、ロサンゼルス',
    ],
    rows: [
      /デザイン.*ロンドン · \+5時間.*13:00/,
      /サポート.*バンガロール · \+10時間30分.*18:30/,
      /セキュリティ.*テルアビブ · \+7時間.*15:00/,
      /開発.*サンパウロ · \+2時間.*10:00/,
      /営業.*ロサンゼルス · −3時間.*05:00/,
    ],
    message: '木曜日のベルリン時間午後3時に話しましょう',
    line: /^1月14日\(木\).*09:00 ニューヨーク .* 14:00 ロンドン.*デザイン.* 06:00 ロサンゼルス.*営業/,
    reminder: '隔週火曜日のロンドン時間10時にレビュー',
    dates: /火曜日.*10:00.*1月19日.*2月2日.*3月16日\(火\) 06:00/,
    remindersTab: 'リマインダー',
    skip: /レビュー.*スキップ/,
    english: /\b(?!Orrery|UTC|Ctrl|Enter|CET|E[SD]T|GMT)[A-Za-z]{3,}/g,
  },
];

withChromium('journey 17', () => {
  const open = useBrowser();

  test.each(SYSTEMS)('on a system in $locale, journeys 1, 2 and 5 meet no English', async (system) => {
    const { url, call } = await startServer(JOURNEY_START);
    const page = await open(`${url}/#clocks`, { now: JOURNEY_START.now, locale: system.locale });
    const you = person(page, 3 * 5 + 2 + 6);
    /** The own names of other calendars' days are the same in every language. */
    const englishOnScreen = async () => {
      const text = await page.evaluate(() => {
        const copy = document.body.cloneNode(true);
        for (const kept of copy.querySelectorAll('[translate=no], style')) kept.remove();
        return [...copy.querySelectorAll('*')].map((each) => (each.children.length ? '' : each.textContent)).join(' ');
      });
      return text.match(system.english) ?? [];
    };
    await page.locator(`html[lang=${system.lang}] main li`).first().waitFor();

    await you.press('Control+k');
    for (const colleague of system.colleagues) await you.enter(colleague);
    for (const row of system.rows) await expect.poll(() => textOf(page.getByRole('main'))).toMatch(row);
    expect(call('list_locations').locations.flatMap(({ holidays }) => holidays?.slice(0, 2) ?? [])).toEqual(
      expect.arrayContaining(['GB', 'IN', 'IL', 'BR', 'US']),
    );
    expect(await englishOnScreen()).toEqual([]);

    await you.goTo(`${url}/#popover`);
    const box = page.getByRole('combobox').first();
    await you.enter(system.message, {
      field: box,
      shown: page.getByRole('listitem').filter({ hasText: '14:00' }).first(),
    });
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toMatch(system.line);
    expect(await englishOnScreen()).toEqual([]);

    await page.goto(`${url}/#clocks`);
    await page.getByRole('navigation').waitFor();
    await you.press('Control+k');
    await you.enter(system.reminder, { shown: page.getByRole('option', { name: system.dates }) });
    await you.click(page.getByRole('link', { name: system.remindersTab }));
    await you.click(page.getByRole('button', { name: system.skip }));
    await expect.poll(() => call('list_reminders').reminders[0].nextIso).toBe('2027-02-02T10:00:00.000Z');
    expect(await englishOnScreen()).toEqual([]);
  });
});
