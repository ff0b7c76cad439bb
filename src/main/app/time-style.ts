import { SCRIPT_STYLE, styleOfLocale, type TimeStyle } from '../../shared/time-style.ts';
import { boundedCache } from '../util/memo.ts';
import type { Context } from './context.ts';

/** This is what decides how something is written for a person. */
export type Reader = Pick<Context, 'store' | 'locale' | 'language'>;

const stylesByLocale = boundedCache<TimeStyle>(20);

/** Returns what the user has chosen in the settings, and for the rest what the reader's locale has. */
export function timeStyle({ store, locale, language }: Reader): TimeStyle {
  const usual = locale === undefined ? SCRIPT_STYLE : stylesByLocale(locale, () => styleOfLocale(locale));
  return {
    ...usual,
    language,
    isForScripts: language === 'en' ? usual.isForScripts : undefined,
    hours: store.settings.get('hours') ?? usual.hours,
    dateOrder: store.settings.get('dateOrder') ?? usual.dateOrder,
    firstWeekday: store.settings.get('firstWeekday') ?? usual.firstWeekday,
  };
}

/** The tray and notifications answer no request. Their reader is the user of the desktop, or else of the last page. */
export function ownUser({ store, desktop, lastPage }: Context): Reader {
  return {
    store,
    locale: desktop.locale ?? lastPage.locale,
    language: store.settings.get('language') ?? desktop.language ?? lastPage.language ?? 'en',
  };
}
