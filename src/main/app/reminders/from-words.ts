// The fields of a reminder, from those of its parameters that come as words.
import type { Language } from '../../../shared/languages.ts';
import { listOf, msg, msgWithId, type Note } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { CORRELATIONS, type Correlation } from '../../engine/calendars/ids.ts';
import { dayOf, nextDayShowing } from '../../engine/clocks/clock.ts';
import { parseDays } from '../../engine/meetings/days-off.ts';
import type { Place } from '../../engine/places/place.ts';
import { englishDayName } from '../../engine/reading/names.ts';
import { localTimeOf } from '../../engine/reading/placing/moments.ts';
import { readReminder, readReminderTime, type TypedReminder } from '../../engine/reading/reminder-in-text.ts';
import { DEFAULT_TIME_OF_DAY_MS, type ReminderTime, type TypedTiming } from '../../engine/reading/reminder-timing.ts';
import { hourNote } from '../../engine/reading/typed-time.ts';
import { EVERY } from '../../engine/reminders/edit.ts';
import { parseRrule } from '../../engine/reminders/rrule.ts';
import { catalogOf } from '../../host/catalogs.ts';
import { inField, InputError, unlessRefused } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { homePlace } from '../home.ts';
import { resolveLocation } from '../locations.ts';
import { placeForClock, readingOptions, toLocationInput, type ReadingChoices } from '../readers.ts';
import { speakerFor } from '../say.ts';
import type { LocationInput } from '../schemas.ts';
import { requireSpacecraft } from '../spacecraft.ts';
import type { ReminderFields } from './edit.ts';

export type ReminderInput = Omit<ReminderFields, 'time' | 'rule' | 'exceptDays' | 'notes' | 'spacecraft'> &
  ReadingChoices & {
    readonly text?: string;
    readonly time?: string;
    readonly rrule?: string | null;
    readonly spacecraft?: string;
    readonly except?: readonly string[];
    /** This picks one of the other readings of the words, from 1. */
    readonly alternative?: number;
  };

const withoutHourNotes = (notes: readonly Note[]): Note[] =>
  notes.filter(({ id }) => id !== 'reading.open_hour' && id !== 'reading.midnight');

/** Returns the readings of a spoken time, the likeliest first: with its hour or its day taken the other way. */
function readingsOf({ time, repeat, rule }: TypedTiming, place: Place, nowMs: number): ReminderTime[] {
  const { hours, otherHours, day } = time;
  const placed = unlessRefused(() => localTimeOf(time, place, { nowMs, isForFuture: true }));
  if (!hours || !placed) return [time];
  const nowLocalMs = place.clock.localMs(nowMs);
  const noted = (reading: ReminderTime, note: Note): ReminderTime => ({
    ...reading,
    notes: [...reading.notes, note],
  });
  const inOtherHour = otherHours &&
    hours.endMs === undefined && { ...time, hours: otherHours, notes: withoutHourNotes(time.notes) };
  const [otherMs] = day?.kind === 'weekday' && day.which !== 'next' ? [] : placed.otherLocalMs;
  const days = otherMs === undefined ? 0 : dayOf(otherMs - hours.startMs) - dayOf(nowLocalMs);
  const onOtherDay = days > 0 && !rule ? [{ ...time, day: { kind: 'relative', days } as const }] : [];

  let first = time;
  if (inOtherHour && otherHours.startMs > hours.startMs && !repeat && !rule) {
    // "Today at 8", said at noon, can only be the evening. With no day, the evening that comes first is pointed out.
    const hasPassed = placed.localMs <= nowLocalMs && dayOf(placed.localMs) === dayOf(nowLocalMs);
    if (hasPassed) return [noted(inOtherHour, hourNote(hours, otherHours, hours))];
    const isEveningSooner =
      !day &&
      !time.shift &&
      nextDayShowing(place.clock, otherHours.startMs, nowMs) * DAY_MS + otherHours.startMs < placed.localMs;
    // At 7 or 8 the evening is about as likely as the morning.
    if (isEveningSooner || hours.startMs < DEFAULT_TIME_OF_DAY_MS)
      first = noted(time, hourNote(hours, hours, otherHours));
  }
  if (onOtherDay.length > 0 && day?.kind === 'weekday') {
    const values = { taken: { day: dayOf(placed.localMs) }, other: { day: dayOf(otherMs as number) } };
    first = noted(first, msgWithId('reading.next_weekday', 'Reading that day as {taken}, not {other}.', values));
  }
  return [first, ...(inOtherHour ? [inOtherHour] : []), ...onOtherDay];
}

function placeOf(location: LocationInput | undefined, context: Context): Place {
  const given = location && unlessRefused(() => placeForClock(resolveLocation(context.store, location)));
  return given ?? homePlace(context);
}

/** Reminders store a named day under its English name, whatever it was typed in. */
function inStoredName(
  calendarDay: string,
  location: LocationInput | undefined,
  language: Language | undefined,
  context: Context,
): string {
  const [every = ''] = EVERY.exec(calendarDay) ?? [];
  const names = catalogOf(language ?? context.language).names();
  const english = englishDayName(
    calendarDay.slice(every.length),
    placeOf(location, context).holidays,
    dayOf(context.nowMs()),
    names,
  );
  return english === undefined ? calendarDay : every + english;
}

/** Reads `text`, `time` and `rrule`. A zone or a place in the words, as in `3pm PST`, becomes the reminder's location. */
export function fieldsFromWords(input: ReminderInput, context: Context): ReminderFields {
  const { text, time, language, dateOrder } = input;
  if (text !== undefined && time !== undefined)
    throw new InputError('conflicting_fields', msg('text says when already, so leave time out.'), 'time');
  const options = (text ?? time) === undefined ? undefined : readingOptions(context, { language, dateOrder });
  const sentence = options && text !== undefined ? inField('text', () => readReminder(text, options)) : undefined;
  const timing = options && time !== undefined ? inField('time', () => readReminderTime(time, options)) : undefined;
  return fieldsFromReading({ sentence, timing }, input, context);
}

/** Gives the fields for a `text` that has been read as `sentence`, or a `time` that has been read as `timing`. */
export function fieldsFromReading(
  { sentence, timing }: { sentence?: TypedReminder; timing?: TypedTiming },
  input: ReminderInput,
  context: Context,
): ReminderFields {
  const { text, time, language, dateOrder, rrule, except, spacecraft, alternative = 0, ...given } = input;
  const read = timing ?? sentence;
  if (rrule && read?.rule !== undefined)
    throw new InputError('conflicting_fields', msg('The words give a repeat already, so leave rrule out.'), 'rrule');
  if (given.repeat === 'once' && (rrule ?? read?.rule ?? read?.repeat))
    throw new InputError('conflicting_fields', msg('A reminder with a rule repeats, so leave repeat out.'), 'repeat');

  const event = read?.event ?? given.event ?? (spacecraft === undefined ? undefined : 'conjunction');
  if (spacecraft !== undefined && event !== 'conjunction')
    throw new InputError('conflicting_fields', msg('A spacecraft has only conjunctions, so leave event out.'), 'event');
  const watched = spacecraft === undefined ? undefined : requireSpacecraft(spacecraft, context);

  const named = read?.time.place?.reading.place.location;
  const location = named ? toLocationInput(named) : given.location;
  const readings = sentence ? readingsOf(sentence, placeOf(location, context), context.nowMs()) : [read?.time];
  if (alternative >= readings.length)
    throw new InputError(
      'out_of_range',
      msg('Those words have no alternative {alternative}. read_text lists their readings.', { alternative }),
      'alternative',
    );
  const chosen = readings[alternative];
  // A named day or a sunrise with no hour keeps its own time.
  const hasTime = (chosen?.hours ?? chosen?.day ?? chosen?.shift ?? chosen?.stampMs) !== undefined;
  const ruleGiven = typeof rrule === 'string' ? { parts: inField('rrule', () => parseRrule(rrule)) } : rrule;
  return {
    ...given,
    title: given.title ?? (sentence && speakerFor(context)(sentence.title)),
    time: hasTime ? chosen : undefined,
    notes: hasTime ? undefined : chosen?.notes,
    rule: read?.rule === undefined ? ruleGiven : read.rule,
    exceptDays: except && inField('except', () => except.map(parseDays)),
    calendarDay:
      read?.calendarDay ?? (given.calendarDay && inStoredName(given.calendarDay, location, language, context)),
    event,
    spacecraft: watched && { horizonsId: watched.horizonsId, name: watched.name },
    repeat: read?.repeat ?? given.repeat,
    leadMinutes: read?.leadMinutes ?? given.leadMinutes,
    lightDelay: read?.lightDelay ?? given.lightDelay,
    correlation: read?.correlation === undefined ? given.correlation : requireCorrelation(read.correlation),
    location,
  };
}

function requireCorrelation(typed: number): Correlation {
  const correlation = CORRELATIONS.find((each) => each === typed);
  if (correlation) return correlation;
  throw new InputError(
    'invalid_value',
    msg('The correlation must be one of {choices}.', { choices: listOf(CORRELATIONS, 'comma') }),
    'text',
  );
}
