import { languageOf, LANGUAGES, type Language } from '../../shared/languages.ts';
import { msg, quoted } from '../../shared/message.ts';
import { InputError } from '../util/errors.ts';
import type { ApiRequest } from './exchange.ts';

const HEADER = 'orrery-language';

/** Accept-Language plays no part, since browsers and libraries send it for programs that expect English. */
export const languageAskedFor = (request: ApiRequest): Language | undefined => languageOf(request.header(HEADER));

export function requestLanguage(request: ApiRequest): Language {
  const given = request.header(HEADER);
  const language = given ? languageOf(given) : 'en';
  if (language) return language;
  throw new InputError(
    'unknown_language',
    msg('Orrery-Language cannot be {given}. Use one of: {languages}.', {
      given: quoted(given ?? ''),
      languages: LANGUAGES.join(', '),
    }),
  );
}
