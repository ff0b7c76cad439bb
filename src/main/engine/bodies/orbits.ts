import { Body, MassProduct } from 'astronomy-engine';
import { cosDeg, sinDeg } from '../math/angles.ts';
import { add, cross, dot, length, scale, subtract, unit, type Vector } from '../math/vectors.ts';
import type { PlanetId } from './catalog.ts';
import { planetVelocityAuPerDay, positionAu } from './positions.ts';

/** Returns points round the ellipse on which a planet moves at an instant, in AU from the Sun, from its perihelion. */
export function orbitOutline(planet: PlanetId, utcMs: number, count: number): Vector[] {
  const gravity = MassProduct(Body.Sun);
  const position = positionAu(planet, utcMs);
  const velocity = planetVelocityAuPerDay(planet, utcMs);
  const momentum = cross(position, velocity);
  const eccentricity = subtract(scale(cross(velocity, momentum), 1 / gravity), unit(position));
  const toPerihelion = unit(eccentricity);
  const across = cross(unit(momentum), toPerihelion);
  return Array.from({ length: count }, (_, index) => {
    const anomalyDeg = (360 * index) / count;
    const radiusAu = dot(momentum, momentum) / gravity / (1 + length(eccentricity) * cosDeg(anomalyDeg));
    return add(scale(toPerihelion, radiusAu * cosDeg(anomalyDeg)), scale(across, radiusAu * sinDeg(anomalyDeg)));
  });
}
