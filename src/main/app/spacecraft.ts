// Spacecraft as the user names them, and the link to one from Earth.
import type { Language } from '../../shared/languages.ts';
import { msg, quoted, sentences, type Note, type Sayable } from '../../shared/message.ts';
import { link, trackOf, type Link } from '../engine/bodies/light.ts';
import { spacecraftNames, type SpacecraftName } from '../engine/bodies/spacecraft-names.ts';
import type { Traveller } from '../engine/bodies/travellers.ts';
import { placingAt, whyUnplaced } from '../engine/bodies/whereabouts.ts';
import { catalogOf } from '../host/catalogs.ts';
import { InputError } from '../util/errors.ts';
import { closestName, nameKey } from '../util/names.ts';
import type { Context } from './context.ts';
import { placingsFor, spacecraftOf } from './trajectories.ts';

type HasStore = Pick<Context, 'store'>;

export function knownSpacecraftNames(context: Context, ...others: readonly Language[]): SpacecraftName[] {
  const languages = [...new Set([context.language, ...others])];
  return spacecraftNames(
    spacecraftOf(context),
    languages.map((language) => catalogOf(language).names()),
  );
}

/** One whose trajectory has gone, as after a restore on another computer, is called by its id. */
export function spacecraftWithId(horizonsId: string, context: HasStore, name = horizonsId): Traveller {
  return spacecraftOf(context).find((each) => each.horizonsId === horizonsId) ?? { name, horizonsId, aliases: [] };
}

/** Takes a name, a nickname or a Horizons id. */
export function requireSpacecraft(typed: string, context: Context): Traveller {
  const [text, key] = [typed.trim(), nameKey(typed)];
  const known = spacecraftOf(context);
  if ([...known, ...context.store.settings.get('spacecraft')].some(({ horizonsId }) => horizonsId === text))
    return spacecraftWithId(text, context);
  const named = knownSpacecraftNames(context).find((name) => name.key === key);
  if (named) return named.who;
  const guess = closestName(
    text,
    known.map(({ name }) => name),
  );
  throw new InputError(
    'unknown_body',
    sentences(
      msg('{typed} is no spacecraft that Orrery knows.', { typed: quoted(text) }),
      guess !== undefined && msg('Did you mean {name}?', { name: guess }),
    ),
    'spacecraft',
  );
}

export type Contact =
  | { readonly link: Link; readonly note: Note | undefined; readonly problem?: undefined }
  | { readonly link?: undefined; readonly note?: undefined; readonly problem: Sayable };

export function contactWith(who: Traveller, utcMs: number, context: HasStore): Contact {
  const placings = placingsFor(who, context);
  const placing = placingAt(placings, utcMs);
  return placing
    ? { link: link(trackOf('earth'), placing.track, utcMs), note: placing.note }
    : { problem: whyUnplaced(who, placings, utcMs) };
}
