import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { storeFeed } from '../../src/main/app/feeds/content.ts';
import { useBrowser } from '../support/browser.ts';
import { useCatalogs } from '../support/catalog.ts';
import { calendar, meeting } from '../support/ics.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { languageFaults, pseudo, pseudoCatalog } from '../support/pseudo-language.ts';
import { startServer } from '../support/service.ts';

/** Each address has something that it shows only once its replies have come. */
const VIEWS = {
  clocks: '[data-clock]',
  meet: '.cards',
  'meet/series': '.meet select',
  'meet/send': '.meet select',
  'meet/agenda': '.meet select',
  roster: 'table',
  reminders: 'main li',
  calendars: '.calendars dd',
  solar: '.solar svg',
  'solar/bodies': 'table',
  'solar/ephemeris': '.solar form',
  'solar/surface': 'table',
  settings: 'option[lang=ja]',
  api: '#action-name',
};

const TEAM_LIST =
  'Name,City,Holidays,Trips\n花子,Munich,DE-BY,in Lisbon 3-7 May 2026\n太郎,Portland,,\n次郎,どこでもない,,\n';

withChromium('pages in a language without Latin letters and with long words', () => {
  const open = useBrowser();
  let catalog: Record<string, string>;
  // The Japanese table of names has no provinces.
  beforeAll(() => void (catalog = { ...pseudoCatalog(), 'place:Oregon': 'オレゴン', 'place:Maine': 'メイン' }));

  async function startFilled() {
    // As Japanese, it has dates and cities without Latin letters too.
    useCatalogs({ ja: catalog });
    const started = await startServer();
    const { call, world, service } = started;
    call('save_settings', { language: 'ja', calendars: ['hebrew'] });
    call('save_location', { id: 1, holidays: 'US' });
    const trips = [{ from: '2026-03-18', to: '2026-03-20', tz: 'Europe/Lisbon', placeName: 'Lisbon' }];
    const daysOff = ['2026-04-01/2026-04-03'];
    call('save_location', earth('Europe/Berlin', { label: '花子', placeName: 'Munich', holidays: 'DE-BY', trips }));
    call('save_location', earth('Europe/London', { label: '太郎', holidays: 'GB-ENG', daysOff }));
    call('save_location', earth('America/Sao_Paulo', { holidays: 'BR' }));
    call('save_reminder', { title: '薬', at: new Date(world.nowMs + 1000).toISOString() });
    call('save_reminder', { title: '送信', time: '09:00', repeat: 'daily', location: { type: 'saved', id: 3 } });
    call('save_reminder', { title: '散歩', event: 'sunrise', leadMinutes: 30 });
    call('save_reminder', { text: '毎週月曜日の9時に会議', language: 'ja' });
    call('save_reminder', { text: 'timer 10 minutes', title: 'お茶' });
    const text = calendar(meeting('定例', '20260316T1700', '20260316T1800', 'RRULE:FREQ=DAILY'));
    storeFeed({ changes: { name: '仕事' }, text }, service.context);
    world.nowMs += 2000;
    service.tick();
    return started;
  }

  async function start(view: string, width = 380) {
    const { url, call } = await startFilled();
    const page = await open(`${url}/#${view}`, { width, locale: 'ja' });
    await page.locator('html[lang^=ja]').waitFor();
    const asked = new Set();
    page.on('request', (request) => /\/api\/(?!events)/.test(request.url()) && asked.add(request));
    page.on('requestfinished', (request) => asked.delete(request));
    page.on('requestfailed', (request) => asked.delete(request));

    /** Waits for `content`, opens every fold, and holds the page to the rules once no reply is awaited. */
    async function check(name: string, content: string, ownWords?: RegExp) {
      await page.locator(content).first().waitFor({ state: 'attached' });
      const isSettled = async () => {
        const wasIdle = asked.size === 0;
        const closed = await page
          .locator('details:not([open])')
          .evaluateAll((folds) => folds.map((fold) => fold.toggleAttribute('open')).length);
        await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
        return wasIdle && closed === 0 && asked.size === 0;
      };
      await expect.poll(isSettled).toBe(true);
      expect.soft(await languageFaults(page, ownWords), name).toEqual([]);
    }
    return { url, call, page, check };
  }

  const button = (page: Page, english: string) => page.getByRole('button', { name: pseudo(english) }).first();
  const box = (page: Page) => page.getByRole('combobox', { name: pseudo('a reminder') });

  test('a bare string and a clipped button are caught', async () => {
    const { page, check } = await start('api');
    await check('api', VIEWS.api);
    await page.locator('main').evaluate((main) => {
      main.insertAdjacentHTML(
        'beforeend',
        '<p title="Bare tip">Bare words</p><button id="tight">ああああああ</button>',
      );
      main.querySelector<HTMLElement>('#tight').style.cssText = 'width: 40px; white-space: nowrap; overflow: hidden';
    });
    expect(await languageFaults(page)).toEqual([
      'not translated: Bare words',
      'not translated: Bare tip',
      'button is clipped: ああああああ',
    ]);
  });

  test('every view', async () => {
    const { url, page, check } = await start('api');
    for (const [view, content] of Object.entries(VIEWS)) {
      await page.goto(`${url}/#${view}`);
      // The chart of an ephemeris is named after its column.
      await check(view, content, /^dist /g);
    }
    const tops = await page.locator('nav a').evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
    expect(tops.map((top) => tops.filter((other) => other === top).length)).toEqual([3, 3, 3, 3, 3, 3]);
  });

  test("the clock editor and the box's list", async () => {
    const { page, check } = await start('clocks');
    for (const id of [1, 3, 4, 5, 6]) {
      await page.locator(`[data-clock="${id}"]`).click();
      await button(page, 'Pick dates').click();
      await check(`editor ${id}`, '.editor input[type=date]');
      await page.locator(`[data-clock="${id}"]`).click();
    }
    for (const text of ['ミュンヘン', '明日の15時に電話', '東京の15時はロンドンで何時']) {
      await box(page).fill(text);
      await check(text, '[role=listbox] [role=option]');
      await box(page).fill('');
    }
  });

  test('the menus and forms of Meet, Reminders and Calendars', async () => {
    const { url, page, check } = await start('meet');
    await button(page, 'Who meets').click();
    await check('who meets', '.people');
    await button(page, 'Add 花子').dispatchEvent('click');
    await check('a meeting', '.cards');
    await page.goto(`${url}/#reminders`);
    await button(page, 'Change 送信').click();
    await check('reminder form', 'form select');
    await page.goto(`${url}/#calendars`);
    await button(page, 'All calendars').click();
    await check('all calendars', '.wuku');
  });

  test("the Pawukon's bell sets a reminder for a holiday that has a translated name", async () => {
    const { page, call } = await start('calendars');
    await button(page, 'All calendars').click();
    await page.locator('g[data-position]:has(path)').first().click();
    await page
      .getByRole('region', { name: pseudo('Pawukon') })
      .getByRole('button', { name: /ь[^a-z]*ь$/ })
      .click();
    await expect
      .poll(() => call('list_reminders').reminders.filter(({ title }) => title.endsWith('ь')))
      .toHaveLength(1);
  });

  test("a team list's preview", async () => {
    const { page, check } = await start('settings');
    const file = { name: 'チーム.csv', mimeType: '', buffer: Buffer.from(TEAM_LIST) };
    await page.locator(`input[aria-label="${pseudo('Import a team list')}"]`).setInputFiles(file);
    await check('preview', 'dialog table', new RegExp(`\\.csv|${TEAM_LIST.match(/[a-z]+/gi).join('|')}`, 'g'));
  });

  test('the popover, with a reply', async () => {
    const { page, check } = await start('popover', 350);
    await check('popover', 'text=花子');
    await box(page).fill('ロンドン時間の火曜日10時か水曜日11時はいかがですか');
    await check('reply', `text=${pseudo('Copy reply')}`);
  });
});
