import { readlinkSync } from 'node:fs';
import { zoneNames } from '../engine/time/zone-rules.ts';

/** ICU still reports these zones by names that their cities have given up. */
const CURRENT_NAMES: Partial<Record<string, string>> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Etc/UTC': 'UTC',
  'Europe/Kiev': 'Europe/Kyiv',
};

function knownZone(nameOrPath: string | undefined): string | undefined {
  const name = nameOrPath?.replace(/^:|^.*\/zoneinfo[^/]*\/(?:posix\/)?/, '') ?? '';
  return CURRENT_NAMES[name] ?? (zoneNames().includes(name) ? name : undefined);
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

function runtimeZone(): string | undefined {
  // Node keeps the zone that it found at start until TZ is assigned or deleted.
  if (process.env.TZ === undefined) delete process.env.TZ;
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/**
 * The computer's zone at this moment; undefined if the bundled rules do not know it. The runtime is asked last, as it
 * has no name for a zone that is newer than itself.
 */
export function systemZone(
  tz: string | undefined = process.env.TZ,
  localtimeLink = '/etc/localtime',
): string | undefined {
  if (tz && !tz.endsWith(localtimeLink)) return knownZone(tz);
  return knownZone(linkTarget(localtimeLink) ?? runtimeZone());
}
