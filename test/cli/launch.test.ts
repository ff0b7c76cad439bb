import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasDisplay } from '../../src/main/cli/launch.ts';
import { earth } from '../support/places.ts';
import { postTo, startOrrery, startStandIn } from '../support/process.ts';
import { tempDir } from '../support/service.ts';

test('what serve acknowledged is there after it is killed', async () => {
  const args = ['serve', '--port', '0', '--data-dir', tempDir()];
  const first = startOrrery(args);
  const saved = await postTo(await first.address(), 'save_location', earth('Asia/Tokyo'));
  await first.stop('SIGKILL');
  expect((await postTo(await startOrrery(args).address(), 'list_locations')).locations).toContainEqual(saved);
});

test('serve explains a port in use', async () => {
  const { port } = await startStandIn(() => undefined);
  const { code, stderr } = await startOrrery(['serve'], { ORRERY_PORT: String(port) }).finished;
  expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^Port ${port} is in use.*\\n$`))]);
});

test('an unknown flag is refused', async () => {
  expect(await startOrrery(['serve', '--prot', '1']).finished).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--port'),
  });
});

test('macOS and Windows always have a display, and Linux has one if the environment names it', () => {
  const cases = [
    ['darwin', {}],
    ['win32', {}],
    ['linux', {}],
    ['linux', { WAYLAND_DISPLAY: 'wayland-0' }],
  ];
  expect(cases.map(([platform, env]) => hasDisplay(platform, env))).toEqual([true, true, false, true]);
});

describe.skipIf(process.platform !== 'linux')('where the tray app cannot run (needs Linux)', () => {
  async function expectBrowserVersion(env, reason, port = 0) {
    const orrery = startOrrery(['--port', String(port)], { WAYLAND_DISPLAY: '', ...env });
    expect(await (await fetch(await orrery.address())).text()).toContain('<title>Orrery</title>');
    expect(orrery.output.stdout.split('\n')[0]).toMatch(reason);
    return orrery;
  }

  test('with no display, it says so in a line and serves', () =>
    expectBrowserVersion({ DISPLAY: '' }, /^There is no display.*browser/));

  test.each([
    ['fails', (_request, response) => response.writeHead(404).end(), /^Electron's binary .*browser/],
    ['stalls', () => undefined, /still being downloaded/],
  ])("if Electron's download %s, it says so and serves, even with its port taken", async (name, mirror, reason) => {
    const { url, port } = await startStandIn(mirror);
    const env = {
      DISPLAY: ':0',
      ELECTRON_MIRROR: `${url}/`,
      ELECTRON_OVERRIDE_DIST_PATH: tempDir(),
      electron_config_cache: tempDir(),
    };
    const { output } = await expectBrowserVersion(env, reason, port);
    if (name === 'fails') await expect.poll(() => output.stdout).toMatch(/could not be downloaded \(.*404/);
  });

  test('if Electron dies as it starts, it says so and serves', async () => {
    const folder = tempDir();
    writeFileSync(join(folder, 'electron'), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
    await expectBrowserVersion({ DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder }, /^Electron could not start/);
  });
});
