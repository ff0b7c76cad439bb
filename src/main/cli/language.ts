// Which language a command speaks.
import { InvalidArgumentError, Option } from 'commander';
import { languageOf, LANGUAGES, preferredLanguage, type Language } from '../../shared/languages.ts';

function parseLanguage(tag: string): Language {
  const language = languageOf(tag);
  if (language) return language;
  throw new InvalidArgumentError(`Use one of: ${LANGUAGES.join(', ')}.`);
}

export function languageFlag(): Option {
  const help = `The language of what is printed and typed: ${LANGUAGES.join(', ')}.`;
  return new Option('--language <code>', help).argParser(parseLanguage);
}

/** As in gettext, the first locale variable that is set counts, and LANGUAGE comes before any locale but C. */
export function systemLanguage(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): Language {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG;
  if (/^(?:C|POSIX)$/.test(locale ?? '')) return 'en';
  const own = locale || (platform === 'linux' ? '' : new Intl.DateTimeFormat().resolvedOptions().locale);
  return preferredLanguage([...(env.LANGUAGE?.split(':') ?? []), own]);
}
