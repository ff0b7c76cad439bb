import { globalShortcut } from 'electron';
import type { HttpService } from '../api/http-service.ts';
import type { Popover } from './popover.ts';

/** Keeps the keys that open the popover from any app in step with the setting. */
export function followPopoverShortcut({ context, events }: HttpService, popover: Popover): void {
  let current: string | null = null;
  const apply = (): void => {
    const keys = context.store.settings.get('popoverShortcut');
    if (keys === current) return;
    current = keys;
    globalShortcut.unregisterAll();
    const works = keys === null || globalShortcut.register(keys, () => popover.toggle());
    context.desktop.shortcutProblem = works
      ? undefined
      : 'Another app has these keys, or this desktop does not hand them out. Choose others.';
    events.publish({ type: 'status_changed' });
  };
  events.subscribe(({ type }) => type === 'settings_changed' && apply());
  apply();
}
