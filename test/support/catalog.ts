import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempDir } from './service.ts';

/** Makes these the only translations until the test ends. Each is under its message's key. */
export function useCatalogs(catalogs: Record<string, Record<string, string>>) {
  const folder = tempDir();
  for (const [language, patterns] of Object.entries(catalogs)) {
    const entries = Object.entries(patterns).map(
      ([key, pattern]) => `msgid ${JSON.stringify(key)}\nmsgstr ${JSON.stringify(pattern)}\n`,
    );
    writeFileSync(join(folder, `${language}.po`), ['msgid ""\nmsgstr ""\n', ...entries].join('\n'));
  }
  vi.stubEnv('ORRERY_MESSAGES', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
}
