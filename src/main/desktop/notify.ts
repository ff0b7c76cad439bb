import { nativeImage, Notification } from 'electron';
import { IS_PACKAGED } from '../host/installation.ts';
import { resourceFile } from '../host/paths.ts';
import { playChime } from './banner.ts';
import { notificationPlan, notificationText } from './platform/notification.ts';

interface Notice {
  readonly title: string;
  readonly body: string;
  readonly hasSound: boolean;
  readonly onClick: () => void;
  readonly button?: { readonly text: string; readonly onClick: () => void };
  /** Shows the notice in another way, where the system does not. */
  readonly orElse: () => void;
}

/** Returns the system's notification, if one was asked for. Keep it: one that is collected loses its clicks. */
export function notify({ title, body, hasSound, onClick, button, orElse }: Notice): Notification | undefined {
  const plan = notificationPlan(process.platform, {
    isPackaged: IS_PACKAGED,
    isSupported: () => Notification.isSupported(),
  });
  const isSystemSound = plan.isNative && plan.hasSystemSound;
  if (hasSound && !isSystemSound) playChime();
  if (!plan.isNative) return void orElse();

  const notification = new Notification({
    ...notificationText(process.platform, title, body),
    icon: nativeImage.createFromPath(resourceFile('icon.png')),
    timeoutType: 'never',
    silent: !hasSound,
    actions: button && plan.hasButtons ? [{ type: 'button', text: button.text }] : [],
  });
  const fallBack = (): void => {
    clearTimeout(patience);
    notification.off('failed', fallBack);
    if (hasSound && isSystemSound) playChime();
    orElse();
  };
  const patience = plan.patienceMs === undefined ? undefined : setTimeout(fallBack, plan.patienceMs);
  notification.on('show', () => clearTimeout(patience)).on('failed', fallBack);
  notification.on('click', onClick).on('action', () => button?.onClick());
  notification.show();
  return notification;
}
