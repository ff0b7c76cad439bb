// The languages that Orrery shows and reads.

export const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'ja', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each language has the BCP 47 locale of its dates, numbers and fonts, and its name for itself. */
export const LANGUAGE_DETAILS: Record<Language, { readonly locale: string; readonly name: string }> = {
  en: { locale: 'en-US', name: 'English' },
  de: { locale: 'de', name: 'Deutsch' },
  fr: { locale: 'fr', name: 'Français' },
  es: { locale: 'es', name: 'Español' },
  pt: { locale: 'pt-BR', name: 'Português (Brasil)' },
  ja: { locale: 'ja', name: '日本語' },
  zh: { locale: 'zh-Hans', name: '简体中文' },
};

export const localeOf = (language: Language): string => LANGUAGE_DETAILS[language].locale;

/** Japanese and Chinese put no spaces between words. */
export const hasSpaces = (language: Language): boolean => language !== 'ja' && language !== 'zh';

/** Reads a tag such as `de`, `pt-BR` or `ja_JP.UTF-8`. Returns undefined for a language that Orrery lacks. */
export function languageOf(tag: string | undefined): Language | undefined {
  const [code] =
    tag
      ?.trim()
      .toLowerCase()
      .split(/[-_.@]/, 1) ?? [];
  return LANGUAGES.find((language) => language === code);
}

/** Returns the first of a person's languages that Orrery has, and otherwise English. */
export function preferredLanguage(tags: readonly string[]): Language {
  return tags.map(languageOf).find((language) => language !== undefined) ?? 'en';
}
