import { nameLookup } from '../../util/names.ts';

export const CALENDAR_IDS = [
  'gregorian',
  'julian',
  'iso',
  'rata_die',
  'unix',
  'jd',
  'mjd',
  'mayan_long_count',
  'mayan_haab',
  'mayan_tzolkin',
  'mayan_calendar_round',
  'mayan_lord_of_night',
  'bali_pawukon',
  'hebrew',
  'islamic',
  'persian',
  'coptic',
  'ethiopic',
  'indian',
  'chinese',
  'islamic_umalqura',
] as const;

export type CalendarId = (typeof CALENDAR_IDS)[number];

export const findCalendarId = nameLookup<CalendarId>(
  'calendar',
  CALENDAR_IDS.map((id) => [id, id]),
  [
    ...CALENDAR_IDS.map((id) => [id.replace(/^(mayan|bali)_/, ''), id] as const),
    ['iso week', 'iso'],
    ['rd', 'rata_die'],
    ['julian day', 'jd'],
    ['umm al-qura', 'islamic_umalqura'],
    ['umalqura', 'islamic_umalqura'],
  ],
);

/** Julian Day Numbers of the Long Count's day 0: Goodman-Martínez-Thompson; Lounsbury; Martin and Skidmore. */
export const CORRELATIONS = [584_283, 584_285, 584_286] as const;
export type Correlation = (typeof CORRELATIONS)[number];
