/** Seconds of light time by which each body may be out. A pair's is the sum; the inner bodies share one. */
const OUTER_SECONDS = { jupiter: 0.2, saturn: 0.35, uranus: 0.35, neptune: 0.5, pluto: 1 };
const INNER_SECONDS = 0.03;

export function lightTolerance(from: string, to: string) {
  return Math.max(INNER_SECONDS, (OUTER_SECONDS[from.toLowerCase()] ?? 0) + (OUTER_SECONDS[to.toLowerCase()] ?? 0));
}

/** How many seconds a count of hours lies from `hh:mm:ss`, the short way round the dial. */
export function secondsFrom(hours: number, time: string) {
  const [hour, minute, second] = time.split(':').map(Number);
  const apart = Math.abs(hours * 3600 - (hour * 3600 + minute * 60 + second)) % 86_400;
  return Math.min(apart, 86_400 - apart);
}

export const degreesApart = (a: number, b: number) => Math.abs(((((a - b) % 360) + 540) % 360) - 180);
