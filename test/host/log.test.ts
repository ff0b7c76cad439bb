import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { configureLog, log } from '../../src/main/host/log.ts';
import { tempDir } from '../support/service.ts';

test('the log file keeps the newest entries of its level, in a bounded size', () => {
  const silenced = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void [silenced.mockRestore(), configureLog({ level: 'warn' })]);
  const folder = tempDir();
  configureLog({ level: 'warn', file: join(folder, 'orrery.log') });
  for (let count = 0; count < 500; count++) log('warn', 'x'.repeat(7000));
  log('error', new Error('Last, with Bearer abc'));
  log('info', 'Unheard');
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).size <= 512 * 1024)).toEqual([true, true]);
  expect(readFileSync(join(folder, 'orrery.log'), 'utf8')).toMatch(/Last, with Bearer \[token\](?!.*Unheard)/s);
});
