// The words on a clock's row.
import { capitalize } from '../../shared/text.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../shared/units.ts';
import { parseWallTime, SHORT_WEEKDAY_NAMES, wallClock } from '../../shared/wall-clock.ts';
import type { Clock } from '../lib/api.svelte.ts';
import { awayList } from '../lib/away.ts';
import { clockTime, hoursAndMinutes, lightDelay, plural, roughDuration, shortDate, weekday } from '../lib/format.ts';

export interface Phrase {
  readonly text: string;
  readonly tone?: 'working' | 'warning';
}

const CLOCK_CHANGE_NOTICE_MS = 21 * DAY_MS;
const AWAY_NOTICE_MS = 10 * DAY_MS;
/** The API gives leave as a holiday of this name. */
const LEAVE = 'Day off';
const DAYS_PER_MONTH = 30.4;
/** On a body whose day is this long, the Sun says more than the weekday does. */
const hasLongDay = (clock: Clock): boolean => clock.reading.solarDayMs > 2 * DAY_MS;

/** Returns the mission's sol at a local time, or undefined on a clock that is no mission's. */
function missionSolAt({ missionSol, dayNumber }: Clock['reading'], localMs: number): number | undefined {
  return missionSol === undefined ? undefined : missionSol + Math.floor(localMs / DAY_MS) - dayNumber;
}

function dateLine(clock: Clock, localMs: number): string {
  const { reading } = clock;
  if (reading.planet === 'moon') return reading.isDaylight ? 'Lunar day' : 'Lunar night';
  if (reading.planet !== 'mars') return clock.work.followsUtc ? `Day ${reading.dayNumber}` : reading.dowName;
  const sol = missionSolAt(reading, localMs);
  return sol === undefined ? reading.dowName : `Sol ${sol}`;
}

export function clockName({ isHome, title }: Clock): string {
  return isHome ? 'You' : title;
}

export function namesOf(clocks: readonly Clock[]): string {
  return new Intl.ListFormat('en').format(clocks.map(({ title }) => title));
}

/** Names the weekday of a clock on Earth, unless it is the same day at home. */
export function otherDay({ reading }: Clock, localMs: number, homeLocalMs: number): string | undefined {
  const isSame = Math.floor(localMs / DAY_MS) === Math.floor(homeLocalMs / DAY_MS);
  return isSame || reading.planet !== 'earth' ? undefined : weekday(localMs);
}

/** Writes `Tokyo until Friday, then London`. */
function tripText({ to, placeName }: NonNullable<Clock['trip']>, homeCity: string, localMs: number): string {
  const lastDayMs = parseWallTime(to);
  const daysLeft = Math.ceil((lastDayMs - localMs) / DAY_MS);
  if (daysLeft <= 0) return `${placeName} until tonight, then ${homeCity}`;
  const day = daysLeft < 7 ? wallClock(lastDayMs).toFormat('cccc') : shortDate(lastDayMs);
  return `${placeName} until ${day}, then ${homeCity}`;
}

/** Names the city that someone is in. It is null where their clock's own name does that. */
function cityText({ isHome, placeName, trip, location, localMs }: Clock): string | null {
  const homeCity = placeName ?? location.placeName ?? location.label;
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
  const body = capitalize(reading.planet);
  const delay = oneWaySeconds < 60 ? lightDelay(oneWaySeconds) : hoursAndMinutes(oneWaySeconds * 1000);
  return [
    ...(`${title} ${placeName}`.includes(body) ? [] : [body]),
    ...(placeName === null ? [] : [placeName]),
    dateLine(clock, localMs),
    `a signal takes ${delay}`,
  ];
}

function gapText(aheadMs: number): string {
  return aheadMs === 0 ? 'same time as you' : `${aheadMs < 0 ? '−' : '+'}${hoursAndMinutes(Math.abs(aheadMs))}`;
}

function lengthText(durationMs: number): string {
  const days = durationMs / DAY_MS;
  if (days > 60) return plural(Math.round(days / DAYS_PER_MONTH), 'month');
  return days > 6 ? plural(Math.round(days / 7), 'week') : roughDuration(durationMs);
}

/** Writes `+5 h from Sun 8 Mar, for 3 weeks`. */
function gapShiftText({ atMs, homeLocalMs, aheadMinutes, untilMs }: NonNullable<Clock['gapShift']>): string {
  const lasting = untilMs === null ? '' : `, for ${lengthText(untilMs - atMs)}`;
  return `${gapText(aheadMinutes * MINUTE_MS)} from ${shortDate(homeLocalMs)}${lasting}`;
}

const timeOfDay = (localMs: number): number => localMs - Math.floor(localMs / DAY_MS) * DAY_MS;

function workPhrase({ reading, work, localMs }: Clock, utcMs: number): Phrase {
  const { changeMs, changeLocalMs, changeWeekday } = work;
  if (reading.isWorkHour) {
    if (changeMs === null || changeLocalMs === null) return { text: 'working', tone: 'working' };
    const stretches = work.stretches[changeWeekday ?? 0] ?? [];
    const goesOn = stretches.slice(0, -1).some(({ endMs }) => endMs === timeOfDay(changeLocalMs));
    const left = roughDuration(changeMs - utcMs);
    return { text: goesOn ? `working, break in ${left}` : `working, ${left} left`, tone: 'working' };
  }
  if (changeMs === null || changeLocalMs === null || changeWeekday === null) return { text: 'off work' };
  const isToday = Math.floor(changeLocalMs / DAY_MS) === Math.floor((work.followsUtc ? utcMs : localMs) / DAY_MS);
  const hasWorkedToday = work.stretches[changeWeekday]?.some(({ endMs }) => endMs <= timeOfDay(localMs));
  if (isToday && hasWorkedToday && !work.followsUtc) return { text: `on a break until ${clockTime(changeLocalMs)}` };
  if (changeMs - utcMs < HOUR_MS) return { text: `work starts in ${roughDuration(changeMs - utcMs)}` };
  // A mission's next shift is named by its sol, because a weekday on Mars would be mistaken for one on Earth.
  const sol = work.followsUtc ? undefined : missionSolAt(reading, changeLocalMs);
  // A weekday would be taken for the next one of its name.
  const isFarOff = Math.floor(changeLocalMs / DAY_MS) - Math.floor(localMs / DAY_MS) >= 7;
  if (isFarOff && reading.planet === 'earth') return { text: `off until ${shortDate(changeLocalMs)}` };
  const day = isToday ? '' : sol === undefined ? `${SHORT_WEEKDAY_NAMES[changeWeekday]} ` : `sol ${sol}, `;
  return { text: `off until ${day}${clockTime(changeLocalMs)}${work.followsUtc ? ' UTC' : ''}` };
}

/** Tells of the next trip or leave, once it is near. */
function comingAway({ location, reading, localMs }: Clock): Phrase[] {
  if (reading.planet !== 'earth') return [];
  const next = awayList(location, localMs).find(({ from }) => parseWallTime(from) > localMs);
  return next && parseWallTime(next.from) - localMs < AWAY_NOTICE_MS ? [{ text: next.phrase }] : [];
}

function meetingText(untilLocalMs: number): string {
  return `in a meeting until ${clockTime(untilLocalMs)}`;
}

export function statusPhrases(clock: Clock, utcMs: number, aheadOfHomeMs: number): Phrase[] {
  const { nextSun, clockChange, gapShift, light, reading } = clock;
  const where = light ? whereOffEarth(clock, light) : whereOnEarth(clock, aheadOfHomeMs);
  const phrases: Phrase[] = where.map((text) => ({ text }));
  const isSoon = (atMs: number): boolean => atMs > utcMs && atMs - utcMs < CLOCK_CHANGE_NOTICE_MS;
  if (clock.meetingUntilLocalMs !== null) {
    phrases.push({ text: meetingText(clock.meetingUntilLocalMs), tone: 'warning' });
  } else if (hasLongDay(clock) && nextSun) {
    if (reading.isWorkHour && clock.work.isSomeoneThere) phrases.push({ text: 'working', tone: 'working' });
    phrases.push({ text: `${nextSun.kind} in ${roughDuration(nextSun.atMs - utcMs)}` });
  } else if (clock.work.isSomeoneThere) {
    phrases.push(workPhrase(clock, utcMs));
  }
  if (reading.holiday === LEAVE) phrases.push({ text: 'on leave' });
  else if (reading.holiday)
    phrases.push({ text: `${reading.holiday}${reading.isHolidayExpected ? ' (expected)' : ''}` });
  else if (reading.holidayGap) phrases.push({ text: 'some holidays may be missing' });
  phrases.push(...comingAway(clock));
  if (light?.inConjunction) phrases.push({ text: 'behind the Sun', tone: 'warning' });
  if (clockChange && isSoon(clockChange.atMs)) {
    const way = clockChange.shiftMinutes > 0 ? 'forward' : 'back';
    phrases.push({ text: `clocks go ${way} in ${roughDuration(clockChange.atMs - utcMs)}`, tone: 'warning' });
  }
  if (gapShift && isSoon(gapShift.atMs)) phrases.push({ text: gapShiftText(gapShift), tone: 'warning' });
  return phrases;
}
