import { msg, weekdayNamed, type Message, type MessageValue } from '../../../shared/message.ts';
import { type TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { clockFace, formatHourMinute, formatInstant, isoDate } from '../../../shared/wall-clock.ts';
import { boundedCache } from '../../util/memo.ts';
import { darianFromMarsSolDate, formatDarian } from '../calendars/darian.ts';
import { dayOf, firstReachedMs } from '../clocks/clock.ts';
import { sunEvents, sunInSky, type SunEvent } from '../clocks/daylight.ts';
import { marsSolDate } from '../clocks/mars24.ts';
import { trueSolarHour } from '../clocks/mean-sun.ts';
import { orbitalYear, season, type OrbitalYear } from '../clocks/seasons.ts';
import { subSolarPoint } from '../clocks/sub-solar.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { mod } from '../math/numbers.ts';
import { dayOffNamed, OWN_DAY_OFF } from '../meetings/days-off.ts';
import { holidayGap } from '../meetings/holiday-notes.ts';
import { isWorking } from '../meetings/schedule.ts';
import { weekdayName } from '../time/civil-date.ts';
import { formatHourMinuteSecond } from '../time/format.ts';
import { utcMsToTtDays } from '../time/scales.ts';
import { zonedTime } from '../time/zones.ts';
import { worksByUtc, type Place } from './place.ts';
import { whereAt } from './trips.ts';

/** `2026-03-16` on Earth, `sol 1802` on Mars, `day 23140` elsewhere. */
export function dayName({ site, mission }: Place, day: number): string {
  if (site.world === 'earth') return isoDate(day);
  return site.world === 'mars' ? `sol ${day - (mission?.solZero ?? 0)}` : `day ${day}`;
}

/** Says a day to a person. Without a style, or for a script, a date on Earth is in ISO 8601. */
export function dayNamed({ site, mission }: Place, day: number, style?: TimeStyle): MessageValue {
  if (site.world === 'earth') return style && !style.isForScripts ? { day, form: 'withYear' } : isoDate(day);
  return site.world === 'mars'
    ? msg('sol {number}', { number: day - (mission?.solZero ?? 0) })
    : msg('day {number}', { number: day });
}

/** Says `Mon 2026-03-16`, or `Tue sol 1802`. */
export function weekdayAndDay(place: Place, localMs: number, style?: TimeStyle): MessageValue {
  const day = dayNamed(place, dayOf(localMs), style);
  const hasWeekday = place.site.world === 'earth' && style !== undefined && !style.isForScripts;
  if (hasWeekday || worksByUtc(place)) return day;
  return msg('{weekday} {date}', { weekday: weekdayNamed(place.clock.weekday(localMs), 'shortWeekday'), date: day });
}

interface LocalDate {
  dayInYear: number;
  yearNumber: number;
  localDate?: string;
  utcOffset?: string;
  zoneAbbreviation?: string;
  marsSolDate?: number;
  darian?: string;
  missionSol?: number;
}

function localDate({ clock, site, mission }: Place, utcMs: number, day: number, year: OrbitalYear): LocalDate {
  if (clock instanceof ZoneClock) {
    const time = zonedTime(utcMs, clock.zone);
    return {
      dayInYear: time.ordinal,
      yearNumber: time.year,
      localDate: time.toISODate(),
      utcOffset: time.toFormat('ZZ'),
      zoneAbbreviation: time.offsetNameShort,
    };
  }
  const counts = { dayInYear: day - dayOf(clock.localMs(year.startMs)), yearNumber: year.yearNumber };
  if (site.world !== 'mars') return counts;
  return {
    ...counts,
    marsSolDate: marsSolDate(utcMsToTtDays(utcMs)),
    darian: formatDarian(darianFromMarsSolDate(day)),
    missionSol: mission && day - mission.solZero,
  };
}

interface SunOfDay {
  sunriseIso: string | null;
  sunriseTime: string | null;
  sunsetIso: string | null;
  sunsetTime: string | null;
  polar: 'day' | 'night' | null;
}

/** A clock is read over and over, and its sunrise stays the same all day. */
const sunEventsOfDay = boundedCache<SunEvent[]>(500);

function sunOfDay({ clock, site }: Place, day: number, isUp: boolean): SunOfDay {
  const startMs = firstReachedMs(clock, day * DAY_MS);
  const endMs = firstReachedMs(clock, (day + 1) * DAY_MS);
  const events = sunEventsOfDay(
    `${site.world} ${site.latitudeDeg} ${site.eastLongitudeDeg} ${startMs} ${endMs}`,
    () => [...sunEvents(site, { startMs, endMs })],
  );
  const riseMs = events.find((event) => event.kind === 'sunrise')?.atMs;
  const setMs = events.findLast((event) => event.kind === 'sunset')?.atMs;
  return {
    sunriseIso: riseMs === undefined ? null : formatInstant(riseMs),
    sunriseTime: riseMs === undefined ? null : formatHourMinute(clock.localMs(riseMs)),
    sunsetIso: setMs === undefined ? null : formatInstant(setMs),
    sunsetTime: setMs === undefined ? null : formatHourMinute(clock.localMs(setMs)),
    polar: events.length > 0 ? null : isUp ? 'day' : 'night',
  };
}

export interface Reading extends LocalDate, SunOfDay {
  hour: number;
  minute: number;
  second: number;
  localHour: number;
  dayFraction: number;
  timeString: string;
  timeStringFull: string;
  planet: string;
  label: string;
  zoneId: string;
  utcIso: string;
  formatted: string;
  dayNumber: number;
  dowName: string;
  dowShort: string;
  solarDayMs: number;
  isWorkHour: boolean;
  isWorkPeriod: boolean;
  holiday: MessageValue | null;
  isOnLeave: boolean;
  isHolidayExpected: boolean;
  holidayGap: Message | null;
  latitude: number;
  longitude: number;
  trueSolarHour: number;
  solarLongitude: number;
  season: string | null;
  sunElevationDeg: number;
  sunAzimuthDeg: number;
  isDaylight: boolean;
}

/** Everything that a place's clock, calendar and sky show at one instant. */
export function readPlace(traveller: Place, utcMs: number): Reading {
  const place = whereAt(traveller, utcMs);
  const { clock, site, schedule, label } = place;
  const localMs = clock.localMs(utcMs);
  const day = dayOf(localMs);
  const dowName = weekdayName(clock.weekday(localMs));
  const { hour, minute, second } = clockFace(localMs);
  const timeStringFull = formatHourMinuteSecond(localMs);
  const year = orbitalYear(site.world, utcMs);
  const sun = subSolarPoint(site.world, utcMs);
  const sky = sunInSky(site, sun);
  const dayOff = schedule.dayOff(schedule.clock.localMs(utcMs));
  return {
    planet: site.world,
    label,
    zoneId: clock.id,
    utcIso: formatInstant(utcMs),
    formatted: `${timeStringFull} ${dowName}, ${dayName(place, day)} (${label})`,
    hour,
    minute,
    second,
    localHour: mod(localMs, DAY_MS) / HOUR_MS,
    dayFraction: mod(localMs, DAY_MS) / DAY_MS,
    timeString: formatHourMinute(localMs),
    timeStringFull,
    dayNumber: day,
    dowName,
    dowShort: dowName.slice(0, 3),
    ...localDate(place, utcMs, day, year),
    solarDayMs: clock.dayMs,
    isWorkHour: isWorking(schedule, utcMs),
    isWorkPeriod: schedule.isWorkDay(schedule.clock.localMs(utcMs)),
    holiday: dayOff ? dayOffNamed(dayOff) : null,
    isOnLeave: dayOff === OWN_DAY_OFF,
    isHolidayExpected: dayOff?.isExpected ?? false,
    holidayGap: holidayGap(place, { startMs: utcMs, endMs: utcMs }) ?? null,
    latitude: site.latitudeDeg,
    longitude: site.eastLongitudeDeg,
    trueSolarHour: trueSolarHour(site.world, sun, site.eastLongitudeDeg),
    solarLongitude: year.solarLongitudeDeg,
    season: season(site.world, year.solarLongitudeDeg, site.latitudeDeg),
    sunElevationDeg: sky.elevationDeg,
    sunAzimuthDeg: sky.azimuthDeg,
    isDaylight: sky.isUp,
    ...sunOfDay(place, day, sky.isUp),
  };
}

/** `Mon 09:00` on Earth, `12:34 Thursday` elsewhere. */
export function shortLocalTime({ clock, site }: Place, localMs: number): string {
  const time = formatHourMinute(localMs);
  const weekday = weekdayName(clock.weekday(localMs));
  return site.world === 'earth' ? `${weekday.slice(0, 3)} ${time}` : `${time} ${weekday}`;
}

/** Says to a person what `shortLocalTime` writes for scripts. */
export function localTimeNamed({ clock, site }: Place, localMs: number): Message {
  const [time, weekday] = [formatHourMinute(localMs), clock.weekday(localMs)];
  return site.world === 'earth'
    ? msg('{weekday} {time}', { weekday: weekdayNamed(weekday, 'shortWeekday'), time })
    : msg('{time} {weekday}', { time, weekday: weekdayNamed(weekday) });
}
