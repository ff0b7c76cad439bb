// What the tray shows and how it answers, on each platform.
import { MINUTE_MS } from '../../../shared/units.ts';
import { formatClockTime, type HourCycle } from '../../../shared/wall-clock.ts';
import type { OutputOf } from '../../actions/index.ts';
import { mod } from '../../engine/math/numbers.ts';
import { formatDuration } from '../../engine/time/format.ts';

type Clock = OutputOf<'list_clocks'>['clocks'][number];

export interface TrayState {
  readonly nowMs: number;
  readonly hours: HourCycle;
  readonly clocks: readonly Clock[];
  readonly pinned: readonly Clock[];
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
  const characters = Array.from(text.replace(/[\p{Cc}\s]+/gu, ' '));
  return characters.length > max
    ? `${characters
        .slice(0, max - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}

function workStatus({ reading, work }: Clock, separator: string): string {
  if (!work.isStaffed) return '';
  return separator + (reading.isWorkHour ? 'working' : (reading.holiday?.replaceAll('&', 'and') ?? 'off work'));
}

/** macOS has room for text beside one icon. Elsewhere each pinned clock is drawn into an icon of its own. */
export function trayIcons(platform: NodeJS.Platform, { pinned, hours }: TrayState): TrayIcon[] {
  const time = (clock: Clock): string => formatClockTime(clock.localMs, hours);
  const line = (clock: Clock): string =>
    `${shorten(clock.location.label, 40)}: ${time(clock)}${workStatus(clock, ', ')}`;
  if (platform === 'darwin') {
    const title = pinned
      .map((clock) => `${shorten(clock.location.label.split(' · ')[0] ?? '', 12)} ${time(clock)}`)
      .join('  ');
    return [{ image: { kind: 'template' }, title, tooltip: pinned.map(line).join('\n') || 'Orrery' }];
  }
  if (pinned.length === 0) return [{ image: { kind: 'logo' }, title: '', tooltip: 'Orrery' }];
  return pinned.map((clock) => ({
    image: { kind: 'digits', time: time(clock), body: clock.reading.planet },
    title: '',
    // Some Linux panels read a tooltip as markup and others do not, so it gets look-alikes that are safe in both.
    tooltip: (platform === 'linux' ? line(clock).replaceAll('<', '‹').replaceAll('>', '›') : line(clock)).slice(
      0,
      MAX_TOOLTIP_LENGTH,
    ),
  }));
}

/** Windows takes one picture, and shows it at 16 pixels times its scale. Linux panels fit any to their height. */
export function digitIconSize(platform: NodeJS.Platform, scaleFactor: number): number {
  return platform === 'win32' ? Math.round(16 * scaleFactor) : 48;
}

export type MenuCommand = 'popover' | 'clocks' | 'reminders' | 'quit';
export type MenuEntry = { readonly label: string; readonly command: MenuCommand } | 'separator';

export function trayMenu(platform: NodeJS.Platform, { clocks, nextReminder, nowMs, hours }: TrayState): MenuEntry[] {
  // Electron takes a single & for a mnemonic, on every platform.
  const text = (typed: string): string => shorten(typed, 40).replaceAll('&', '&&');
  // On Linux a click on the icon may never arrive, so the menu leads to the popover.
  const glance = platform === 'linux' ? 'popover' : 'clocks';
  const reminder = nextReminder?.nextIso
    ? `Next: ${text(nextReminder.title)} in ${formatDuration(Date.parse(nextReminder.nextIso) - nowMs)}`
    : 'No reminder to come';
  return [
    ...clocks.map((clock): MenuEntry => ({
      label: `${formatClockTime(clock.localMs, hours)}   ${text(clock.location.label)}${workStatus(clock, ' — ')}`,
      command: glance,
    })),
    'separator',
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
