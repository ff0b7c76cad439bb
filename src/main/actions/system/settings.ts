import { z } from 'zod';
import { LANGUAGES } from '../../../shared/languages.ts';
import { msg } from '../../../shared/message.ts';
import { DATE_ORDERS, FIRST_WEEKDAYS } from '../../../shared/time-style.ts';
import type { Context } from '../../app/context.ts';
import { followSystemZone, homeLocation } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { localWorkAt } from '../../app/local-work.ts';
import { requireSaved } from '../../app/locations.ts';
import { id, storedRoster } from '../../app/schemas.ts';
import { timeStyle } from '../../app/time-style.ts';
import { CALENDAR_IDS } from '../../engine/calendars/ids.ts';
import { checkShifts } from '../../engine/meetings/team-shifts.ts';
import { findZone } from '../../engine/time/zones.ts';
import { normalizeLocation } from '../../host/places.ts';
import { THEMES } from '../../store/settings.ts';
import { inField, InputError } from '../../util/errors.ts';
import { because } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';

const STYLE_SETTINGS = ['hours', 'dateOrder', 'firstWeekday'] as const;
const SHORTCUT = /^(?:(?:CommandOrControl|Control|Command|Super|Alt)\+)+(?:Shift\+)?(?:[A-Z\d]|F[1-9]|F1\d|Space)$/;
const SHORTCUT_MEANING = 'Keys that open the popover from any app, such as Control+Alt+O. Null for none.';

const settings = z.object({
  language: z
    .enum(LANGUAGES)
    .nullable()
    .describe('That of the window, the tray and notifications. Null follows the system. Replies stay in English.'),
  hours: z
    .int32()
    .pipe(z.literal([12, 24]))
    .nullable()
    .describe('12 or 24. Null follows the system.'),
  dateOrder: z.enum(DATE_ORDERS).nullable().describe('Null follows the system.'),
  firstWeekday: z.enum(FIRST_WEEKDAYS).nullable().describe('Null follows the system.'),
  eventLeadMinutes: z
    .int()
    .min(0)
    .max(24 * 60)
    .nullable()
    .describe("How long before each event in home's calendars to notify. Null for never."),
  skipTentativeEvents: z
    .boolean()
    .describe('Pass over tentative and unanswered invitations in the next event and its notification.'),
  reminderSound: z.boolean().describe('Whether a reminder is heard as well.'),
  popoverShortcut: z
    .string()
    .max(60)
    .refine(
      (keys) => SHORTCUT.test(keys),
      because(msg('Give keys such as Control+Alt+O or CommandOrControl+Shift+Space.')),
    )
    .nullable()
    .describe(SHORTCUT_MEANING),
  showSeconds: z.boolean(),
  theme: z.enum(THEMES),
  homeId: id.nullable().describe('The saved location on Earth that is home.'),
  homeFollowsSystem: z.boolean().describe("Whether home moves with the computer's zone."),
  pinnedIds: z.array(id).max(LIMITS.pinned).describe('The saved locations whose time the tray shows.'),
  calendars: z
    .array(z.enum(CALENDAR_IDS))
    .max(CALENDAR_IDS.length)
    .describe('Those whose date is shown beside the clocks.'),
  earthOnly: z
    .boolean()
    .describe('Hides the planets and the other calendars on screen. Nothing is deleted, and scripts still get them.'),
  showWelcome: z.boolean().describe('Whether the Clocks view asks the questions of the first start.'),
  roster: storedRoster.nullable().describe('What the Shift roster view shows. Null forgets it.'),
  port: z.int().min(1).max(65_535).describe("The API's port. At start, --port and ORRERY_PORT win over it."),
  startAtLogin: z.boolean().describe('Whether the tray app starts with the session.'),
});

const shownSettings = settings
  .extend({
    systemLanguage: z.enum(LANGUAGES).nullable().describe('Only the tray app knows this.'),
    hours: z.int32().describe('12 or 24.'),
    dateOrder: z.enum(DATE_ORDERS),
    firstWeekday: z.enum(FIRST_WEEKDAYS),
    // An earlier release could store keys that are now refused.
    popoverShortcut: z.string().max(60).nullable().describe(SHORTCUT_MEANING),
    followingSystem: z
      .array(z.enum(STYLE_SETTINGS))
      .describe('These have not been chosen. For a script they are 24, dmy and mon.'),
  })
  .meta({ title: 'Settings' });

function readSettings(context: Context): z.output<typeof shownSettings> {
  const { store } = context;
  const stored = store.settings.read();
  const { showSeconds, theme, pinnedIds, calendars, port, startAtLogin, systemLocationId } = stored;
  const { hours, dateOrder, firstWeekday } = timeStyle(context);
  const homeId = homeLocation(context).id ?? null;
  return {
    language: stored.language,
    systemLanguage: context.desktop.language ?? null,
    hours,
    dateOrder,
    firstWeekday,
    followingSystem: STYLE_SETTINGS.filter((name) => stored[name] === null),
    eventLeadMinutes: stored.eventLeadMinutes,
    skipTentativeEvents: stored.skipTentativeEvents,
    reminderSound: stored.reminderSound,
    popoverShortcut: stored.popoverShortcut,
    showSeconds,
    theme,
    homeId,
    homeFollowsSystem: homeId === null || homeId === systemLocationId,
    pinnedIds: pinnedIds.filter((pinnedId) => store.locations.get(pinnedId)),
    calendars,
    earthOnly: stored.earthOnly,
    showWelcome: stored.showWelcome,
    roster: stored.roster,
    port,
    startAtLogin,
  };
}

export const getSettings = defineAction({
  name: 'get_settings',
  description: 'The settings.',
  input: z.object({}),
  output: shownSettings,
  example: {},
  run: (_input, context) => readSettings(context),
});

function chooseHome(context: Context, homeId: number): void {
  const { store } = context;
  if (requireSaved(store, homeId, 'homeId').type !== 'earth') {
    throw new InputError('invalid_value', msg('Home must be a location on Earth.'), 'homeId');
  }
  const { systemLocationId } = store.settings.read();
  store.settings.change({ homeId, systemLocationId: systemLocationId === homeId ? null : systemLocationId });
}

/** The location that follows the system is never one that the user added, which travel would overwrite. */
function followSystem(context: Context): void {
  const { store } = context;
  const { systemLocationId } = store.settings.read();
  const home = { type: 'earth', tz: context.systemZone() ?? 'UTC' } as const;
  const { id: homeId } =
    (systemLocationId === null ? undefined : store.locations.get(systemLocationId)) ??
    store.locations.add(normalizeLocation({ ...home, ...localWorkAt(home) }));
  store.settings.change({ homeId, systemLocationId: homeId });
  followSystemZone(context);
}

function checkRoster({ store }: Context, { locationId, earth, shifts = [] }: z.output<typeof storedRoster>): void {
  requireSaved(store, locationId, 'roster.locationId');
  if (earth) inField('roster.earth.tz', () => findZone(earth.tz));
  checkShifts(shifts, 'roster.shifts');
}

export const saveSettings = defineAction({
  name: 'save_settings',
  description: 'Changes the given settings, which apply at once.',
  writes: true,
  input: settings.partial(),
  output: shownSettings,
  example: { hours: 12, theme: 'dark' },
  async run({ homeId, homeFollowsSystem, pinnedIds, ...plain }, context) {
    const { store } = context;
    const save = (): void =>
      store.write(() => {
        pinnedIds?.forEach((pinnedId, index) => requireSaved(store, pinnedId, `pinnedIds[${index}]`));
        if (plain.roster) checkRoster(context, plain.roster);
        store.settings.change({ ...plain, pinnedIds: pinnedIds && [...new Set(pinnedIds)] });
        const chosenId = homeId ?? (homeFollowsSystem === false ? homeLocation(context).id : undefined);
        if (homeFollowsSystem) followSystem(context);
        else if (chosenId !== undefined) chooseHome(context, chosenId);
      });
    if (plain.port === undefined) save();
    else await context.moveApi(plain.port, save);

    return readSettings(context);
  },
});
