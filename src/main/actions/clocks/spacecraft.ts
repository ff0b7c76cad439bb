// The spacecraft among the clocks. They are kept apart from locations, since they have no clock and attend no meeting.
import { z } from 'zod';
import { listOf, msg, placeNamed } from '../../../shared/message.ts';
import { distanceAway } from '../../../shared/signal-text.ts';
import { SECOND_MS } from '../../../shared/units.ts';
import { formatInstant, formatWallTime, wallClock } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { contactWith, requireSpacecraft, spacecraftWithId } from '../../app/spacecraft.ts';
import type { Traveller } from '../../engine/bodies/travellers.ts';
import { delayInWords } from '../../engine/time/format.ts';
import { InputError } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, notes } from '../framework/fields.ts';

const spacecraft = shortText.describe('A spacecraft or a small body, by its name, nickname or Horizons id.');

const identity = { horizonsId: z.string(), name: z.string() };

export const foundSpacecraft = z
  .object({ ...identity, detail: z.string().describe('How far away it is now, or why that is not known.') })
  .meta({ title: 'FoundSpacecraft' });

export function presentSpacecraft(who: Traveller, context: Context): z.output<typeof foundSpacecraft> {
  const say = speakerFor(context);
  const { link, problem } = contactWith(who, context.nowMs(), context);
  const detail = link
    ? listOf([distanceAway(link), msg('a signal takes {delay}', { delay: delayInWords(link.oneWaySeconds) })], 'dot')
    : problem;
  return { horizonsId: who.horizonsId, name: say(placeNamed(who.name)), detail: say(detail) };
}

const savedSpacecraft = z
  .object({
    ...identity,
    isPinned: z.boolean(),
    formerPosition: z
      .int32()
      .nullable()
      .describe('Where it stood in the list before, from 0. Null if it was not there.'),
  })
  .meta({ title: 'SavedSpacecraft' });

export const saveSpacecraft = defineAction({
  name: 'save_spacecraft',
  description: 'Adds a spacecraft to the clocks, or pins or moves one that is there.',
  writes: true,
  input: z.object({
    spacecraft,
    isPinned: z.boolean().optional().describe('Whether the tray shows its delay.'),
    position: z
      .int()
      .min(0)
      .max(LIMITS.spacecraft)
      .optional()
      .describe('Where it stands, from 0. A new one goes last.'),
  }),
  output: savedSpacecraft,
  example: { spacecraft: 'Voyager 1' },
  run(input, context) {
    const { store } = context;
    const { horizonsId, name } = requireSpacecraft(input.spacecraft, context);
    const shownName = speakerFor(context)(placeNamed(name));
    return store.write(() => {
      const saved = store.settings.get('spacecraft');
      const former = saved.findIndex((each) => each.horizonsId === horizonsId);
      const others = saved.filter((each) => each.horizonsId !== horizonsId);
      const isPinned = input.isPinned ?? saved[former]?.isPinned ?? false;
      const tooMany = (limit: number, field: string): InputError =>
        new InputError('too_many', msg('There is room for only {limit} spacecraft here.', { limit }), field);
      if (others.length >= LIMITS.spacecraft) throw tooMany(LIMITS.spacecraft, 'spacecraft');
      if (isPinned && others.filter((each) => each.isPinned).length >= LIMITS.pinned)
        throw tooMany(LIMITS.pinned, 'isPinned');
      const position = input.position ?? (former < 0 ? others.length : former);
      store.settings.change({ spacecraft: others.toSpliced(position, 0, { horizonsId, isPinned }) });
      return { horizonsId, name: shownName, isPinned, formerPosition: former < 0 ? null : former };
    });
  },
});

export const deleteSpacecraft = defineAction({
  name: 'delete_spacecraft',
  description: 'Takes a spacecraft off the clocks. Its trajectory and its reminders stay.',
  writes: true,
  input: z.object({ spacecraft }),
  output: savedSpacecraft,
  example: { spacecraft: 'Voyager 1' },
  run(input, context) {
    const { store } = context;
    const { horizonsId, name } = requireSpacecraft(input.spacecraft, context);
    const shownName = speakerFor(context)(placeNamed(name));
    return store.write(() => {
      const saved = store.settings.get('spacecraft');
      const former = saved.findIndex((each) => each.horizonsId === horizonsId);
      store.settings.change({ spacecraft: saved.filter((each) => each.horizonsId !== horizonsId) });
      const isPinned = saved[former]?.isPinned ?? false;
      return { horizonsId, name: shownName, isPinned, formerPosition: former < 0 ? null : former };
    });
  },
});

const signal = z
  .object({
    oneWaySeconds: z.number(),
    roundTripSeconds: z.number().describe('With an immediate reply.'),
    distanceKm: z.number(),
    distanceAu: z.number(),
    sunSeparationDeg: z.number().nullable(),
    inConjunction: z.boolean(),
    arrivesIso: z.string(),
    answeredIso: z.string(),
    sentLocal: z.string().describe("This and the next two are home's wall times."),
    arrivesLocal: z.string(),
    answeredLocal: z.string(),
  })
  .meta({ title: 'Signal' });

export const listSpacecraft = defineAction({
  name: 'list_spacecraft',
  description: 'The spacecraft among the clocks, each with a signal that leaves Earth for it. It asks nobody.',
  input: z.object({ date: instantOrNow }),
  output: z.object({
    spacecraft: z.array(
      z
        .object({
          ...identity,
          isPinned: z.boolean(),
          signal: signal.nullable(),
          problem: z.string().nullable().describe('With no signal: why, with the date on which its trajectory ends.'),
          notes,
        })
        .meta({ title: 'Spacecraft' }),
    ),
  }),
  example: {},
  run({ date }, context) {
    const sentMs = date ?? context.nowMs();
    const say = speakerFor(context);
    const { clock } = homePlace(context);
    const atHome = (utcMs: number): string => formatWallTime(wallClock(clock.localMs(utcMs)));
    const timed = (seconds: number): number => Math.round(sentMs + seconds * SECOND_MS);
    return {
      spacecraft: context.store.settings.get('spacecraft').map(({ horizonsId, isPinned }) => {
        const who = spacecraftWithId(horizonsId, context);
        const { link, note, problem } = contactWith(who, sentMs, context);
        return {
          horizonsId,
          name: say(placeNamed(who.name)),
          isPinned,
          signal: link
            ? {
                ...link,
                arrivesIso: formatInstant(timed(link.oneWaySeconds)),
                answeredIso: formatInstant(timed(link.roundTripSeconds)),
                sentLocal: atHome(sentMs),
                arrivesLocal: atHome(timed(link.oneWaySeconds)),
                answeredLocal: atHome(timed(link.roundTripSeconds)),
              }
            : null,
          problem: problem ? say(problem) : null,
          notes: note ? [say(note)] : [],
        };
      }),
    };
  },
});
