// The trajectories that this Orrery has.
import type { Trajectory } from '../engine/bodies/trajectory.ts';
import { TRAVELLERS, type Traveller } from '../engine/bodies/travellers.ts';
import { placingsOf, type Placing } from '../engine/bodies/whereabouts.ts';
import { bundledTrajectories } from '../host/trajectories.ts';
import type { Context } from './context.ts';

export function trajectoriesOf(_context: Pick<Context, 'store'>): readonly Trajectory[] {
  return bundledTrajectories();
}

export function placingsFor(who: Traveller, context: Pick<Context, 'store'>): Placing[] {
  const trajectory = who.body ? undefined : trajectoriesOf(context).find((each) => each.horizonsId === who.horizonsId);
  return placingsOf(who, trajectory);
}

/** Returns the spacecraft and small bodies that are known by name, with those that the user has added. */
export function spacecraftOf(context: Pick<Context, 'store'>): Traveller[] {
  const known = TRAVELLERS.filter(({ body }) => body === undefined);
  const added = trajectoriesOf(context).filter(
    ({ horizonsId }) => !known.some((each) => each.horizonsId === horizonsId),
  );
  return [...known, ...added.map(({ name, horizonsId }) => ({ name, horizonsId, aliases: [] }))];
}
