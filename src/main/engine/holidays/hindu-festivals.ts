// The Hindu festivals, from the true Sun and Moon as India's almanacs reckon them.
import { EclipticGeoMoon, SearchMoonPhase, SearchSunLongitude } from 'astronomy-engine';
import { DAY_MS, HOUR_MS } from '../../../shared/units.ts';
import { wallClock } from '../../../shared/wall-clock.ts';
import { astroTime, foundMs } from '../bodies/astro-time.ts';
import { mod } from '../math/numbers.ts';
import { J2000_MS } from '../time/scales.ts';

const INDIA_OFFSET_MS = 5.5 * HOUR_MS;
const SIDEREAL_YEAR_MS = 365.25636 * DAY_MS;
/** The Sun entered sidereal Aries at about this time. */
const MESHA_2000_MS = Date.UTC(2000, 3, 13, 12);

/** Months count from Chaitra, and signs from Aries. A month begins at the last new Moon before its sign does. */
const [CHAITRA, VAISHAKHA, JYESHTHA, SHRAVANA, ASHVIN, KARTIKA] = [0, 1, 2, 4, 6, 7];
const [PAUSHA, MAGHA, PHALGUNA] = [9, 10, 11];
const [ARIES, LEO, CAPRICORN] = [0, 4, 9];

/** A feast is kept on the day on which its lunar day is under way at the hour of its rite. */
const [DAWN, SUNRISE, MORNING, NOON, AFTERNOON, BEFORE_DUSK, DUSK, MIDNIGHT] = [5.25, 6.25, 9, 12.5, 14.5, 17, 18, 24];

/** Lahiri's ayanamsa is the distance from the tropical zodiac to the sidereal one. */
const ayanamsaDeg = (utcMs: number): number => 23.857 + (0.01397 * (utcMs - J2000_MS)) / SIDEREAL_YEAR_MS;

/** Returns when the Sun enters a sign. Capricorn and those after it are taken at the start of the year. */
function sankrantiMs(sign: number, year: number): number {
  const roughMs = MESHA_2000_MS + (year - 2000 + sign / 12 - Number(sign >= CAPRICORN)) * SIDEREAL_YEAR_MS;
  return foundMs(SearchSunLongitude(mod(30 * sign + ayanamsaDeg(roughMs), 360), astroTime(roughMs - 8 * DAY_MS), 16));
}

/** Returns the first day whose given hour, in India, is at or after an instant. */
const dayAfter = (utcMs: number, hour: number): number =>
  Math.ceil((utcMs + INDIA_OFFSET_MS - hour * HOUR_MS) / DAY_MS);

/** Returns when the Moon has gained a number of lunar days, each of 12°, on the Sun since a new Moon. */
function tithiEndMs(newMoonMs: number, tithi: number): number {
  return foundMs(SearchMoonPhase((12 * tithi) % 360, astroTime(newMoonMs + (0.984 * tithi - 3) * DAY_MS), 6));
}

function dayOfTithi(newMoonMs: number, tithi: number, hour: number): number {
  const day = dayAfter(tithiEndMs(newMoonMs, tithi - 1), hour);
  // A short lunar day can miss that hour on both its dates, and then belongs to the first.
  return dayAfter(tithiEndMs(newMoonMs, tithi), hour) > day ? day : day - 1;
}

const lunar =
  (month: number, tithi: number, hour: number) =>
  (year: number): number[] => [
    dayOfTithi(foundMs(SearchMoonPhase(0, astroTime(sankrantiMs(month, year)), -31)), tithi, hour),
  ];

const solar =
  (sign: number, hour: number) =>
  (year: number): number[] => [dayAfter(sankrantiMs(sign, year), hour)];

/** Finds the last day of a solar month on which the Moon is in one of its 27 mansions. */
const inMansion =
  (sign: number, mansion: number, hour: number) =>
  (year: number): number[] => {
    const hasEntered = (day: number): boolean => {
      const utcMs = day * DAY_MS + hour * HOUR_MS - INDIA_OFFSET_MS;
      return mod(EclipticGeoMoon(astroTime(utcMs)).lon - ayanamsaDeg(utcMs) - ((mansion - 1) * 360) / 27, 360) < 180;
    };
    let day = dayAfter(sankrantiMs(sign + 1, year), DUSK) - 1;
    while (!hasEntered(day) || hasEntered(day - 1)) day--;
    return [day];
  };

/** Returns the day of each full Moon of a year, as Sri Lanka keeps them. */
function poyaDays(year: number): number[] {
  const days: number[] = [];
  let utcMs = sankrantiMs(CAPRICORN, year) - 50 * DAY_MS;
  for (let month = 0; month < 14; month++) {
    utcMs = foundMs(SearchMoonPhase(0, astroTime(utcMs + DAY_MS), 31));
    days.push(dayOfTithi(utcMs, 15, BEFORE_DUSK));
  }
  return days.filter((day) => wallClock(day * DAY_MS).year === year);
}

/** Each gives its days for a year, counted from 1970-01-01. */
export const HINDU_FESTIVALS: Readonly<Partial<Record<string, (year: number) => number[]>>> = {
  'guru-gobind-singh': lunar(PAUSHA, 7, SUNRISE),
  'makar-sankranti': solar(CAPRICORN, DUSK),
  'maghe-sankranti': solar(CAPRICORN, NOON),
  thaipusam: inMansion(CAPRICORN, 8, MORNING),
  'sonam-lhosar': lunar(MAGHA, 1, SUNRISE),
  shivaratri: lunar(MAGHA, 29, MIDNIGHT),
  holika: lunar(PHALGUNA, 15, BEFORE_DUSK),
  ugadi: lunar(CHAITRA, 1, SUNRISE),
  'ram-navami': lunar(CHAITRA, 9, NOON),
  mahavir: lunar(CHAITRA, 13, SUNRISE),
  vaisakhi: solar(ARIES, MIDNIGHT),
  buddha: lunar(VAISHAKHA, 15, SUNRISE),
  'maharana-pratap': lunar(JYESHTHA, 3, SUNRISE),
  'raksha-bandhan': lunar(SHRAVANA, 15, MORNING),
  janmashtami: lunar(SHRAVANA, 23, SUNRISE),
  onam: inMansion(LEO, 22, NOON),
  navratri: lunar(ASHVIN, 1, SUNRISE),
  ashtami: lunar(ASHVIN, 8, SUNRISE),
  dussehra: lunar(ASHVIN, 10, AFTERNOON),
  deepavali: lunar(ASHVIN, 29, DAWN),
  diwali: lunar(ASHVIN, 30, DUSK),
  govardhan: lunar(KARTIKA, 1, MORNING),
  chhath: lunar(KARTIKA, 6, SUNRISE),
  'guru-nanak': lunar(KARTIKA, 15, SUNRISE),
  poya: poyaDays,
};
