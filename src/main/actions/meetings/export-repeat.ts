// What export_meeting adds for a meeting that repeats.
import { z } from 'zod';
import type { Say } from '../../../shared/format-message.ts';
import { msg, msgWithId, type Note } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import { shortText } from '../../app/schemas.ts';
import { ZoneClock } from '../../engine/clocks/zone-clock.ts';
import { fitsGoogleLink } from '../../engine/meetings/calendar-links.ts';
import type { Attendee } from '../../engine/meetings/fixed-series.ts';
import { repeatOf, type Repeat } from '../../engine/meetings/repeat.ts';
import { oddHourNotes, offEarthNotes, shiftsOf } from '../../engine/meetings/series-changes.ts';
import type { BundledZone } from '../../engine/time/zones.ts';
import { inField, InputError } from '../../util/errors.ts';
import { zone } from '../framework/fields.ts';
import { firstZone } from './fields.ts';

export const repeatInput = {
  rrule: shortText.optional().describe('Makes the first slot one repeating event, as FREQ=WEEKLY;COUNT=52 does.'),
  tz: zone
    .optional()
    .describe("With rrule: the zone whose wall time is kept. Default: the first place's, or UTC off Earth."),
};

export const firstOnly = z.array(z.enum(['line', 'offer', 'discord', 'googleUrl', 'outlookUrl']));

export const FIRST_ONLY = msgWithId(
  'repeat.first_only',
  'This link holds only the first meeting. Set the repeat in the form, or import the .ics file instead.',
);

export function askedRepeat(
  { rrule, tz }: { rrule?: string; tz?: BundledZone },
  attendees: readonly Attendee[],
  slots: readonly Interval[],
): Repeat | undefined {
  if (rrule !== undefined) return inField('rrule', () => repeatOf(rrule, tz ?? firstZone(attendees), slots));
  if (tz) throw new InputError('conflicting_fields', msg('tz is the zone of a repeat, so it needs rrule.'), 'tz');
  return undefined;
}

/** Returns what the first meeting's times do not tell of the later ones. */
export function laterChanges(
  { meetings, wallTimesMs, zone: keptIn, goesOn }: Repeat,
  attendees: readonly Attendee[],
): Note[] {
  const shifts = attendees.flatMap(({ usual }) => shiftsOf(usual, meetings));
  return [
    ...shifts,
    ...(goesOn && shifts.length > 0
      ? [msgWithId('repeat.goes_on', 'Only the changes of the first year are listed.')]
      : []),
    ...attendees.flatMap((each) => offEarthNotes(each, meetings)),
    ...oddHourNotes(new ZoneClock(keptIn), wallTimesMs),
  ];
}

/** Names the fields of the reply that cannot carry the repeat. */
export function lostRepeat(
  repeat: Repeat,
  hasOffer: boolean,
  say: Say,
): { firstOnly: z.output<typeof firstOnly>; notes: string[] } {
  const fields = firstOnly.element.options.filter(
    (field) => (field !== 'offer' || hasOffer) && (field !== 'googleUrl' || !fitsGoogleLink(repeat)),
  );
  return {
    firstOnly: fields,
    notes: [say(msg('These do not hold the repeat: {fields}.', { fields: fields.join(', ') }))],
  };
}
