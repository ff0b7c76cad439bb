// The backup file. It may gain optional fields; any other change needs a new version that reads the older ones too.
import { z } from 'zod';
import { LANGUAGES } from '../../../shared/languages.ts';
import { msg } from '../../../shared/message.ts';
import { DATE_ORDERS, FIRST_WEEKDAYS } from '../../../shared/time-style.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { WORLD_IDS } from '../../engine/bodies/catalog.ts';
import { CALENDAR_IDS } from '../../engine/calendars/ids.ts';
import { PLACE_ROLES } from '../../engine/reminders/reminder-place.ts';
import { parseRrule, ruleDays } from '../../engine/reminders/rrule.ts';
import { MAX_EXCEPTIONS, MAX_TIMES_A_DAY } from '../../engine/reminders/rule-occasion.ts';
import { PLACE_EVENTS, REPEATS } from '../../engine/reminders/trigger.ts';
import { findNamedDate, type NamedDate } from '../../engine/sky/named-dates.ts';
import { FEED_KINDS } from '../../store/feeds.ts';
import { THEMES, type Settings } from '../../store/settings.ts';
import { unlessRefused } from '../../util/errors.ts';
import { because } from '../../util/schema-errors.ts';
import { LIMITS } from '../limits.ts';
import { firing, group, id, instantMs, location, savedLocation, shortText, storedRoster } from '../schemas.ts';

export const BACKUP_FORMAT = 'orrery-backup';
/**
 * Version 2 adds reminders with a rule, a pause or a skip. Version 3 adds people's calendars, weekZone, reminders of
 * festivals and sky events, and two calendar systems. Version 4 adds reminders that come several times a day, have
 * exceptions, follow another calendar or fall on a holiday, and spacecraft. A backup has the lowest version that can hold it.
 */
export const BACKUP_VERSION = 4;

const timeOfDayMs = z.number().min(0).max(DAY_MS);

const day = z.int().min(-140_000).max(160_000);

const nameOf = (kind: NamedDate['kind']): z.ZodString =>
  shortText.refine(
    (name) => findNamedDate(name)?.kind === kind,
    because(msg('name is no known festival or sky event.')),
  );

const occasion = z.union([
  z.object({ kind: z.literal('instant'), atMs: instantMs }),
  z.object({
    kind: z.literal('time'),
    timeOfDayMs,
    firstDay: z.object({ world: z.enum(WORLD_IDS), day: z.int().min(-1e6).max(1e6) }),
  }),
  z.object({
    kind: z.literal('calendar'),
    name: shortText,
    timeOfDayMs,
    recurrence: z.object({
      periodDays: z.int().min(1).max(20_000),
      remainders: z.array(z.int().min(0).max(20_000)).min(1).max(366).readonly(),
    }),
  }),
  z.object({
    kind: z.literal('rule'),
    rrule: shortText.refine(
      (rrule) => unlessRefused(() => ruleDays(parseRrule(rrule), 0, 0).next()),
      because(msg('rrule is no valid rule.')),
    ),
    startDay: day,
    // The hours of a night run on into the next day.
    timeOfDayMs: z
      .number()
      .min(0)
      .max(2 * DAY_MS),
    timesOfDayMs: z.array(timeOfDayMs).min(2).max(MAX_TIMES_A_DAY).readonly().optional(),
    hours: z
      .object({
        startMs: timeOfDayMs,
        endMs: z
          .number()
          .min(0)
          .max(2 * DAY_MS),
      })
      .optional(),
    exceptDays: z.array(z.array(day).length(2).readonly()).max(MAX_EXCEPTIONS).readonly().optional(),
    counted: z.enum(['weekdays', 'workDays']).optional(),
  }),
  z.object({ kind: z.literal('festival'), name: nameOf('festival'), timeOfDayMs }),
  z.object({ kind: z.literal('holiday'), name: shortText, timeOfDayMs }),
  z.object({ kind: z.literal('sky'), name: nameOf('sky') }),
  z.object({
    kind: z.enum(PLACE_EVENTS),
    spacecraft: z.object({ horizonsId: shortText, name: shortText }).meta({ title: 'WatchedSpacecraft' }).optional(),
  }),
]);

const reminder = z.object({
  id,
  title: shortText,
  note: z.string().max(LIMITS.note),
  trigger: z.object({
    occasion: occasion,
    repeat: z.enum(REPEATS),
    leadMinutes: z
      .number()
      .min(0)
      .max(366 * 24 * 60),
    lightDelay: z.boolean(),
    skippedEventMs: instantMs.optional(),
    isPaused: z.boolean().optional(),
  }),
  locationId: id.nullable(),
  location: location.nullable(),
  next: z.object({ eventMs: instantMs, dueMs: instantMs.int() }).nullable(),
  lastEventMs: instantMs.nullable(),
  snoozedUntilMs: instantMs.int().nullable(),
});

const settings = z.object({
  hours: z
    .int32()
    .refine((hours): hours is 12 | 24 => hours === 12 || hours === 24, because(msg('hours must be 12 or 24.'))),
  hoursFollowSystem: z.boolean().optional(),
  eventLeadMinutes: z
    .int()
    .min(0)
    .max(24 * 60)
    .optional(),
  skipTentativeEvents: z.boolean().optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  firstWeekday: z.enum(FIRST_WEEKDAYS).optional(),
  earthOnly: z.boolean().optional(),
  roster: storedRoster.optional(),
  language: z.enum(LANGUAGES).optional(),
  showSeconds: z.boolean(),
  theme: z.enum(THEMES),
  homeId: id.nullable(),
  systemLocationId: id.nullable(),
  pinnedIds: z.array(id).max(LIMITS.pinned),
  spacecraft: z
    .array(z.object({ horizonsId: shortText, isPinned: z.boolean() }).meta({ title: 'BackedUpSpacecraft' }))
    .max(LIMITS.spacecraft)
    .optional(),
  calendars: z.array(z.enum(CALENDAR_IDS)),
});

const firingFacts = z
  .object({
    occurrence: z
      .object({
        timeOfDayMs,
        place: z
          .object({
            role: z.enum(PLACE_ROLES),
            name: z.string().max(LIMITS.note),
            clockId: z.string().max(LIMITS.note).optional(),
          })
          .meta({ title: 'FiringPlace' }),
        event: z.enum(PLACE_EVENTS).optional(),
        name: shortText.optional(),
        aheadMs: z.number(),
        sendInMs: z.number().optional(),
        trajectoryEnd: z.object({ name: shortText, day }).meta({ title: 'TrajectoryEnd' }).optional(),
      })
      .meta({ title: 'FiringOccurrence' })
      .optional(),
    note: z.string().max(LIMITS.note),
    problem: z.enum(['place', 'next_time']).optional(),
  })
  .meta({ title: 'FiringFacts' });

export const backup = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.int32(),
  exportedIso: z.string(),
  settings: settings,
  locations: z.array(savedLocation).max(LIMITS.savedLocations),
  deletedLocations: z
    .array(savedLocation)
    .max(LIMITS.savedLocations)
    .describe('Those that a reminder or a group still uses.'),
  groups: z.array(group).max(LIMITS.groups),
  reminders: z.array(reminder),
  fired: z.array(
    firing.extend({ facts: firingFacts.optional().describe('These let a restored firing be said in any language.') }),
  ),
  feeds: z
    .array(
      z
        .object({
          id,
          name: shortText,
          kind: z.enum(FEED_KINDS),
          locationId: id.nullable(),
          email: shortText.optional(),
          host: z.string().max(300).optional(),
          addressId: z
            .string()
            .max(100)
            .optional()
            .describe('Tells nothing of the address, and finds it again on the same computer.'),
          gzipBase64: z.string().optional(),
        })
        .meta({ title: 'BackedUpFeed' }),
    )
    .max(LIMITS.feeds)
    .optional()
    .describe(
      'A calendar from a file has its text. One from a server has no address, and asks for it when restored on another computer.',
    ),
});

export type Backup = z.output<typeof backup>;

/** A backup holds the settings that belong to the user. The port, the window, start at login, the sound, the shortcut and tokens belong to the computer. */
export function backedUpSettings(all: Settings): Backup['settings'] {
  const { hours, showSeconds, theme, homeId, systemLocationId, pinnedIds, calendars } = all;
  return {
    hours: hours ?? 24,
    hoursFollowSystem: hours === null || undefined,
    eventLeadMinutes: all.eventLeadMinutes ?? undefined,
    skipTentativeEvents: all.skipTentativeEvents || undefined,
    earthOnly: all.earthOnly || undefined,
    roster: all.roster ?? undefined,
    language: all.language ?? undefined,
    dateOrder: all.dateOrder ?? undefined,
    firstWeekday: all.firstWeekday ?? undefined,
    showSeconds,
    theme,
    homeId,
    systemLocationId,
    pinnedIds,
    spacecraft: all.spacecraft.length > 0 ? all.spacecraft : undefined,
    calendars,
  };
}

export function restoredSettings({
  hoursFollowSystem,
  hours,
  dateOrder,
  firstWeekday,
  ...plain
}: Backup['settings']): Partial<Settings> {
  return {
    ...plain,
    hours: hoursFollowSystem ? null : hours,
    eventLeadMinutes: plain.eventLeadMinutes ?? null,
    skipTentativeEvents: plain.skipTentativeEvents ?? false,
    earthOnly: plain.earthOnly ?? false,
    roster: plain.roster ?? null,
    language: plain.language ?? null,
    spacecraft: plain.spacecraft ?? [],
    // Whoever has a backup is not new.
    showWelcome: false,
    dateOrder: dateOrder ?? null,
    firstWeekday: firstWeekday ?? null,
  };
}
