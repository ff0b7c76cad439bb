import { oneLine } from '../../shared/text.ts';
import { formatClockTime, parseWallTime, type ClockStyle } from '../../shared/wall-clock.ts';
import { convertTime } from '../actions/reading/convert-time.ts';
import { toLocationInput } from '../app/readers.ts';
import { timeStyle } from '../app/time-style.ts';
import type { Flags } from '../host/options.ts';
import { InputError } from '../util/errors.ts';
import { withData } from './data.ts';
import { placesNamed } from './named-places.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

export interface WhenFlags extends Flags {
  readonly in?: string[];
  readonly tz?: string;
  readonly from?: string;
  readonly dateOrder?: string;
  readonly line?: boolean;
  readonly json?: boolean;
}

type Reply = Awaited<ReturnType<typeof convertTime.call>>;

function describe({ understood, otherReadings, localTimes, holidayNotes }: Reply, style: ClockStyle): string[] {
  const rows = localTimes.map(({ label, date, weekday, startTime, endTime, isWorkHour, isStaffed, holiday }) => [
    oneLine(label),
    [startTime, endTime ?? []]
      .flat()
      .map((time) => formatClockTime(parseWallTime(time), style))
      .join('–'),
    weekday === null ? date : `${weekday} ${date}`,
    isStaffed ? (isWorkHour ? 'working' : (holiday ?? 'off work')) : '',
  ]);
  return [
    oneLine(understood),
    ...otherReadings.map((other) => oneLine(`Or: ${other.understood}`)),
    '',
    ...alignedRows(rows),
    ...footnotes(holidayNotes),
  ];
}

export async function when(words: readonly string[], flags: WhenFlags): Promise<void> {
  if (words.length === 0) throw new InputError('missing_field', 'Give a time, as in: orrery when "Thursday 3pm CET"');
  const { tz, from, dateOrder } = flags;
  const lines = await withData(flags, async (context) => {
    const locations = flags.in && placesNamed(flags.in, context).map(toLocationInput);
    const reply = await convertTime.call({ text: words.join(' '), tz, from, dateOrder, locations }, context);
    if (flags.json) return [JSON.stringify(reply)];
    if (!flags.line) return describe(reply, timeStyle(context));
    for (const note of reply.notes) console.error(oneLine(note));
    return [oneLine(reply.line)];
  });
  printLines(lines);
}
