// Times that are offered to someone, as a short message in their zone. It can be read back.
import { msg, msgWithId, type Note } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import { formatDate } from '../../../shared/time-style.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { timeOf, zoneName } from '../places/clock-name.ts';
import type { Place } from '../places/place.ts';
import { isNear, offEarthEntries, type Writing } from '../reading/placing/describe.ts';
import type { BundledZone } from '../time/zones.ts';

export interface Recipient {
  readonly zone: BundledZone;
  /** The zone is called after this city, if that leaves no doubt about it. */
  readonly city?: string;
}

const offsetAt = ({ zone }: ZoneClock, utcMs: number): string => `UTC${zone.formatOffset(utcMs, 'short')}`;

/** Where the clocks change, a wall time alone could mean two instants, or hide an hour. */
const meetsClockChange = ({ startMs, endMs }: Interval, clock: ZoneClock): boolean =>
  offsetAt(clock, startMs) !== offsetAt(clock, endMs) || clock.resolve(clock.localMs(startMs)).kind === 'twice';

function slotText(
  { startMs, endMs }: Interval,
  clock: ZoneClock,
  hasOffsets: boolean,
  { style, say, nowMs }: Writing,
): string {
  const time = (utcMs: number): string => formatClockTime(clock.localMs(utcMs), style);
  const dated = (utcMs: number): string =>
    say(
      msg('{date}, {time}', {
        date: formatDate(clock.localMs(utcMs), style, isNear(utcMs, nowMs) ? 'long' : 'full'),
        time: time(utcMs),
      }),
    );
  const [before = '', after = ''] = [startMs, endMs].map((utcMs) => (hasOffsets ? ` ${offsetAt(clock, utcMs)}` : ''));
  return endMs - startMs < DAY_MS && before === after
    ? `${dated(startMs)}–${time(endMs)}${after}`
    : say(msg('{start} to {end}', { start: dated(startMs) + before, end: dated(endMs) + after }));
}

/** Gives the times in order, each once. Those of the places that are off Earth get their own time beside each. */
export function offerOf(
  slots: readonly Interval[],
  { zone, city }: Recipient,
  places: readonly Place[],
  writing: Writing,
): Note {
  const clock = new ZoneClock(zone);
  const ordered = slots.toSorted((a, b) => a.startMs - b.startMs || a.endMs - b.endMs);
  const hasOffsets = slots.some((slot) => meetsClockChange(slot, clock));
  const lines = new Set(
    ordered.map((slot) =>
      [slotText(slot, clock, hasOffsets, writing), ...offEarthEntries(places, slot.startMs, slot.endMs, writing)].join(
        ' · ',
      ),
    ),
  );
  return msgWithId(
    'meeting.offer',
    '{count, plural, one {This suits me} =2 {Either of these suits me} other {Any of these suits me}} ({zone}):\n{times}',
    {
      count: lines.size,
      zone: timeOf(isolated(zoneName(zone.name, city === undefined ? [] : [city], writing.zonesOf)), zone.name),
      times: [...lines].join('\n'),
    },
  );
}
