import { asinDeg, atan2Deg, cosDeg, sinDeg } from './angles.ts';

export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const add = (a: Vector, b: Vector): Vector => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
export const scale = (v: Vector, factor: number): Vector => ({ x: v.x * factor, y: v.y * factor, z: v.z * factor });
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const length = (v: Vector): number => Math.sqrt(dot(v, v));
export const unit = (v: Vector): Vector => scale(v, 1 / length(v));

export function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function angleBetweenDeg(a: Vector, b: Vector): number {
  return atan2Deg(length(cross(a, b)), dot(a, b));
}

export function fromSpherical(longitudeDeg: number, latitudeDeg: number): Vector {
  const inPlane = cosDeg(latitudeDeg);
  return { x: inPlane * cosDeg(longitudeDeg), y: inPlane * sinDeg(longitudeDeg), z: sinDeg(latitudeDeg) };
}

export function toSpherical(v: Vector): { longitudeDeg: number; latitudeDeg: number; radius: number } {
  const radius = length(v);
  return { longitudeDeg: atan2Deg(v.y, v.x), latitudeDeg: asinDeg(v.z / radius), radius };
}

/** Three perpendicular unit vectors, given in a parent frame. */
export interface Frame {
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

export function intoFrame(frame: Frame, v: Vector): Vector {
  return { x: dot(frame.x, v), y: dot(frame.y, v), z: dot(frame.z, v) };
}

export function outOfFrame(frame: Frame, v: Vector): Vector {
  return add(add(scale(frame.x, v.x), scale(frame.y, v.y)), scale(frame.z, v.z));
}
