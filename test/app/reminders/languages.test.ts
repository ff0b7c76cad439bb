import { beforeEach, expect, test } from 'vitest';
import { findAction } from '../../../src/main/actions/index.ts';
import { useCatalogs } from '../../support/catalog.ts';
import { earth } from '../../support/places.ts';
import { startService } from '../../support/service.ts';

const AT_PLACE =
  '{role, select, city {{time} in {place}} site {{time} at {place}} other {{time} local time for {place}}}';

beforeEach(() =>
  useCatalogs({
    de: {
      'Late.': 'Verspätet.',
      '{length} ago': 'Vor {length}',
      'holiday:Easter': 'Ostern',
      'holiday:full Moon': 'Vollmond',
    },
    fr: {
      'Late.': 'En retard.',
      '{length} ago': 'Il y a {length}',
      [AT_PLACE]: '{role, select, other {{time} à {place}}}',
    },
    ja: {
      [AT_PLACE]: '{role, select, other {{place}で{time}}}',
      '{count, plural, one {every week} other {every # weeks}}': '{count, plural, =1 {毎週} other {#週間ごと}}',
      '{interval} {onDays}': '{interval}の{onDays}',
      'on {weekdays}': '{weekdays}',
      '{days} at {time}': '{days} {time}',
    },
  }),
);

function start(options = {}) {
  const started = startService({ isDesktop: true, ...options });
  const callIn = (language, name, input = {}) =>
    findAction(name).callInThisThread(input, { ...started.service.context, language });
  const bodies = (language) =>
    callIn(language, 'list_reminders').fired.map(({ body }) => body.replace(/\u00a0|\u202f/g, ' '));
  return { ...started, callIn, bodies };
}

/** Vienna is an hour ahead of UTC in mid-March, so its 17:00 has passed by 16:05. */
function fireLate(label = undefined) {
  const started = start();
  started.call('save_settings', { language: 'de' });
  const location = earth('Europe/Vienna', { label });
  started.call('save_reminder', { title: 'Tee', note: 'mit {Milch}', time: '17:00', location });
  started.world.nowMs = Date.parse('2026-03-16T16:05Z');
  started.service.tick();
  return started;
}

const ENGLISH = 'Late. 5 min ago: 17:00 in Vienna.\nmit {Milch}';
const GERMAN = 'Verspätet. Vor 5 Min.: 17:00 in Wien.\nmit {Milch}';
const FRENCH = 'En retard. Il y a 5 min: 17:00 à Vienne.\nmit {Milch}';

test('a reminder that fired in one language is listed in any other', () => {
  expect(['en', 'de', 'fr'].flatMap(fireLate().bodies)).toEqual([ENGLISH, GERMAN, FRENCH]);
});

test('a label that the user wrote is not translated', () => {
  expect(fireLate('Munich').bodies('de')).toEqual([GERMAN.replace('Wien', 'Munich')]);
});

test("the event is in English for scripts, and has the user's language beside that", () => {
  const due = fireLate().events.find(({ type }) => type === 'reminder_due');
  expect([due.body, due.bodyByLanguage]).toEqual([ENGLISH, { de: GERMAN }]);
});

test('a backup carries the facts, and one without them keeps its text', async () => {
  const backup = await fireLate().call('export_backup');
  expect(backup.fired[0].body).toBe(ENGLISH);
  const { call, bodies } = start();
  await call('restore_backup', { text: JSON.stringify(backup) });
  expect(bodies('fr')).toEqual([FRENCH]);
  delete backup.fired[0].facts;
  await call('restore_backup', { text: JSON.stringify(backup) });
  expect(bodies('fr')).toEqual([ENGLISH]);
});

test('a language can put the phrases of a rule in its own order', () => {
  const fields = { title: 'x', time: '10:00', rrule: 'FREQ=WEEKLY;BYDAY=TU', location: earth('Asia/Tokyo') };
  expect(start().callIn('ja', 'save_reminder', fields).description).toMatch(/^東京都?で毎週の火曜日 10:00$/);
});

test("a named day can be given in the reader's language, and is stored in English", async () => {
  const { callIn } = start();
  const save = (fields) => callIn('de', 'save_reminder', { title: 'x', ...fields });
  expect(save({ calendarDay: 'ostern' })).toMatchObject({ calendarDay: 'Easter', nextLocal: '2026-04-05T09:00' });
  expect(save({ text: 'Eier kaufen Ostern' }).nextLocal).toBe('2026-04-05T09:00');
  expect(save({ calendarDay: 'every Vollmond' })).toMatchObject({ calendarDay: 'full Moon', repeat: 'always' });
  const { readings } = await callIn('de', 'read_text', { text: 'Ostern' });
  expect(readings[0]).toMatchObject({ kind: 'find_date', name: 'Easter' });
});

test('a copied line has local names and weekdays', () => {
  const locations = [earth('Europe/Vienna'), earth('Asia/Tokyo', { label: 'Ops' })];
  const { line } = start().callIn('de', 'convert_time', { text: '2026-03-17 20:00', tz: 'Europe/Vienna', locations });
  expect(line).toMatch(/^Di\., 17\. März, 20:00 Wien · Mi\.? 04:00 Tokio \(Ops\)$/);
});
