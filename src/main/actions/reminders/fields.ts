import { z } from 'zod';
import { LIMITS } from '../../app/limits.ts';
import { locationInput, shortText } from '../../app/schemas.ts';
import { MAX_EXCEPTIONS } from '../../engine/reminders/rule-occasion.ts';
import { PLACE_EVENTS, REPEATS } from '../../engine/reminders/trigger.ts';
import { correlation } from '../calendars/fields.ts';
import { instant } from '../framework/fields.ts';
import { readingFields } from '../reading/fields.ts';

export const reminderFields = z
  .object({
    text: shortText.describe('The title and the time in one sentence, such as tea in 20 min.'),
    title: shortText.trim().min(1).describe('What to be reminded of. A new reminder needs this, or text.'),
    note: z.string().trim().max(LIMITS.note).describe('More text for the notification.'),
    at: instant.describe('An instant. Give one of at, time, event and calendarDay.'),
    time: shortText.describe(
      'A local time at the location, perhaps with a first day: 09:00, friday 3pm, sol 2000 noon. Also 8am and 8pm, 3pm PST, in 20 minutes, or every second Tuesday 10:00.',
    ),
    rrule: shortText
      .nullable()
      .describe(
        'A rule of RFC 5545, such as FREQ=MONTHLY;BYDAY=-1FR. time is its first occurrence, or for HOURLY and MINUTELY may be hours such as 9:00-17:00. Null ends it.',
      ),
    except: z
      .array(z.string().max(60))
      .max(MAX_EXCEPTIONS)
      .describe('Dates, or ranges such as 2026-12-24/2026-12-31, that the rule leaves out.'),
    event: z.enum(PLACE_EVENTS).describe('Something that happens at the location. A conjunction is seen from Earth.'),
    spacecraft: shortText.describe(
      'A spacecraft whose solar conjunctions to remind of, by name or Horizons id. The reminder also comes when its trajectory ends.',
    ),
    calendarDay: shortText
      .nullable()
      .describe(
        'A day of a cycle, a festival or a sky event: every 4 Ajaw, Easter, each full Moon. A day takes time, 09:00 by default. Null with time ends it.',
      ),
    correlation: correlation.unwrap().describe('For a Maya calendarDay. Default: 584283.'),
    location: locationInput.describe('Default: home. A saved location is followed as it changes.'),
    repeat: z.enum(REPEATS).describe("By the location's own days; always is each time the event comes. Default: once."),
    leadMinutes: z
      .number()
      .min(0)
      .max(366 * 24 * 60)
      .describe(
        'How long before to remind. Default: 0, but 2 h for an eclipse, and a day if a festival begins on its eve.',
      ),
    lightDelay: z.boolean().describe('Remind earlier by the time that a signal from Earth needs to get there.'),
    ...readingFields,
    alternative: z
      .int()
      .min(0)
      .max(10)
      .describe('With text: which of its readings to take, as read_text numbers them.'),
  })
  .partial();
