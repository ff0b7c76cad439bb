// One event goes to scripts, pages and the desktop alike, and each needs its text in another language.
import type { Language } from '../../shared/languages.ts';
import type { TimeStyle } from '../../shared/time-style.ts';
import type { Context } from './context.ts';
import { ownUser, timeStyle } from './time-style.ts';

export interface NotificationBody {
  /** This is in English, whatever the settings say. */
  readonly body: string;
  /** These are the languages of the user and of the page that asked last. A page has no table of names to say it by. */
  readonly bodyByLanguage: Partial<Record<Language, string>>;
}

export function notificationBody(write: (style: TimeStyle) => string, context: Context): NotificationBody {
  const user = ownUser(context);
  const bodyIn = (language: Language): string => write(timeStyle({ ...user, language }));
  const languages = new Set([user.language, context.lastPage.language ?? user.language]);
  return {
    body: bodyIn('en'),
    bodyByLanguage: Object.fromEntries([...languages].map((language) => [language, bodyIn(language)])),
  };
}
