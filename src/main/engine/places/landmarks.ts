import { msg, type Message } from '../../../shared/message.ts';
import { bodyName, bodyNamed, isMoon, planetOf, WORLD_IDS, type WorldId } from '../bodies/catalog.ts';
import { missionLabel, MISSIONS } from '../clocks/missions.ts';
import type { FoundPlace } from './found-place.ts';
import type { Location } from './place.ts';

/** A landmark is a place off Earth that can be found by name. */
export interface Landmark extends FoundPlace {
  readonly names: readonly string[];
  readonly aliases: readonly string[];
}

function landmark(
  location: Location & { label: string },
  region: Message,
  weight: number,
  rest: Partial<Landmark>,
): Landmark {
  return {
    label: location.label,
    region: [region],
    kind: 'body',
    location,
    weight,
    names: [location.label],
    aliases: [],
    ...rest,
  };
}

function worldLandmark(world: WorldId): Landmark {
  const kind = world === 'pluto' ? msg('Dwarf planet') : msg('Planet');
  const region = isMoon(world) ? msg('Moon of {planet}', { planet: bodyNamed(planetOf(world)) }) : kind;
  const weight = isMoon(world) && world !== 'moon' ? 1e6 : 1e8;
  const aliases = world === 'moon' ? ['Luna'] : [isMoon(world) ? 'moons' : 'planets'];
  return landmark({ type: 'planet', planet: world, label: bodyName(world) }, region, weight, { aliases });
}

const SITES: readonly [
  label: string,
  world: 'moon' | 'mars',
  latitude: number,
  longitude: number,
  aliases: string[],
][] = [
  ['Tranquility Base', 'moon', 0.674, 23.473, ['Apollo 11']],
  ['Apollo 12', 'moon', -3.012, -23.422, ['Ocean of Storms']],
  ['Apollo 14', 'moon', -3.645, -17.471, ['Fra Mauro']],
  ['Apollo 15', 'moon', 26.132, 3.634, ['Hadley Rille', 'Hadley-Apennine']],
  ['Apollo 16', 'moon', -8.973, 15.5, ['Descartes Highlands']],
  ['Apollo 17', 'moon', 20.191, 30.772, ['Taurus-Littrow']],
  ['Shackleton', 'moon', -89.67, 129.78, ['Lunar south pole']],
  ['Olympus Mons', 'mars', 18.65, -133.8, []],
  ['Valles Marineris', 'mars', -14.01, -58.59, ['Mariner Valley']],
  ['Hellas Planitia', 'mars', -42.43, 70.5, ['Hellas', 'Hellas Basin']],
  ['Zhurong', 'mars', 25.07, 109.925, ['Tianwen 1', 'rover']],
];

const ROVERS = ['Spirit', 'Opportunity', 'Curiosity', 'Perseverance'];

export function landmarks(): Landmark[] {
  return [
    ...WORLD_IDS.filter((world) => world !== 'earth').map(worldLandmark),
    ...MISSIONS.map((mission) =>
      landmark(
        { type: 'planet', planet: 'mars', mission: mission.name, label: missionLabel(mission) },
        msg('Mission on Mars'),
        5e5 + mission.solZero,
        {
          names: [mission.name, mission.siteName],
          aliases: [ROVERS.includes(mission.name) ? 'rover' : 'lander', `Mars ${mission.name}`, missionLabel(mission)],
        },
      ),
    ),
    ...SITES.map(([label, planet, latitude, longitude, aliases]) =>
      landmark(
        { type: 'planet', planet, latitude, longitude, label },
        planet === 'moon' ? msg('Site on the Moon') : msg('Site on Mars'),
        2e5,
        { aliases },
      ),
    ),
  ];
}
