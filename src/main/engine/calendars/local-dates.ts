// Dates of a year, a month and a day as the other languages write them.
import { Info } from 'luxon';
import { localeOf, type Language } from '../../../shared/languages.ts';
import { ENGLISH } from '../../../shared/wall-clock.ts';
import { foldName } from '../../util/names.ts';

/** These follow a year, but for the Japanese and Chinese ones, which lead the date. */
const BEFORE_ERA =
  /(?<=\d) ?(?:a\.? ?(?:de )?c\.?|a\.? ?e\.? ?c\.?|antes de (?:cristo|nuestra era)|v\.? ?chr\.?|vor christus|v\. ?u\. ?z\.|av(?:\.|ant)? ?j\.?-?c\.?)$|^(?:紀元前|公元前) ?/i;
const COMMON_ERA =
  /(?<=\d) ?(?:d\.? ?(?:de )?c\.?|(?:después|depois) de cristo|n\.? ?chr\.?|nach christus|apr(?:\.|ès)? ?j\.?-?c\.?)$|^(?:西暦|公元) ?/i;
const NAMED_MONTH = /^(?:el |le )?(?:(\d\d?)(?:\.?[o°]|\.|er)? ?(?:de )?)?(\p{L}\D*?(?: [12])?) (?:del? )?(\d{1,6})$/iu;

function westernMonth(name: string, language: Language): string | undefined {
  const locale = localeOf(language);
  const position = (['long', 'short'] as const)
    .map((length) => Info.months(length, { locale }).map(foldName).indexOf(foldName(name)))
    .find((each) => each >= 0);
  return position === undefined ? undefined : Info.months('long', ENGLISH)[position];
}

function plainDate(date: string, language: Language, isWestern: boolean, hasEra: boolean): string | undefined {
  const [, number, month, day] = /^(\d{1,4})年(?: ?(\d\d?)月 ?(\d\d?)[日号]?)?$/.exec(date) ?? [];
  if (number && isWestern && (hasEra || number.length > 2))
    return month ? `${number.padStart(3, '0')}-${month}-${day}` : number;
  const [, dayOfMonth, name, year] = NAMED_MONTH.exec(date) ?? [];
  if (!name) return undefined;
  const english = isWestern ? westernMonth(name, language) : undefined;
  // The months of other calendars keep their names, and lose only the "de" around them.
  return english || / del? /i.test(date) ? [dayOfMonth ?? [], english ?? name, year].flat().join(' ') : undefined;
}

/**
 * Rewrites `23. Mai 2014`, `15 de Nisan de 5786`, `44 a. C.` or `2014年5月23日` for the parser. Any other text stays as it is.
 * `isWestern` says that the date may be Gregorian or Julian.
 */
export function dateInEnglish(text: string, language: Language, isWestern: boolean): string {
  if (language === 'en') return text;
  const plain = text.normalize('NFKC').trim();
  const era = isWestern ? [BEFORE_ERA, COMMON_ERA].find((each) => each.test(plain)) : undefined;
  if (!era) return plainDate(plain, language, isWestern, false) ?? text;
  const date = plain.replace(era, '').replace(/^(?:año|ano) /i, '');
  return `${plainDate(date, language, true, true) ?? date} ${era === BEFORE_ERA ? 'BCE' : 'CE'}`;
}
