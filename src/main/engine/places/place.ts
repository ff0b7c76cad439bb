import { msg, type Message } from '../../../shared/message.ts';
import { WEEKDAY_IDS } from '../../../shared/weekdays.ts';
import { inField, InputError } from '../../util/errors.ts';
import { bodyName, bodyNamed, findWorld, type WorldId } from '../bodies/catalog.ts';
import type { Placing } from '../bodies/whereabouts.ts';
import type { Clock } from '../clocks/clock.ts';
import type { Site } from '../clocks/daylight.ts';
import { hoursPerDegreeEast } from '../clocks/mean-sun.ts';
import { findMission, missionClock, missionLabel, type Mission } from '../clocks/missions.ts';
import { SolarClock } from '../clocks/solar-clock.ts';
import { ZoneClock } from '../clocks/zone-clock.ts';
import { wrap180 } from '../math/angles.ts';
import { BusyTime } from '../meetings/busy.ts';
import {
  findHolidayRegion,
  normalizeDays,
  ownDaysOff,
  type DaysOff,
  type HolidayCalendar,
  type HolidaySource,
} from '../meetings/days-off.ts';
import { WeeklySchedule } from '../meetings/schedule.ts';
import { asOneShift, normalizeWorkHours, weekHoursOf, type HoursFields } from '../meetings/work-hours.ts';
import { weekdayName } from '../time/civil-date.ts';
import { TravelZone } from '../time/travel-zone.ts';
import { findZone, fixedZone, zoneCity, type BundledZone } from '../time/zones.ts';
import { earthSite } from './earth-site.ts';
import { legsOf, normalizeTrips, type Leg, type Trip } from './itinerary.ts';
import { zoneCityOf } from './zone-sites.ts';

/** A place as users write it down. */
export interface Location extends HoursFields {
  type: 'earth' | 'planet';
  tz?: string;
  planet?: string;
  mission?: string;
  tzOffset?: number;
  latitude?: number;
  longitude?: number;
  label?: string;
  placeName?: string;
  weekZone?: string;
  holidays?: string;
  daysOff?: string[];
  trips?: Trip[];
}

export type LabelledLocation = Location & { label: string };

/** A location made ready for use. */
export interface Place {
  readonly label: string;
  /** Where this is, unless the label says so. */
  readonly placeName?: string;
  /** A zone is named after one city of many, so without the place's own name it only tells which time is kept. */
  readonly isOnlyZoneKnown?: boolean;
  /** What to call the spot from which the sky is worked out. The label may name a person, or the zone's city far away. */
  readonly siteName: string;
  /** UTC is a reference, and nobody works there unless it has been given a name or hours. */
  readonly isStaffed: boolean;
  readonly site: Site;
  readonly clock: Clock;
  readonly schedule: WeeklySchedule;
  /** A place with trips has legs. Its clock follows them, while its site and names are those of its home. */
  readonly legs?: readonly Leg[];
  readonly mission?: Mission;
  readonly holidays?: HolidayCalendar;
  /** A place in a meeting search has the busy time of its calendars. */
  readonly busy?: BusyTime;
  /** The place of a reminder about a spacecraft has the ways to place that. */
  readonly watched?: readonly Placing[];
}

type Setting = Omit<Place, 'schedule' | 'isStaffed' | 'siteName'>;

function refuse(location: Location, field: keyof Location, reason: Message): void {
  if (location[field] !== undefined) throw new InputError('conflicting_fields', reason, field);
}

function earthZone(location: Location): BundledZone {
  const { tz, tzOffset = 0 } = location;
  if (tz !== undefined) {
    if (tzOffset !== 0) refuse(location, 'tzOffset', msg('tzOffset cannot go with tz, which sets the offset already.'));
    return inField('tz', () => findZone(tz));
  }
  if (location.type === 'earth') {
    throw new InputError('missing_field', msg('A location on Earth needs tz, a zone such as Europe/Berlin.'), 'tz');
  }
  return inField('tzOffset', () => fixedZone(Math.round(tzOffset * 60)));
}

function onEarth(location: Location): Setting {
  refuse(location, 'mission', msg('mission is for Mars only.'));
  const zone = earthZone(location);
  const label = location.tz === undefined && zone.name === 'UTC' ? 'Earth' : zoneCity(zone.name);
  const home = { clock: new ZoneClock(zone), site: earthSite(zone, location) };
  if (!location.trips?.length) return { label, ...home };
  const legs = legsOf(home, location.trips);
  const stays = legs.map(({ endMs, clock }) => ({ endMs, zone: clock.zone }));
  return { label, site: home.site, clock: new ZoneClock(new TravelZone(zone, stays)), legs };
}

function onMission(location: Location, name: string): Setting {
  refuse(location, 'tzOffset', msg('tzOffset cannot go with mission, which has its own clock.'));
  const mission = inField('mission', () => findMission(name));
  return {
    label: missionLabel(mission),
    clock: missionClock(mission),
    mission,
    site: {
      world: 'mars',
      latitudeDeg: location.latitude ?? mission.latitudeDeg,
      eastLongitudeDeg: wrap180(location.longitude ?? mission.eastLongitudeDeg),
    },
  };
}

function offEarth(location: Location, world: WorldId): Setting {
  const { longitude, tzOffset = 0, latitude = 0, mission } = location;
  refuse(
    location,
    'tz',
    msg('tz is for Earth only. On {body}, give longitude or tzOffset.', { body: bodyNamed(world) }),
  );
  if (location.trips?.length) refuse(location, 'trips', msg('trips is for places on Earth.'));
  if (world === 'mars' && mission !== undefined) return onMission(location, mission);
  refuse(location, 'mission', msg('mission is for Mars only.'));
  if (longitude !== undefined && tzOffset !== 0) {
    refuse(location, 'tzOffset', msg('tzOffset cannot go with longitude: each sets the clock, so give one of them.'));
  }
  // The date line lies at 180°, which counts as east or west as it was written.
  const eastLongitudeDeg =
    longitude === undefined ? tzOffset / hoursPerDegreeEast(world) : longitude === 180 ? 180 : wrap180(longitude);
  const offsetHours = longitude === undefined ? tzOffset : eastLongitudeDeg * hoursPerDegreeEast(world);
  return {
    label: bodyName(world),
    clock: new SolarClock(world, offsetHours),
    site: { world, latitudeDeg: latitude, eastLongitudeDeg: wrap180(eastLongitudeDeg) + 0 },
  };
}

export function worldOf(location: Location): WorldId {
  const { planet, mission, type } = location;
  if (planet === undefined) {
    if (type === 'earth') return 'earth';
    if (mission !== undefined) return 'mars';
    throw new InputError(
      'missing_field',
      msg('A location of type planet needs planet, a body such as mars.'),
      'planet',
    );
  }
  const world = inField('planet', () => findWorld(planet));
  if (type === 'earth' && world !== 'earth')
    refuse(location, 'planet', msg('planet needs type planet, not type earth.'));
  return world;
}

/** Where the day suits sleep, work follows the local clock, and starts at this hour. Elsewhere it follows UTC. */
const LOCAL_WORK_START: Partial<Record<WorldId, number>> = {
  earth: 9,
  mars: 9,
  jupiter: 8,
  saturn: 8,
  uranus: 8,
  neptune: 8,
};
const UTC_WORK_START = 9;

function holidayCode({ holidays }: Location, source: HolidaySource): string | undefined {
  return holidays ? inField('holidays', () => findHolidayRegion(source, holidays)) : undefined;
}

function holidaysOf(location: Location, { site }: Setting, source: HolidaySource): HolidayCalendar | undefined {
  if (site.world !== 'earth' && location.holidays)
    refuse(location, 'holidays', msg('holidays is for Earth only. Elsewhere, give daysOff.'));
  const code = holidayCode(location, source);
  if (code === undefined) return undefined;
  return { daysOff: source.of(code), workedDays: source.workedDays(code), gapIn: (year) => source.gapIn(code, year) };
}

function daysOffOf(location: Location, ofRegion: DaysOff | undefined): DaysOff | undefined {
  const own = location.daysOff?.length ? inField('daysOff', () => ownDaysOff(location.daysOff ?? [])) : undefined;
  return own && ofRegion ? (day) => own(day) ?? ofRegion(day) : (own ?? ofRegion);
}

function scheduleOf(location: Location, setting: Setting, holidays: HolidayCalendar | undefined): WeeklySchedule {
  const localStart = LOCAL_WORK_START[setting.site.world];
  const hours = weekHoursOf(location, localStart ?? UTC_WORK_START);
  const workClock = localStart === undefined ? new ZoneClock(fixedZone(0)) : setting.clock;
  if (setting.site.world === 'earth') refuse(location, 'weekZone', msg('weekZone is for places off Earth.'));
  const { weekZone } = location;
  return new WeeklySchedule(workClock, hours, {
    weekClock: weekZone === undefined ? undefined : new ZoneClock(inField('weekZone', () => findZone(weekZone))),
    daysOff: daysOffOf(location, holidays?.daysOff),
    workedDays: holidays?.workedDays,
  });
}

function placeNameOf({ label, placeName }: Location, { label: ownName }: Setting): string | undefined {
  const name = placeName || ownName;
  return !label || label.includes(name) ? undefined : name;
}

/** Lists of cities put a large one's centre at points up to about this far apart. */
const SAME_CITY_DEG = 0.3;

function siteNameOf({ label, placeName, latitude, longitude }: Location, setting: Setting): string {
  const { label: ownName, site, clock } = setting;
  if (site.world !== 'earth') return label || ownName;
  const city = zoneCityOf(clock.id);
  const name = placeName || label || ownName;
  if (latitude === undefined && longitude === undefined) return city ? ownName : name;
  const { latitudeDeg: north, eastLongitudeDeg: east } = site;
  const isInCity = city && Math.hypot(north - city.lat, wrap180(east - city.long)) < SAME_CITY_DEG;
  if (name !== ownName || isInCity) return name;
  return `${Math.abs(north).toFixed(2)}°${north < 0 ? 'S' : 'N'} ${Math.abs(east).toFixed(2)}°${east < 0 ? 'W' : 'E'}`;
}

export const worksByUtc = ({ site }: Place): boolean => LOCAL_WORK_START[site.world] === undefined;

/** A body whose work follows UTC has no week of its own. */
export function ownWeekday(place: Place, localMs: number): string | null {
  return worksByUtc(place) ? null : weekdayName(place.clock.weekday(localMs)).slice(0, 3);
}

export function buildPlace(location: Location, source: HolidaySource): Place {
  const world = worldOf(location);
  const setting = world === 'earth' ? onEarth(location) : offEarth(location, world);
  const { site, clock, mission, legs } = setting;
  const holidays = holidaysOf(location, setting, source);
  const label = location.label || setting.label;
  return {
    label,
    placeName: placeNameOf(location, setting),
    isOnlyZoneKnown: !location.placeName && clock instanceof ZoneClock && clock.id.includes('/'),
    siteName: siteNameOf(location, setting),
    isStaffed: label !== 'UTC' || (location.workStart ?? location.workEnd ?? location.workHours) !== undefined,
    site,
    clock,
    mission,
    legs,
    holidays,
    schedule: scheduleOf(location, setting, holidays),
  };
}

export function normalizeWith(location: Location, source: HolidaySource): LabelledLocation {
  const { label, site, clock, mission, schedule } = buildPlace(location, source);
  const { workWeek, workDays, daysOff, trips } = location;
  const work = {
    workWeek: workWeek === undefined || workDays ? undefined : schedule.week.name,
    workDays: workDays && WEEKDAY_IDS.filter((day) => workDays.includes(day)),
    ...(location.workHours && {
      ...asOneShift(schedule.hours),
      workWeek: undefined,
      workHours: normalizeWorkHours(schedule.hours),
    }),
    trips: trips?.length ? normalizeTrips(trips) : undefined,
    holidays: holidayCode(location, source),
    daysOff: daysOff?.length ? daysOff.map(normalizeDays) : undefined,
  };
  return site.world === 'earth'
    ? { ...location, type: 'earth', tz: clock.id, planet: undefined, tzOffset: undefined, label, ...work }
    : {
        ...location,
        planet: site.world,
        mission: mission?.name,
        weekZone: location.weekZone && findZone(location.weekZone).name,
        label,
        ...work,
      };
}
