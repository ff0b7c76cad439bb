import { app, Menu, nativeImage, powerMonitor, screen, Tray, type NativeImage } from 'electron';
import { nextEvent } from '../../shared/next-event.ts';
import { DAY_MS } from '../../shared/units.ts';
import { formatInstant } from '../../shared/wall-clock.ts';
import { listClocks } from '../actions/clocks/clocks.ts';
import { listSpacecraft } from '../actions/clocks/spacecraft.ts';
import { listEvents } from '../actions/feeds/events.ts';
import { listReminders } from '../actions/reminders/reminders.ts';
import { getSettings } from '../actions/system/settings.ts';
import type { HttpService } from '../api/http-service.ts';
import type { Context } from '../app/context.ts';
import { ownUser, timeStyle } from '../app/time-style.ts';
import { logError } from '../host/log.ts';
import { resourceFile } from '../host/paths.ts';
import type { MainWindow } from './main-window.ts';
import { drawDigitIcon } from './platform/digit-icon.ts';
import {
  attachesMenu,
  digitIconSize,
  refreshDelayMs,
  shownClocks,
  trayIcons,
  trayMenu,
  type MenuCommand,
  type TrayIcon,
  type TrayState,
} from './platform/tray-content.ts';
import type { Popover } from './popover.ts';
import { openInBrowser } from './security.ts';

const MAX_MENU_CLOCKS = 20;
const RETRY_MS = 10_000;

async function readState(base: Context): Promise<TrayState> {
  const user = ownUser(base);
  const context = { ...base, language: user.language };
  const { pinnedIds, earthOnly } = await getSettings.call({}, context);
  const nowMs = context.nowMs();
  const { events } = await listEvents.call({ to: formatInstant(nowMs + DAY_MS), homeOnly: true }, context);
  const menuIds = context.store.locations.list(MAX_MENU_CLOCKS).map(({ id }) => id);
  // A pinned clock is usually in the menu too, and is read only once.
  const { clocks } = await listClocks.call({ ids: [...new Set([...menuIds, ...pinnedIds])] }, context);
  const { spacecraft } = await listSpacecraft.call({}, context);
  return {
    nowMs,
    nextEvent: nextEvent(events, nowMs),
    style: timeStyle(user),
    clocks: shownClocks(clocks, menuIds, earthOnly),
    pinned: shownClocks(clocks, pinnedIds, earthOnly),
    spacecraft: earthOnly ? [] : spacecraft,
    nextReminder: (await listReminders.call({ limit: 1 }, context)).reminders[0],
  };
}

function toImage(image: TrayIcon['image']): NativeImage {
  // macOS tints a picture whose file name ends in Template to suit the menu bar.
  if (image.kind !== 'digits')
    return nativeImage.createFromPath(resourceFile(image.kind === 'template' ? 'trayTemplate.png' : 'icon.png'));
  const size = digitIconSize(process.platform, screen.getPrimaryDisplay().scaleFactor);
  return nativeImage.createFromBitmap(drawDigitIcon(image.time, image.body, size), { width: size, height: size });
}

/** Keeps the tray's icons and menu in step with the clocks. Only what has changed is redrawn. */
export function showTray(service: HttpService, window: MainWindow, popover: Popover): void {
  let joinUrl = '';
  const commands: Record<MenuCommand, () => void> = {
    popover: () => popover.toggle(),
    clocks: () => window.show('clocks'),
    reminders: () => window.show('reminders'),
    calendars: () => window.show('calendars'),
    join: () => openInBrowser(joinUrl),
    quit: () => app.quit(),
  };
  const shown: { tray: Tray; icon: string; menu: string }[] = [];
  let buildMenu = (): Menu => new Menu();
  let timer: NodeJS.Timeout | undefined;

  function addTray(icon: TrayIcon): (typeof shown)[number] {
    const tray = new Tray(toImage(icon.image)).on('click', (_event, bounds) => popover.toggle(bounds));
    if (!attachesMenu(process.platform)) tray.on('right-click', () => tray.popUpContextMenu(buildMenu()));
    // Otherwise macOS holds back the second of two quick clicks.
    if (process.platform === 'darwin') tray.setIgnoreDoubleClickEvents(true);
    return { tray, icon: '', menu: '' };
  }

  function draw(state: TrayState): void {
    joinUrl = state.nextEvent?.joinUrl ?? '';
    const icons = trayIcons(process.platform, state);
    const entries = trayMenu(process.platform, state);
    buildMenu = () =>
      Menu.buildFromTemplate(
        entries.map((entry) =>
          entry === 'separator' ? { type: entry } : { label: entry.label, click: commands[entry.command] },
        ),
      );

    for (const { tray } of shown.splice(icons.length)) tray.destroy();
    icons.forEach((icon, index) => {
      const { tray, ...last } = shown[index] ?? addTray(icon);
      const current = { icon: JSON.stringify(icon), menu: JSON.stringify(entries) };
      shown[index] = { tray, ...current };
      if (current.icon !== last.icon) {
        tray.setImage(toImage(icon.image));
        tray.setToolTip(icon.tooltip);
        if (process.platform === 'darwin') tray.setTitle(icon.title, { fontType: 'monospacedDigit' });
      }
      if (current.menu !== last.menu && attachesMenu(process.platform)) tray.setContextMenu(buildMenu());
    });
    refreshIn(refreshDelayMs(state));
  }

  function refreshIn(delayMs: number): void {
    clearTimeout(timer);
    const retry = (error: unknown): void => {
      logError(error);
      refreshIn(RETRY_MS);
    };
    timer = setTimeout(() => void readState(service.context).then(draw).catch(retry), delayMs);
  }

  // A burst of changes is drawn once.
  const unsubscribe = service.events.subscribe(({ type }) => type !== 'progress' && refreshIn(50));
  powerMonitor.on('resume', () => refreshIn(0));
  app.on('will-quit', () => {
    unsubscribe();
    clearTimeout(timer);
  });
  refreshIn(0);
}
