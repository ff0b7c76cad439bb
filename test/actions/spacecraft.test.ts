import { describe, expect, test } from 'vitest';
import { trayIcons, trayMenu } from '../../src/main/desktop/platform/tray-content.ts';
import { SCRIPT_STYLE } from '../../src/shared/time-style.ts';
import { startReading } from '../support/reading.ts';
import { startReminders } from '../support/reminders.ts';
import { refusal, startService } from '../support/service.ts';

const DAY = 86_400_000;
/** NASA gives this as the day on which Voyager 1 is one light-day from Earth, to within a few days. */
const LIGHT_DAY = { now: '2026-11-16T13:00Z', zone: 'America/New_York' };
const names = (call) => call('list_spacecraft').spacecraft.map(({ name }) => name);

describe('the search', () => {
  test.each([
    ['Voyager 1', ['-31']],
    ['voyager', ['-31', '-32']],
    ['Webb', ['-170']],
    ['psp', ['-96']],
    ['new hor', ['-98']],
    ['Lucy, London', []],
  ])('finds %s', (query, ids) => {
    const { call } = startService();
    const asked = call('search_places', { query, withSpacecraft: true });
    expect(asked.spacecraft.map(({ horizonsId }) => horizonsId)).toEqual(ids);
    expect(call('search_places', { query })).toEqual({ places: asked.places });
  });
});

describe('the box', () => {
  test.each([
    ['Voyager 1', '-31'],
    ['voyager', '-31'],
    ['add Voyager 2', '-32'],
    ['Pioneer 10', '-23'],
    ['Webb', '-170'],
    ['PSP', '-96'],
    ['ボイジャー1号', '-31', 'ja'],
    ['旅行者2号', '-32', 'zh'],
  ])('offers %s first', async (text, spacecraft, language = 'en') => {
    const [first] = await startReading().readings(text, { language });
    expect(first).toMatchObject({ kind: 'add_spacecraft', spacecraft });
  });

  test.each([
    ['Lucy, London', 'add_place'],
    ['Juno in Tokyo', 'add_place'],
    ['Webb, Paris', 'add_place'],
    ['Hera', 'add_place'],
    ['Wind', 'add_place'],
    ['Ceres', 'add_place'],
    ['Mars', 'add_place'],
    ['message Lucy tomorrow', 'reminder'],
    ['message Webb tomorrow', 'reminder'],
    ['明天给Lucy发消息', 'reminder', 'zh'],
    ['明日Lucyにメッセージ', 'reminder', 'ja'],
    ['message Lucy tomorrow?', 'show_time'],
    ['juice at 8am', 'reminder'],
    ['call Juno in 20 min', 'reminder'],
    ['remind me to message Voyager 1 tomorrow', 'reminder'],
  ])('leaves %s as it was', async (text, kind, language = 'en') => {
    expect((await startReading().readings(text, { language }))[0].kind).toBe(kind);
  });

  test('lists an everyday name after the cities, and says how it reads one that is no city', async () => {
    const { readings } = startReading();
    expect((await readings('Hera')).at(-1).spacecraft).toBe('-91');
    expect(await readings('Juice')).toMatchObject([{ spacecraft: '-28', noteIds: ['reading.as_spacecraft'] }]);
  });

  test.each([
    ['en', 'How long does a message to Voyager 1 take?'],
    ['en', 'How long does it take to send a message to Voyager 1?'],
    ['en', 'light delay to voyager'],
    ['en', 'how far is Voyager 1'],
    ['de', 'Wie lange braucht eine Nachricht zu Voyager 1?'],
    ['de', 'Wie lange dauert ein Signal zur Voyager 1?'],
    ['fr', 'Combien de temps met un message pour atteindre Voyager 1 ?'],
    ['es', '¿Cuánto tarda un mensaje en llegar a la Voyager 1?'],
    ['pt', 'Quanto tempo leva uma mensagem para chegar à Voyager 1?'],
    ['ja', 'ボイジャー1号までの通信遅延は？'],
    ['ja', 'ボイジャー1号にメッセージが届くまでどのくらいかかる？'],
    ['zh', '信号到旅行者1号要多久？'],
    ['zh', '给旅行者1号发消息要多久？'],
  ])('answers in %s: %s', async (language, text) => {
    const { readings, problem } = await startReading(LIGHT_DAY).call('read_text', { text, language });
    expect(problem).toBeUndefined();
    expect(readings.map(({ kind }) => kind)).toEqual(['answer']);
    expect(readings[0].title).toMatch(/(?<!\d)(24|23\D+5\d)(?!\d)/);
  });

  test.each([
    ['en', 'Can you message Lucy?'],
    ['en', 'did Lucy get my message?'],
    ['en', 'message Juno?'],
    ['en', 'Can you message Ana?'],
    ['en', 'Can you message Lucy tomorrow?'],
    ['de', 'Hast du eine Nachricht von Lucy?'],
    ['fr', 'Un message pour Lucy ?'],
    ['es', '¿Un mensaje para Lucy?'],
    ['pt', 'Uma mensagem para Lucy?'],
    ['ja', 'Lucyにメッセージ？'],
    ['zh', '给Lucy发消息？'],
  ])('takes a mere message for no light delay in %s: %s', async (language, text) => {
    const { readings, problem } = await startReading().call('read_text', { text, language });
    expect(readings.map(({ kind }) => kind)).not.toContain('answer');
    expect(problem ?? '').not.toContain('no planet');
  });

  test.each([
    ['en', 'How long does a message to Lucy take?'],
    ['en', 'what is the distance to Lucy?'],
    ['de', 'Wie lange braucht eine Nachricht zu Lucy?'],
    ['fr', 'Combien de temps met un message pour atteindre Lucy ?'],
    ['es', '¿Cuánto tarda un mensaje en llegar a Lucy?'],
    ['pt', 'Quanto tempo leva uma mensagem para chegar a Lucy?'],
    ['ja', 'Lucyにメッセージが届くまでどのくらいかかる？'],
    ['zh', '给Lucy发消息要多久？'],
  ])('answers for an everyday name in %s: %s', async (language, text) => {
    expect(await startReading().readings(text, { language })).toMatchObject([
      { kind: 'answer', title: expect.stringContaining('Lucy') },
    ]);
  });

  test('a saved person goes before the spacecraft of that name', async () => {
    const { call, readings } = startReading();
    call('save_location', { type: 'earth', tz: 'Asia/Tokyo', label: 'Lucy' });
    call('save_location', { type: 'planet', mission: 'Perseverance', label: 'Juno' });
    call('save_location', { type: 'earth', tz: 'America/Los_Angeles', label: 'Voyager team' });
    expect((await readings('how far is Voyager'))[0].title).toMatch(/to Voyager 1$/);
    expect(await readings('how far away is Lucy?')).toEqual([]);
    expect((await readings('How long does a message to Juno take?'))[0].title).toMatch(/from Earth to Mars$/);
    expect((await readings('signal from Lucy to Voyager 1?'))[0].title).toMatch(/from Earth to Voyager 1$/);
  });

  test('one whose table has ended is offered in whole sentences', async () => {
    const [{ understood }] = await startReading().readings('BepiColombo');
    expect(understood).toMatch(/^BepiColombo\. The trajectory .* JPL\.$/);
  });

  test('an answer keeps the direction, says how far off it may be, and names the end of a table', async () => {
    const { call, readings } = startReading();
    expect((await readings('signal from Voyager 2 to Mars'))[0].title).toMatch(/from Voyager 2 to Mars$/);
    expect((await readings('How long does a message to Juno take?'))[0].detail).toContain('Juno is placed at Jupiter');
    const { problem } = await call('read_text', { text: 'light delay to Voyager 1 on 5 March 2040' });
    expect(problem).toMatch(/^The trajectory of Voyager 1 ends on 1\d January 2033\./);
  });
});

describe('among the clocks', () => {
  test('a spacecraft is added once, stays out of the locations, and comes back to its place', () => {
    const { call } = startService(LIGHT_DAY);
    const before = [call('list_locations'), call('list_clocks')];
    for (const spacecraft of ['voyager', 'Webb', '-96', 'Voyager 1']) call('save_spacecraft', { spacecraft });
    call('save_spacecraft', { spacecraft: 'JWST', isPinned: true });
    expect([call('list_locations'), call('list_clocks')]).toEqual(before);
    const listed = call('list_spacecraft');
    const { isPinned, formerPosition: position } = call('delete_spacecraft', { spacecraft: '-170' });
    expect(names(call)).toEqual(['Voyager 1', 'Parker Solar Probe']);
    call('save_spacecraft', { spacecraft: '-170', isPinned, position });
    expect(call('list_spacecraft')).toEqual(listed);
    expect(refusal(() => call('save_spacecraft', { spacecraft: 'Voyagr 2' })).message).toContain('mean Voyager 2?');
    expect(refusal(() => call('save_spacecraft', { spacecraft: 'mars' })).code).toBe('unknown_body');
  });

  test('one whose table has ended says when', () => {
    const { call } = startService();
    call('save_spacecraft', { spacecraft: 'Voyager 1' });
    const [craft] = call('list_spacecraft', { date: '2034-01-01' }).spacecraft;
    expect(craft).toMatchObject({ signal: null, problem: expect.stringMatching(/ends on 1\d January 2033/) });
  });

  test('a backup carries them and their reminders in version 4, and an older one takes them away', async () => {
    const { call } = startService(LIGHT_DAY);
    const older = JSON.stringify(call('export_backup'));
    call('save_spacecraft', { spacecraft: 'Voyager 1', isPinned: true });
    expect(call('export_backup').version).toBe(4);
    call('save_reminder', { title: 'Blackout', spacecraft: 'PSP', repeat: 'always' });
    const [text, ...saved] = [JSON.stringify(call('export_backup')), call('list_spacecraft'), call('list_reminders')];
    await call('restore_backup', { text: older });
    expect(names(call)).toEqual([]);
    await call('restore_backup', { text });
    expect([call('list_spacecraft'), call('list_reminders')]).toEqual(saved);
  });

  test('the tray shows the delay of one that is pinned, and lists the others', () => {
    const { call, world } = startService(LIGHT_DAY);
    call('save_spacecraft', { spacecraft: 'Voyager 1', isPinned: true });
    call('save_spacecraft', { spacecraft: 'Cassini' });
    const state = { nowMs: world.nowMs, style: SCRIPT_STYLE, clocks: [], pinned: [], ...call('list_spacecraft') };
    const [icon, other] = trayIcons('linux', state);
    expect(other).toBeUndefined();
    expect(icon.image.time).toMatch(/^(23:5\d|24:0\d)$/);
    expect(icon.tooltip).toMatch(
      /^Voyager 1: 2[34] h.*, 173 au away\nA signal sent now arrives tomorrow at 0[78]:\d\d, and its answer on Wednesday at 0[78]:\d\d\.$/,
    );
    expect(trayIcons('darwin', state)[0].title).toMatch(/Voyager 1\W? 2[34] h/);
    expect(trayMenu('linux', state).slice(0, 2)).toMatchObject([
      { label: expect.stringContaining('Voyager 1 — 173 au away') },
      { label: expect.stringContaining('no trajectory of Cassini') },
    ]);
  });
});

describe('a reminder of conjunctions', () => {
  test('comes as the link is lost, and at last says that the table has ended', () => {
    const { call, save, jumpTo, fired } = startReminders(LIGHT_DAY);
    const { id, description } = save({ spacecraft: 'Psyche', repeat: 'always' });
    expect(description).toMatch(/^Whenever Psyche goes behind the Sun, until its trajectory ends on \d+ \w+ 20\d\d$/);
    const link = (utcMs) =>
      call('light_travel', { from: 'earth', to: 'Psyche', date: new Date(utcMs).toISOString(), offline: true });
    const next = () => call('list_reminders').reminders[0].nextIso;
    // A change of its lead keeps its spacecraft.
    expect(call('save_reminder', { id, leadMinutes: 0 })).toMatchObject({ spacecraft: '-255', description });
    for (let count = 0; count < 20 && next(); count++) jumpTo(next());

    const last = fired.pop();
    expect(fired.length).toBeGreaterThan(0);
    for (const { dueMs, body } of fired) {
      expect([link(dueMs - 120_000).inConjunction, link(dueMs + 120_000).inConjunction]).toEqual([false, true]);
      expect(body).toContain('start of conjunction');
    }
    expect(last.body).toContain(`the trajectory of Psyche ends on ${description.split('ends on ')[1]}.`);
    expect(refusal(() => link(last.dueMs + DAY)).code).toBe('no_trajectory');
  });

  test('tells of the end after a sleep through it', () => {
    const { save, jumpTo, fired } = startReminders(LIGHT_DAY);
    save({ spacecraft: 'Psyche', repeat: 'always', leadMinutes: 1440 });
    jumpTo('2040-01-01');
    expect(fired.map(({ body }) => body)).toEqual([expect.stringContaining('the trajectory of Psyche ends on')]);
  });

  test('a start with a longer table takes one up again that had ended', () => {
    const { save, service, dataDir } = startReminders(LIGHT_DAY);
    const { id, nextIso } = save({ spacecraft: 'Psyche', repeat: 'always' });
    const { reminders } = service.context.store;
    reminders.put({ ...reminders.get(id), next: null });
    expect(startService({ ...LIGHT_DAY, dataDir }).call('list_reminders').reminders[0].nextIso).toBe(nextIso);
  });

  // Voyager 1 is 35° north of the ecliptic, and Webb is always on Earth's night side.
  test.each([
    [{ spacecraft: 'Voyager 1' }, 'never_occurs', /before its trajectory ends on 1\d January 2033/],
    [{ spacecraft: 'Webb' }, 'never_occurs', /does not pass behind the Sun\.$/],
    [{ spacecraft: 'Cassini' }, 'no_trajectory', /no trajectory of Cassini/],
    [{ spacecraft: 'PSP', event: 'sunrise' }, 'conflicting_fields', /only conjunctions/],
  ])('%j is refused', (fields, code, message) => {
    const { save } = startReminders(LIGHT_DAY);
    expect(refusal(() => save(fields))).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
