// What the one box says of a festival or a sky event that is typed by name.
import { msg, sentences, type Sayable } from '../../../shared/message.ts';
import { parseWallTime } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { knownPlaces, toLocationInput } from '../../app/readers.ts';
import type { LocationInput } from '../../app/schemas.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { requireNamedPlace } from '../../engine/places/named-place.ts';
import { yearOf } from '../../engine/reading/placing/dates.ts';
import { frameAt } from '../../engine/reading/placing/frame.ts';
import { festivalNotes } from '../../engine/reading/placing/named.ts';
import type { Question } from '../../engine/reading/questions.ts';
import type { SkyKind } from '../../engine/sky/sky-event.ts';
import { InputError } from '../../util/errors.ts';
import { findDate } from '../sky/find-date.ts';
import type { Answer } from './answers.ts';

const ECLIPSES: readonly SkyKind[] = ['lunar_eclipse', 'solar_eclipse'];

/** A home that is only a zone has no sky, and some kinds of eclipse are not seen for centuries. */
async function nextVisible(
  name: string,
  location: LocationInput | undefined,
  context: Context,
): Promise<{ title: string; date: string; note?: string } | undefined> {
  try {
    return (await findDate.callInThisThread({ name, count: 1, location, visibleOnly: true }, context)).dates[0];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `name` is what the Calendars view finds it by. */
export async function namedDate(
  { day, place, mustBeVisible }: Question & { kind: 'named' },
  context: Context,
): Promise<Answer & { name: string }> {
  const frame = frameAt(homePlace(context), undefined, { nowMs: context.nowMs() });
  const year = yearOf(day, frame);
  const name = [day.words, year ?? []].flat().join(' ');
  const location =
    place === undefined ? undefined : toLocationInput(requireNamedPlace(place, knownPlaces(context)).place.location);
  const { dates, underWay } = await findDate.callInThisThread(
    { name, count: 1, location, visibleOnly: mustBeVisible },
    context,
  );
  const [{ title, date, local, note }] = dates as [(typeof dates)[number]];
  const dateOf = (iso: string): Sayable => ({ day: dayOf(parseWallTime(iso)), form: 'withYear' });
  if (underWay)
    return {
      name,
      title: msg('{name} is under way, until {date}', { name: title, date: dateOf(underWay.lastDate) }),
      detail: msg('It began on {first}. The next one begins on {next}.', {
        first: dateOf(underWay.firstDate),
        next: dateOf(date),
      }),
    };
  const isEclipse = day.named.kind === 'sky' && day.named.kinds.some((kind) => ECLIPSES.includes(kind));
  const seen =
    isEclipse && !mustBeVisible && year === undefined ? await nextVisible(name, location, context) : undefined;
  const instead =
    seen &&
    seen.date !== date &&
    sentences(
      msg('The next one to be seen there: {name}, {date}.', { name: seen.title, date: dateOf(seen.date) }),
      seen.note,
    );
  const when = local
    ? msg('{date}, {time}', { date: dateOf(date), time: { timeOfDayMs: parseWallTime(local) } })
    : dateOf(date);
  return {
    name,
    title: msg('{name}: {date}', { name: title, date: when }),
    detail: sentences(note ?? msg('Show it in the calendar.'), instead),
    notes: festivalNotes(day.named, frame),
  };
}
