import { FixedOffsetZone } from 'luxon';
import { msg, quoted, type Message } from '../../../shared/message.ts';
import { parseOffsetMinutes } from '../time/zones.ts';

const MAX_HOURS = 14;

/**
 * Rewrites an offset that has no "UTC" or no sign so that the place reader takes it. Programs give one in hours,
 * minutes, seconds or milliseconds, and its size tells which. Any other text is returned as it is.
 */
export function withOffsetSpelledOut(typed: string, warn: (reason: Message) => void): string {
  const text = typed
    .normalize('NFKC')
    .replace(/^[−–]/, '-')
    .replace(/(?<=:\d\d):00$|\s*(?:h|hrs?|hours?)$/i, '');
  if (!/^[+-]?\d+(?:[.,:]\d+)?$/.test(text)) return typed;
  const signed = /^[+-]/.test(text) ? text : `+${text}`;
  const value = Number(text.replace(',', '.'));
  const isClockForm = /[.,:]|^[+-]?0\d|^[+-]1[0-4](?:00|30|45)$/.test(text);
  let minutes = isClockForm || Math.abs(value) <= MAX_HOURS ? parseOffsetMinutes(signed) : undefined;
  minutes ??= [value * 60, value, value / 60, value / 60_000].find(
    (each) => Math.abs(each) <= MAX_HOURS * 60 && each % 15 === 0,
  );
  // A spreadsheet drops the first zero of -0500.
  minutes ??= /^[+-]\d{3}$/.test(signed) ? parseOffsetMinutes(signed) : undefined;
  if (minutes === undefined) return typed;
  const offset = `UTC${FixedOffsetZone.instance(minutes).formatOffset(0, 'short')}`;
  // JavaScript counts its minutes westward, and most others eastward.
  if (minutes === value && value !== 0)
    warn(msg('{text} is read as minutes east: {offset}.', { text: quoted(typed), offset }));
  return offset;
}
