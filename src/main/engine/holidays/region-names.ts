// What a reader calls a country or a region whose holidays a place follows.
import { localeOf, type Language } from '../../../shared/languages.ts';
import { placeNamed, type MessageValue } from '../../../shared/message.ts';
import { memoize } from '../../util/memo.ts';
import type { HolidayRegion } from '../meetings/days-off.ts';

/** The catalogues translate these regions, whose holidays differ much. They go by these names, and not the holiday data's. */
export const REGION_NAMES: Readonly<Record<string, string>> = {
  'GB-ENG': 'England',
  'GB-NIR': 'Northern Ireland',
  'GB-SCT': 'Scotland',
  'GB-WLS': 'Wales',
  'DE-BW': 'Baden-Württemberg',
  'DE-BY': 'Bavaria',
  'DE-HE': 'Hesse',
  'DE-MV': 'Mecklenburg-Vorpommern',
  'DE-NI': 'Lower Saxony',
  'DE-NW': 'North Rhine-Westphalia',
  'DE-RP': 'Rheinland-Pfalz',
  'DE-SH': 'Schleswig-Holstein',
  'DE-SL': 'Saarland',
  'DE-SN': 'Saxony',
  'DE-ST': 'Saxony-Anhalt',
  'DE-TH': 'Thuringia',
};

const countryNames = memoize((locale: string) => new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' }));

/** English keeps the holiday data's own names, which programs read. So does a region that has no translation. */
export function regionNamed({ code, name }: HolidayRegion, language: Language): MessageValue {
  if (language === 'en') return name;
  const country = code.includes('-') ? undefined : countryNames(localeOf(language)).of(code);
  return country ?? placeNamed(REGION_NAMES[code] ?? name);
}
