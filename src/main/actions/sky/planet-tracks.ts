import { z } from 'zod';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { placingsFor, travellerNamed } from '../../app/trajectories.ts';
import { isMoon, WORLD_IDS, type PlanetId } from '../../engine/bodies/catalog.ts';
import { conjunctions } from '../../engine/bodies/conjunctions.ts';
import { ECLIPTIC } from '../../engine/bodies/frames.ts';
import { oneWaySeconds, secondsBetween, trackOf } from '../../engine/bodies/light.ts';
import { orbitOutline } from '../../engine/bodies/orbits.ts';
import { waypoints, type Waypoint } from '../../engine/bodies/paths.ts';
import { positionAu } from '../../engine/bodies/positions.ts';
import { coverageOf, trackThrough, whyUnplaced, type Placing } from '../../engine/bodies/whereabouts.ts';
import { roundTo } from '../../engine/math/numbers.ts';
import { intoFrame, type Vector } from '../../engine/math/vectors.ts';
import { inField, InputError } from '../../util/errors.ts';
import { bodyText } from '../ephemeris/fields.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, interval } from '../framework/fields.ts';

const PLANETS = WORLD_IDS.filter((world): world is PlanetId => !isMoon(world));
const OUTLINE_POINTS = 120;
const MAX_SPACECRAFT = 64;
/** However straight a spacecraft flies, its light time follows Earth round the Sun. */
const DELAY_STEP_MS = 8 * DAY_MS;

const path = z
  .object({ x: z.array(z.number()), y: z.array(z.number()), z: z.array(z.number()) })
  .meta({ title: 'EclipticPath' });

function toPath(points: readonly Vector[]): z.output<typeof path> {
  const turned = points.map((point) => intoFrame(ECLIPTIC, point));
  const along = (axis: keyof Vector): number[] => turned.map((point) => roundTo(point[axis], 5));
  return { x: along('x'), y: along('y'), z: along('z') };
}

const course = z.object({ atMs: z.array(z.number()), ...path.shape }).meta({ title: 'EclipticCourse' });

const toCourse = (points: readonly Waypoint[]): z.output<typeof course> => ({
  atMs: points.map(({ atMs }) => atMs),
  ...toPath(points.map((point) => point.positionAu)),
});

function pointsWithin(placings: readonly Placing[], window: Interval, longestStepMs?: number): Waypoint[] {
  const covered = coverageOf(placings);
  if (!covered) return [];
  const startMs = Math.round(Math.max(window.startMs, covered.startMs));
  const endMs = Math.round(Math.min(window.endMs, covered.endMs));
  return startMs > endMs ? [] : waypoints(trackThrough(placings), { startMs, endMs }, longestStepMs);
}

/** What only keeps to a planet or a Lagrange point has no end, and no path of its own. */
function wholePath(placings: readonly Placing[]): Waypoint[] {
  const tabled = placings.filter(({ endMs }) => Number.isFinite(endMs));
  return pointsWithin(tabled, { startMs: -Infinity, endMs: Infinity });
}

export const planetTracks = defineAction({
  name: 'planet_tracks',
  description: 'The planets at even steps, with their orbits, in AU from the Sun in the ecliptic frame of J2000.',
  input: z.object({
    from: instantOrNow,
    stepDays: z.number().min(0.01).max(10).default(4).describe('The time from one position to the next.'),
    count: z.int().min(1).max(400).default(100).describe('How many positions of each planet.'),
    spacecraft: z
      .array(bodyText)
      .max(MAX_SPACECRAFT)
      .optional()
      .describe('Spacecraft and small bodies to give as well, from their stored trajectories.'),
    withPaths: z.boolean().default(false).describe('Give the whole trajectory of each of those too.'),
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
    spacecraft: z
      .array(
        z
          .object({
            name: z.string(),
            track: course.describe('Points for straight lines to join, at uneven steps and only within its span.'),
            oneWaySeconds: z.array(z.number()).describe('The light time from Earth at each point.'),
            path: course.optional(),
          })
          .meta({ title: 'SpacecraftTrack' }),
      )
      .optional(),
  }),
  example: { count: 3 },
  isHeavy: ({ count, spacecraft = [] }) => count > 10 || spacecraft.length > 0,
  run({ from, stepDays, count, spacecraft: names, withPaths }, context) {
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
    const spacecraft = names?.map((name, index) =>
      inField(`spacecraft[${index}]`, () => {
        const who = travellerNamed(name, context);
        const placings = placingsFor(who, context);
        if (placings.length === 0) throw new InputError('no_trajectory', whyUnplaced(who, placings, startMs));
        const points = pointsWithin(placings, window, DELAY_STEP_MS);
        const [earth, track] = [trackOf('earth'), trackThrough(placings)];
        return {
          name: who.name,
          track: toCourse(points),
          oneWaySeconds: points.map(({ atMs }) => roundTo(secondsBetween(earth, track, atMs), 2)),
          ...(withPaths && { path: toCourse(wholePath(placings)) }),
        };
      }),
    );
    return { startMs, stepMs, planets, ...(spacecraft && { spacecraft }) };
  },
});
