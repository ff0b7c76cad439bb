// Gregorian and Julian dates as the other languages write them.
import { Info } from 'luxon';
import { localeOf, type Language } from '../../../shared/languages.ts';
import { ENGLISH } from '../../../shared/wall-clock.ts';
import { foldName } from '../../util/names.ts';

/** Rewrites `23. Mai 2014`, `23 de mayo de 2014` or `2014年5月23日` for the parser. Any other text stays as it is. */
export function westernDateInEnglish(text: string, language: Language): string {
  if (language === 'en') return text;
  const plain = text.normalize('NFKC').trim();
  const numbers = /^(\d{3,4})年 ?(\d\d?)月 ?(\d\d?)[日号]?$/.exec(plain);
  if (numbers) return numbers.slice(1).join('-');
  const [, day, name = '', year] = /^(\d\d?)(?:\.|er|o)? ?(?:de )?(\p{L}+) (?:de )?(\d{3,4})$/u.exec(plain) ?? [];
  const month = Info.months('long', { locale: localeOf(language) })
    .map(foldName)
    .indexOf(foldName(name));
  return month < 0 ? text : `${day} ${Info.months('long', ENGLISH)[month]} ${year}`;
}
