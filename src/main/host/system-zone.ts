import { InputError } from '../engine/errors.ts';
import { findZone } from '../engine/time/zones.ts';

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

/** The computer's zone; undefined if the bundled rules do not know it. */
export function systemZone(): string | undefined {
  // A runtime gives no name at all for a zone that is newer than itself, and TZ may then still hold it.
  const reported = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  const name = reported && reported !== 'Etc/Unknown' ? reported : (process.env.TZ?.replace(/^:/, '') ?? '');
  try {
    return findZone(CURRENT_NAMES[name] ?? name).name;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
