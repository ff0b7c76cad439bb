import { app, shell, type WebPreferences } from 'electron';
import { isJoinUrl } from '../../shared/join-link.ts';
import { log } from '../host/log.ts';
import type { Store } from '../store/store.ts';
import { APP_URL } from './app-scheme.ts';

export const WEB_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // On Linux and Windows the spell checker downloads its dictionaries.
  spellcheck: false,
};

const PERMISSIONS = ['clipboard-sanitized-write'];

/** Only these addresses, and those of calls, are passed on to the user's browser. */
const WEB_CALENDARS = ['https://calendar.google.com/calendar/render?', 'https://outlook.office.com/calendar/'];

/** A call on any other host is opened only if a calendar names it. */
let isCallInCalendar: (url: string) => boolean = () => false;

export function openInBrowser(url: string): void {
  if (isJoinUrl(url) || WEB_CALENDARS.some((start) => url.startsWith(start)) || isCallInCalendar(url))
    shell.openExternal(url).catch(() => log('warn', 'The browser could not be opened.'));
}

/** Pages stay on our own scheme, open no windows, and get no device. */
export function restrictWebContents(store: Store): void {
  isCallInCalendar = (url) => store.feeds.hasCall(url);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      if (event.url.split('#')[0] !== APP_URL) event.preventDefault();
    });
    contents.setWindowOpenHandler(({ url }) => {
      openInBrowser(url);
      return { action: 'deny' };
    });
  });
  app.on('session-created', (session) => {
    session.setPermissionRequestHandler((_contents, permission, decide) => decide(PERMISSIONS.includes(permission)));
    session.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.includes(permission));
    session.setSpellCheckerEnabled(false);
    session.setSpellCheckerLanguages([]);
  });
}
