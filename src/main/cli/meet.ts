import { oneLine } from '../../shared/text.ts';
import { nextMeetingSlot } from '../actions/meetings/search.ts';
import { homeLocation } from '../app/home.ts';
import { toLocationInput } from '../app/readers.ts';
import type { Flags } from '../host/options.ts';
import { InputError } from '../util/errors.ts';
import { withData } from './data.ts';
import { placesNamed } from './named-places.ts';
import { alignedRows, footnotes, printLines } from './terminal.ts';

export interface MeetFlags extends Flags {
  readonly minutes?: string;
  readonly days?: string;
  readonly from?: string;
  readonly count?: string;
  readonly group?: string;
  readonly json?: boolean;
}

type Reply = Awaited<ReturnType<typeof nextMeetingSlot.call>>;

function slotTable(slots: readonly (Reply['slots'][number] & { summary?: string })[], homeTz: string): string[] {
  const labels = slots[0]?.localTimes.map(({ label }) => label) ?? [];
  const rows = slots.map(({ startLocal = '', durationMinutes, localTimes, inConjunction, summary }) => [
    startLocal.slice(0, 16).replace('T', ' '),
    `${durationMinutes} min`,
    ...localTimes.map(({ timeStr }) => timeStr),
    [summary, inConjunction && 'The Sun blocks the link.'].filter(Boolean).join(' '),
  ]);
  return alignedRows([[homeTz, 'Length', ...labels], ...rows].map((row) => row.map(oneLine)));
}

function describe({ message, found, slots, alternatives, nextSlot, nextSlotReason }: Reply, homeTz: string): string[] {
  if (found) return [oneLine(message), '', ...slotTable(slots, homeTz)];
  return [
    oneLine(message),
    ...(alternatives.length > 0 ? ['', 'The least painful times:', ...slotTable(alternatives, homeTz)] : []),
    '',
    ...(nextSlot
      ? ['The next time that suits everyone:', ...slotTable([nextSlot], homeTz)]
      : [oneLine(nextSlotReason ?? '')]),
  ];
}

export async function meet(names: readonly string[], flags: MeetFlags): Promise<void> {
  const { minutes, days, from, count, group } = flags;
  if (names.length === 0 && group === undefined)
    throw new InputError('missing_field', 'Name the places, as in: orrery meet Houston Berlin mars');
  printLines(
    await withData(flags, async (context) => {
      const { tz = 'UTC' } = homeLocation(context);
      const locations = names.length > 0 ? placesNamed(names, context).map(toLocationInput) : undefined;
      const reply = await nextMeetingSlot.call(
        { locations, group, from, tz, minDurationMinutes: minutes, maxDays: days, maxOptions: count },
        context,
      );
      return flags.json ? [JSON.stringify(reply)] : [...describe(reply, tz), ...footnotes(reply.notes)];
    }),
  );
}
