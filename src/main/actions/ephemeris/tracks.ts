import { z } from 'zod';
import { msg, placeNamed, sentences, type MessageValue } from '../../../shared/message.ts';
import type { Context } from '../../app/context.ts';
import { placingsFor, travellerNamed } from '../../app/trajectories.ts';
import type { Track } from '../../engine/bodies/light.ts';
import type { Traveller } from '../../engine/bodies/travellers.ts';
import { placingAt, requirePlacing, whyUnplaced } from '../../engine/bodies/whereabouts.ts';
import { RemoteError } from '../../remote/errors.ts';
import { inField, InputError } from '../../util/errors.ts';
import { refetch } from '../framework/fields.ts';

/** Names are looked up as an action runs, since the bodies that the user has added are in the store. */
export const travellerIn = (field: string, typed: string, context: Context): Traveller =>
  inField(field, () => travellerNamed(typed, context));

export const positionSource = {
  useHorizons: z.boolean().default(false).describe('Ask JPL for the planets and moons too.'),
  offline: z
    .boolean()
    .default(false)
    .describe(
      'Take spacecraft and small bodies from the stored trajectories, and ask nobody. Otherwise those serve only if JPL cannot be reached.',
    ),
  refetch,
};

export interface Source {
  readonly useHorizons: boolean;
  readonly offline: boolean;
  readonly refetch: boolean;
}

export interface FoundTrack {
  readonly track: Track;
  readonly source: 'offline' | 'horizons';
  readonly notes: MessageValue[];
}

/** Finds the tracks of one request. A service that has just failed is not made to fail again for each body. */
export class TrackFinder {
  outage: RemoteError | undefined;
  readonly #source: Source;
  readonly #utcMs: number;
  readonly #context: Context;

  constructor(source: Source, utcMs: number, context: Context) {
    if (source.offline && source.useHorizons)
      throw new InputError('conflicting_fields', msg('offline asks nobody, so leave useHorizons out.'), 'useHorizons');
    this.#source = source;
    this.#utcMs = utcMs;
    this.#context = context;
  }

  asksHorizons({ body }: Traveller): boolean {
    return body ? this.#source.useHorizons && body !== 'sun' : !this.#source.offline;
  }

  stored(who: Traveller): FoundTrack {
    const { track, note } = requirePlacing(who, placingsFor(who, this.#context), this.#utcMs);
    return { track, source: 'offline', notes: note ? [note] : [] };
  }

  async find(who: Traveller, signal: AbortSignal): Promise<FoundTrack> {
    if (!this.asksHorizons(who)) return this.stored(who);
    if (this.outage) return this.#despite(this.outage, who);
    try {
      const { horizons } = await this.#context.remotes();
      const track = await horizons.track(who.horizonsId, this.#utcMs, this.#source.refetch, signal);
      return { track, source: 'horizons', notes: [] };
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      this.outage = error;
      return this.#despite(error, who);
    }
  }

  /** Whoever asks for JPL's own planets is not given ours instead. */
  #despite(outage: RemoteError, who: Traveller): FoundTrack {
    const placings = who.body ? [] : placingsFor(who, this.#context);
    if (placings.length === 0) throw outage;
    if (!placingAt(placings, this.#utcMs))
      throw new RemoteError(outage.code, sentences(outage.reason, whyUnplaced(who, placings, this.#utcMs)));
    const found = this.stored(who);
    const note = msg('JPL cannot be reached, so {name} is placed by what Orrery has stored.', {
      name: placeNamed(who.name),
    });
    return { ...found, notes: [note, ...found.notes] };
  }
}
