import { z } from 'zod';
import { msg, placeNamed, sentences } from '../../../shared/message.ts';
import { capitalize, replyLines } from '../../../shared/text.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { addedBodiesOf } from '../../app/trajectories.ts';
import { findWorld } from '../../engine/bodies/catalog.ts';
import { conjunctions } from '../../engine/bodies/conjunctions.ts';
import { link, oneWaySeconds, orbitNotes } from '../../engine/bodies/light.ts';
import { TRAVELLERS, type Traveller } from '../../engine/bodies/travellers.ts';
import { formatLightTime } from '../../engine/time/format.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays, span, toSpan } from '../framework/fields.ts';
import { horizonsText, lightTimeIn } from './fields.ts';
import { positionSource, TrackFinder, travellerIn, type FoundTrack } from './tracks.ts';

const lightPath = z.object({
  from: z.string(),
  to: z.string(),
  utcIso: z.string().describe('When the signal leaves.'),
  oneWaySeconds: z.number().describe('To where the receiver is when the signal arrives.'),
  roundTripSeconds: z.number().describe('With an immediate reply.'),
  oneWayFormatted: z.string(),
  roundTripFormatted: z.string(),
  distanceKm: z.number().describe('Centre to centre, as the signal leaves.'),
  distanceAu: z.number(),
  sunSeparationDeg: z.number().nullable().describe('Between the Sun and the receiver, seen from the sender.'),
  inConjunction: z.boolean().describe('Whether the receiver lies behind the Sun and within 2° of it.'),
  notes,
});

export const lightTravel = defineAction({
  name: 'light_travel',
  description: 'How far apart two bodies are, how long a signal takes, and whether the Sun is in its way.',
  input: z.object({
    from: horizonsText.describe('The sender: the Sun, a planet, a moon, a spacecraft or a Horizons id.'),
    to: horizonsText.describe('The receiver, such as mars.'),
    date: instantOrNow,
    ...positionSource,
  }),
  output: lightPath,
  files: {
    txt({ from, to, oneWaySeconds: oneWay, roundTripSeconds, distanceAu, inConjunction, notes: remarks }, context) {
      const delay = msg(
        'A signal from {sender} takes {oneWay} to reach {receiver}, {distance, number, ::.000 group-off} au away, and {roundTrip} there and back.',
        {
          sender: placeNamed(capitalize(from)),
          receiver: placeNamed(capitalize(to)),
          distance: distanceAu,
          oneWay: lightTimeIn(context.language, oneWay),
          roundTrip: lightTimeIn(context.language, roundTripSeconds),
        },
      );
      return replyLines([
        speakerFor(context)(sentences(delay, inConjunction && msg('The Sun blocks the link.'), ...remarks)),
      ]);
    },
  },
  example: { from: 'earth', to: 'mars' },
  run({ from: fromName, to: toName, date, ...source }, context) {
    const [from, to] = [travellerIn('from', fromName, context), travellerIn('to', toName, context)];
    const utcMs = date ?? context.nowMs();
    const describe = (sender: FoundTrack, receiver: FoundTrack): z.output<typeof lightPath> => {
      const path = link(sender.track, receiver.track, utcMs);
      const limits = source.useHorizons
        ? []
        : [...orbitNotes([from.body, to.body].filter((body) => body !== undefined)), ...accuracyWarnings(utcMs)];
      return {
        from: from.body ?? from.name,
        to: to.body ?? to.name,
        utcIso: formatInstant(utcMs),
        ...path,
        oneWayFormatted: formatLightTime(path.oneWaySeconds),
        roundTripFormatted: formatLightTime(path.roundTripSeconds),
        notes: [...sender.notes, ...receiver.notes, ...limits].map(speakerFor(context)),
      };
    };
    const finder = new TrackFinder(source, utcMs, context);
    if (!finder.asksHorizons(from) && !finder.asksHorizons(to))
      return describe(
        inField('from', () => finder.stored(from)),
        inField('to', () => finder.stored(to)),
      );

    return context.jobs.run(undefined, context.request, async ({ signal }) => {
      const findFor = (field: string, who: Traveller): Promise<FoundTrack> =>
        finder.find(who, signal).catch((error: unknown) => {
          throw error instanceof InputError ? new InputError(error.code, error.reason, field) : error;
        });
      return describe(await findFor('from', from), await findFor('to', to));
    });
  },
});

export const listBodies = defineAction({
  name: 'list_bodies',
  description: 'The bodies and spacecraft that are known by name.',
  input: z.object({}),
  output: z.object({
    bodies: z.array(
      z.object({
        name: z.string(),
        horizonsId: z.string(),
        aliases: z.array(z.string()).readonly(),
        isOffline: z.boolean(),
      }),
    ),
  }),
  example: {},
  run: (_input, context) => ({
    bodies: [...TRAVELLERS, ...addedBodiesOf(context)].map(({ body, ...rest }) => ({
      ...rest,
      isOffline: body !== undefined,
    })),
  }),
});

const pairOverTime = {
  from: parsedText(findWorld).prefault('earth').describe('The near end: a planet or a moon.'),
  to: parsedText(findWorld).describe('The far end.'),
  start: instantOrNow,
};

export const lightDelays = defineAction({
  name: 'light_delays',
  description: 'The one-way light time between two bodies, day by day.',
  input: z.object({ ...pairOverTime, days: searchDays(730) }),
  output: z.object({ points: z.array(z.object({ atMs: z.number(), oneWaySeconds: z.number() })) }),
  example: { to: 'mars', days: 7 },
  isHeavy: ({ days }) => days > 1000,
  run({ from, to, start, days }, context) {
    const startMs = start ?? context.nowMs();
    const times = Array.from({ length: days + 1 }, (_, day) => startMs + day * DAY_MS);
    return { points: times.map((atMs) => ({ atMs, oneWaySeconds: oneWaySeconds(from, to, atMs) })) };
  },
});

export const listConjunctions = defineAction({
  name: 'list_conjunctions',
  description: 'When one body lies behind the Sun and within 2° of it, seen from another.',
  input: z.object({ ...pairOverTime, days: searchDays(3660) }),
  output: z.object({ conjunctions: z.array(span.extend({ closestIso: z.string(), closestDeg: z.number() })), notes }),
  example: { from: 'earth', to: 'mars' },
  isHeavy: ({ days }) => days > 1000,
  run({ from, to, start, days }, context) {
    const window = daysFrom(start ?? context.nowMs(), days);
    const found = [...conjunctions(from, to, window)];
    return {
      conjunctions: found.map(({ closestMs, closestDeg, ...interval }) => ({
        ...toSpan(interval),
        closestIso: formatInstant(closestMs),
        closestDeg,
      })),
      notes: accuracyWarnings(window.endMs).map(speakerFor(context)),
    };
  },
});
