import { z } from 'zod';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { LIMITS } from '../../app/limits.ts';
import { writeTrajectories } from '../../app/reminders/reschedule.ts';
import { speakerFor } from '../../app/say.ts';
import { trajectoriesOf } from '../../app/trajectories.ts';
import { OUTCOMES, updateTrajectories as update } from '../../app/update-trajectories.ts';
import { spanOf, type Trajectory } from '../../engine/bodies/trajectory.ts';
import { bundledTrajectories } from '../../host/trajectories.ts';
import { defineAction } from '../framework/action.ts';
import { jobId } from '../system/jobs.ts';
import { horizonsText } from './fields.ts';
import { travellerIn } from './tracks.ts';

const summary = z
  .object({
    name: z.string(),
    horizonsId: z.string(),
    startIso: z.string(),
    endIso: z.string(),
    hasEnded: z.boolean(),
    source: z.string(),
    predictedOn: z.string().describe('What lies after this date is a prediction of that day.'),
    states: z.int32(),
    origin: z.enum(['bundled', 'updated', 'added']),
  })
  .meta({ title: 'Trajectory' });

function summaryOf(table: Trajectory, context: Context): z.output<typeof summary> {
  const { name, horizonsId, source, predictedOn, states } = table;
  const { startMs, endMs } = spanOf(table);
  const bundled = bundledTrajectories().find((each) => each.horizonsId === horizonsId);
  return {
    name,
    horizonsId,
    startIso: formatInstant(Math.ceil(startMs)),
    endIso: formatInstant(Math.floor(endMs)),
    hasEnded: endMs < context.nowMs(),
    source,
    predictedOn,
    states: states.length,
    origin: bundled === table ? 'bundled' : bundled ? 'updated' : 'added',
  };
}

export const listTrajectories = defineAction({
  name: 'list_trajectories',
  description: 'The tables by which spacecraft and small bodies are placed offline, with the span of each.',
  input: z.object({}),
  output: z.object({ trajectories: z.array(summary) }),
  example: {},
  run: (_input, context) => ({ trajectories: trajectoriesOf(context).map((table) => summaryOf(table, context)) }),
});

export const updateTrajectories = defineAction({
  name: 'update_trajectories',
  description:
    'Fetches the coming years from JPL Horizons, and keeps them for use offline. A body that fails keeps its table. Cancelling keeps those that are done.',
  writes: true,
  online: true,
  input: z.object({
    bodies: z
      .array(horizonsText)
      .min(1)
      .max(LIMITS.trajectories)
      .optional()
      .describe('Names or Horizons ids. One that has no table is added. Default: all that have a table.'),
    jobId,
  }),
  output: z.object({
    results: z.array(
      z
        .object({
          name: z.string(),
          outcome: z.enum(OUTCOMES).describe('It is unchanged if Horizons has nothing later.'),
          reason: z.string().nullable().describe('Why it is unchanged, or has failed.'),
          trajectory: summary.nullable().describe('The table that it has now.'),
        })
        .meta({ title: 'TrajectoryUpdate' }),
    ),
  }),
  example: { bodies: ['Hera'] },
  run: (input, context) =>
    context.jobs.run(input.jobId, context.request, async (task) => ({
      results: (await update(input.bodies, context, task)).map(({ name, outcome, reason, table }) => ({
        name,
        outcome,
        reason: reason === undefined ? null : speakerFor(context)(reason),
        trajectory: table ? summaryOf(table, context) : null,
      })),
    })),
});

export const deleteTrajectory = defineAction({
  name: 'delete_trajectory',
  description: 'Removes a table that update_trajectories fetched. A body that has a bundled one goes back to that.',
  writes: true,
  input: z.object({ body: horizonsText.describe('A name or a Horizons id.') }),
  output: z.object({ horizonsId: z.string(), wasDeleted: z.boolean() }),
  example: { body: 'Hera' },
  run({ body }, context) {
    const { store } = context;
    const { horizonsId } = travellerIn('body', body, context);
    return {
      horizonsId,
      wasDeleted: writeTrajectories(context, () => store.trajectories.delete(horizonsId, context.nowMs())),
    };
  },
});

export const restoreTrajectory = defineAction({
  name: 'restore_trajectory',
  description: 'Undoes delete_trajectory, for at least a day after it.',
  writes: 'adds',
  input: z.object({ horizonsId: horizonsText.describe('As delete_trajectory gave it.') }),
  output: z.object({ wasRestored: z.boolean() }),
  example: { horizonsId: '-91' },
  run: ({ horizonsId }, context) => ({
    wasRestored: writeTrajectories(context, () => context.store.trajectories.restore(horizonsId)),
  }),
});
