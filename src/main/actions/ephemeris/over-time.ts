// The link between two ends over months or years. Nobody is asked: a spacecraft is placed by what is stored.
import { z } from 'zod';
import type { MessageValue } from '../../../shared/message.ts';
import { DAY_MS, type Interval } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { speakerFor } from '../../app/say.ts';
import { placingsFor, travellerNamed } from '../../app/trajectories.ts';
import { findWorld, type WorldId } from '../../engine/bodies/catalog.ts';
import { conjunctions, placedConjunctions } from '../../engine/bodies/conjunctions.ts';
import { secondsBetween } from '../../engine/bodies/light.ts';
import { placingAt, placingNotes, trackThrough, type Placing } from '../../engine/bodies/whereabouts.ts';
import { accuracyWarnings } from '../../engine/time/validity.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';
import { daysFrom, instantOrNow, notes, searchDays, span, toSpan } from '../framework/fields.ts';
import { bodyText } from './fields.ts';
import { travellerIn } from './tracks.ts';

const pairOverTime = {
  from: bodyText.default('earth').describe('The near end: a planet, a moon or a spacecraft.'),
  to: bodyText.describe('The far end. A spacecraft is followed as far as its stored trajectory goes.'),
  start: instantOrNow,
};

interface End {
  readonly world: WorldId | undefined;
  readonly placings: Placing[];
  readonly notes: MessageValue[];
}

function endsOf(names: { from: string; to: string }, window: Interval, context: Context): [near: End, far: End] {
  const endAt = (field: 'from' | 'to'): End =>
    inField(field, () => {
      const who = travellerNamed(names[field], context);
      const placings = placingsFor(who, context);
      return { world: who.body && findWorld(who.body), placings, notes: placingNotes(who, placings, window) };
    });
  return [endAt('from'), endAt('to')];
}

export const lightDelays = defineAction({
  name: 'light_delays',
  description: 'The one-way light time between two bodies, day by day.',
  input: z.object({ ...pairOverTime, days: searchDays(730) }),
  output: z.object({
    points: z
      .array(z.object({ atMs: z.number(), oneWaySeconds: z.number() }))
      .describe("Days outside a spacecraft's trajectory are left out."),
    notes,
  }),
  example: { to: 'mars', days: 7 },
  isHeavy: ({ days }) => days > 1000,
  run({ start, days, ...names }, context) {
    const window = daysFrom(start ?? context.nowMs(), days);
    const [near, far] = endsOf(names, window, context);
    const [sender, receiver] = [trackThrough(near.placings), trackThrough(far.placings)];
    const isOneWorld = near.world !== undefined && near.world === far.world;
    const points = Array.from({ length: days + 1 }, (_, day) => window.startMs + day * DAY_MS)
      .filter((atMs) => placingAt(near.placings, atMs) && placingAt(far.placings, atMs))
      .map((atMs) => ({ atMs, oneWaySeconds: isOneWorld ? 0 : secondsBetween(sender, receiver, atMs) }));
    return { points, notes: [...near.notes, ...far.notes].map(speakerFor(context)) };
  },
});

export const listConjunctions = defineAction({
  name: 'list_conjunctions',
  description: 'When one body lies behind the Sun and within 2° of it, seen from another.',
  input: z.object({ ...pairOverTime, days: searchDays(3660) }),
  output: z.object({ conjunctions: z.array(span.extend({ closestIso: z.string(), closestDeg: z.number() })), notes }),
  example: { from: 'earth', to: 'mars' },
  // The search for a spacecraft takes shorter steps.
  isHeavy: ({ days, from, to }, context) =>
    days > 1000 ||
    (days > 100 && Object.entries({ from, to }).some(([field, name]) => !travellerIn(field, name, context).body)),
  run({ start, days, ...names }, context) {
    const window = daysFrom(start ?? context.nowMs(), days);
    const [near, far] = endsOf(names, window, context);
    const found =
      near.world && far.world
        ? conjunctions(near.world, far.world, window)
        : placedConjunctions(near.placings, far.placings, window);
    return {
      conjunctions: [...found].map(({ closestMs, closestDeg, ...interval }) => ({
        ...toSpan(interval),
        closestIso: formatInstant(closestMs),
        closestDeg,
      })),
      notes: [...near.notes, ...far.notes, ...accuracyWarnings(window.endMs)].map(speakerFor(context)),
    };
  },
});
