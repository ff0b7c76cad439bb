import { z } from 'zod';
import { msg, placeNamed, sentences } from '../../../shared/message.ts';
import { capitalize, replyLines } from '../../../shared/text.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import { speakerFor } from '../../app/say.ts';
import { placingsFor, spacecraftOf, trajectoriesOf } from '../../app/trajectories.ts';
import { link, orbitNotes } from '../../engine/bodies/light.ts';
import { spanOf } from '../../engine/bodies/trajectory.ts';
import { TRAVELLERS, type Traveller } from '../../engine/bodies/travellers.ts';
import { coverageOf } from '../../engine/bodies/whereabouts.ts';
import { formatLightTime } from '../../engine/time/format.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, notes } from '../framework/fields.ts';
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
  description: 'The bodies and spacecraft that are known by name, with those that the user has added.',
  input: z.object({}),
  output: z.object({
    bodies: z.array(
      z.object({
        name: z.string(),
        horizonsId: z.string(),
        aliases: z.array(z.string()).readonly(),
        isOffline: z.boolean().describe('Whether it is computed, and needs neither JPL nor a trajectory.'),
        trajectory: z
          .object({ startIso: z.string(), endIso: z.string(), predictedOn: z.string() })
          .nullable()
          .describe('The span of its stored table, and the day from which that is a prediction.'),
        offlineSpan: z
          .object({ startMs: z.number().nullable(), endMs: z.number().nullable() })
          .nullable()
          .describe('When it can be placed offline, by its table or roughly. An open end is null.'),
      }),
    ),
  }),
  example: {},
  run(_input, context) {
    const trajectories = trajectoriesOf(context);
    const finite = (utcMs: number): number | null => (Number.isFinite(utcMs) ? Math.round(utcMs) : null);
    const bodies = [...TRAVELLERS.filter(({ body }) => body), ...spacecraftOf(context)].map((who) => {
      const { name, horizonsId, aliases, body } = who;
      const table = body ? undefined : trajectories.find((each) => each.horizonsId === horizonsId);
      const covered = coverageOf(placingsFor(who, context));
      return {
        name,
        horizonsId,
        aliases,
        isOffline: body !== undefined,
        trajectory: table
          ? {
              startIso: formatInstant(spanOf(table).startMs),
              endIso: formatInstant(spanOf(table).endMs),
              predictedOn: table.predictedOn,
            }
          : null,
        offlineSpan: covered ? { startMs: finite(covered.startMs), endMs: finite(covered.endMs) } : null,
      };
    });
    return { bodies };
  },
});
