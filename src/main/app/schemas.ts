// The schemas of what is stored, which the actions and the backup file share.
import { z } from 'zod';
import { MAX_SHIFT_NAME, MAX_SHIFTS } from '../../shared/rosters.ts';
import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
import { LIMITS } from './limits.ts';

export const id = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const shortText = z.string().max(LIMITS.text);

export const instantMs = z.number().min(Date.UTC(1500, 0)).max(Date.UTC(2600, 0));

const hourOfDay = z.number().min(0).max(24);

const ranges = z.array(z.string().max(20)).max(LIMITS.rangesADay).optional();
const workHours = z
  .object({ mon: ranges, tue: ranges, wed: ranges, thu: ranges, fri: ranges, sat: ranges, sun: ranges })
  .meta({ title: 'WorkHours' });

export const trip = z
  .object({
    from: z.string().max(60).describe('The first day, by the clock there, such as 2027-01-11.'),
    to: z.string().max(60).describe('The last day.'),
    tz: shortText.meta({ title: 'Zone' }).describe('The zone there.'),
    placeName: shortText.trim().optional().describe("Default: the zone's city."),
    latitude: z.number().min(-90).max(90).optional(),
    longitude: z.number().min(-360).max(360).optional(),
  })
  .meta({ title: 'Trip' });

/** Every field of a location but its type. */
export const locationFields = z
  .object({
    tz: shortText
      .meta({ title: 'Zone' })
      .describe('On Earth: an IANA zone such as Europe/Berlin, or an offset such as UTC+5:45.'),
    planet: shortText.describe('Off Earth: a planet, a moon or Pluto.'),
    mission: shortText.describe('On Mars: a lander or rover, whose own clock is then used.'),
    tzOffset: z.number().min(-24).max(24).describe('Off Earth: local hours ahead of the prime meridian.'),
    latitude: z.number().min(-90).max(90).describe('Degrees north.'),
    longitude: z
      .number()
      .min(-360)
      .max(360)
      .describe('Degrees east. Off Earth it sets the clock, in place of tzOffset.'),
    label: shortText.trim().describe('The name to show.'),
    placeName: shortText.trim().describe('The place itself, such as London, where label names a person or a role.'),
    workWeek: shortText.describe('mon-fri (the default), sun-thu, sat-thu or mon-sat.'),
    workDays: z
      .array(z.enum(WEEKDAY_IDS))
      .min(1)
      .max(7)
      .describe('Any set of days, such as mon and wed, in place of workWeek.'),
    weekZone: shortText
      .meta({ title: 'Zone' })
      .describe("Off Earth: a zone on Earth whose week the work days follow, in place of the body's own."),
    holidays: shortText.describe('On Earth: whose public holidays are off, such as US or DE-BY.'),
    daysOff: z
      .array(z.string().max(60).meta({ title: 'Days' }))
      .max(LIMITS.daysOff)
      .describe('Dates or ranges, such as 2026-12-24/2026-12-31 or Dec 22-24.'),
    workStart: hourOfDay.describe('The hour at which work starts, such as 9.5. Default: 9, or 8 on the giant planets.'),
    workEnd: hourOfDay.describe('The hour at which it ends, if need be next day. Default: 17, or 16 on the giants.'),
    workHours: workHours.describe(
      'Hours by weekday, such as {"mon":["09:00-12:30","13:30-17:00"]}, in place of the week and the two hours. A day that it omits is off.',
    ),
    trips: z
      .array(trip)
      .max(LIMITS.trips)
      .describe('On Earth: days on which the same hours and days off follow the clock of another place.'),
  })
  .partial();

export const locationType = z.enum(['earth', 'planet']);
export const location = z.object({ type: locationType, ...locationFields.shape }).meta({ title: 'Location' });
export const savedLocation = z.object({ id, ...location.shape, label: z.string() }).meta({ title: 'SavedLocation' });

export const locationInput = z
  .object({
    type: z.enum(['earth', 'planet', 'saved']).describe('earth (with tz), planet (with planet) or saved (with id).'),
    id: id.optional().describe('Which saved location. Other fields then override its own.'),
    ...locationFields.shape,
    optional: z
      .boolean()
      .optional()
      .describe('In next_meeting_slot and meeting_series: this place need not come, and blocks no time.'),
  })
  .meta({ title: 'Location' });

export type LocationInput = z.output<typeof locationInput>;

export const namedShifts = z
  .array(
    z
      .object({
        name: z.string().trim().min(1).max(MAX_SHIFT_NAME),
        workStart: hourOfDay.describe("The hour at which it starts by the place's clock, such as 9.5."),
        workEnd: hourOfDay.describe('The hour at which it ends, if need be next day.'),
      })
      .meta({ title: 'NamedShift' }),
  )
  .min(2)
  .max(MAX_SHIFTS);

export const rosterDays = z.int().min(1).max(380);

export const storedRoster = z
  .object({
    locationId: id.describe('The saved location whose clock is worked by.'),
    earth: z
      .object({ placeName: shortText, tz: shortText.meta({ title: 'Zone' }) })
      .meta({ title: 'RosterCity' })
      .optional()
      .describe('Where the team lives. Default: home.'),
    days: rosterDays.optional(),
    followsEarth: z.boolean().optional().describe("Whether the days off follow Earth's week."),
    workStart: hourOfDay.optional().describe("The start of a single shift. Default: the location's."),
    workEnd: hourOfDay.optional(),
    shifts: namedShifts.optional().describe("A team's shifts, in place of the single one."),
  })
  .meta({ title: 'Roster' });

export const group = z
  .object({ id, name: z.string(), locations: z.array(locationInput.meta({ title: 'GroupMember' })) })
  .meta({ title: 'Group' });

export const firing = z.object({
  id,
  reminderId: id,
  title: shortText,
  body: z.string().max(2 * LIMITS.note),
  dueMs: instantMs,
  firedMs: instantMs,
  late: z.boolean(),
  missed: z.int32().describe('Further repeats that fell due while Orrery was not running, counted up to 30.'),
  dismissed: z.boolean(),
});
