import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import rules from '../../src/main/engine/time/zone-rules-date.json' with { type: 'json' };
import { ZONE_RULES_VERSION } from '../../src/main/engine/time/zone-rules.ts';
import { startOrrery } from '../support/process.ts';
import { startService, tempDir } from '../support/service.ts';

const DAY_MS = 86_400_000;

test('the date of the zone rules is that of the bundled ones (npm run data:update)', () => {
  expect(rules.version).toBe(ZONE_RULES_VERSION);
});

test('rules that are over a year old are told of, and once dismissed not again until the next year', async () => {
  const { call, world } = startService({ zone: 'UTC' });
  const after = async (days) => {
    world.nowMs = Date.parse(rules.date) + days * DAY_MS;
    return (await call('list_notices')).notices;
  };
  expect(await after(360)).toEqual([]);
  const [{ key, text }] = await after(370);
  expect(text).toContain('over a year old');
  call('dismiss_notice', { key });
  expect([(await after(700)).length, (await after(740)).length]).toEqual([0, 1]);
});

test.skipIf(!existsSync('/usr/share/zoneinfo/Asia/Dhaka'))(
  'a computer with other rules for home is told of (needs tzdata)',
  async () => {
    // Almaty went from UTC+6 to UTC+5 in 2024. Dhaka's rules stand in for its old ones.
    const zones = tempDir();
    mkdirSync(join(zones, 'Asia'));
    const notices = async (source) => {
      copyFileSync(`/usr/share/zoneinfo/Asia/${source}`, join(zones, 'Asia/Almaty'));
      return (await startOrrery(['list-notices', '--json'], { TZ: 'Asia/Almaty', TZDIR: zones }).finished).stdout;
    };
    expect(await notices('Dhaka')).toMatch(/computer has Almaty at UTC\+0?6.*Orrery has it at UTC\+0?5/);
    expect(await notices('Karachi')).not.toContain('Almaty');
  },
);
