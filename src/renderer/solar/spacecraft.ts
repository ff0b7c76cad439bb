// The API gives a spacecraft as points that lie closer where it turns. The page joins them with straight lines.
import type { OutputOf } from '../lib/api.svelte.ts';
import type { Batch, BodyAt } from './tracks.ts';

export type KnownBody = OutputOf<'list_bodies'>['bodies'][number];
type Course = NonNullable<Batch['spacecraft']>[number]['track'];
export type Point = readonly [x: number, y: number];

export interface CraftAt extends BodyAt {
  /** The picture shows less than this, where a spacecraft has left the ecliptic. */
  readonly sunAu: number;
}

export interface Trail {
  readonly id: string;
  /** Both start at the spacecraft. */
  readonly behind: Point[];
  readonly ahead: Point[];
}

/** Returns the index of the point that ends the line on which an instant lies, if any does. */
function lineAt({ atMs }: Course, utcMs: number): number | undefined {
  const index = atMs.findIndex((each, position) => position > 0 && each >= utcMs);
  return index > 0 && utcMs >= (atMs[0] as number) ? index : undefined;
}

/** Leaves out those that have no position at that instant. */
export function spacecraftAt({ spacecraft = [] }: Batch, utcMs: number): CraftAt[] {
  return spacecraft.flatMap(({ name, track, oneWaySeconds }) => {
    const index = lineAt(track, utcMs);
    if (index === undefined) return [];
    const [fromMs = 0, toMs = 0] = track.atMs.slice(index - 1, index + 1);
    const between = (values: readonly number[]): number => {
      const [from = 0, to = 0] = values.slice(index - 1, index + 1);
      return from + ((to - from) * (utcMs - fromMs)) / (toMs - fromMs);
    };
    const [x, y] = [between(track.x), between(track.y)];
    return [{ id: name, x, y, sunAu: Math.hypot(x, y, between(track.z)), oneWaySeconds: between(oneWaySeconds) }];
  });
}

/** Follows a path for half a turn round the Sun each way, since all of Parker Solar Probe's turns would be a tangle. */
export function trailOf(craft: CraftAt, path: Course, utcMs: number): Trail | undefined {
  const index = lineAt(path, utcMs);
  if (index === undefined) return undefined;
  const follow = (first: number, direction: 1 | -1): Point[] => {
    const points: Point[] = [[craft.x, craft.y]];
    for (let at = first, turned = 0; at >= 0 && at < path.x.length && turned < Math.PI; at += direction) {
      const [[lastX, lastY], x, y] = [points.at(-1) as Point, path.x[at] as number, path.y[at] as number];
      turned += Math.abs(Math.atan2(lastX * y - lastY * x, lastX * x + lastY * y));
      points.push([x, y]);
    }
    return points;
  };
  return { id: craft.id, behind: follow(index - 1, -1), ahead: follow(index, 1) };
}

/** Returns the time for which something can be placed without the network. An open end is infinite. */
export function placedSpan({ offlineSpan }: KnownBody): { startMs: number; endMs: number } {
  return { startMs: offlineSpan?.startMs ?? -Infinity, endMs: offlineSpan?.endMs ?? Infinity };
}
