// The trajectories that this Orrery has.
import type { Trajectory } from '../engine/bodies/trajectory.ts';
import { findTraveller, TRAVELLERS, type Traveller } from '../engine/bodies/travellers.ts';
import { placingsOf, type Placing } from '../engine/bodies/whereabouts.ts';
import { bundledTrajectories } from '../host/trajectories.ts';
import type { Context } from './context.ts';

/** Of a body's bundled table and the one that the user fetched, the later prediction counts. */
export function trajectoriesOf({ store }: Pick<Context, 'store'>): readonly Trajectory[] {
  const tables = new Map(bundledTrajectories().map((table) => [table.horizonsId, table]));
  for (const stored of store.trajectories.list())
    if (stored.predictedOn >= (tables.get(stored.horizonsId)?.predictedOn ?? '')) tables.set(stored.horizonsId, stored);
  return [...tables.values()];
}

export function placingsFor(who: Traveller, context: Pick<Context, 'store'>): Placing[] {
  const trajectory = who.body ? undefined : trajectoriesOf(context).find((each) => each.horizonsId === who.horizonsId);
  return placingsOf(who, trajectory);
}

/** Returns the bodies that the user has added. An asteroid also goes by its name without its number. */
export function addedBodiesOf({ store }: Pick<Context, 'store'>): Traveller[] {
  return store.trajectories
    .list()
    .filter(({ horizonsId }) => !TRAVELLERS.some((known) => known.horizonsId === horizonsId))
    .map(({ name, horizonsId }) => ({ name, horizonsId, aliases: /^\d+ (\p{L}\P{Lu}.*)/u.exec(name)?.slice(1) ?? [] }));
}

/** Returns the spacecraft and small bodies that are known by name, with those that the user has added. */
export function spacecraftOf(context: Pick<Context, 'store'>): Traveller[] {
  return [...TRAVELLERS.filter(({ body }) => body === undefined), ...addedBodiesOf(context)];
}

export function travellerNamed(typed: string, context: Pick<Context, 'store'>): Traveller {
  return findTraveller(typed, addedBodiesOf(context));
}
