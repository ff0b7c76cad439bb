// What the tray shows and how it answers, on each platform.
import { joinHost } from '../../../shared/join-link.ts';
import { isolated, oneLine, plainLabel } from '../../../shared/text.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import type { OutputOf } from '../../actions/index.ts';
import { mod } from '../../engine/math/numbers.ts';
import { formatDuration } from '../../engine/time/format.ts';

type Clock = OutputOf<'list_clocks'>['clocks'][number];

export interface TrayState {
  readonly nowMs: number;
  readonly style: TimeStyle;
  readonly clocks: readonly Clock[];
  readonly pinned: readonly Clock[];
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

/** Writes `in 12 min` or `now`. */
function countdown({ nextEvent, nowMs }: TrayState): string {
  const aheadMs = Date.parse(nextEvent?.startIso ?? '') - nowMs;
  return aheadMs > 0 ? `in ${formatDuration(aheadMs)}` : 'now';
}

function workStatus({ reading, work, meetingUntilLocalMs }: Clock, separator: string): string {
  if (meetingUntilLocalMs !== null) return `${separator}in a meeting`;
  if (!work.isSomeoneThere) return '';
  return separator + (reading.isWorkHour ? 'working' : (reading.holiday?.replaceAll('&', 'and') ?? 'off work'));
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
  const time = (clock: Clock): string => formatClockTime(clock.localMs, style);
  const line = (clock: Clock): string => `${shorten(clock.title, 40)}: ${time(clock)}${workStatus(clock, ', ')}`;
  const event = (max: number): string[] => (nextEvent ? [`${shorten(nextEvent.title, max)} ${countdown(state)}`] : []);
  if (platform === 'darwin') {
    // The clocks share one line here, so a Hebrew or Arabic label would trade places with its neighbours' times.
    const times = pinned.map(
      (clock) => `${isolated(shorten(clock.location.label.split(' · ')[0] ?? '', 12))} ${time(clock)}`,
    );
    const isNear = Date.parse(nextEvent?.startIso ?? '') - nowMs < NEAR_EVENT_MS;
    const title = [...(isNear ? event(16).map(oneLine) : []), ...times].join('  ');
    return [
      { image: { kind: 'template' }, title, tooltip: [...pinned.map(line), ...event(40)].join('\n') || 'Orrery' },
    ];
  }
  const tooltip = (first: string): string => {
    const text = [first, ...event(40)].join('\n').slice(0, MAX_TOOLTIP_LENGTH);
    // Some Linux panels read a tooltip as markup and others do not, so it gets look-alikes that are safe in both.
    return platform === 'linux' ? text.replaceAll('<', '‹').replaceAll('>', '›') : text;
  };
  if (pinned.length === 0) return [{ image: { kind: 'logo' }, title: '', tooltip: tooltip('Orrery') }];
  return pinned.map((clock) => ({
    image: { kind: 'digits', time: time(clock), body: clock.reading.planet },
    title: '',
    tooltip: tooltip(line(clock)),
  }));
}

/** Windows takes one picture, and shows it at 16 pixels times its scale. Linux panels fit any to their height. */
export function digitIconSize(platform: NodeJS.Platform, scaleFactor: number): number {
  return platform === 'win32' ? Math.round(16 * scaleFactor) : 48;
}

export type MenuCommand = 'popover' | 'clocks' | 'reminders' | 'calendars' | 'join' | 'quit';
export type MenuEntry = { readonly label: string; readonly command: MenuCommand } | 'separator';

export function trayMenu(platform: NodeJS.Platform, state: TrayState): MenuEntry[] {
  const { clocks, nextReminder, nextEvent, nowMs, style } = state;
  // Electron takes a single & for a mnemonic, on every platform.
  const text = (typed: string): string => shorten(typed, 40).replaceAll('&', '&&');
  // On Linux a click on the icon may never arrive, so the menu leads to the popover.
  const glance = platform === 'linux' ? 'popover' : 'clocks';
  const reminder = nextReminder?.nextIso
    ? `Next: ${text(nextReminder.title)} in ${formatDuration(Date.parse(nextReminder.nextIso) - nowMs)}`
    : 'No reminder to come';
  const event: MenuEntry[] = nextEvent
    ? [
        {
          label: `${nextEvent.joinUrl ? 'Join ' : ''}${text(nextEvent.title)}${nextEvent.joinUrl ? joinHost(nextEvent.joinUrl) : ''}, ${countdown(state)}`,
          command: nextEvent.joinUrl ? 'join' : 'calendars',
        },
      ]
    : [];
  return [
    ...clocks.map((clock): MenuEntry => ({
      label: `${formatClockTime(clock.localMs, style)}   ${text(clock.title)}${workStatus(clock, ' — ')}`,
      command: glance,
    })),
    'separator',
    ...event,
    { label: reminder, command: 'reminders' },
    'separator',
    ...(platform === 'linux' ? [{ label: 'At a glance', command: glance } as const] : []),
    { label: 'Open Orrery', command: 'clocks' },
    { label: 'Quit', command: 'quit' },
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
