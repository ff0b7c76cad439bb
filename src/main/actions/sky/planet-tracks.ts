import { z } from 'zod';
import { DAY_MS } from '../../../shared/units.ts';
import { isMoon, WORLD_IDS, type PlanetId } from '../../engine/bodies/catalog.ts';
import { conjunctions } from '../../engine/bodies/conjunctions.ts';
import { ECLIPTIC } from '../../engine/bodies/frames.ts';
import { oneWaySeconds } from '../../engine/bodies/light.ts';
import { orbitOutline } from '../../engine/bodies/orbits.ts';
import { positionAu } from '../../engine/bodies/positions.ts';
import { roundTo } from '../../engine/math/numbers.ts';
import { intoFrame, type Vector } from '../../engine/math/vectors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, interval } from '../framework/fields.ts';

const PLANETS = WORLD_IDS.filter((world): world is PlanetId => !isMoon(world));
const OUTLINE_POINTS = 120;

const path = z
  .object({ x: z.array(z.number()), y: z.array(z.number()), z: z.array(z.number()) })
  .meta({ title: 'EclipticPath' });

function toPath(points: readonly Vector[]): z.output<typeof path> {
  const turned = points.map((point) => intoFrame(ECLIPTIC, point));
  const along = (axis: keyof Vector): number[] => turned.map((point) => roundTo(point[axis], 5));
  return { x: along('x'), y: along('y'), z: along('z') };
}

export const planetTracks = defineAction({
  name: 'planet_tracks',
  description: 'The planets at even steps, with their orbits, in AU from the Sun in the ecliptic frame of J2000.',
  input: z.object({
    from: instantOrNow,
    stepDays: z.number().min(0.01).max(10).default(4).describe('The time from one position to the next.'),
    count: z.int().min(1).max(400).default(100).describe('How many positions of each planet.'),
  }),
  output: z.object({
    startMs: z.number(),
    stepMs: z.number(),
    planets: z.array(
      z
        .object({
          planet: z.string(),
          track: path,
          orbit: path.describe('The ellipse on which it moves at the start.'),
          oneWaySeconds: z.array(z.number()).describe('The light time from Earth at each step.'),
          blackouts: z.array(interval).describe('When the Sun blocks the link from Earth.'),
        })
        .meta({ title: 'PlanetTrack' }),
    ),
  }),
  example: { count: 3 },
  isHeavy: ({ count }) => count > 10,
  run({ from, stepDays, count }, context) {
    const startMs = from ?? context.nowMs();
    const stepMs = Math.round(stepDays * DAY_MS);
    const times = Array.from({ length: count }, (_, index) => startMs + index * stepMs);
    const window = { startMs, endMs: startMs + count * stepMs };
    const planets = PLANETS.map((planet) => ({
      planet,
      track: toPath(times.map((utcMs) => positionAu(planet, utcMs))),
      orbit: toPath(orbitOutline(planet, startMs, OUTLINE_POINTS)),
      oneWaySeconds: times.map((utcMs) => roundTo(oneWaySeconds('earth', planet, utcMs), 2)),
      blackouts: [...conjunctions('earth', planet, window)].map((each) => ({
        startMs: each.startMs,
        endMs: each.endMs,
      })),
    }));
    return { startMs, stepMs, planets };
  },
});
