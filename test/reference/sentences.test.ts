import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { referencePath, withReference } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

async function score(...languages: string[]) {
  const { url } = await startServer({ zone: 'UTC' });
  const args = [referencePath('sentences/score.mjs'), url, referencePath('sentences'), ...languages, '--json'];
  return Object.entries(JSON.parse((await promisify(execFile)(process.execPath, args)).stdout));
}

withReference('typed sentences', () => {
  test(
    'in English 97% are right, none is wrong in silence, and at most 15% have a note',
    { timeout: 120_000 },
    async () => {
      const results = await score('en');
      expect(results.map(([name, { total }]) => [name, total])).toEqual([
        ['reminders-en', 134],
        ['times-en', 415],
      ]);
      for (const [name, { right, rightNoted, wrongSilently, total }] of results) {
        expect(wrongSilently, name).toBe(0);
        expect(right / total, name).toBeGreaterThanOrEqual(0.97);
        expect(rightNoted / right, name).toBeLessThanOrEqual(0.15);
      }
    },
  );

  test('in other languages 95% are right, and none is wrong in silence', { timeout: 120_000 }, async () => {
    const results = await score('de', 'es', 'pt', 'ja', 'zh');
    expect(results).toHaveLength(10);
    for (const [name, { right, wrongSilently, total }] of results) {
      expect(wrongSilently, name).toBe(0);
      expect(right / total, name).toBeGreaterThanOrEqual(0.95);
    }
  });
});
