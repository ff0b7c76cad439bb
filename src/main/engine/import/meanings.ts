/** What a column can mean. */
export const MEANINGS = [
  'label',
  'firstName',
  'lastName',
  'otherName',
  'zone',
  'offset',
  'city',
  'address',
  'state',
  'country',
  'region',
  'planet',
  'mission',
  'latitude',
  'longitude',
  'tzOffset',
  'hours',
  'breaks',
  'workStart',
  'workEnd',
  'workWeek',
  'workDays',
  'weekZone',
  'holidays',
  'daysOff',
  'trips',
  'status',
  'inactive',
  'bot',
  'ignored',
] as const;

export type Meaning = (typeof MEANINGS)[number];

const PLACE_MEANINGS: readonly Meaning[] = MEANINGS.slice(MEANINGS.indexOf('zone'), MEANINGS.indexOf('mission') + 1);

export const isPlaceMeaning = (meaning: Meaning): boolean => PLACE_MEANINGS.includes(meaning);

export const isNameMeaning = (meaning: Meaning): boolean => meaning === 'label' || meaning.endsWith('Name');
