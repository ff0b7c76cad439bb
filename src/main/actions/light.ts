import { z } from 'zod';
import { findBody } from '../engine/bodies/catalog.ts';
import { link, orbitNotes } from '../engine/bodies/light.ts';
import { formatLightTime } from '../engine/time/format.ts';
import { formatInstant } from '../engine/time/instant.ts';
import { accuracyNotes } from '../engine/time/validity.ts';
import { defineAction } from './core/action.ts';
import { parsedText } from './core/issues.ts';
import { instantOrNow, notes } from './fields.ts';

export const lightTravel = defineAction({
  name: 'light_travel',
  description: 'How long a signal takes from one body to another, and whether the Sun is in its way.',
  input: z.object({
    from: parsedText(findBody).describe('The sender: the Sun, a planet, a moon or Pluto.'),
    to: parsedText(findBody).describe('The receiver, such as mars.'),
    date: instantOrNow,
  }),
  output: z.object({
    from: z.string(),
    to: z.string(),
    utcIso: z.string().describe('When the signal leaves.'),
    oneWaySeconds: z.number().describe('To where the receiver is when the signal arrives.'),
    roundTripSeconds: z.number().describe('With an immediate reply.'),
    oneWayFormatted: z.string(),
    roundTripFormatted: z.string(),
    distanceKm: z.number(),
    distanceAu: z.number(),
    sunSeparationDeg: z.number().nullable().describe('Between the Sun and the receiver, seen from the sender.'),
    inConjunction: z.boolean().describe('Whether the receiver lies behind the Sun and within 2° of it.'),
    notes,
  }),
  example: { from: 'earth', to: 'mars' },
  run({ from, to, date }, context) {
    const utcMs = date ?? context.nowMs();
    const path = link(from, to, utcMs);
    return {
      from,
      to,
      utcIso: formatInstant(utcMs),
      ...path,
      oneWayFormatted: formatLightTime(path.oneWaySeconds),
      roundTripFormatted: formatLightTime(path.roundTripSeconds),
      notes: [...orbitNotes([from, to]), ...accuracyNotes(utcMs)],
    };
  },
});
