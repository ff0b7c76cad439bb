import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { calendar, meeting } from '../../support/ics.ts';
import { withProgram } from '../../support/needs.ts';
import { freePort } from '../../support/process.ts';
import { startService, tempDir } from '../../support/service.ts';

const LOGIN = { username: 'ops', password: 'pässword 1' };

async function startRadicale() {
  const [folder, port] = [tempDir(), await freePort()];
  writeFileSync(join(folder, 'users'), `${LOGIN.username}:${LOGIN.password}\n`);
  const settings = `[server]\nhosts = 127.0.0.1:${port}\n[auth]\ntype = htpasswd\nhtpasswd_filename = ${join(folder, 'users')}\nhtpasswd_encryption = plain\ndelay = 0\n[storage]\nfilesystem_folder = ${join(folder, 'data')}\n`;
  writeFileSync(join(folder, 'config'), settings);
  const server = spawn('radicale', ['--config', join(folder, 'config')], { stdio: 'ignore' });
  onTestFinished(() => void server.kill());
  const url = `http://127.0.0.1:${port}`;
  const authorization = `Basic ${Buffer.from(`${LOGIN.username}:${LOGIN.password}`).toString('base64')}`;
  const send = async (method, path, body) =>
    (await fetch(`${url}/ops/${path}`, { method, body, headers: { authorization } })).status;
  const make = (name) =>
    send(
      'MKCALENDAR',
      name,
      `<c:mkcalendar xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"><set><prop><displayname>${name}</displayname></prop></set></c:mkcalendar>`,
    );
  await expect.poll(() => make('Work').catch(() => 0)).toBe(201);
  await make('Family');
  return {
    url,
    put: (start, end) =>
      send('PUT', 'Work/review.ics', calendar(meeting('R&D <review> ü', start, end, 'RRULE:FREQ=DAILY;COUNT=2'))),
  };
}

withProgram('radicale')('a CalDAV account', () => {
  test('its calendars are found, one is chosen, and an event is seen to move', async () => {
    const { url, put } = await startRadicale();
    const { call } = startService();
    await put('20260317T1000', '20260317T1100');
    const refused = await call('save_feed', { url, ...LOGIN }).catch((error) => error);
    expect(refused.candidates.map(({ name }) => name).sort()).toEqual(['Family', 'Work']);
    expect(await call('save_feed', { url, ...LOGIN, calendar: 'work' })).toMatchObject({
      name: 'Work',
      kind: 'caldav',
    });
    const events = () => call('list_events').events.map(({ title, startIso }) => `${title} ${startIso.slice(8, 16)}`);
    expect(events()).toEqual(['R&D <review> ü 17T10:00', 'R&D <review> ü 18T10:00']);

    await put('20260319T1400', '20260319T1500');
    expect((await call('refresh_feeds')).feeds[0].problem).toBeNull();
    expect(events()).toEqual(['R&D <review> ü 19T14:00', 'R&D <review> ü 20T14:00']);
    expect(await call('save_feed', { url: `${url}/ops/Family/`, ...LOGIN })).toMatchObject({
      name: 'Family',
      eventCount: 0,
    });
  });

  test('a wrong password is named as that', async () => {
    const { url } = await startRadicale();
    await expect(startService().call('save_feed', { url, ...LOGIN, password: 'wrong' })).rejects.toMatchObject({
      field: 'password',
      message: expect.stringMatching(/^127.0.0.1:\d+ refused the user name or the password/),
    });
  });
});
