// The names that no source translates, and that therefore stand in the catalogues: bodies, sites, festivals and sky events.
import { BODY_IDS, bodyName } from '../../src/main/engine/bodies/catalog.ts';
import { TRANSLATED_SPACECRAFT } from '../../src/main/engine/bodies/spacecraft-names.ts';
import { holidayNames } from '../../src/main/engine/holidays/named-holidays.ts';
import { REGION_NAMES } from '../../src/main/engine/holidays/region-names.ts';
import { landmarks } from '../../src/main/engine/places/landmarks.ts';
import { namedDates, SEASON_NAMES } from '../../src/main/engine/sky/named-dates.ts';
import { civilDay } from '../../src/main/engine/time/civil-date.ts';
import { toPlace } from '../../src/main/host/places.ts';
import type { NameKind } from '../../src/shared/message.ts';
import type { SourceMessage } from './source-message.ts';

/** date-holidays has few of these countries' holidays in every language, and most users have a colleague in one of them. */
const HOLIDAY_REGIONS = ['US', 'GB-ENG', 'DE', 'FR', 'ES', 'MX', 'BR', 'JP', 'CN', 'IN'];

function publicHolidays(holidays: string): string[] {
  const calendar = toPlace({ type: 'earth', tz: 'UTC', holidays }).holidays;
  return calendar ? holidayNames(calendar, civilDay(2026, 1, 1)) : [];
}

function asMessages(kind: NameKind, names: readonly string[], file: string): SourceMessage[] {
  return [...new Set(names)].map((english) => ({ id: `${kind}:${english}`, english, files: [file], valueNames: [[]] }));
}

export function nameMessages(): SourceMessage[] {
  const places = [...BODY_IDS.map(bodyName), ...landmarks().flatMap(({ names }) => names), 'Anywhere on Earth'];
  const festivals = [...namedDates().map(({ name }) => name), ...SEASON_NAMES];
  const holidays = HOLIDAY_REGIONS.flatMap(publicHolidays).filter((name) => !festivals.includes(name));
  return [
    ...asMessages('place', places, 'src/main/engine/places/landmarks.ts'),
    ...asMessages('place', TRANSLATED_SPACECRAFT, 'src/main/engine/bodies/spacecraft-names.ts'),
    ...asMessages('place', Object.values(REGION_NAMES), 'src/main/engine/holidays/region-names.ts'),
    ...asMessages('holiday', festivals, 'src/main/engine/sky/named-dates.ts'),
    ...asMessages('holiday', holidays, 'resources/holidays.tsv'),
  ];
}
