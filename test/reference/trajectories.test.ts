import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { trajectoryTrack } from '../../src/main/engine/bodies/trajectory.ts';
import { julianDayToMs, tdbToUtcMs } from '../../src/main/engine/time/scales.ts';
import { bundledTrajectories } from '../../src/main/host/trajectories.ts';
import { reference, referenceText, withReference } from '../support/needs.ts';
import { apartKm, jdOf, LIGHT_SECOND_KM } from '../support/orbits.ts';

/** The reference's rows are too far apart to follow Europa Clipper's arrival at Jupiter, and its index rules them out. */
const CLIPPER = { horizonsId: '-159', lastJd: jdOf(Date.parse('2030-03-28')) };

const SECOND_IN_DAYS = 1 / 86_400;

function degreesBetween({ x, y, z }, [x1, y1, z1]) {
  const across = Math.hypot(y * z1 - z * y1, z * x1 - x * z1, x * y1 - y * x1);
  return (Math.atan2(across, x * x1 + y * y1 + z * z1) * 180) / Math.PI;
}

withReference("JPL's trajectories", () => {
  test('every row of the 20 bodies is met within 0.15 light-seconds, and 0.02° as the Sun sees it', () => {
    const { bodies } = reference('trajectories/index.json');
    expect(bodies).toHaveLength(20);
    for (const { file, horizonsId: listedId } of bodies) {
      const horizonsId = listedId.startsWith('1P') ? 'DES=1P;CAP;' : listedId;
      const table = bundledTrajectories().find((each) => each.horizonsId === horizonsId);
      const track = trajectoryTrack(table);
      const rows = parse(referenceText(`trajectories/${file}`), { from_line: 2, cast: true }).filter(
        ([jd]) => horizonsId !== CLIPPER.horizonsId || jd <= CLIPPER.lastJd,
      );
      expect(table.states[0][0], file).toBeLessThanOrEqual(rows[0][0] + SECOND_IN_DAYS);
      expect(table.states.at(-1)[0], file).toBeGreaterThanOrEqual(rows.at(-1)[0] - SECOND_IN_DAYS);
      for (const [jd, ...position] of rows) {
        const ours = track(tdbToUtcMs(julianDayToMs(jd)));
        expect(apartKm(ours, position) / LIGHT_SECOND_KM, `${file} ${jd}`).toBeLessThan(0.15);
        expect(degreesBetween(ours, position), `${file} ${jd}`).toBeLessThan(0.02);
      }
    }
  });
});
