import { z } from 'zod';
import manifest from '../../../package.json' with { type: 'json' };
import { defineAction } from './core/action.ts';

export const appStatus = defineAction({
  name: 'app_status',
  description: "Orrery's version, and where its API listens.",
  input: z.object({}),
  output: z.object({
    version: z.string(),
    isDesktop: z.boolean().describe('Whether this is the tray app.'),
    systemZone: z.string().nullable().describe("The computer's zone, if it is a known one."),
    apiUrl: z.string().nullable(),
    apiProblem: z.string().nullable().describe('Why the API is not listening, if it is not.'),
  }),
  example: {},
  run(_input, context) {
    const { url, problem } = context.apiStatus();
    return {
      version: manifest.version,
      isDesktop: context.isDesktop,
      systemZone: context.systemZone() ?? null,
      apiUrl: url,
      apiProblem: problem,
    };
  },
});
