import { z } from 'zod';
import { DATE_ORDERS } from '../../../shared/time-style.ts';
import { id, location } from '../../app/schemas.ts';
import { replyLanguage } from '../framework/fields.ts';
import { clearableFields } from '../locations/fields.ts';

/** Every action that reads words takes these. */
export const readingFields = {
  dateOrder: z.enum(DATE_ORDERS).optional().describe('How to read 03/04. Without it, such a date is refused.'),
  language: replyLanguage,
};

export const noteIds = z.array(z.string()).describe("Each note's id, which stays the same whatever its wording.");

export const scheduleChanges = z
  .object({ id, ...clearableFields })
  .pick({
    id: true,
    workWeek: true,
    workDays: true,
    workStart: true,
    workEnd: true,
    workHours: true,
    trips: true,
    daysOff: true,
  })
  .meta({ title: 'ScheduleChanges' });

export const textReading = z
  .object({
    kind: z.enum(['add_place', 'add_spacecraft', 'change_place', 'show_time', 'reminder', 'find_date', 'answer']),
    title: z.string().describe("The place's label, the reminder's title, the date, or the answer itself."),
    understood: z.string().describe('The reading as a sentence, with its notes.'),
    detail: z.string().describe('What a box shows under the title, without the notes.'),
    notes: z.array(z.string()).describe('What had to be assumed, or was left out.'),
    noteIds,
    spans: z
      .array(z.object({ start: z.int32(), end: z.int32() }).meta({ title: 'Span' }))
      .describe('The stretches of the text that it used, in UTF-16 code units, each without its end.'),
    location: location.optional().describe('For add_place: what save_location takes.'),
    isLabelled: z.boolean().optional().describe('For add_place: whether the text also says who is there.'),
    spacecraft: z.string().optional().describe('For add_spacecraft: the Horizons id, which save_spacecraft takes.'),
    changes: scheduleChanges.optional().describe('For change_place: what save_location takes.'),
    undo: scheduleChanges.optional().describe('For change_place: what takes those changes back.'),
    utcIso: z.string().optional().describe('For show_time.'),
    endIso: z.string().optional(),
    line: z.string().optional().describe("For show_time: everyone's times on one line."),
    proposalCount: z.int32().optional().describe('For the first show_time: how many times the text proposes.'),
    alternative: z.int32().optional().describe('For a reminder: save_reminder takes this with the same text.'),
    name: z.string().optional().describe('For find_date: the name that that action takes.'),
  })
  .meta({ title: 'TextReading' });

export type TextReading = z.output<typeof textReading>;
