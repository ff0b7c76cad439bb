import { z } from 'zod';
import type { Context } from '../../app/context.ts';
import { currentNotices, ZONE_RULES_DATE } from '../../app/notices.ts';
import { speakerFor } from '../../app/say.ts';
import { shortText } from '../../app/schemas.ts';
import { HOLIDAY_TABLE_YEARS } from '../../engine/holidays/gaps.ts';
import { ZONE_RULES_VERSION } from '../../engine/time/zone-rules.ts';
import { linkCommand, linkedCommand } from '../../host/command-link.ts';
import { IS_PACKAGED, mcpRegistration } from '../../host/installation.ts';
import { defineAction } from '../framework/action.ts';

const MAX_DISMISSED = 50;

export const listNotices = defineAction({
  name: 'list_notices',
  description:
    "What the user should know of this installation, such as zone rules that are old or differ from the computer's.",
  input: z.object({}),
  output: z.object({ notices: z.array(z.object({ key: z.string(), text: z.string() })) }),
  example: {},
  async run(_input, context) {
    const say = speakerFor(context);
    return { notices: (await currentNotices(context)).map(({ key, text }) => ({ key, text: say(text) })) };
  },
});

export const dismissNotice = defineAction({
  name: 'dismiss_notice',
  description: 'Stops a notice, until what it tells of changes.',
  writes: true,
  input: z.object({ key: shortText.describe('As list_notices gives it.') }),
  output: z.object({ key: z.string() }),
  example: { key: 'hidden-icons' },
  run: ({ key }, { store }) =>
    store.write(() => {
      const keys = new Set([...store.settings.get('dismissedNotices'), key]);
      store.settings.change({ dismissedNotices: [...keys].slice(-MAX_DISMISSED) });
      return { key };
    }),
});

const installation = z
  .object({
    zoneRulesVersion: z.string().describe("The release of IANA's time zone database."),
    zoneRulesDate: z.string(),
    holidaysLastYear: z.int32(),
    isPackaged: z.boolean().describe('Whether this is the installed app, and not one run through npm.'),
    commandPath: z.string().nullable().describe("Where the installed app's command is, if it is on the path."),
    mcpRegistration: z.string().describe("What to put in an assistant's settings, as JSON."),
  })
  .meta({ title: 'Installation' });

function describeInstallation({ dataDir }: Context): z.output<typeof installation> {
  return {
    zoneRulesVersion: ZONE_RULES_VERSION,
    zoneRulesDate: ZONE_RULES_DATE,
    holidaysLastYear: HOLIDAY_TABLE_YEARS.last,
    isPackaged: IS_PACKAGED,
    commandPath: (IS_PACKAGED ? linkedCommand() : undefined) ?? null,
    mcpRegistration: mcpRegistration(dataDir),
  };
}

export const getInstallation = defineAction({
  name: 'get_installation',
  description: 'How old the bundled data is, and how other programs start this copy of Orrery.',
  admin: true,
  input: z.object({}),
  output: installation,
  example: {},
  run: (_input, context) => describeInstallation(context),
});

export const installCommand = defineAction({
  name: 'install_command',
  description: "Puts the installed app's orrery command on the path. Under npm it does nothing, since npm does that.",
  writes: true,
  admin: true,
  input: z.object({}),
  output: installation,
  example: {},
  async run(_input, context) {
    if (IS_PACKAGED) await linkCommand();
    return describeInstallation(context);
  },
});
