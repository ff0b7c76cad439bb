import { preferredLanguage, type Language } from '../../../shared/languages.ts';

export interface SystemLocale {
  /** Electron gives the regional format, such as `en-GB`. macOS may add the user's choices after an `@`. */
  readonly regionalFormat: string;
  /** macOS has a switch for the hours that overrides the region's. */
  readonly forcedHours?: 12 | 24;
}

/** Returns the BCP 47 locale by which the system writes times, or `und` if it has none. */
export function timeLocale(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, system: SystemLocale): string {
  // Chromium reads the language of messages, but Linux keeps that of times apart.
  const name = platform === 'linux' ? env.LC_ALL || env.LC_TIME || env.LANG || 'C' : system.regionalFormat;
  const [tag = ''] = name.replaceAll('_', '-').split(/[.@]/);
  if (/^(?:C|POSIX|)$/.test(tag)) return 'und';
  // `en-US@rg=dezzzz` is American English with Germany's formats.
  const region = /rg=([a-z]{2})z/.exec(name)?.[1]?.toUpperCase();
  const locale = region ? `${tag.split('-')[0]}-${region}` : tag;
  return system.forcedHours ? `${locale}-u-hc-${system.forcedHours === 24 ? 'h23' : 'h12'}` : locale;
}

/** Returns the first of the system's languages that Orrery has. `preferred` is the list that Electron gives. */
export function menuLanguage(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  preferred: readonly string[],
): Language {
  // On Linux, Chromium may name only languages whose pack it has, so the variables are read as gettext reads them.
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG;
  if (platform !== 'linux' || !(locale || env.LANGUAGE)) return preferredLanguage(preferred);
  if (locale === 'C' || locale === 'POSIX') return 'en';
  return preferredLanguage([...(env.LANGUAGE?.split(':') ?? []), locale ?? '']);
}
