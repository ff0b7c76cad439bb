import type { Say } from '../../shared/format-message.ts';
import { msg, sentences } from '../../shared/message.ts';
import { oneLine } from '../../shared/text.ts';
import { nextMeetingSlot } from '../actions/meetings/search.ts';
import { homeLocation } from '../app/home.ts';
import { toLocationInput } from '../app/readers.ts';
import { speakerFor } from '../app/say.ts';
import { InputError } from '../util/errors.ts';
import { withDataForUser, type CommandFlags } from './data.ts';
import { placesToShow } from './named-places.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

export interface MeetFlags extends CommandFlags {
  readonly minutes?: string;
  readonly days?: string;
  readonly from?: string;
  readonly count?: string;
  readonly group?: string;
}

type Reply = Awaited<ReturnType<typeof nextMeetingSlot.call>>;

function slotTable(
  slots: readonly (Reply['slots'][number] & { summary?: string })[],
  homeTz: string,
  say: Say,
): string[] {
  const labels = slots[0]?.localTimes.map(({ label }) => label) ?? [];
  const rows = slots.map(({ startLocal = '', durationMinutes, localTimes, inConjunction, summary }) => [
    startLocal.slice(0, 16).replace('T', ' '),
    say(msg('{minutes} min', { minutes: durationMinutes })),
    ...localTimes.map(({ timeText }) => timeText),
    say(sentences(summary, inConjunction && msg('The Sun blocks the link.'))),
  ]);
  return alignedRows([[homeTz, say(msg('Length')), ...labels], ...rows].map((row) => row.map(oneLine)));
}

function describe(
  { message, found, slots, alternatives, nextSlot, nextSlotReason }: Reply,
  homeTz: string,
  say: Say,
): string[] {
  if (found) return [oneLine(message), '', ...slotTable(slots, homeTz, say)];
  return [
    oneLine(message),
    ...(alternatives.length > 0
      ? ['', say(msg('The least painful times:')), ...slotTable(alternatives, homeTz, say)]
      : []),
    '',
    ...(nextSlot
      ? [say(msg('The next time that suits everyone:')), ...slotTable([nextSlot], homeTz, say)]
      : [oneLine(nextSlotReason ?? '')]),
  ];
}

export async function meet(names: readonly string[], flags: MeetFlags): Promise<void> {
  const { minutes, days, from, count, group } = flags;
  printLines(
    await withDataForUser(flags, async (context) => {
      if (names.length === 0 && group === undefined)
        throw new InputError('missing_field', msg('Name the places, as in: orrery meet Houston Berlin mars'));
      const { tz = 'UTC' } = homeLocation(context);
      const locations = names.length > 0 ? placesToShow(names, context).map(toLocationInput) : undefined;
      const reply = await nextMeetingSlot.call(
        { locations, group, from, tz, minDurationMinutes: minutes, maxDays: days, maxOptions: count },
        context,
      );
      return flags.json
        ? [JSON.stringify(reply)]
        : [...describe(reply, tz, speakerFor(context)), ...footnotes(reply.notes)];
    }),
  );
}
