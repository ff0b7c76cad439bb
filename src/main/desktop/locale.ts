import { app, systemPreferences } from 'electron';
import type { Language } from '../../shared/languages.ts';
import { menuLanguage, timeLocale } from './platform/locale.ts';

function forcedHours(): 12 | 24 | undefined {
  if (process.platform !== 'darwin') return undefined;
  return ([12, 24] as const).find((hours) =>
    systemPreferences.getUserDefault(`AppleICUForce${hours}HourTime`, 'boolean'),
  );
}

/** Call this once the app is ready. */
export function systemLocale(): string {
  return timeLocale(process.platform, process.env, {
    regionalFormat: app.getSystemLocale(),
    forcedHours: forcedHours(),
  });
}

export function systemLanguage(): Language {
  return menuLanguage(process.platform, process.env, app.getPreferredSystemLanguages());
}
