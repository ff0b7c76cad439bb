// Brings the stored trajectories up to date, a body at a time. A table is replaced only by a whole new one.
import { msg, type Sayable } from '../../shared/message.ts';
import { bodyNamed } from '../engine/bodies/catalog.ts';
import type { Trajectory } from '../engine/bodies/trajectory.ts';
import type { Traveller } from '../engine/bodies/travellers.ts';
import type { Task } from '../host/worker-pool.ts';
import { RemoteError } from '../remote/errors.ts';
import { comingSpan, fetchStates, identityOf, tableOf } from '../remote/horizons/trajectories.ts';
import { InputError, unlessRefused } from '../util/errors.ts';
import type { Context } from './context.ts';
import { LIMITS } from './limits.ts';
import { writeTrajectories } from './reminders/reschedule.ts';
import { trajectoriesOf, travellerNamed } from './trajectories.ts';

export const OUTCOMES = ['added', 'updated', 'unchanged', 'failed'] as const;

export interface Update {
  readonly name: string;
  readonly outcome: (typeof OUTCOMES)[number];
  /** This is the table that the body has now. */
  readonly table: Trajectory | undefined;
  readonly reason?: Sayable;
}

const tableFor = (horizonsId: string, context: Context): Trajectory | undefined =>
  trajectoriesOf(context).find((each) => each.horizonsId === horizonsId);

function requireTraveller({ body }: Traveller): void {
  if (body) throw new InputError('invalid_value', msg('{name} needs no trajectory.', { name: bodyNamed(body) }));
}

function requireRoom(horizonsId: string, context: Context): void {
  if (!tableFor(horizonsId, context) && trajectoriesOf(context).length >= LIMITS.trajectories)
    throw new InputError(
      'too_many',
      msg('Orrery keeps at most {limit} trajectories. Remove one first.', { limit: LIMITS.trajectories }),
    );
}

/** A body that is known keeps its name. A new one takes Horizons' own, with its id if another body has that name. */
function namedAfter(target: string, asked: Traveller, context: Context): Traveller {
  if (asked.name !== asked.horizonsId) return asked;
  const { horizonsId, name } = identityOf(target, asked.horizonsId);
  const known = travellerNamed(horizonsId, context);
  if (known.name !== horizonsId) return known;
  const isTaken = unlessRefused(() => travellerNamed(name, context)) !== undefined;
  return { horizonsId, name: isTaken ? `${name} (${horizonsId})` : name, aliases: [] };
}

async function update(asked: Traveller, context: Context, signal: AbortSignal): Promise<Update> {
  requireTraveller(asked);
  requireRoom(asked.horizonsId, context);
  const { horizons } = await context.remotes();
  const had = tableFor(asked.horizonsId, context);
  const source = { horizons, command: asked.horizonsId, signal };
  const { target, states } = await fetchStates(source, comingSpan(had, context.nowMs()), had === undefined);
  const who = namedAfter(target, asked, context);
  requireTraveller(who);
  const old = tableFor(who.horizonsId, context);
  const table = await tableOf(who, old?.states ?? [], states, context.nowMs());
  await context.store.whenUnlocked();
  signal.throwIfAborted();
  writeTrajectories(context, () => {
    requireRoom(who.horizonsId, context);
    context.store.trajectories.put(table);
  });
  return { name: who.name, outcome: old ? 'updated' : 'added', table: tableFor(who.horizonsId, context) };
}

/** Whoever adds a body means Horizons to look for it, so here a name that is not ours is sent as it is. */
function askedFor(typed: string, context: Context): Traveller {
  return unlessRefused(() => travellerNamed(typed, context)) ?? { name: typed, horizonsId: typed, aliases: [] };
}

/** Without `names`, every table is updated. If JPL cannot be reached at all, the whole request fails. */
export async function updateTrajectories(
  names: readonly string[] | undefined,
  context: Context,
  { signal, report }: Task,
): Promise<Update[]> {
  const bodies = (names ?? trajectoriesOf(context).map(({ horizonsId }) => horizonsId)).map((name) =>
    askedFor(name, context),
  );
  const updates: Update[] = [];
  let outage: RemoteError | undefined;
  for (const who of bodies) {
    report(updates.length, bodies.length);
    const kept = { name: who.name, table: tableFor(who.horizonsId, context) };
    if (outage) {
      updates.push({ ...kept, outcome: 'failed', reason: outage.reason });
      continue;
    }
    try {
      updates.push(await update(who, context, signal));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof RemoteError)) throw error;
      if (error instanceof RemoteError && error.code !== 'remote_failed') outage = error;
      if (outage && updates.length === 0) throw outage;
      const hasNoMore = kept.table !== undefined && error.code === 'no_ephemeris';
      updates.push({ ...kept, outcome: hasNoMore ? 'unchanged' : 'failed', reason: error.reason });
    }
  }
  report(bodies.length, bodies.length);
  return updates;
}
