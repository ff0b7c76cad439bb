import { expect, test } from 'vitest';
import { loadGazetteer } from '../../src/main/host/city-list.ts';
import { toPlace } from '../../src/main/host/places.ts';
import { reference, withReference } from '../support/needs.ts';

const DAY_MS = 86_400_000;
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const DATES = Array.from({ length: 1826 }, (_, index) =>
  new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10),
);

/** The reference has these days off, and Orrery does not. */
const NOT_OFF = {
  // Madrid's government picks its days a year ahead, and the reference carries a past choice forward.
  Madrid: ['2027-03-19', '2030-01-07'],
  Kathmandu: [
    // Martyrs' Day is 16 Magh. The reference itself has 1 Magh on 15 January of these years.
    ...['2026-01-29', '2027-01-29'],
    // The months of Bikram Sambat are settled by each year's almanac. Orrery expects these a day away.
    ...['2028-09-18', '2029-05-28', '2030-01-14', '2030-01-29', '2030-12-31'],
  ],
  // The first Wednesday from the 70th day before the term ends is 27 March.
  Seoul: ['2030-04-03'],
  // The reference forecasts Deepavali a lunar month after India's Diwali, which Singapore did not keep in 2009.
  Singapore: ['2028-11-15'],
};

/** Orrery has these holidays, and the reference does not. docs/meetings.md gives the reasons. */
const ALSO_OFF = {
  'São Paulo': /Carnival|Corpus Christi/,
  Lagos: /Id el/,
  Nairobi: /Eid al-Adha/,
  Dhaka: /Durga Puja|Buddha Purnima|Janmashtami/,
  Kathmandu: /Martyrs|Republic|Maghe|Tamu|Sonam/,
  Hanoi: /Culture Day/,
  Shanghai: /Mid-Autumn Festival \(substitute/,
  'Hong Kong': /Good Friday/,
  Seoul: /Workers|Constitution Day \(substitute|Presidential/,
  Singapore: /^(?:2028-10-17|2030-10-25) Deepavali/,
  Tokyo: /January [23]|New Year’s Eve/,
};

/** The reference gives Hong Kong's rest day in law, and its offices close on Saturday too. */
const OFFICE_WEEKENDS = { 'Hong Kong': ['sat', 'sun'] };

function compare({ city, weekend: restDays, off, estimated, workedWeekends }) {
  const weekend = OFFICE_WEEKENDS[city] ?? restDays;
  const { location } = loadGazetteer().read(city).place;
  const { schedule } = toPlace(location);
  const isWorked = (date) => schedule.isWorkDay(Date.parse(date));
  const holidayOn = (date) => schedule.dayOff(Date.parse(date));
  const isWeekend = (date) => weekend.includes(WEEKDAYS[new Date(date).getUTCDay()]);
  const isNearby = (date) => [-1, 0, 1].some((days) => schedule.dayOff(Date.parse(date) + days * DAY_MS));
  return {
    location,
    missed: Object.keys(off).filter(isWorked),
    missedEstimates: Object.keys(estimated).filter((date) => !isNearby(date)),
    extra: DATES.filter((date) => !isWeekend(date) && !isWorked(date) && !off[date] && !estimated[date]).map(
      (date) => `${date} ${holidayOn(date)?.name}`,
    ),
    workedWeekends: [DATES.filter((date) => isWeekend(date) && isWorked(date)), workedWeekends],
  };
}

withReference('days off', () => {
  test('each city that is picked by name has the region, the weekend and the days off of the reference', () => {
    for (const row of reference('days-off.json').cities) {
      const { location, missed, missedEstimates, extra, workedWeekends } = compare(row);
      expect.soft(location.holidays, row.city).toBe(row.region);
      expect.soft(workedWeekends[0], row.city).toEqual(workedWeekends[1]);
      expect.soft(missed, row.city).toEqual(NOT_OFF[row.city] ?? []);
      // A day that waits for a sighting can be a day out.
      expect.soft(missedEstimates, row.city).toEqual([]);
      expect
        .soft(
          extra.filter((day) => !ALSO_OFF[row.city]?.test(day)),
          row.city,
        )
        .toEqual([]);
    }
  });

  test('at least 98% of its days are off, and fewer than 3% more', () => {
    const { cities } = reference('days-off.json');
    const total = cities.flatMap(({ off }) => Object.keys(off)).length;
    const results = cities.map(compare);
    expect(results.flatMap(({ missed }) => missed).length / total).toBeLessThan(0.02);
    expect(results.flatMap(({ extra }) => extra).length / total).toBeLessThan(0.03);
  });
});
