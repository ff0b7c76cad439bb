import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { resolveOptions } from '../../src/main/host/options.ts';
import { appDataDir } from '../../src/main/host/paths.ts';

test('a flag wins over the environment', () => {
  const env = { ORRERY_PORT: '4000', ORRERY_DATA_DIR: 'from-env' };
  expect(resolveOptions({}, env)).toMatchObject({ port: 4000, dataDir: resolve('from-env') });
  expect(resolveOptions({ port: '5000', dataDir: 'from-flag' }, env)).toMatchObject({
    port: 5000,
    dataDir: resolve('from-flag'),
  });
});

test.each(['http', '-1', '65536', '80.5'])('the port %s is refused', (port) => {
  expect(() => resolveOptions({ port }, {})).toThrow('from 0 to 65535');
});

// Electron's documentation of app.getPath('appData').
test.each([
  ['linux', {}, '/home/u', '/home/u/.config'],
  ['linux', { XDG_CONFIG_HOME: '/data' }, '/home/u', '/data'],
  ['darwin', {}, '/Users/u', '/Users/u/Library/Application Support'],
  ['win32', { APPDATA: 'D:\\Roaming' }, 'C:\\Users\\u', 'D:\\Roaming'],
])('on %s with %j, data lives where the system keeps it', (platform, env, home, folder) => {
  expect(appDataDir(platform, env, home)).toBe(folder);
});
