import { oneLine } from '../../shared/text.ts';
import { formatDate } from '../../shared/time-style.ts';
import { DAY_MS } from '../../shared/units.ts';
import { formatClockTime, formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
import { convertTime } from '../actions/reading/convert-time.ts';
import { listEvents } from '../actions/feeds/events.ts';
import { homeFeeds } from '../app/feeds/places.ts';
import { homePlace } from '../app/home.ts';
import { timeStyle } from '../app/time-style.ts';
import { dayOf, firstReachedMs } from '../engine/clocks/clock.ts';
import type { Flags } from '../host/options.ts';
import { withData } from './data.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

/** Prints one day of home's calendars. */
export async function agenda(words: readonly string[], flags: Flags & { json?: boolean }): Promise<void> {
  const lines = await withData(flags, async (context) => {
    const { clock, label } = homePlace(context);
    const style = timeStyle(context);
    const utcMs =
      words.length === 0
        ? context.nowMs()
        : Date.parse((await convertTime.call({ text: words.join(' ') }, context)).utcIso);
    const dayMs = dayOf(clock.localMs(utcMs)) * DAY_MS;
    const [from, to] = [dayMs, dayMs + DAY_MS].map((localMs) => formatInstant(firstReachedMs(clock, localMs)));
    const reply = await listEvents.call({ from, to, homeOnly: true }, context);
    if (flags.json) return [JSON.stringify(reply)];
    const rows = reply.events.map(({ startLocal, endLocal, title, declined, where, joinUrl }) => [
      startLocal && endLocal
        ? [startLocal, endLocal].map((time) => formatClockTime(parseWallTime(time), style)).join('–')
        : 'All day',
      oneLine(declined ? `${title} (declined)` : title),
      oneLine(joinUrl ?? where ?? ''),
    ]);
    const nothing =
      homeFeeds(context).length === 0
        ? 'No calendar is connected. Add one in Settings, or with: orrery save-feed --url ADDRESS'
        : 'No events.';
    return [
      oneLine(`${formatDate(dayMs, style, 'full')}, ${label} time`),
      ...(rows.length > 0 ? alignedRows(rows) : [nothing]),
      ...footnotes(reply.notes),
    ];
  });
  printLines(lines);
}
