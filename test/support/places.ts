import { whenReady } from '../../src/main/engine/pending.ts';
import { toPlace } from '../../src/main/host/places.ts';

export const earth = (tz: string, rest = {}) => ({ type: 'earth', tz, ...rest });
export const planet = (name: string, rest = {}) => ({ type: 'planet', planet: name, ...rest });
export const HOUSTON_BERLIN_MARS = [
  earth('America/Chicago', { label: 'Houston' }),
  earth('Europe/Berlin'),
  planet('mars'),
];

/** toPlace throws Pending for Pluto until its clock is set, which a test that calls it directly has to wait for. */
export const setPlutosClock = () => whenReady(() => void toPlace(planet('pluto')));
