import { expect, test } from 'vitest';
import { foundRegion } from '../../../src/main/engine/places/found-place.ts';
import { ISLANDS } from '../../../src/main/engine/places/islands.ts';
import { requireNamedPlace } from '../../../src/main/engine/places/named-place.ts';
import { currentZoneNames, zoneCityOf } from '../../../src/main/engine/places/zone-sites.ts';
import { zoneCity } from '../../../src/main/engine/time/zones.ts';
import { loadGazetteer } from '../../../src/main/host/city-list.ts';
import { toPlace } from '../../../src/main/host/places.ts';
import { inEnglish } from '../../../src/shared/format-message.ts';

const gazetteer = loadGazetteer();

test.each([
  ['berlin', 'Berlin', 'Germany', { tz: 'Europe/Berlin' }],
  ['Houston', 'Houston', 'Texas, United States', { tz: 'America/Chicago' }],
  ['SAO PAULO', 'São Paulo', 'Brazil', { tz: 'America/Sao_Paulo' }],
  ['lodz', 'Łódź', 'Poland', { tz: 'Europe/Warsaw' }],
  ['München', 'Munich', 'Germany', { tz: 'Europe/Berlin' }],
  ['Bombay', 'Mumbai', 'India', { tz: 'Asia/Kolkata' }],
  ['東京', 'Tokyo', 'Japan', { tz: 'Asia/Tokyo' }],
  ['kiev', 'Kyiv', 'Ukraine', { tz: 'Europe/Kyiv' }],
  ['new york', 'New York City', 'United States', { tz: 'America/New_York' }],
  ['Portland, Maine', 'Portland', 'Maine', { tz: 'America/New_York' }],
  ['paris tx', 'Paris', 'Texas', { tz: 'America/Chicago' }],
  ['coyhaique', 'Coyhaique', 'Chile', { tz: 'America/Coyhaique' }],
  ['Vaduz', 'Vaduz', 'Liechtenstein', { tz: 'Europe/Vaduz' }],
  ['nepal', 'Nepal', 'Asia/Kathmandu', { tz: 'Asia/Kathmandu' }],
  ['berln', 'Berlin', 'Germany', { tz: 'Europe/Berlin' }],
  ['australia/lord_howe', 'Lord Howe', 'Time zone', { tz: 'Australia/Lord_Howe' }],
  ['utc+5:45', 'UTC+05:45', 'Fixed offset', { tz: 'UTC+05:45' }],
  ['pst', 'Pacific Time', 'Time zone', { tz: 'America/Los_Angeles' }],
  ['mars', 'Mars', 'Planet', { planet: 'mars' }],
  ['titan', 'Titan', 'Moon of Saturn', { planet: 'titan' }],
  ['persev', 'Jezero · Perseverance', 'Mars', { mission: 'Perseverance' }],
])('"%s" finds %s first', (query, label, region, location) => {
  const [first] = gazetteer.search(query, 5);
  expect(first).toMatchObject({ label, location });
  expect(inEnglish(foundRegion(first))).toContain(region);
  expect(toPlace(first.location).label).toBe(label);
});

test("a city's real name ranks above a larger city's alias", () => {
  const labels = gazetteer.search('Islamabad', 10).map(({ label }) => label);
  expect(labels[0]).toBe('Islamabad');
  expect(labels.length).toBeGreaterThan(1);
});

test.each(['', '   ', '%_', 'qqqqzzzzxxxx'])('"%s" finds nothing', (query) => {
  expect(gazetteer.search(query, 5)).toEqual([]);
});

test("a zone's default position is that of its city in GeoNames", () => {
  const cities = currentZoneNames().flatMap((tz) => {
    const city = gazetteer
      .candidates(zoneCity(tz))
      .find(
        ({ location, weight, kind }) =>
          kind === 'city' && location.tz === tz && location.latitude !== undefined && weight > 100_000,
      );
    return city ? [{ tz, ...city.location }] : [];
  });
  expect(cities.length).toBeGreaterThan(150);
  const isFar = ({ tz, latitude, longitude }) =>
    Math.hypot(zoneCityOf(tz).lat - latitude, zoneCityOf(tz).long - longitude) > 0.2;
  // tzdata has Dubai at its creek, and GeoNames 25 km south of that.
  expect(cities.filter(isFar).map(({ tz }) => tz)).toEqual(['Asia/Dubai']);
});

test.each([
  ['hawaii', 'Pacific/Honolulu'],
  ['California time', 'America/Los_Angeles'],
  ['LA', 'America/Los_Angeles'],
  ['bali', 'Asia/Makassar'],
])('%s leads to %s', (query, tz) => {
  expect(gazetteer.search(query, 6).map(({ location }) => location.tz)).toContain(tz);
});

test.each([
  ['Maui', 'Pacific/Honolulu'],
  ['Kauai, HI', 'Pacific/Honolulu'],
  ['Long Island', 'America/New_York'],
  ['Majorca', 'Europe/Madrid'],
  ['Lanzarote', 'Atlantic/Canary'],
  ['Java', 'Asia/Jakarta'],
  ['Lodnon', 'Europe/London'],
  ['Osol', 'Europe/Oslo'],
  ['Pariss', 'Europe/Paris'],
  ['Chicgo', 'America/Chicago'],
  ['Johanesberg', 'Africa/Johannesburg'],
])('%s is first found in %s', (query, tz) => {
  expect(gazetteer.search(query, 1)[0].location.tz).toBe(tz);
});

test.each(['Vail', 'Aspen', 'Borneo', 'Kona', 'Hana', 'Taos'])(
  '%s is not guessed to be a place far from it',
  (name) => {
    expect(() => requireNamedPlace(name, { saved: () => [], gazetteer: () => gazetteer })).toThrow(
      'No place is called',
    );
  },
);

test('each island is found, within 300 km of its city in GeoNames', () => {
  const far = ISLANDS.filter(([names, country, city]) => {
    const { latitude, longitude } = gazetteer.read(names.split(', ')[0])?.place.location ?? {};
    const near = gazetteer.read(`${city}, ${country}`)?.place.location;
    const eastward = (longitude - near?.longitude) * Math.cos((latitude * Math.PI) / 180);
    return !(111 * Math.hypot(latitude - near?.latitude, eastward) < 300);
  });
  expect(ISLANDS.length).toBeGreaterThan(20);
  expect(far).toEqual([]);
});
