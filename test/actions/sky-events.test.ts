// The eclipses' peaks were checked against published figures. The other instants are well known, and were recalled and not looked up.
import { expect, test } from 'vitest';
import { earth } from '../support/places.ts';
import { refusal, startService } from '../support/service.ts';

const minutesBetween = (a, b) => Math.abs(Date.parse(a) - Date.parse(b)) / 60_000;

test.each([
  ['solar_eclipse', '2026-08-12T17:46Z', 'Total solar eclipse', 2],
  ['solar_eclipse', '2027-08-02T10:07Z', 'Total solar eclipse', 2],
  ['solar_eclipse', '2023-10-14T17:59Z', 'Annular solar eclipse', 2],
  ['lunar_eclipse', '2025-03-14T06:59Z', 'Total lunar eclipse', 2],
  ['opposition', '2020-10-13T23:26Z', 'Mars at opposition', 5],
  ['opposition', '2027-02-19T12:00Z', 'Mars at opposition', 720],
  ['greatest_elongation', '2025-01-10T12:00Z', 'Venus at greatest elongation, 47° in the evening sky', 720],
  ['mars_new_year', '2024-11-12T12:00Z', 'Mars Year 38 begins', 720],
  ['mars_new_year', '2021-02-07T12:00Z', 'Mars Year 36 begins', 720],
  ['mars_solstice', '2022-07-21T12:00Z', 'Northern winter solstice on Mars', 720],
  ['first_quarter', '2025-01-06T23:56Z', 'First quarter', 2],
])('%s at %s', (kind, iso, title, minutes) => {
  const from = new Date(Date.parse(iso) - 2 * 86_400_000).toISOString();
  const { events } = startService().call('sky_events', { from, days: 4, kinds: [kind] });
  expect(events.map((event) => event.title)).toEqual([title]);
  expect(minutesBetween(events[0].iso, iso)).toBeLessThanOrEqual(minutes);
});

test('an event is found once, wherever the windows are cut', () => {
  const { call } = startService();
  const keysOf = (from, days) =>
    call('sky_events', { from, days }).events.map(({ iso, title }) => `${iso.slice(0, 13)} ${title}`);
  const starts = Array.from({ length: 60 }, (_, index) => new Date(Date.UTC(2026, 6, 1 + 13 * index)).toISOString());
  const whole = keysOf(starts[0], 780);
  expect(whole.length).toBeGreaterThan(150);
  expect(starts.flatMap((from) => keysOf(from, 13))).toEqual(whole);
});

test('an eclipse says whether and when it is seen', () => {
  const { call } = startService();
  const seenFrom = (location, from = '2024-04-08', kinds = ['solar_eclipse']) =>
    call('sky_events', { from, days: 1, kinds, location }).events[0];
  // In Dallas it ran from 12:23 to 15:02, and was total.
  const dallas = seenFrom(
    earth('America/Chicago', { label: 'Dallas', placeName: 'Dallas', latitude: 32.78, longitude: -96.8 }),
  );
  expect(dallas.note).toMatch(/^It can be seen from Dallas between 12:23 and 15:0[23], and is total there\.$/);
  expect(seenFrom(earth('America/New_York')).obscuration).toBeCloseTo(0.9, 1);
  expect(seenFrom(earth('Asia/Tokyo'))).toMatchObject({ isVisible: false, note: 'It cannot be seen from Tokyo.' });
  expect(seenFrom(earth('UTC')).isVisible).toBeUndefined();
  // The partial phase began at 05:09 UTC, and the Moon set in London at about 06:22.
  const london = seenFrom(earth('Europe/London'), '2025-03-14', ['lunar_eclipse']);
  expect(minutesBetween(london.visibleFromIso, '2025-03-14T05:09Z')).toBeLessThanOrEqual(2);
  expect(minutesBetween(london.visibleUntilIso, '2025-03-14T06:22Z')).toBeLessThanOrEqual(4);
  expect(refusal(() => seenFrom({ type: 'planet', planet: 'mars' })).field).toBe('location');
});

test.each([
  ['2025-01-13T22:27Z', 'full Moon'],
  ['2025-01-29T12:36Z', 'new Moon'],
  ['2025-01-10T00:00Z', 'waxing gibbous'],
  ['2025-01-25T00:00Z', 'waning crescent'],
])("at %s the Moon's clock says %s", (date, phase) => {
  const { clocks } = startService().call('list_clocks', { date });
  expect(clocks.flatMap(({ moonPhase }) => moonPhase ?? [])).toEqual([phase]);
});

test.each([
  ['when is the next full moon?', 'full Moon', '2026-04-01'],
  ["Mars's opposition", 'Mars opposition', '2027-02-19'],
  ['total solar eclipse 2027', 'total solar eclipse', '2027-08-02'],
  ['PESACH', 'Passover', '2026-04-02'],
  ['pasover', 'Passover', '2026-04-02'],
  ['Eid', 'Eid', '2026-03-20'],
  ['lunar new year', 'Chinese New Year', '2027-02-06'],
  ['Easter in 2038', 'Easter', '2038-04-25'],
  ['winter solstice', 'December solstice', '2026-12-21'],
])('%s is %s, on %s', (text, name, date) => {
  const found = startService().call('find_date', { name: text });
  expect([found.name, found.dates[0].date, found.dates.length]).toEqual([name, date, 3]);
});

test('a season is that of the hemisphere, a festival counts on its day, and other words are refused', () => {
  const { call } = startService({ zone: 'Australia/Sydney', now: '2026-12-25T10:00Z' });
  expect(call('find_date', { name: 'winter solstice' }).name).toBe('June solstice');
  expect(call('find_date', { name: 'Christmas' }).dates[0].date).toBe('2026-12-25');
  for (const name of ['Eastern', 'Easter Island', 'Moon', 'Paris', 'Ramadan 1448', 'constructor'])
    expect(refusal(() => call('find_date', { name })).code, name).toBe('unknown_name');
  expect(refusal(() => call('find_date', { name: 'Chinese New Year 1700' })).code).toBe('date_out_of_range');
});

test("the planets' tracks are in the ecliptic of J2000, and their orbits have the known sizes", () => {
  const { planets } = startService().call('planet_tracks', { from: '2000-03-20T07:35Z', count: 1 });
  const of = (name) => planets.find(({ planet }) => planet === name);
  const radii = ({ orbit }) => orbit.x.map((x, index) => Math.hypot(x, orbit.y[index], orbit.z[index]));
  // At the March equinox the Sun is at longitude 0, so Earth is at 180°.
  expect(Object.values(of('earth').track).flat()).toEqual([-0.996, 0, 0].map((value) => expect.closeTo(value, 3)));
  for (const [name, perihelion, aphelion] of [
    ['mercury', 0.3075, 0.4667],
    ['mars', 1.381, 1.666],
    ['pluto', 29.66, 49.3],
  ]) {
    expect(Math.min(...radii(of(name))) / perihelion).toBeCloseTo(1, 2);
    expect(Math.max(...radii(of(name))) / aphelion).toBeCloseTo(1, 1);
  }
});

test.each([
  ['Apollo 17', 'moon', 20.19],
  ['apollo 12', 'moon', -3.01],
  ['hellas', 'mars', -42.4],
  ['Valles Marineris', 'mars', -14],
])('%s is in the search', (query, planet, latitude) => {
  const { places } = startService().call('search_places', { query });
  expect(places.map(({ location }) => location)).toContainEqual(
    expect.objectContaining({ planet, latitude: expect.closeTo(latitude, 1) }),
  );
});

// Luxor lies on the path of totality of 2 August 2027, and Cairo, whose zone it shares, does not.
const LUXOR = { latitude: 25.69, longitude: 32.64 };

test.each([
  [{ ...LUXOR, label: 'Luxor' }, 'Luxor', true],
  [{ ...LUXOR, label: 'Design lead', placeName: 'Luxor' }, 'Luxor', true],
  [LUXOR, '25.69°N 32.64°E', true],
  [{ ...LUXOR, label: 'Cairo' }, '25.69°N 32.64°E', true],
  [{ ...LUXOR, tz: 'UTC+3' }, '25.69°N 32.64°E', true],
  [{ latitude: 30.06, longitude: 31.25 }, 'Cairo', false],
  [{ label: 'Design lead' }, 'Cairo', false],
  [{ label: 'Luxor', placeName: 'Luxor' }, 'Cairo', false],
])('the note of an eclipse at %j names the spot that it was worked out for', (fields, name, isTotal) => {
  const location = earth('Africa/Cairo', fields);
  const [{ note }] = startService().call('find_date', {
    name: 'solar eclipse',
    from: '2027-08-01',
    count: 1,
    location,
  }).dates;
  expect([/from (.*) between/.exec(note)[1], note.includes('is total there')]).toEqual([name, isTotal]);
});

test("a sunrise far from its zone's city is not said to be there", () => {
  const { call } = startService({ now: '2026-12-20T12:00Z' });
  const location = earth('Europe/Oslo', { latitude: 69.65, longitude: 18.96 });
  expect(refusal(() => call('local_to_utc', { location, time: 'sunrise tomorrow' })).message).toContain(
    'no sunrise at 69.65°N 18.96°E',
  );
  expect(call('save_reminder', { title: 'Light', event: 'sunrise', location }).description).toBe(
    'Once at sunrise in 69.65°N 18.96°E',
  );
});
