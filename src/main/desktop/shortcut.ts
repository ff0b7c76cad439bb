import { globalShortcut } from 'electron';
import type { HttpService } from '../api/http-service.ts';
import { ShortcutBinding } from './platform/shortcut-binding.ts';
import type { Popover } from './popover.ts';

/** Keeps the keys that open the popover from any app in step with the setting. */
export function followPopoverShortcut({ context, events }: HttpService, popover: Popover): void {
  const binding = new ShortcutBinding(globalShortcut, () => popover.toggle());
  const apply = (): void => {
    const keys = context.store.settings.get('popoverShortcut');
    if (keys === binding.keys) return;
    binding.change(keys);
    context.desktop.shortcutProblem = binding.problem;
    events.publish({ type: 'status_changed' });
  };
  events.subscribe(({ type }) => type === 'settings_changed' && apply());
  apply();
}
