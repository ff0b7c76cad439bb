// The page's language and style, and its words in them.
import { ENGLISH_CATALOG, formatMessage, type Catalog } from '../../shared/format-message.ts';
import { languageOf, localeOf, preferredLanguage, type Language } from '../../shared/languages.ts';
import { msg, spellingsIn, type MessageValue, type MessageValues } from '../../shared/message.ts';
import { styleOfLocale, type TimeStyle } from '../../shared/time-style.ts';

const LANGUAGE_KEY = 'orrery.language';

class Voice {
  language = $state<Language>('en');
  catalog = $state.raw<Catalog>(ENGLISH_CATALOG);
  /** Until the settings arrive, the browser's locale is the best guess. */
  habits = $state.raw<Omit<TimeStyle, 'language'>>(styleOfLocale(navigator.language));
  readonly style: TimeStyle = $derived({ ...this.habits, language: this.language });
}

export const voice = new Voice();

export const browserLanguage = (): Language => preferredLanguage(navigator.languages);

/** The language is remembered here too, so that the page has it before the settings arrive. */
export const lastLanguage = (): Language => languageOf(localStorage.getItem(LANGUAGE_KEY) ?? '') ?? browserLanguage();

async function fetchCatalog(language: Language): Promise<Catalog> {
  if (language === 'en') return ENGLISH_CATALOG;
  const response = await fetch(`/messages/${language}.json`);
  const patterns = new Map((await response.json()) as [string, string][]);
  // The catalogue names bodies and festivals. Replies bring every other name.
  return { patterns, nameOf: (kind, english) => spellingsIn(patterns.get(`${kind}:${english}`) ?? english)[0] };
}

let wanted: Language | undefined;

/** If the catalogue cannot be fetched, the page keeps the language that it has, and the next call tries again. */
export async function speak(language: Language): Promise<void> {
  if (language === wanted) return;
  wanted = language;
  const catalog = await fetchCatalog(language).catch(() => undefined);
  if (language !== wanted) return;
  if (!catalog) return void (wanted = undefined);
  Object.assign(voice, { language, catalog });
  // The fonts of Japanese and Chinese draw the same characters differently, and this chooses between them.
  document.documentElement.lang = language === 'en' ? 'en' : localeOf(language);
  localStorage.setItem(LANGUAGE_KEY, language);
}

export function say(value: MessageValue): string {
  return formatMessage(value, voice.style, voice.catalog);
}

/** Translates a message. A module's constants are made before the language is known, so they hold `msg` instead. */
export function t(english: string, values?: MessageValues): string {
  return say(msg(english, values));
}
