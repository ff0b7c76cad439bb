import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { bodyName, type BodyId } from '../../engine/bodies/catalog.ts';
import { orbitNotes } from '../../engine/bodies/light.ts';
import { findTraveller } from '../../engine/bodies/travellers.ts';
import { EPHEMERIS_COLUMNS, ephemerisRow } from '../../engine/surface/ephemeris.ts';
import type { Station } from '../../engine/surface/stations.ts';
import { epochAt, epochCount } from '../../engine/time/epoch-range.ts';
import { accuracyWarnings, requireSupported } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { jobId } from '../system/jobs.ts';
import { ephemerisTable, epochs, nameOrSite, readEpochs, TABLE_FILES } from './fields.ts';

export function offlineBody(text: string): BodyId {
  const { body, name } = findTraveller(text.replace(/^(500)?@/, ''));
  if (body) return body;
  throw new InputError(
    'needs_horizons',
    msg('{body} cannot be placed offline. Ask JPL Horizons for it (horizons_query).', { body: name }),
  );
}

export function toStation(given: z.output<typeof nameOrSite>): Station {
  if (typeof given === 'string') return { body: offlineBody(given) };
  const site = { eastLongitudeDeg: given.lon, latitudeDeg: given.lat, elevationKm: given.elevation };
  return { body: inField('body', () => offlineBody(String(given.body))), site };
}

export const ephemeris = defineAction({
  name: 'ephemeris',
  description:
    'Where the Sun, a planet or a moon is, seen from another, offline. Longitudes are east-positive, and times UTC.',
  input: z.object({
    target: nameOrSite.default('moon').describe('A body, or {lon, lat, elevation, body} with the elevation in km.'),
    origin: nameOrSite.default('earth').describe('The same. Azimuth and altitude need coordinates.'),
    epochs,
    frame: z.enum(['ecliptic', 'j2000']).default('ecliptic').describe('Of position and velocity.'),
    jobId,
  }),
  output: ephemerisTable,
  files: TABLE_FILES,
  example: {
    target: 'sun',
    origin: { body: 'mars', lon: 77.5, lat: 18.4 },
    epochs: { start: '2026-01-01', stop: '2026-01-02', step: '6h' },
  },
  isHeavy: (input, context) => epochCount(readEpochs(input.epochs, context.nowMs(), LIMITS.ephemerisRows)) > 50,
  run(input, context) {
    const target = inField('target', () => toStation(input.target));
    const origin = inField('origin', () => toStation(input.origin));
    if (JSON.stringify(target) === JSON.stringify(origin))
      throw new InputError('conflicting_fields', msg('The target and the origin are the same point.'), 'origin');
    const read = readEpochs(input.epochs, context.nowMs(), LIMITS.ephemerisRows);
    const total = epochCount(read);
    const say = speakerFor(context);
    const notices = new Set(orbitNotes([target.body, origin.body]).map(say));
    const rows = Array.from({ length: total }, (_, index) => {
      const utcMs = inField('epochs', () => requireSupported(epochAt(read, index)));
      context.reportProgress(index + 1, total);
      for (const note of accuracyWarnings(utcMs)) notices.add(say(note));
      return ephemerisRow(target, origin, utcMs, input.frame);
    });
    return {
      columns: EPHEMERIS_COLUMNS,
      rows,
      target: bodyName(target.body),
      origin: bodyName(origin.body),
      timeScale: 'UTC',
      frame: input.frame === 'ecliptic' ? 'Ecliptic of J2000.0' : 'ICRF',
      conventions: [
        msg('Times are {scale}.', { scale: 'UTC' }),
        msg('Longitudes are east-positive, and latitudes planetographic.'),
        msg('Columns are in metres, seconds and degrees.'),
      ].map(say),
      notices: [...notices],
    };
  },
});
