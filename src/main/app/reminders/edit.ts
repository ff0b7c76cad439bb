import { msg, sentences, type Note } from '../../../shared/message.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { editTiming, requireOneOccasion, type TimingFields } from '../../engine/reminders/edit.ts';
import { localTimeOf } from '../../engine/reading/placing/moments.ts';
import { festivalNotes } from '../../engine/reading/placing/named.ts';
import { spacecraftIn } from '../../engine/reminders/trigger.ts';
import { requireNamedDate } from '../../engine/sky/named-dates.ts';
import { normalizeLocation } from '../../host/places.ts';
import type { NewReminder, Reminder } from '../../store/reminders.ts';
import { inField, InputError, unlessRefused } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { homeLocation } from '../home.ts';
import { requireSaved, resolveLocation } from '../locations.ts';
import type { LocationInput } from '../schemas.ts';
import { placeOfReminder, type Where } from './places.ts';

export interface ReminderFields extends TimingFields {
  readonly title?: string;
  readonly note?: string;
  readonly location?: LocationInput;
  /** Words that give no time, such as "every full moon", have their notes here. */
  readonly notes?: readonly Note[];
}

function givenWhere(given: LocationInput, { store }: Context): Where {
  const { type, id, ...overrides } = given;
  const isFollowed = type === 'saved' && id !== undefined && Object.keys(overrides).length === 0;
  if (isFollowed) return { locationId: requireSaved(store, id).id, location: null };
  return { locationId: null, location: normalizeLocation(resolveLocation(store, given)) };
}

/** An instant needs no place. Any other reminder is at home until it is given one. */
function whereOf(fields: ReminderFields, existing: Reminder | undefined, context: Context): Where {
  const { location, time, rule, event, calendarDay } = fields;
  if (location) return inField('location', () => givenWhere(location, context));
  if (existing && (existing.locationId !== null || existing.location !== null))
    return { locationId: existing.locationId, location: existing.location };
  if (!(time ?? rule ?? event ?? calendarDay)) return { locationId: null, location: null };
  const home = homeLocation(context);
  return home.id === undefined ? { locationId: null, location: home } : { locationId: home.id, location: null };
}

/** Returns a new reminder, or `existing` with the given fields changed. */
export function editReminder(fields: ReminderFields, existing: Reminder | undefined, context: Context): NewReminder {
  const { title = existing?.title, note = existing?.note ?? '', ...changes } = fields;
  if (title === undefined)
    throw new InputError('missing_field', msg('title is required: what to be reminded of.'), 'title');
  const endsRule = fields.rule === null && existing?.trigger.occasion.kind === 'rule';
  if (existing && !endsRule && Object.values(changes).every((value) => (value ?? null) === null))
    return { ...existing, title, note };
  requireOneOccasion(fields);
  const where = whereOf(fields, existing, context);
  const keepsOccasion =
    (fields.at ?? fields.time ?? fields.rule ?? fields.event ?? fields.calendarDay ?? null) === null;
  const spacecraft = keepsOccasion ? spacecraftIn(existing?.trigger.occasion) : fields.spacecraft;
  const { place, notice } = placeOfReminder(context.store, where, spacecraft);
  if (!place) throw new InputError('invalid_value', sentences(notice ?? undefined), 'location');
  const timing = editTiming(fields, existing, place, fields.location !== undefined, context.nowMs());
  return { ...existing, title, note, ...where, ...timing, snoozedUntilMs: null };
}

/** Returns what had to be assumed in reading a reminder's time. */
export function timeNotes(
  { time, notes = [], calendarDay }: ReminderFields,
  reminder: NewReminder,
  context: Context,
): Note[] {
  const { place } = placeOfReminder(context.store, reminder);
  const { occasion } = reminder.trigger;
  if (!place) return [];
  const nowMs = context.nowMs();
  const today = dayOf(place.clock.localMs(nowMs));
  const ofFestival =
    calendarDay && occasion.kind === 'festival' ? festivalNotes(requireNamedDate(occasion.name), { today, place }) : [];
  const placed = time && unlessRefused(() => localTimeOf(time, place, { nowMs, isForFuture: true }));
  return [...notes, ...(placed?.notes ?? time?.notes ?? []), ...ofFestival];
}
