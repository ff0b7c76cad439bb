// The answers to the questions that the one box takes.
import {
  asSentence,
  msg,
  placeNamed,
  quoted,
  sentences,
  type Message,
  type MessageValue,
  type Note,
} from '../../../shared/message.ts';
import { DAY_MS, MINUTE_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { knownPlaces, placeForClock } from '../../app/readers.ts';
import type { PlacedTimes } from '../../app/times.ts';
import { writingFor } from '../../app/writing.ts';
import { bodyName } from '../../engine/bodies/catalog.ts';
import { findTraveller, type Traveller } from '../../engine/bodies/travellers.ts';
import { CORRELATIONS } from '../../engine/calendars/ids.ts';
import { calendarWithId, requireInRange } from '../../engine/calendars/registry.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { describePlaceGuess } from '../../engine/places/found-place.ts';
import { requireNamedPlace } from '../../engine/places/named-place.ts';
import { localDayOf } from '../../engine/reading/placing/days.ts';
import { describeMoment, whereOf } from '../../engine/reading/placing/describe.ts';
import { frameAt } from '../../engine/reading/placing/frame.ts';
import type { Question } from '../../engine/reading/questions.ts';
import type { TypedTime } from '../../engine/reading/typed-time.ts';
import { delayInWords, durationInWords } from '../../engine/time/format.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { InputError } from '../../util/errors.ts';
import { lightTravel } from '../ephemeris/light.ts';

export interface Answer {
  readonly title: MessageValue;
  readonly detail: MessageValue;
  readonly notes?: readonly Note[];
}

export function timeSomewhere(name: string | undefined, context: Context): Answer {
  const nowMs = context.nowMs();
  const reading = name === undefined ? undefined : requireNamedPlace(name, knownPlaces(context));
  const place = reading ? placeForClock(reading.place.location) : homePlace(context);
  const writing = writingFor(context);
  const moment = describeMoment({ place, utcMs: nowMs }, writing);
  const isWholeBody = place.site.world !== 'earth' && reading?.place.label === bodyName(place.site.world);
  return {
    title: msg(
      '{kind, select, city {It is {time} in {place}} body {It is {time} on {place}} other {It is {time} {place}}}',
      {
        ...whereOf(place, nowMs, writing),
        time: { timeOfDayMs: place.clock.localMs(nowMs) },
      },
    ),
    detail: isWholeBody ? msg('{moment}, at its prime meridian.', { moment }) : asSentence(moment),
    notes: name !== undefined && reading?.isGuess ? [describePlaceGuess(name, reading)] : [],
  };
}

/** Most languages give these two an article, which changes with the preposition. */
function signalSource({ body, name }: Traveller): Message {
  return msg('{body, select, sun {from the Sun} moon {from the Moon} earth {from Earth} other {from {name}}}', {
    body: body ?? 'other',
    name: placeNamed(name),
  });
}

function signalTarget({ body, name }: Traveller): Message {
  return msg('{body, select, sun {to the Sun} moon {to the Moon} earth {to Earth} other {to {name}}}', {
    body: body ?? 'other',
    name: placeNamed(name),
  });
}

export async function lightDelay(
  { ends, unknown, day }: Question & { kind: 'delay' },
  context: Context,
): Promise<Answer> {
  if (unknown !== undefined)
    throw new InputError(
      'unknown_body',
      msg('{typed} is no planet, moon or spacecraft that Orrery knows.', {
        typed: quoted(unknown),
      }),
    );
  const earth = findTraveller('earth');
  const [to = earth, from = earth] = ends.map(({ who }) => who).toReversed();
  const placed = day && localDayOf(day, frameAt(homePlace(context), undefined, { nowMs: context.nowMs() }));
  const noonMs = placed && requireSupported((placed.day + 0.5) * DAY_MS);
  const date = noonMs === undefined ? undefined : formatInstant(noonMs);
  const path = await lightTravel.callInThisThread(
    { from: from.body ?? from.horizonsId, to: to.body ?? to.horizonsId, date, offline: true },
    context,
  );
  const distance =
    path.distanceAu < 0.1
      ? msg('{distance, number} km', { distance: Math.round(path.distanceKm) })
      : msg('{distance, number, ::.00} au', { distance: path.distanceAu });
  const signal = { delay: delayInWords(path.oneWaySeconds), fromBody: signalSource(from), toBody: signalTarget(to) };
  return {
    title: placed
      ? msg('A signal takes {delay} {fromBody} {toBody} on {date}', {
          ...signal,
          date: { day: placed.day, form: 'withYear' },
        })
      : msg('A signal takes {delay} {fromBody} {toBody}', signal),
    notes: placed?.notes,
    detail: sentences(
      msg('They are {distance} apart, and an answer is back after {delay}.', {
        distance,
        delay: delayInWords(path.roundTripSeconds),
      }),
      path.inConjunction && msg('The Sun blocks the link.'),
      ...path.notes,
    ),
  };
}

export function dateInCalendar(
  { calendar: id, day: typed }: Question & { kind: 'calendar' },
  context: Context,
): Answer {
  const frame = frameAt(homePlace(context), undefined, { nowMs: context.nowMs() });
  const { day, notes } = typed ? localDayOf(typed, frame) : { day: frame.today, notes: [] };
  const calendar = calendarWithId(id, CORRELATIONS[0]);
  requireSupported(day * DAY_MS);
  return {
    title: calendar.dateAt(requireInRange(calendar, day + UNIX_EPOCH_RD)).text,
    detail: sentences(
      msg('This is {date} in the {calendar} calendar.', { date: { day, form: 'full' }, calendar: calendar.name }),
      calendar.startOfDay === 'sunset' && msg('Its day begins at sunset on the day before.'),
    ),
    notes,
  };
}

function daysAway(days: number): Message {
  if (days === 0) return msg('That is today.');
  return days > 0
    ? msg('{count, plural, one {That is in {count} day.} other {That is in {count} days.}}', { count: days })
    : msg('{count, plural, one {That is {count} day ago.} other {That is {count} days ago.}}', { count: -days });
}

function timeAway(aheadMs: number): Message {
  if (Math.abs(aheadMs) < MINUTE_MS) return msg('That is now.');
  if (Math.abs(aheadMs) >= 2 * DAY_MS) return daysAway(Math.sign(aheadMs) * Math.round(Math.abs(aheadMs) / DAY_MS));
  const length = durationInWords(Math.abs(aheadMs));
  return aheadMs > 0 ? msg('That is in {length}.', { length }) : msg('That is {length} ago.', { length });
}

/** Answers "what day is 5 March", "how long until 5pm" and "3pm ET in Tokyo". */
export function aboutTime(
  { proposals: [reading], notes, otherPlaces }: PlacedTimes,
  typed: TypedTime,
  context: Context,
): Answer {
  const { place, utcMs } = reading;
  const writing = writingFor(context);
  const [target] = otherPlaces;
  const kept = notes.filter(({ id }) => id !== 'reading.other_place');
  if (target)
    return {
      title: describeMoment({ ...reading, place: target }, writing),
      detail: msg('This is {moment}.', { moment: describeMoment(reading, writing) }),
      notes: kept,
    };
  const days = dayOf(place.clock.localMs(utcMs)) - dayOf(place.clock.localMs(context.nowMs()));
  const isDayAlone =
    typed.day &&
    !typed.hours &&
    !typed.sunEvent &&
    place.site.world === 'earth' &&
    place.clock.localMs(utcMs) % DAY_MS === 0;
  if (isDayAlone)
    return { title: { day: dayOf(place.clock.localMs(utcMs)), form: 'full' }, detail: daysAway(days), notes: kept };
  const home = homePlace(context);
  const atHome = home.clock.id !== place.clock.id && asSentence(describeMoment({ ...reading, place: home }, writing));
  return {
    title: describeMoment(reading, writing),
    detail: sentences(timeAway(utcMs - context.nowMs()), atHome),
    notes: kept,
  };
}
