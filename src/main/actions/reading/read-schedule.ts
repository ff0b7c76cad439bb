import { z } from 'zod';
import { requireSaved } from '../../app/locations.ts';
import { sayNotes, speakerFor } from '../../app/say.ts';
import { changeOfAbsences, changeOfHours } from '../../app/schedule-text.ts';
import { id } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { MAX_TEXT_LENGTH } from '../../engine/reading/scan.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { noteIds, readingFields, scheduleChanges } from './fields.ts';

export const readSchedule = defineAction({
  name: 'read_schedule',
  description: "Reads a saved location's hours, trips or leave as people type them. It changes nothing.",
  input: z.object({
    id: id.describe('The saved location.'),
    about: z.enum(['hours', 'away']).describe('Whether the text gives work hours, or trips and leave.'),
    text: z
      .string()
      .max(MAX_TEXT_LENGTH)
      .describe('Such as Mon-Fri 9-5, lunch 12-1; in Lisbon next week; or off 3-7 May.'),
    ...readingFields,
  }),
  output: z.object({
    summary: z.string().describe('The whole week as it would be, or the days that would be added.'),
    notes: z.array(z.string()).describe('What had to be assumed.'),
    noteIds,
    changes: scheduleChanges.describe('What save_location takes.'),
    undo: scheduleChanges.describe('What takes those changes back.'),
  }),
  example: { id: 1, about: 'hours', text: 'Mon-Fri 9-5, lunch 12-1' },
  run({ id: savedId, about, text, ...choices }, context) {
    const saved = requireSaved(context.store, savedId);
    const read = about === 'hours' ? changeOfHours : changeOfAbsences;
    const { summary, notes, changes, undo } = inField('text', () => read(text, saved, choices, context));
    return {
      summary: speakerFor(context)(summary),
      ...sayNotes(notes, timeStyle(context)),
      changes: { id: savedId, ...changes },
      undo: { id: savedId, ...undo },
    };
  },
});
