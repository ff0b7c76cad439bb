import { expect, test } from 'vitest';
import { reference, withReference } from '../support/needs.ts';
import { startService } from '../support/service.ts';
import { secondsFrom } from '../support/tolerances.ts';

withReference('Mars according to its missions', () => {
  test('rover images agree to 4 s, the flagged outlier aside', () => {
    const { call } = startService();
    const records = reference('mars.json').triples.filter(({ note }) => !note);
    expect(records).toHaveLength(18);
    for (const { mission, utc, sol, lmst, ltst } of records) {
      const reading = call('planet_time', { mission, date: utc });
      expect(reading.missionSol).toBe(sol);
      if (lmst) expect(secondsFrom(reading.localHour, lmst), utc).toBeLessThan(4);
      if (ltst) expect(secondsFrom(reading.trueSolarHour, ltst), utc).toBeLessThan(4);
    }
  });

  test.each(['Spirit', 'Opportunity'])("%s's timetable agrees to 4 s", (mission) => {
    const { call } = startService();
    const rows = reference('mars.json').mer_timetables[mission];
    expect(rows.length).toBeGreaterThan(20);
    for (const { utc, sol, hlst } of rows) {
      const reading = call('planet_time', { mission, date: utc });
      expect(reading.missionSol).toBe(sol);
      expect(secondsFrom(reading.localHour, hlst), utc).toBeLessThan(4);
    }
  });

  test('each mission lands on its first sol, which starts when the notes say', () => {
    const { call } = startService();
    const missions = reference('mars.json').missions.filter(({ first_sol }) => first_sol !== null);
    expect(missions).toHaveLength(9);
    for (const { name: mission, landing_utc_at_mars, first_sol, derived_first_sol_start_utc: start } of missions) {
      expect(call('planet_time', { mission, date: landing_utc_at_mars }).missionSol).toBe(first_sol);
      const [midnight] = call('local_to_utc', { mission, day: first_sol, time: '00:00' }).instants;
      if (start) expect(Math.abs(midnight.ms - Date.parse(start)), mission).toBeLessThan(2000);
    }
  });

  test('each Mars Year starts within half an hour of the table', () => {
    const { call } = startService();
    const { rows } = reference('mars.json').mars_years;
    const yearAt = (utc, minutes) =>
      call('planet_time', { date: new Date(Date.parse(utc) + minutes * 60_000).toISOString() }).yearNumber;
    expect(rows).toHaveLength(52);
    for (const { mars_year, utc } of rows)
      expect([yearAt(utc, -30), yearAt(utc, 30)]).toEqual([mars_year - 1, mars_year]);
  });
});

withReference('conjunctions of Mars against DE405', () => {
  test('all of them from 2000 to 2039 are listed, to within ten minutes', async () => {
    const { call } = startService();
    const decades = await Promise.all(
      ['2000', '2010', '2020', '2030'].map((year) => call('list_conjunctions', { to: 'mars', start: `${year}-01-01` })),
    );
    const listed = decades.flatMap(({ conjunctions }) => conjunctions);
    const { rows } = reference('mars.json').conjunctions;
    expect(listed).toHaveLength(rows.length);
    rows.forEach(({ below_2deg: [start, end], min_sep_deg }, index) => {
      expect(Math.abs(listed[index].startMs - Date.parse(start))).toBeLessThan(600_000);
      expect(Math.abs(listed[index].endMs - Date.parse(end))).toBeLessThan(600_000);
      expect(listed[index].closestDeg).toBeCloseTo(min_sep_deg, 2);
    });
  });
});
