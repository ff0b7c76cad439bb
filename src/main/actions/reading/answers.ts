// The answers to the questions that the one box takes.
import type { Note } from '../../../shared/message.ts';
import { capitalize } from '../../../shared/text.ts';
import { formatDate, type TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS, UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { formatClockTime, formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { knownPlaces, placeForClock } from '../../app/readers.ts';
import type { PlacedTimes } from '../../app/times.ts';
import { writingFor } from '../../app/writing.ts';
import { bodyName, type BodyId } from '../../engine/bodies/catalog.ts';
import { CORRELATIONS } from '../../engine/calendars/ids.ts';
import { calendarWithId, requireInRange } from '../../engine/calendars/registry.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { describePlaceGuess } from '../../engine/places/found-place.ts';
import { requireNamedPlace } from '../../engine/places/named-place.ts';
import { localDayOf } from '../../engine/reading/placing/days.ts';
import { describeMoment, whereText } from '../../engine/reading/placing/describe.ts';
import { frameAt } from '../../engine/reading/placing/frame.ts';
import type { Question } from '../../engine/reading/questions.ts';
import type { TypedTime } from '../../engine/reading/typed-time.ts';
import { delayText, formatDuration } from '../../engine/time/format.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { InputError, quote } from '../../util/errors.ts';
import { lightTravel } from '../ephemeris/light.ts';

export interface Answer {
  readonly title: string;
  readonly detail: string;
  readonly notes?: readonly Note[];
}

export function timeSomewhere(name: string | undefined, context: Context, style: TimeStyle): Answer {
  const nowMs = context.nowMs();
  const reading = name === undefined ? undefined : requireNamedPlace(name, knownPlaces(context));
  const place = reading ? placeForClock(reading.place.location) : homePlace(context);
  const time = formatClockTime(place.clock.localMs(nowMs), style);
  const writing = writingFor(context);
  return {
    title: `It is ${time} ${whereText(place, nowMs, writing)}`,
    detail: `${describeMoment({ place, utcMs: nowMs }, writing)}${place.site.world !== 'earth' && reading?.place.label === bodyName(place.site.world) ? ', at its prime meridian' : ''}.`,
    notes: name !== undefined && reading?.isGuess ? [describePlaceGuess(name, reading)] : [],
  };
}

const bodyText = (body: BodyId): string =>
  body === 'sun' || body === 'moon' ? `the ${bodyName(body)}` : bodyName(body);

export async function lightDelay(
  { bodies, unknown, day }: Question & { kind: 'delay' },
  context: Context,
  style: TimeStyle,
): Promise<Answer> {
  if (unknown !== undefined)
    throw new InputError(
      'unknown_body',
      `${quote(unknown)} is no planet or moon. The box knows the light delay to those and to the Sun.`,
    );
  const [to = 'earth', from = 'earth'] = bodies.toReversed();
  const placed = day && localDayOf(day, frameAt(homePlace(context), undefined, { nowMs: context.nowMs() }));
  const noonMs = placed && requireSupported((placed.day + 0.5) * DAY_MS);
  const date = noonMs === undefined ? undefined : formatInstant(noonMs);
  const onDay = noonMs === undefined ? '' : ` on ${formatDate(noonMs, style, 'withYear')}`;
  const path = await lightTravel.callInThisThread({ from, to, date }, context);
  const distance =
    path.distanceAu < 0.1
      ? `${Math.round(path.distanceKm).toLocaleString('en')} km`
      : `${path.distanceAu.toFixed(2)} au`;
  const blocked = path.inConjunction ? ['The Sun blocks the link.'] : [];
  return {
    title: `A signal takes ${delayText(path.oneWaySeconds)} from ${bodyText(from)} to ${bodyText(to)}${onDay}`,
    notes: placed?.notes,
    detail: [
      `They are ${distance} apart, and an answer is back after ${delayText(path.roundTripSeconds)}.`,
      ...blocked,
      ...path.notes,
    ].join(' '),
  };
}

export function dateInCalendar(
  { calendar: id, day: typed }: Question & { kind: 'calendar' },
  context: Context,
  style: TimeStyle,
): Answer {
  const frame = frameAt(homePlace(context), undefined, { nowMs: context.nowMs() });
  const { day, notes } = typed ? localDayOf(typed, frame) : { day: frame.today, notes: [] };
  const calendar = calendarWithId(id, CORRELATIONS[0]);
  const date = formatDate(requireSupported(day * DAY_MS), style, 'full');
  const start = calendar.startOfDay === 'sunset' ? ' Its day begins at sunset on the day before.' : '';
  return {
    title: calendar.dateAt(requireInRange(calendar, day + UNIX_EPOCH_RD)).text,
    detail: `This is ${date} in the ${calendar.name} calendar.${start}`,
    notes,
  };
}

function howFar(count: number, text: string): string {
  return count === 0 ? 'today' : count > 0 ? `in ${text}` : `${text} ago`;
}

/** Answers "what day is 5 March", "how long until 5pm" and "3pm ET in Tokyo". */
export function aboutTime(
  { proposals: [reading], notes, otherPlaces }: PlacedTimes,
  typed: TypedTime,
  context: Context,
  style: TimeStyle,
): Answer {
  const { place, utcMs } = reading;
  const writing = writingFor(context);
  const [target] = otherPlaces;
  const kept = notes.filter(({ id }) => id !== 'reading.other_place');
  if (target)
    return {
      title: describeMoment({ ...reading, place: target }, writing),
      detail: `This is ${describeMoment(reading, writing)}.`,
      notes: kept,
    };
  const days = dayOf(place.clock.localMs(utcMs)) - dayOf(place.clock.localMs(context.nowMs()));
  const isDayAlone =
    typed.day &&
    !typed.hours &&
    !typed.sunEvent &&
    place.site.world === 'earth' &&
    place.clock.localMs(utcMs) % DAY_MS === 0;
  if (isDayAlone) {
    const distance = howFar(days, `${Math.abs(days)} ${Math.abs(days) === 1 ? 'day' : 'days'}`);
    return {
      title: formatDate(place.clock.localMs(utcMs), style, 'full'),
      detail: `That is ${distance}.`,
      notes: kept,
    };
  }
  const aheadMs = utcMs - context.nowMs();
  const home = homePlace(context);
  const atHome =
    home.clock.id === place.clock.id ? '' : ` ${capitalize(describeMoment({ ...reading, place: home }, writing))}.`;
  const distance = Math.abs(aheadMs) < MINUTE_MS ? 'now' : howFar(aheadMs, formatDuration(Math.abs(aheadMs)));
  return { title: describeMoment(reading, writing), detail: `That is ${distance}.${atHome}`, notes: kept };
}
