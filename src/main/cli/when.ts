import type { Say } from '../../shared/format-message.ts';
import { msg } from '../../shared/message.ts';
import { oneLine } from '../../shared/text.ts';
import { formatClockTime, parseWallTime, type ClockStyle } from '../../shared/wall-clock.ts';
import { convertTime } from '../actions/reading/convert-time.ts';
import { toLocationInput } from '../app/readers.ts';
import { speakerFor } from '../app/say.ts';
import { timeStyle } from '../app/time-style.ts';
import { InputError } from '../util/errors.ts';
import { withDataForUser, type CommandFlags } from './data.ts';
import { placesToShow } from './named-places.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

export interface WhenFlags extends CommandFlags {
  readonly in?: string[];
  readonly tz?: string;
  readonly from?: string;
  readonly dateOrder?: string;
  readonly line?: boolean;
}

type Reply = Awaited<ReturnType<typeof convertTime.call>>;

function describe(
  { understood, otherReadings, localTimes, holidayNotes }: Reply,
  style: ClockStyle,
  say: Say,
): string[] {
  const rows = localTimes.map(({ label, dayText, startTime, endTime, isWorkHour, isStaffed, holiday }) => [
    oneLine(label),
    [startTime, endTime ?? []]
      .flat()
      .map((time) => formatClockTime(parseWallTime(time), style))
      .join('–'),
    dayText,
    isStaffed ? say(isWorkHour ? msg('working') : (holiday ?? msg('off work'))) : '',
  ]);
  return [
    oneLine(understood),
    ...otherReadings.map((other) => oneLine(say(msg('Or: {reading}', { reading: other.understood })))),
    '',
    ...alignedRows(rows),
    ...footnotes(holidayNotes),
  ];
}

export async function when(words: readonly string[], flags: WhenFlags): Promise<void> {
  const { tz, from, dateOrder } = flags;
  const lines = await withDataForUser(flags, async (context) => {
    if (words.length === 0)
      throw new InputError('missing_field', msg('Give a time, as in: orrery when "Thursday 3pm CET"'));
    const locations = flags.in && placesToShow(flags.in, context).map(toLocationInput);
    const reply = await convertTime.call({ text: words.join(' '), tz, from, dateOrder, locations }, context);
    if (flags.json) return [JSON.stringify(reply)];
    if (!flags.line) return describe(reply, timeStyle(context), speakerFor(context));
    for (const note of reply.notes) console.error(oneLine(note));
    return [oneLine(reply.line)];
  });
  printLines(lines);
}
