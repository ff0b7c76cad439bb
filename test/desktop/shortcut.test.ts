import { expect, test } from 'vitest';
import { ShortcutBinding } from '../../src/main/desktop/platform/shortcut-binding.ts';
import { inEnglish } from '../../src/shared/format-message.ts';
import { startDesktop } from '../support/desktop.ts';
import { withElectron } from '../support/needs.ts';
import { postTo } from '../support/process.ts';
import { startServer, startService } from '../support/service.ts';

/** Behaves as Electron's electron_api_global_shortcut.cc does. Through Wayland's portal, `unregister` does nothing. */
function startBinding({ usesPortal = false, taken = [] } = {}) {
  const callbacks = new Map();
  const read = (keys) => {
    if (keys.endsWith('F0')) throw new TypeError('Error processing argument at index 0, conversion failure');
    return keys;
  };
  const registry = {
    register: (keys, callback) => !taken.includes(read(keys)) && Boolean(callbacks.set(keys, callback)),
    unregister: (keys) => void (read(keys) && !usesPortal && callbacks.delete(keys)),
  };
  let presses = 0;
  const binding = new ShortcutBinding(registry, () => presses++);
  const opens = (keys) => {
    const before = presses;
    callbacks.get(keys)?.();
    return presses > before;
  };
  return { binding, opens, held: () => [...callbacks.keys()] };
}

test.each([false, true])('only the chosen keys open the popover (through the portal: %s)', (usesPortal) => {
  const { binding, opens, held } = startBinding({ usesPortal });
  const after = (keys) => (binding.change(keys), ['Alt+A', 'Alt+B'].filter(opens));
  expect(['Alt+A', 'Alt+B', 'Alt+A', null].map(after)).toEqual([['Alt+A'], ['Alt+B'], ['Alt+A'], []]);
  expect(held()).toEqual(usesPortal ? ['Alt+A', 'Alt+B'] : []);
});

test.each([
  ['Control+F0', /^Control\+F0 names a key that does not exist/],
  ['Alt+T', /^Another app has these keys/],
])('%s gives a reason, and other keys can then be chosen', (keys, reason) => {
  const { binding, opens } = startBinding({ taken: ['Alt+T'] });
  binding.change(keys);
  expect(inEnglish(binding.problem)).toMatch(reason);
  binding.change('Alt+A');
  expect([binding.problem, opens('Alt+A')]).toEqual([undefined, true]);
});

test('only function keys that exist can be saved', async () => {
  const { post } = await startServer();
  const status = async (key) => (await post({ action: 'save_settings', popoverShortcut: `Control+${key}` })).status;
  expect(await Promise.all(['F0', 'F00', 'F01', 'F25'].map(status))).toEqual([400, 400, 400, 400]);
  expect(await Promise.all(['F', '0', 'F1', 'F10', 'F19'].map(status))).toEqual([200, 200, 200, 200, 200]);
});

function storeMissingKey() {
  const started = startService();
  const { store } = started.service.context;
  store.write(() => store.settings.change({ popoverShortcut: 'Control+F0' }));
  return started;
}

test('settings can be read and changed while Control+F0 is stored', async () => {
  const { call } = storeMissingKey();
  expect(await call('save_settings', { theme: 'dark' })).toMatchObject({
    theme: 'dark',
    popoverShortcut: 'Control+F0',
  });
});

withElectron('the tray app with Control+F0 stored', () => {
  test('starts, says what is wrong, and takes other keys', async () => {
    const url = await (await startDesktop(storeMissingKey().dataDir)).address();
    const problem = async () => (await postTo(url, 'app_status')).shortcutProblem;
    expect(await problem()).toContain('Control+F0 names a key that does not exist');
    await postTo(url, 'save_settings', { popoverShortcut: 'Control+Alt+F19' });
    await expect.poll(async () => String(await problem())).not.toContain('F0');
    await postTo(url, 'save_settings', { popoverShortcut: null });
    await expect.poll(problem).toBeNull();
  });
});
