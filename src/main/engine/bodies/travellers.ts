// Anything that can be asked about: the bodies that we place ourselves, and those that only JPL Horizons knows.
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { closestName, nameKey } from '../../util/names.ts';
import { BODY_IDS, bodyName, findBody, type BodyId } from './catalog.ts';
import { FIGURES } from './figures.ts';

export interface Traveller {
  readonly name: string;
  /** The id is written as Horizons takes it. A semicolon marks a small body. */
  readonly horizonsId: string;
  readonly aliases: readonly string[];
  /** The body is set if it can be placed offline. */
  readonly body?: BodyId;
}

const REMOTE: readonly [name: string, horizonsId: string, ...aliases: string[]][] = [
  ['ACE', '-92', 'Advanced Composition Explorer'],
  ['BepiColombo', '-121', 'Bepi', 'MPO'],
  ['Cassini', '-82'],
  ['Europa Clipper', '-159', 'Clipper'],
  ['Hera', '-91'],
  ['James Webb Space Telescope', '-170', 'JWST', 'Webb', 'James Webb', 'Webb Telescope'],
  ['JUICE', '-28'],
  ['Juno', '-61'],
  ['Lucy', '-49'],
  ['Mars Express', '-41'],
  ['Mars Reconnaissance Orbiter', '-74', 'MRO'],
  ['MAVEN', '-202'],
  ['MESSENGER', '-236'],
  ['New Horizons', '-98'],
  ['OSIRIS-APEX', '-64', 'OSIRIS-REx'],
  ['Parker Solar Probe', '-96', 'PSP', 'Parker Probe'],
  ['Pioneer 10', '-23'],
  ['Pioneer 11', '-24'],
  ['Psyche', '-255'],
  ['Rosetta', '-226'],
  ['SOHO', '-21'],
  ['Solar Orbiter', '-144', 'SolO'],
  ['SOLAR-1', '-231', 'SWFO-L1'],
  ['STEREO A', '-234', 'STA'],
  ['STEREO B', '-235', 'STB'],
  ['Ulysses', '-55'],
  ['Voyager 1', '-31'],
  ['Voyager 2', '-32'],
  ['Wind', '-8'],
  ['SEMB-L1', '31', 'L1'],
  ['SEMB-L2', '32', 'L2'],
  ['SEMB-L4', '34', 'L4'],
  ['SEMB-L5', '35', 'L5'],
  ['Ceres', '1;'],
  ['Pallas', '2;'],
  ['Vesta', '4;'],
  ['Apophis', '99942;'],
  // A comet has a record for each return, and CAP picks the nearest one.
  ["Halley's Comet", 'DES=1P;CAP;', 'Halley', 'Comet Halley', '1P'],
];

export const TRAVELLERS: readonly Traveller[] = [
  ...BODY_IDS.map((body) => ({ name: bodyName(body), horizonsId: String(FIGURES[body][0]), aliases: [], body })),
  ...REMOTE.map(([name, horizonsId, ...aliases]) => ({ name, horizonsId, aliases })),
];

/** A name that is not ours is never sent out on a guess: only an id, or a name that ends in a semicolon. */
export function findTraveller(typed: string, added: readonly Traveller[] = []): Traveller {
  const all = [...TRAVELLERS, ...added];
  const text = typed.trim();
  if (/^-?\d+$|;$/.test(text))
    return all.find(({ horizonsId }) => horizonsId === text) ?? { name: text, horizonsId: text, aliases: [] };
  const key = nameKey(text);
  const known = all.find(
    ({ name, aliases, body }) => body === text || [name, ...aliases].some((each) => nameKey(each) === key),
  );
  if (known) return known;
  try {
    return findTraveller(findBody(text));
  } catch {
    const guess = closestName(
      text,
      all.map(({ name, body }) => body ?? name),
    );
    const fix = guess
      ? msg('Did you mean {name}?', { name: guess })
      : msg('list_bodies names those we know. For others, give a Horizons id, or a small body as Eros;');
    throw new InputError('unknown_body', sentences(msg('Unknown body {name}.', { name: quoted(text) }), fix));
  }
}
