// These fill a real disk: a small one in memory, which only the test's own processes see.
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { calendar, meeting } from '../support/ics.ts';
import { cleanEnv, LAUNCHER, postTo, startStandIn } from '../support/process.ts';
import { tempDir } from '../support/service.ts';

const onSmallDisk = (script) => [
  ...['-rm', 'sh', '-c', `mount -t tmpfs -o size=2m disk "$ORRERY_DATA_DIR" && ${script}`],
  ...['-', process.execPath, LAUNCHER],
];
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'disk', import.meta.dirname]).status === 0;

describe.runIf(canMount)('a full disk (needs user namespaces)', () => {
  test.each(['true', '"$@" now >/dev/null'])('a start after %s names the cause', async (before) => {
    const script = `${before}; cat /dev/zero >"$ORRERY_DATA_DIR/filler" 2>/dev/null; "$@" now 2>&1; true`;
    const { stdout } = await promisify(execFile)('unshare', onSmallDisk(script), { env: cleanEnv() });
    expect(stdout).toMatch(/Cannot open .*: the disk is full\. Free some space/);
  });

  test('calendars are refused with the reason, and a reminder fires and is told of', async () => {
    const dataDir = tempDir();
    const script = 'exec "$@" serve --port 0 2>"$ORRERY_DATA_DIR/errors"';
    const child = spawn('unshare', onSmallDisk(script), { env: cleanEnv({ ORRERY_DATA_DIR: dataDir }) });
    onTestFinished(() => void child.kill('SIGKILL'));
    const [url] = /http:\S+/.exec(String(await once(child.stdout, 'data')));
    const text = calendar(meeting('Review', '20260316T1600', '20260316T1700'));
    const server = await startStandIn((_request, response) => response.end(text));
    const stream = (await fetch(`${url}/api/events`)).body.pipeThrough(new TextDecoderStream());
    await postTo(url, 'save_reminder', { title: 'Tea', at: new Date(Date.now() + 3000).toISOString() });
    const filler = `/proc/${child.pid}/root${dataDir}/filler`;
    expect(() => writeFileSync(filler, Buffer.alloc(3 * 2 ** 20))).toThrow('ENOSPC');

    for (const input of [{ url: `${server.url}/work.ics` }, { text }]) {
      const response = await fetch(`${url}/api/save_feed`, { method: 'POST', body: JSON.stringify(input) });
      expect([response.status, (await response.json()).error]).toEqual([507, expect.stringContaining('disk is full')]);
    }
    for await (const chunk of stream) if (chunk.includes('reminder_due')) break;
    expect(JSON.stringify(await postTo(url, 'list_notices'))).toMatch(/the disk is full.*'Tea'/);
    rmSync(filler);
    await expect
      .poll(async () => (await postTo(url, 'list_reminders')).fired, { timeout: 30_000 })
      .toMatchObject([{ title: 'Tea' }]);
  });
});
