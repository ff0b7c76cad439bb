import { z } from 'zod';
import manifest from '../../../../package.json' with { type: 'json' };
import type { MessageValue } from '../../../shared/message.ts';
import { speakerFor } from '../../app/say.ts';
import { defineAction } from '../framework/action.ts';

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
    shortcutProblem: z.string().nullable().describe("Why the popover's shortcut does not work, if it does not."),
    loginProblem: z.string().nullable().describe('Why the app will not start at login, though that setting is on.'),
    needsToken: z.boolean().describe('Whether requests over HTTP need one.'),
    dataNotice: z.string().nullable().describe('What went wrong with the data file, until it is dismissed.'),
  }),
  example: {},
  run(_input, context) {
    const { url, problem } = context.apiStatus();
    const say = speakerFor(context);
    const ifAny = (value: MessageValue | null | undefined): string | null => (value ? say(value) : null);
    return {
      version: manifest.version,
      isDesktop: context.isDesktop,
      systemZone: context.systemZone() ?? null,
      apiUrl: url,
      apiProblem: ifAny(problem),
      loginProblem: ifAny(context.desktop.loginProblem),
      shortcutProblem: ifAny(context.desktop.shortcutProblem),
      needsToken: context.tokensForced || context.store.settings.get('tokensOn'),
      dataNotice: ifAny(context.store.settings.get('dataNotice')),
    };
  },
});

export const dismissDataNotice = defineAction({
  name: 'dismiss_data_notice',
  description: 'Stops the notice that a damaged data file was set aside. The file itself stays.',
  writes: true,
  input: z.object({}),
  output: z.object({ dismissed: z.boolean().describe('False if there was none.') }),
  example: {},
  run: (_input, { store }) =>
    store.write(() => {
      const dismissed = store.settings.get('dataNotice') !== null;
      store.settings.change({ dataNotice: null });
      return { dismissed };
    }),
});
