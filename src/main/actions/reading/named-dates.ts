// What the one box says of a festival or a sky event that is typed by name.
import { formatDate, type TimeStyle } from '../../../shared/time-style.ts';
import { formatClockTime, parseWallTime } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { knownPlaces, toLocationInput } from '../../app/readers.ts';
import type { LocationInput } from '../../app/schemas.ts';
import { requireNamedPlace } from '../../engine/places/named-place.ts';
import { yearOf } from '../../engine/reading/placing/dates.ts';
import { frameAt } from '../../engine/reading/placing/frame.ts';
import { festivalNotes } from '../../engine/reading/placing/named.ts';
import type { Question } from '../../engine/reading/questions.ts';
import { InputError } from '../../util/errors.ts';
import { findDate } from '../sky/find-date.ts';
import type { Answer } from './answers.ts';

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
  style: TimeStyle,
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
  const dateText = (iso: string): string => formatDate(parseWallTime(iso), style, 'withYear');
  if (underWay) {
    const detail = `It began on ${dateText(underWay.firstDate)}. The next one begins on ${dateText(date)}.`;
    return { name, title: `${title} is under way, until ${dateText(underWay.lastDate)}`, detail };
  }
  const time = local ? `, ${formatClockTime(parseWallTime(local), style)}` : '';
  const mayBeUnseen = day.named.name.endsWith('eclipse') && !mustBeVisible && year === undefined;
  const seen = mayBeUnseen ? await nextVisible(name, location, context) : undefined;
  const instead =
    seen && seen.date !== date
      ? ` The next one to be seen there: ${seen.title}, ${dateText(seen.date)}. ${seen.note ?? ''}`
      : '';
  return {
    name,
    title: `${title}: ${dateText(date)}${time}`,
    detail: `${note ?? 'Show it in the calendar.'}${instead}`.trim(),
    notes: festivalNotes(day.named, frame),
  };
}
