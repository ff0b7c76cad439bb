// Each writing action runs once in a new process, which has loaded no holidays, cities or orbits.
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/main/actions/index.ts';
import { kebabCase } from '../../src/main/cli/usage.ts';
import { calendar } from '../support/ics.ts';
import { ellipse, startMovingHorizons } from '../support/orbits.ts';
import { earth, planet } from '../support/places.ts';
import { startOrrery } from '../support/process.ts';
import { startService } from '../support/service.ts';

const SAVED = { type: 'saved', id: 5 };
const reminders = (call) => call('list_reminders').reminders;
const labels = (call) => call('list_locations').locations.map(({ label }) => label);
const originOfHera = (call) => call('list_trajectories').trajectories.find(({ name }) => name === 'Hera').origin;
const HERA = { heading: 'Hera (spacecraft) (-91)', path: ellipse(1.64, 0.38) };

/** Each action has its input, a look at the data, and what that look finds after exactly one write. */
const WRITES = {
  save_location: [earth('Europe/Paris', { holidays: 'FR' }), (call) => labels(call).slice(5), ['Paris']],
  reorder_locations: [{ ids: [5] }, (call) => labels(call)[0], 'Far'],
  delete_location: [{ id: 5 }, (call) => labels(call).length, 4],
  restore_location: [{ id: 6 }, (call) => labels(call).slice(5), ['Gone']],
  import_locations: [{ text: 'Name,City,Holidays\nDesk,Lisbon,PT' }, (call) => labels(call).slice(5), ['Desk']],
  adopt_days_off: [{}, (call) => call('list_locations').locations.at(-1).holidays, 'IL'],
  undo_adopt_days_off: [{}, (call) => call('list_locations').locations.at(-1).holidays, undefined],
  decline_days_off: [{}, (call) => call('days_off_offer').changes, []],
  save_group: [{ name: 'New', locations: [SAVED] }, (call) => call('list_groups').groups.length, 2],
  delete_group: [{ name: 'Team' }, (call) => call('list_groups').groups, []],
  save_reminder: [
    { title: 'New', time: '09:00', repeat: 'work_days', location: SAVED },
    (call) => reminders(call).length,
    2,
  ],
  snooze_reminder: [{ id: 1 }, (call) => reminders(call)[0].isSnoozed, true],
  skip_reminder: [{ id: 1 }, (call) => reminders(call)[0].hasSkip, true],
  pause_reminder: [{ id: 1 }, (call) => reminders(call)[0].isPaused, true],
  dismiss_reminder: [{ id: 1 }, (call) => call('list_reminders').fired[0].dismissed, true],
  delete_reminder: [{ id: 1 }, reminders, []],
  restore_reminder: [{ id: 2 }, (call) => reminders(call).length, 2],
  save_spacecraft: [{ spacecraft: 'Webb' }, (call) => call('list_spacecraft').spacecraft.length, 1],
  delete_spacecraft: [{ spacecraft: 'Webb' }, (call) => call('list_spacecraft').spacecraft, []],
  update_trajectories: [{ bodies: ['Hera'] }, originOfHera, 'updated'],
  delete_trajectory: [{ body: 'Hera' }, originOfHera, 'bundled'],
  restore_trajectory: [{ horizonsId: '-91' }, originOfHera, 'updated'],
  save_settings: [{ hours: 12 }, (call) => call('get_settings').hours, 12],
  restore_backup: [{ text: ACTIONS.find(({ name }) => name === 'restore_backup').example.text }, labels, []],
  create_token: [{ name: 'Second' }, (call) => call('list_tokens').tokens.length, 2],
  revoke_token: [{ id: 1 }, (call) => call('list_tokens').tokens, []],
  save_access: [{ tokensOn: true }, (call) => call('get_access').tokensOn, true],
  dismiss_data_notice: [{}, (call) => call('app_status').dataNotice, null],
  dismiss_notice: [{ key: 'old' }, (_call, store) => store.settings.get('dismissedNotices'), ['old']],
  install_command: [{}, (call) => call('get_installation').commandPath, null],
  save_feed: [{ text: calendar() }, (call) => call('list_feeds').feeds.length, 2],
  refresh_feeds: [{}, (call) => call('list_feeds').feeds[0].problem, null],
  delete_feed: [{ id: 1 }, (call) => call('list_feeds').feeds, []],
  restore_feed: [{ id: 2 }, (call) => call('list_feeds').feeds.length, 2],
  share_feed: [{}, (call) => call('list_feed_keys').keys.length, 2],
  revoke_feed_key: [{ id: 1 }, (call) => call('list_feed_keys').keys, []],
  cancel_job: [{ jobId: 'none' }, (call) => call('list_jobs').jobs, []],
};

const PLACES = [earth('Europe/Berlin', { holidays: 'DE-BY' }), planet('pluto')];
const CASES = ACTIONS.filter(({ writes }) => writes).flatMap(({ name }) =>
  PLACES.slice(0, name.endsWith('reminder') ? 2 : 1).map((place) => [name, place.planet ?? place.tz, place]),
);

test.each(CASES)('%s, with a place in %s', async (name, _where, place) => {
  const { env } = name.includes('trajector') ? (await startMovingHorizons({ '-91': HERA })).options : { env: {} };
  const { call, service, world, dataDir } = startService({ isDesktop: true, env });
  call('save_location', { ...place, label: 'Far' });
  call('delete_location', { id: call('save_location', { ...place, label: 'Gone' }).id });
  call('save_group', { name: 'Team', locations: [SAVED] });
  call('create_token', { name: 'First' });
  for (const title of ['Fired', 'Deleted'])
    call('save_reminder', { title, time: '09:00', repeat: 'daily', location: SAVED });
  call('delete_reminder', { id: 2 });
  service.context.store.settings.change({ dataNotice: 'A notice.' });
  if (name.endsWith('days_off')) {
    call('save_location', earth('Asia/Jerusalem'));
    service.context.store.settings.change({ localWorkOffered: false });
    if (name.startsWith('undo')) call('adopt_days_off');
  }
  if (name === 'delete_spacecraft') call('save_spacecraft', { spacecraft: 'Webb' });
  if (name.endsWith('_trajectory')) {
    // A fetched table counts only if it is newer than the bundled one.
    world.nowMs = Date.now();
    await call('update_trajectories', { bodies: ['Hera'] });
  }
  if (name === 'restore_trajectory') call('delete_trajectory', { body: 'Hera' });
  if (name.includes('feed')) {
    await call('save_feed', { text: calendar() });
    await call('delete_feed', { id: (await call('save_feed', { text: calendar() })).id });
    call('save_access', { tokensOn: true });
    call('share_feed');
  }
  world.nowMs += 7 * 86_400_000;
  service.tick();

  const [input, look, expected] = WRITES[name];
  const flags = Object.entries(input).map(
    ([field, value]) => `--${kebabCase(field)}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  expect(
    await startOrrery([kebabCase(name), ...flags, '--json'], { ...env, ORRERY_DATA_DIR: dataDir }).finished,
  ).toMatchObject({ code: 0, stderr: '' });
  expect(look(call, service.context.store)).toEqual(expected);
});
