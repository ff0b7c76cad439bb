import { SCRIPT_STYLE, styleOfLocale, type TimeStyle } from '../../shared/time-style.ts';
import { boundedCache } from '../util/memo.ts';
import type { Context } from './context.ts';

const stylesByLocale = boundedCache<TimeStyle>(20);

/** Returns what the user has chosen in the settings, and for the rest what the reader's locale has. */
export function timeStyle({ store, locale }: Pick<Context, 'store' | 'locale'>): TimeStyle {
  const usual = locale === undefined ? SCRIPT_STYLE : stylesByLocale(locale, () => styleOfLocale(locale));
  return {
    ...usual,
    hours: store.settings.get('hours') ?? usual.hours,
    dateOrder: store.settings.get('dateOrder') ?? usual.dateOrder,
    firstWeekday: store.settings.get('firstWeekday') ?? usual.firstWeekday,
  };
}

/** A notification answers no request, so it has no reader's locale of its own. */
export function notificationLocale({ desktop, lastPage }: Context): string | undefined {
  return desktop.locale ?? lastPage.locale;
}
