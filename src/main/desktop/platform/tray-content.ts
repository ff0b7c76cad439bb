// What the tray shows and how it answers, on each platform.
import { unknownHost } from '../../../shared/join-link.ts';
import { formatDelay } from '../../../shared/lengths.ts';
import { holidayNamed, listOf, msg, placeNamed, type Message, type MessageValue } from '../../../shared/message.ts';
import { distanceAway, signalSentence } from '../../../shared/signal-text.ts';
import { isolated, oneLine, plainLabel, twoDigits } from '../../../shared/text.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import type { OutputOf } from '../../actions/index.ts';
import { say } from '../../app/say.ts';
import { mod } from '../../engine/math/numbers.ts';
import { durationInWords } from '../../engine/time/format.ts';

type Clock = OutputOf<'list_clocks'>['clocks'][number];
type Spacecraft = OutputOf<'list_spacecraft'>['spacecraft'][number];

export interface TrayState {
  readonly nowMs: number;
  readonly style: TimeStyle;
  readonly clocks: readonly Clock[];
  readonly pinned: readonly Clock[];
  readonly spacecraft?: readonly Spacecraft[];
  readonly nextEvent?: OutputOf<'list_events'>['events'][number];
  readonly nextReminder: { readonly title: string; readonly nextIso: string | null } | undefined;
}

export interface TrayIcon {
  readonly image:
    { readonly kind: 'template' | 'logo' } | { readonly kind: 'digits'; readonly time: string; readonly body: string };
  readonly title: string;
  readonly tooltip: string;
}

/** Windows cuts a tooltip at 127 characters. */
const MAX_TOOLTIP_LENGTH = 127;

/** One line of at most `max` characters. Control characters go: macOS reads ANSI colours in a title. */
function shorten(text: string, max: number): string {
  const characters = Array.from(plainLabel(text).replace(/\s+/g, ' '));
  return characters.length > max
    ? `${characters
        .slice(0, max - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}

/** The menu bar has little room, so an event shows there only when it is this near. */
const NEAR_EVENT_MS = 60 * MINUTE_MS;

/** Says `in 12 min`. */
function countdown(aheadMs: number): Message {
  return aheadMs >= 2 * DAY_MS
    ? msg('{count, plural, one {in {count} day} other {in {count} days}}', { count: Math.round(aheadMs / DAY_MS) })
    : msg('in {length}', { length: durationInWords(aheadMs) });
}

function eventCountdown({ nextEvent, nowMs }: TrayState): Message {
  const aheadMs = Date.parse(nextEvent?.startIso ?? '') - nowMs;
  return aheadMs > 0 ? countdown(aheadMs) : msg('now');
}

function workStatus({ reading, work, meetingUntilLocalMs }: Clock, style: TimeStyle): MessageValue | undefined {
  if (meetingUntilLocalMs !== null) return msg('in a meeting');
  if (!work.isSomeoneThere) return undefined;
  if (reading.isWorkHour) return msg('working');
  // A menu would take an ampersand for a mnemonic.
  return reading.holiday === null ? msg('off work') : listOf(say(holidayNamed(reading.holiday), style).split(/ *& */));
}

/** A label that Orrery gave names its body or its site first, and that is enough for the menu bar. */
function shortLabel({ location: { label }, title, reading }: Clock, style: TimeStyle): string {
  const [first = ''] = label.split(' · ');
  const isOwnMissionLabel = reading.missionSol !== undefined && title !== label;
  return isOwnMissionLabel ? say(placeNamed(first), style) : (title.split(' · ')[0] ?? '');
}

function eventLabel(title: string, joinUrl: string | null, when: Message): Message {
  if (!joinUrl) return msg('{title}, {when}', { title, when });
  const host = unknownHost(joinUrl);
  return host
    ? msg('Join {title} on {host}, {when}', { title, host, when })
    : msg('Join {title}, {when}', { title, when });
}

function delayText({ signal }: Spacecraft, { language }: TimeStyle): string {
  return signal ? formatDelay(signal.oneWaySeconds, language) : '–';
}

function spacecraftStatus({ signal, problem }: Spacecraft, style: TimeStyle): string {
  if (!signal) return plainLabel(problem ?? '');
  return say(listOf([distanceAway(signal), ...(signal.inConjunction ? [msg('behind the Sun')] : [])], 'comma'), style);
}

function spacecraftTooltip(craft: Spacecraft, style: TimeStyle): string {
  const [name, status] = [shorten(craft.name, 40), spacecraftStatus(craft, style)];
  if (!craft.signal) return status;
  const summary = say(listOf([delayText(craft, style), status], 'comma'), style);
  return `${name}: ${summary}\n${say(signalSentence(craft.signal, true), style)}`;
}

/** The icon has the delay's hours over its minutes, or under an hour its minutes over its seconds. */
function delayImage({ signal }: Spacecraft): TrayIcon['image'] {
  if (!signal) return { kind: 'logo' };
  const seconds = Math.round(signal.oneWaySeconds);
  const count = seconds < 3600 ? seconds : Math.round(signal.oneWaySeconds / 60);
  return { kind: 'digits', time: `${Math.floor(count / 60)}:${twoDigits(count % 60)}`, body: 'spacecraft' };
}

/** Picks the clocks with these ids, in their order. With Earth only, the others stay saved and are not shown. */
export function shownClocks(clocks: readonly Clock[], ids: readonly number[], earthOnly: boolean): Clock[] {
  return ids
    .flatMap((id) => clocks.filter(({ location }) => location.id === id))
    .filter(({ reading }) => !earthOnly || reading.planet === 'earth');
}

/** macOS has room for text beside one icon. Elsewhere each pinned clock is drawn into an icon of its own. */
export function trayIcons(platform: NodeJS.Platform, state: TrayState): TrayIcon[] {
  const { pinned, style, nextEvent, nowMs } = state;
  const pinnedCraft = state.spacecraft?.filter(({ isPinned }) => isPinned) ?? [];
  const time = (clock: Clock): string => formatClockTime(clock.localMs, style);
  const line = (clock: Clock): string =>
    `${shorten(clock.title, 40)}: ${say(listOf([time(clock), workStatus(clock, style) ?? ''], 'comma'), style)}`;
  const event = (max: number): string[] =>
    nextEvent
      ? [say(msg('{title} {when}', { title: shorten(nextEvent.title, max), when: eventCountdown(state) }), style)]
      : [];
  if (platform === 'darwin') {
    // The clocks share one line here, so a Hebrew or Arabic label would trade places with its neighbours' times.
    const times = pinned.map((clock) => `${isolated(shorten(shortLabel(clock, style), 12))} ${time(clock)}`);
    const delays = pinnedCraft.map((craft) => `${isolated(shorten(craft.name, 12))} ${delayText(craft, style)}`);
    const lines = [...pinned.map(line), ...pinnedCraft.map((craft) => spacecraftTooltip(craft, style)), ...event(40)];
    const isNear = Date.parse(nextEvent?.startIso ?? '') - nowMs < NEAR_EVENT_MS;
    const title = [...(isNear ? event(16).map(oneLine) : []), ...times, ...delays].join('  ');
    return [{ image: { kind: 'template' }, title, tooltip: lines.join('\n') || 'Orrery' }];
  }
  // Some Linux panels read a tooltip as markup and others do not, so it gets look-alikes that are safe in both.
  const safe = (text: string): string =>
    platform === 'linux' ? text.replaceAll('<', '‹').replaceAll('>', '›') : text.slice(0, MAX_TOOLTIP_LENGTH);
  const tooltip = (first: string): string => safe([first, ...event(40)].join('\n').slice(0, MAX_TOOLTIP_LENGTH));
  if (pinned.length + pinnedCraft.length === 0)
    return [{ image: { kind: 'logo' }, title: '', tooltip: tooltip('Orrery') }];
  return [
    ...pinned.map((clock): TrayIcon => ({
      image: { kind: 'digits', time: time(clock), body: clock.reading.planet },
      title: '',
      tooltip: tooltip(line(clock)),
    })),
    ...pinnedCraft.map((craft) => ({
      image: delayImage(craft),
      title: '',
      tooltip: safe(spacecraftTooltip(craft, style)),
    })),
  ];
}

/** Windows takes one picture, and shows it at 16 pixels times its scale. Linux panels fit any to their height. */
export function digitIconSize(platform: NodeJS.Platform, scaleFactor: number): number {
  return platform === 'win32' ? Math.round(16 * scaleFactor) : 48;
}

export type MenuCommand = 'popover' | 'clocks' | 'reminders' | 'calendars' | 'join' | 'quit';
export type MenuEntry = { readonly label: string; readonly command: MenuCommand } | 'separator';

export function trayMenu(platform: NodeJS.Platform, state: TrayState): MenuEntry[] {
  const { clocks, spacecraft = [], nextReminder, nextEvent, nowMs, style } = state;
  // Electron takes a single & for a mnemonic, on every platform.
  const text = (typed: string): string => shorten(typed, 40).replaceAll('&', '&&');
  // On Linux a click on the icon may never arrive, so the menu leads to the popover.
  const glance = platform === 'linux' ? 'popover' : 'clocks';
  const reminder = nextReminder?.nextIso
    ? msg('Next: {title} {when}', {
        title: text(nextReminder.title),
        when: countdown(Date.parse(nextReminder.nextIso) - nowMs),
      })
    : msg('No reminder to come');
  const status = (clock: Clock): string[] => [workStatus(clock, style) ?? []].flat().map((each) => say(each, style));
  const event: MenuEntry[] = nextEvent
    ? [
        {
          label: say(eventLabel(text(nextEvent.title), nextEvent.joinUrl, eventCountdown(state)), style),
          command: nextEvent.joinUrl ? 'join' : 'calendars',
        },
      ]
    : [];
  return [
    ...clocks.map((clock): MenuEntry => ({
      label: [`${formatClockTime(clock.localMs, style)}   ${text(clock.title)}`, ...status(clock)].join(' — '),
      command: glance,
    })),
    ...spacecraft.map((craft): MenuEntry => ({
      label: craft.signal
        ? `${delayText(craft, style)}   ${text(craft.name)} — ${spacecraftStatus(craft, style)}`
        : shorten(craft.problem ?? '', 80).replaceAll('&', '&&'),
      command: glance,
    })),
    'separator',
    ...event,
    { label: say(reminder, style), command: 'reminders' },
    'separator',
    ...(platform === 'linux' ? [{ label: say(msg('At a glance'), style), command: glance } as const] : []),
    { label: say(msg('Open Orrery'), style), command: 'clocks' },
    { label: say(msg('Quit'), style), command: 'quit' },
  ];
}

/** On macOS an attached menu would take the left click, which belongs to the popover. */
export function attachesMenu(platform: NodeJS.Platform): boolean {
  return platform !== 'darwin';
}

/** Returns the time until the first of the clocks turns its minute. Minutes are longer on Mars, and shorter on Jupiter. */
export function refreshDelayMs({ clocks, pinned }: TrayState): number {
  const waits = [...clocks, ...pinned].map(({ localMs, rate }) => (MINUTE_MS - mod(localMs, MINUTE_MS)) / rate);
  return Math.ceil(Math.min(MINUTE_MS, ...waits));
}
