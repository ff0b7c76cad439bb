import { mod } from './numbers.ts';

export const RAD_PER_DEG = Math.PI / 180;

export const sinDeg = (deg: number): number => Math.sin(deg * RAD_PER_DEG);
export const cosDeg = (deg: number): number => Math.cos(deg * RAD_PER_DEG);
export const asinDeg = (sine: number): number => Math.asin(Math.max(-1, Math.min(1, sine))) / RAD_PER_DEG;
export const atan2Deg = (y: number, x: number): number => Math.atan2(y, x) / RAD_PER_DEG;

/** The same angle in [-180, 180). */
export const wrap180 = (deg: number): number => (deg >= -180 && deg < 180 ? deg : mod(deg + 180, 360) - 180);
