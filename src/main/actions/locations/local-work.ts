import { z } from 'zod';
import type { Context } from '../../app/context.ts';
import { adoptLocalWork, missingLocalWork, undoLocalWork } from '../../app/local-work.ts';
import { writeWithinQuota } from '../../app/quotas.ts';
import { speakerFor } from '../../app/say.ts';
import { id, locationFields } from '../../app/schemas.ts';
import { regionNamed } from '../../engine/holidays/region-names.ts';
import { defineAction } from '../framework/action.ts';

const adoptions = z
  .array(
    z
      .object({
        id,
        label: z.string(),
        ...locationFields.pick({ workWeek: true, workDays: true, holidays: true }).shape,
        holidaysName: z.string().optional(),
      })
      .meta({ title: 'DaysOffChange' }),
  )
  .describe('The saved locations, each with the fields that it gains.');

function inWords(changes: z.output<typeof adoptions>, context: Context): z.output<typeof adoptions> {
  const say = speakerFor(context);
  return changes.map((each) => {
    const { holidays: code, holidaysName: name } = each;
    return code && name ? { ...each, holidaysName: say(regionNamed({ code, name }, context.language)) } : each;
  });
}

/** Each place is looked up in the city list, and its reminders move with its work days. */
const isHeavy = (_input: unknown, { store }: Context): boolean =>
  store.locations.count() > 20 || store.reminders.countComing() > 20;

export const daysOffOffer = defineAction({
  name: 'days_off_offer',
  description: 'What adopt_days_off would change, for as long as that offer has been neither taken nor declined.',
  input: z.object({}),
  output: z.object({ changes: adoptions }),
  example: {},
  isHeavy: (input, context) => !context.store.settings.get('localWorkOffered') && isHeavy(input, context),
  run: (_input, context) => ({
    changes: context.store.settings.get('localWorkOffered') ? [] : inWords(missingLocalWork(context.store), context),
  }),
});

export const adoptDaysOff = defineAction({
  name: 'adopt_days_off',
  description:
    'Gives saved locations the weekend and the holidays of where they lie, unless they have their own. undo_adopt_days_off takes that back.',
  writes: true,
  input: z.object({ dryRun: z.boolean().default(false).describe('Only say what would change.') }),
  output: z.object({ dryRun: z.boolean(), changes: adoptions }),
  example: { dryRun: true },
  isHeavy,
  run: ({ dryRun }, context) => ({
    dryRun,
    changes: inWords(
      dryRun ? missingLocalWork(context.store) : writeWithinQuota(context.store, () => adoptLocalWork(context)),
      context,
    ),
  }),
});

export const undoAdoptDaysOff = defineAction({
  name: 'undo_adopt_days_off',
  description: 'Takes back the last adopt_days_off. A field that has been changed since then stays.',
  writes: true,
  input: z.object({}),
  output: z.object({ ids: z.array(id).describe('The saved locations that it had changed.') }),
  example: {},
  isHeavy,
  run: (_input, context) => ({ ids: context.store.write(() => undoLocalWork(context)) }),
});

export const declineDaysOff = defineAction({
  name: 'decline_days_off',
  description: 'Ends the offer of days_off_offer, and changes no location. adopt_days_off still works.',
  writes: true,
  input: z.object({}),
  output: z.object({ declined: z.boolean() }),
  example: {},
  run(_input, { store }) {
    store.write(() => store.settings.change({ localWorkOffered: true }));
    return { declined: true };
  },
});
