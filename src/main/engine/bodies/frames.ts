import { nameLookup } from '../../util/names.ts';
import { cosDeg, sinDeg } from '../math/angles.ts';
import { cross, intoFrame, outOfFrame, unit, type Frame, type Vector } from '../math/vectors.ts';
import { BODY_IDS, type BodyId } from './catalog.ts';
import { positionAu } from './positions.ts';
import { bodyFrame } from './rotation.ts';

/** 84,381.448″, the value that SPICE and Horizons use. */
const OBLIQUITY_DEG = 84_381.448 / 3600;

export const ECLIPTIC: Frame = {
  x: { x: 1, y: 0, z: 0 },
  y: { x: 0, y: cosDeg(OBLIQUITY_DEG), z: sinDeg(OBLIQUITY_DEG) },
  z: { x: 0, y: -sinDeg(OBLIQUITY_DEG), z: cosDeg(OBLIQUITY_DEG) },
};
const J2000: Frame = { x: { x: 1, y: 0, z: 0 }, y: { x: 0, y: 1, z: 0 }, z: { x: 0, y: 0, z: 1 } };

export type FrameId = 'j2000' | 'ecliptic' | 'stonyhurst' | BodyId;

export const findFrame = nameLookup<FrameId>(
  'frame',
  (['j2000', 'ecliptic', 'stonyhurst', ...BODY_IDS] as const).map((id) => [id, id]),
  [
    ['icrf', 'j2000'],
    ['eclipj2000', 'ecliptic'],
    ['carrington', 'sun'],
    ...BODY_IDS.map((body) => [`iau ${body}`, body] as const),
  ],
);

/** This frame has the Sun's pole, and its zero of longitude faces Earth. */
function stonyhurstFrame(utcMs: number): Frame {
  const { z } = bodyFrame('sun', utcMs);
  const y = unit(cross(z, positionAu('earth', utcMs)));
  return { x: cross(y, z), y, z };
}

export function frameAt(id: FrameId, utcMs: number): Frame {
  if (id === 'stonyhurst') return stonyhurstFrame(utcMs);
  return id === 'j2000' ? J2000 : id === 'ecliptic' ? ECLIPTIC : bodyFrame(id, utcMs);
}

export function rotate(vector: Vector, from: FrameId, to: FrameId, utcMs: number): Vector {
  return from === to ? vector : intoFrame(frameAt(to, utcMs), outOfFrame(frameAt(from, utcMs), vector));
}
