// Names that come from the calendars and not from a language: festivals, holidays, other calendars' months and cycles.
import { UNIX_EPOCH_RD } from '../../../shared/units.ts';
import { unlessRefused } from '../../util/errors.ts';
import { hanSpellings } from '../../util/han.ts';
import { lazy } from '../../util/memo.ts';
import { nameKey } from '../../util/names.ts';
import { BODY_IDS, bodyName } from '../bodies/catalog.ts';
import { cyclicalCalendars } from '../calendars/cycles.ts';
import { CORRELATIONS } from '../calendars/ids.ts';
import { recurringDays } from '../calendars/recurrence.ts';
import { holidayNames, holidayStarts } from '../holidays/named-holidays.ts';
import type { HolidayCalendar } from '../meetings/days-off.ts';
import type { LocalNames } from '../places/local-names.ts';
import { COMMON_ZONES } from '../places/zone-names.ts';
import { namedMonths } from '../recurrence/calendar-months.ts';
import { findNamedDate, namedDates, SEASON_NAMES, type NamedDate } from '../sky/named-dates.ts';
import { means, type Entry } from './lexicon.ts';
import type { ListedDate, NamedDay } from './values.ts';

/** These names have everyday meanings too, or are people's names. */
const EVERYDAY_NAME =
  /^(?:lent|advent|ascension|epiphany|rakhi|yalda|chelleh|tabernacles|opposition|eclipse|cny|saraswati|(?:first|last) quarter)$/i;

const EVERYDAY_ZONE = /^(?:ART|BOT|CAT|COT|EAT|PET|VET|WEST|WET|WIT|AFT)$/;

function entryOf(named: NamedDate | ListedDate, words: string): Entry {
  const value: NamedDay = { kind: 'named', named, words };
  return { kind: 'named', value, words: [words, words.replace(/[ -]/g, '')], isWeak: EVERYDAY_NAME.test(words) };
}

const festivalEntries = lazy((): Entry[] => {
  const names = [...namedDates().flatMap(({ name, aliases }) => [name, ...aliases]), ...SEASON_NAMES];
  return [...new Set(names)].map((words) => entryOf(findNamedDate(words) as NamedDate, words));
});

export function nameEntries(): Entry[] {
  return [
    ...festivalEntries(),
    // A zone's abbreviation is no noun, which tells "3 ET" from "3 eggs". The gazetteer says what it means.
    means(
      'role',
      'zoneName',
      COMMON_ZONES.flatMap(({ names: all }) => all.map((name) => name.replace(/^[?~]/, '')))
        .filter((name) => /^[A-Z]{1,4}T$|^UTC$|^AoE$/.test(name) && !EVERYDAY_ZONE.test(name))
        .join(),
    ),
    ...namedMonths().map(({ names: words, ...value }): Entry => ({ kind: 'otherMonth', value, words, isWeak: true })),
  ];
}

/** A place's own holiday goes before one of the same name that is kept on another day elsewhere, as Thanksgiving is. */
function holidayEntries(holidays: HolidayCalendar, today: number): Entry[] {
  return holidayNames(holidays, today).flatMap((name) => {
    const listed: ListedDate = { kind: 'listed', name, daysFrom: (day) => holidayStarts(holidays, name, day) };
    const known = findNamedDate(name);
    if (known?.kind !== 'festival') return name.includes('(') ? [] : entryOf(listed, name);
    const isRegional = known.festivals.some(({ keptIn }) => keptIn !== undefined);
    return isRegional ? [name, known.name, ...known.aliases].map((words) => entryOf(listed, words)) : [];
  });
}

/** Returns home's holidays, and what the reader's language calls those, the festivals and the bodies. */
export function localEntries(holidays: HolidayCalendar | undefined, today: number, names: LocalNames): Entry[] {
  const own = holidays ? holidayEntries(holidays, today) : [];
  const isOwn = (english: string): boolean => own.some(({ words }) => words[0] === english);
  const translated = [...own, ...festivalEntries().filter(({ words: [english = ''] }) => !isOwn(english))].flatMap(
    (entry) => {
      const local = names.find('holiday', entry.words[0] ?? '');
      // A local name may be an everyday word where the English one is not, as Ascension is.
      return (
        local?.names.map((name) => ({
          ...entry,
          words: hanSpellings(name),
          isWeak: entry.isWeak || EVERYDAY_NAME.test(name),
        })) ?? []
      );
    },
  );
  const bodies = BODY_IDS.flatMap((value): Entry[] => {
    const local = names.find('place', bodyName(value));
    return local ? [{ kind: 'body', value, words: local.names.flatMap(hanSpellings) }] : [];
  });
  return [...own, ...translated, ...bodies];
}

/** Returns the English name of a festival, a sky event or one of a place's holidays that is typed in the reader's language. */
export function englishDayName(
  typed: string,
  holidays: HolidayCalendar | undefined,
  today: number,
  names: LocalNames,
): string | undefined {
  const key = nameKey(typed);
  const meant = names
    .all('holiday')
    .filter((each) => each.names.some((name) => nameKey(name) === key))
    .map(({ english }) => english);
  const own = holidays && meant.length > 0 ? holidayNames(holidays, today) : [];
  return meant.find((english) => own.includes(english)) ?? meant.find((english) => findNamedDate(english));
}

/** Reads a day of the Maya or Balinese cycles, such as 4 Ajaw or Buda Kliwon. */
export function cycleDay(words: string): NamedDay | undefined {
  for (const calendar of cyclicalCalendars(CORRELATIONS[0])) {
    const recurrence = unlessRefused(() => calendar.parse(words));
    if (!recurrence) continue;
    const daysFrom = function* (day: number): Generator<number, void, void> {
      for (const rataDie of recurringDays(recurrence, day + UNIX_EPOCH_RD - 1, 1)) yield rataDie - UNIX_EPOCH_RD;
    };
    return { kind: 'named', named: { kind: 'listed', name: words, isOfCycle: true, daysFrom }, words };
  }
  return undefined;
}
