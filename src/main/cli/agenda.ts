import { listOf, msg } from '../../shared/message.ts';
import { oneLine } from '../../shared/text.ts';
import { formatDate } from '../../shared/time-style.ts';
import { DAY_MS } from '../../shared/units.ts';
import { formatClockTime, formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
import { convertTime } from '../actions/reading/convert-time.ts';
import { listEvents } from '../actions/feeds/events.ts';
import { homeFeeds } from '../app/feeds/places.ts';
import { homePlace } from '../app/home.ts';
import { speakerFor } from '../app/say.ts';
import { timeStyle } from '../app/time-style.ts';
import { dayOf, firstReachedMs } from '../engine/clocks/clock.ts';
import { shownLabel } from '../engine/places/appearance.ts';
import { withDataForUser, type CommandFlags } from './data.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

/** Prints one day of home's calendars. */
export async function agenda(words: readonly string[], flags: CommandFlags): Promise<void> {
  const lines = await withDataForUser(flags, async (context) => {
    const home = homePlace(context);
    const { clock } = home;
    const say = speakerFor(context);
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
        : say(msg('All day')),
      oneLine(declined ? say(msg('{title} (declined)', { title })) : title),
      oneLine(joinUrl ?? where ?? ''),
    ]);
    const nothing =
      homeFeeds(context).length === 0
        ? msg('No calendar is connected. Add one in Settings, or with: orrery save-feed --url ADDRESS')
        : msg('No events.');
    return [
      oneLine(say(listOf([formatDate(dayMs, style, 'full'), msg('{city} time', { city: shownLabel(home) })], 'comma'))),
      ...(rows.length > 0 ? alignedRows(rows) : [say(nothing)]),
      ...footnotes(reply.notes),
    ];
  });
  printLines(lines);
}
