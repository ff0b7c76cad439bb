// The words on a clock's row.
import { localeOf } from '../../shared/languages.ts';
import { msgWithId, weekdayNamed } from '../../shared/message.ts';
import { capitalize } from '../../shared/text.ts';
import { formatDate } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
import { parseWallTime } from '../../shared/wall-clock.ts';
import type { Clock } from '../lib/api.svelte.ts';
import { awayList } from '../lib/away.ts';
import { bodyTitle } from '../lib/body-look.ts';
import {
  clockTime,
  fromNow,
  hoursAndMinutes,
  lightDelay,
  roughDuration,
  shortDate,
  style,
  weekday,
} from '../lib/format.ts';
import { say, t, voice } from '../lib/say.svelte.ts';

export interface Phrase {
  readonly text: string;
  readonly tone?: 'working' | 'warning';
}

const CLOCK_CHANGE_NOTICE_MS = 21 * DAY_MS;
const AWAY_NOTICE_MS = 10 * DAY_MS;

const DAYS_PER_MONTH = 30.4;
/** On a body whose day is this long, the Sun says more than the weekday does. */
const hasLongDay = (clock: Clock): boolean => clock.reading.solarDayMs > 2 * DAY_MS;

/** Returns the mission's sol at a local time, or undefined on a clock that is no mission's. */
function missionSolAt({ missionSol, dayNumber }: Clock['reading'], localMs: number): number | undefined {
  return missionSol === undefined ? undefined : missionSol + Math.floor(localMs / DAY_MS) - dayNumber;
}

function dateLine(clock: Clock, localMs: number): string {
  const { reading } = clock;
  if (reading.planet === 'moon') return reading.isDaylight ? t('Lunar day') : t('Lunar night');
  const dayName = say(weekdayNamed(clock.weekday));
  if (reading.planet !== 'mars') return clock.work.followsUtc ? t('Day {day}', { day: reading.dayNumber }) : dayName;
  const sol = missionSolAt(reading, localMs);
  return sol === undefined ? dayName : t('Sol {sol}', { sol });
}

export function clockName({ isHome, title }: Clock): string {
  return isHome ? t('You') : title;
}

export function namesOf(clocks: readonly Clock[]): string {
  return new Intl.ListFormat(localeOf(voice.language)).format(clocks.map(({ title }) => title));
}

/** Names the weekday of a clock on Earth, unless it is the same day at home. */
export function otherDay({ reading }: Clock, localMs: number, homeLocalMs: number): string | undefined {
  const isSame = Math.floor(localMs / DAY_MS) === Math.floor(homeLocalMs / DAY_MS);
  return isSame || reading.planet !== 'earth' ? undefined : weekday(localMs);
}

/** Writes `Tokyo until Friday, then London`. */
function tripText({ to, placeName: city }: NonNullable<Clock['trip']>, homeCity: string, localMs: number): string {
  const lastDayMs = parseWallTime(to);
  const daysLeft = Math.ceil((lastDayMs - localMs) / DAY_MS);
  if (daysLeft <= 0) return t('{city} until tonight, then {homeCity}', { city, homeCity });
  const day = formatDate(lastDayMs, style(), daysLeft < 7 ? 'weekday' : 'short');
  return t('{city} until {day}, then {homeCity}', { city, day, homeCity });
}

/** Names the city that someone is in. It is null where their clock's own name does that. */
function cityText({ isHome, placeName, trip, cityName, title, localMs }: Clock): string | null {
  const homeCity = placeName ?? cityName ?? title;
  if (trip) return tripText(trip, homeCity, localMs);
  return isHome ? homeCity : placeName;
}

function whereOnEarth(clock: Clock, aheadOfHomeMs: number): string[] {
  const city = cityText(clock);
  if (city === null) return [capitalize(gapText(aheadOfHomeMs))];
  return clock.isHome ? [city] : [city, gapText(aheadOfHomeMs)];
}

/** The row always names the body, whatever the clock is called. */
function whereOffEarth(clock: Clock, { oneWaySeconds }: NonNullable<Clock['light']>): string[] {
  const { title, placeName, reading, localMs } = clock;
  const body = bodyTitle(reading.planet);
  const delay = oneWaySeconds < 60 ? lightDelay(oneWaySeconds) : hoursAndMinutes(oneWaySeconds * 1000);
  return [
    ...(`${title} ${placeName}`.includes(body) ? [] : [body]),
    ...(placeName === null ? [] : [placeName]),
    dateLine(clock, localMs),
    t('a signal takes {delay}', { delay }),
  ];
}

function gapText(aheadMs: number): string {
  return aheadMs === 0 ? t('same time as you') : `${aheadMs < 0 ? '−' : '+'}${hoursAndMinutes(Math.abs(aheadMs))}`;
}

/** Writes `+5 h from Sun 8 Mar, for 3 weeks`. */
function gapShiftText({ atMs, homeLocalMs, aheadMinutes, untilMs }: NonNullable<Clock['gapShift']>): string {
  const [gap, date] = [gapText(aheadMinutes * MINUTE_MS), shortDate(homeLocalMs)];
  if (untilMs === null) return t('{gap} from {date}', { gap, date });
  const days = (untilMs - atMs) / DAY_MS;
  if (days > 60) {
    const count = Math.round(days / DAYS_PER_MONTH);
    return t('{gap} from {date}, for {count, plural, one {# month} other {# months}}', { gap, date, count });
  }
  if (days > 6) {
    const count = Math.round(days / 7);
    return t('{gap} from {date}, for {count, plural, one {# week} other {# weeks}}', { gap, date, count });
  }
  return t('{gap} from {date}, for {length}', { gap, date, length: roughDuration(untilMs - atMs) });
}

const working = (): Phrase => ({ text: say(msgWithId('person.working', 'working')), tone: 'working' });

const timeOfDay = (localMs: number): number => localMs - Math.floor(localMs / DAY_MS) * DAY_MS;

function workPhrase({ reading, work, localMs }: Clock, utcMs: number): Phrase {
  const { changeMs, changeLocalMs, changeWeekday } = work;
  if (reading.isWorkHour) {
    if (changeMs === null || changeLocalMs === null) return working();
    const stretches = work.stretches[changeWeekday ?? 0] ?? [];
    const goesOn = stretches.slice(0, -1).some(({ endMs }) => endMs === timeOfDay(changeLocalMs));
    const length = roughDuration(changeMs - utcMs);
    const text = goesOn ? t('working, break in {length}', { length }) : t('working, {length} left', { length });
    return { text, tone: 'working' };
  }
  if (changeMs === null || changeLocalMs === null || changeWeekday === null) return { text: t('off work') };
  const time = clockTime(changeLocalMs);
  const isToday = Math.floor(changeLocalMs / DAY_MS) === Math.floor((work.followsUtc ? utcMs : localMs) / DAY_MS);
  const hasWorkedToday = work.stretches[changeWeekday]?.some(({ endMs }) => endMs <= timeOfDay(localMs));
  if (isToday && hasWorkedToday && !work.followsUtc) return { text: t('on a break until {time}', { time }) };
  if (changeMs - utcMs < HOUR_MS)
    return { text: t('work starts in {length}', { length: roughDuration(changeMs - utcMs) }) };
  // A mission's next shift is named by its sol, because a weekday on Mars would be mistaken for one on Earth.
  const sol = work.followsUtc ? undefined : missionSolAt(reading, changeLocalMs);
  // A weekday would be taken for the next one of its name.
  const isFarOff = Math.floor(changeLocalMs / DAY_MS) - Math.floor(localMs / DAY_MS) >= 7;
  if (isFarOff && reading.planet === 'earth')
    return { text: t('off until {date}', { date: shortDate(changeLocalMs) }) };
  if (!isToday && sol !== undefined) return { text: t('off until sol {sol}, {time}', { sol, time }) };
  const zonedTime = work.followsUtc ? `${time} UTC` : time;
  if (isToday) return { text: t('off until {time}', { time: zonedTime }) };
  return {
    text: t('off until {weekday} {time}', { weekday: weekdayNamed(changeWeekday, 'shortWeekday'), time: zonedTime }),
  };
}

/** Tells of the next trip or leave, once it is near. */
function comingAway({ location, reading, localMs, tripCityNames }: Clock): Phrase[] {
  if (reading.planet !== 'earth') return [];
  const next = awayList(location, localMs, tripCityNames).find(({ from }) => parseWallTime(from) > localMs);
  return next && parseWallTime(next.from) - localMs < AWAY_NOTICE_MS ? [{ text: next.phrase }] : [];
}

function meetingText(untilLocalMs: number): string {
  return t('in a meeting until {time}', { time: clockTime(untilLocalMs) });
}

export function statusPhrases(clock: Clock, utcMs: number, aheadOfHomeMs: number): Phrase[] {
  const { nextSun, clockChange, gapShift, light, reading } = clock;
  const where = light ? whereOffEarth(clock, light) : whereOnEarth(clock, aheadOfHomeMs);
  const phrases: Phrase[] = where.map((text) => ({ text }));
  const isSoon = (atMs: number): boolean => atMs > utcMs && atMs - utcMs < CLOCK_CHANGE_NOTICE_MS;
  if (clock.meetingUntilLocalMs !== null) {
    phrases.push({ text: meetingText(clock.meetingUntilLocalMs), tone: 'warning' });
  } else if (hasLongDay(clock) && nextSun) {
    if (reading.isWorkHour && clock.work.isSomeoneThere) phrases.push(working());
    const inHowLong = fromNow(Math.max(0, nextSun.atMs - utcMs));
    phrases.push({
      text:
        nextSun.kind === 'sunrise' ? t('sunrise {inHowLong}', { inHowLong }) : t('sunset {inHowLong}', { inHowLong }),
    });
  } else if (clock.work.isSomeoneThere) {
    phrases.push(workPhrase(clock, utcMs));
  }
  if (reading.isOnLeave) phrases.push({ text: t('on leave') });
  else if (reading.holiday)
    phrases.push({
      text: reading.isHolidayExpected ? t('{holiday} (expected)', { holiday: reading.holiday }) : reading.holiday,
    });
  else if (reading.holidayGap) phrases.push({ text: t('some holidays may be missing') });
  phrases.push(...comingAway(clock));
  if (light?.inConjunction) phrases.push({ text: t('behind the Sun'), tone: 'warning' });
  if (clockChange && isSoon(clockChange.atMs)) {
    const inHowLong = fromNow(clockChange.atMs - utcMs);
    const text =
      clockChange.shiftMinutes > 0
        ? t('clocks go forward {inHowLong}', { inHowLong })
        : t('clocks go back {inHowLong}', { inHowLong });
    phrases.push({ text, tone: 'warning' });
  }
  if (gapShift && isSoon(gapShift.atMs)) phrases.push({ text: gapShiftText(gapShift), tone: 'warning' });
  return phrases;
}
