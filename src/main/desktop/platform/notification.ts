import { escapeMarkup } from '../../util/markup.ts';

/** On Linux a notification's body is markup, and its title is not. Elsewhere both are plain text. */
export function notificationText(
  platform: NodeJS.Platform,
  title: string,
  body: string,
): { title: string; body: string } {
  return { title, body: platform === 'linux' ? escapeMarkup(body) : body };
}

export interface NotificationPlan {
  /** Whether to ask the system at all. If not, a banner of our own is shown. */
  readonly isNative: boolean;
  /** Electron offers buttons on macOS and Windows only. */
  readonly hasButtons: boolean;
  /** Whether the system plays the sound. Electron asks Linux for none. */
  readonly hasSystemSound: boolean;
  /** How long to wait for word that it was shown. macOS may refuse one and say nothing. */
  readonly patienceMs: number | undefined;
}

/**
 * Under npm, the app is Electron's own binary. Since Electron 42, macOS shows notifications only for a signed bundle. On
 * Windows, even asking whether they are supported makes Electron write an Electron.lnk that then names every toast.
 */
export function notificationPlan(
  platform: NodeJS.Platform,
  { isPackaged, isSupported }: { isPackaged: boolean; isSupported: () => boolean },
): NotificationPlan {
  return {
    isNative: (isPackaged || platform === 'linux') && isSupported(),
    hasButtons: platform !== 'linux',
    hasSystemSound: platform !== 'linux',
    patienceMs: platform === 'darwin' ? 3000 : undefined,
  };
}
