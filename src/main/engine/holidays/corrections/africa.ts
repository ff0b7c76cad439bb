import { msg } from '../../../../shared/message.ts';
import type { Correction } from '../correction.ts';
import { FORECASTS, VACANZA } from './shorthand.ts';

/** Egypt's cabinet usually moves a holiday from the middle of the week to its end. */
const onThursday = (rule: string): string => `${rule} if sunday,monday,tuesday,wednesday then next thursday`;

export const AFRICA: readonly Correction[] = [
  {
    regions: ['EG'],
    source: `${VACANZA}: the private sector's days`,
    since: 2025,
    drop: /^(?!Sham|Christmas|Coptic|Birthday of Muhammad)/,
    add: { '1 Shawwal P2D': 'Eid al-Fitr', '9 Dhu al-Hijjah P4D': 'Eid al-Adha' },
    expect: {
      [onThursday('01-25')]: 'Revolution and Police Day',
      [onThursday('04-25')]: 'Sinai Liberation Day',
      [onThursday('05-01')]: 'Labour Day',
      [onThursday('06-30')]: '30 June Day',
      [onThursday('07-23')]: 'Revolution Day',
      [onThursday('10-06')]: 'Armed Forces Day',
      [onThursday('1 Muharram')]: 'Islamic New Year',
    },
  },
  {
    regions: ['NG'],
    source: `${VACANZA}, in whose record of 2022 to 2025 the Eids fall as in Saudi Arabia`,
    since: 2010,
    drop: /Children|Youth|Islamic New Year/,
    expect: { '05-29 every 4 years since 2023 since 2023': 'Inauguration Day' },
    sightedLater: /Mawlid/,
    announced: { '2026-03-20': '2026-03-19' },
    substitutes: [{ to: 'next', of: /^(?!Inauguration)/ }],
  },
  {
    regions: ['AO'],
    source: `${VACANZA}: a holiday on a Tuesday or a Thursday is joined to the weekend`,
    since: 2019,
    add: {
      '03-23': 'Southern Africa Liberation Day',
      'easter -48': 'Bridge day',
      ...Object.fromEntries(
        ['01-01', '02-04', '03-08', '03-23', '04-04', '05-01', '09-17', '11-02', '11-11', '12-25'].map((date) => [
          `substitutes ${date} if tuesday then previous monday if thursday then next friday`,
          'Bridge day',
        ]),
      ),
    },
  },
  {
    regions: ['RW'],
    source: VACANZA,
    since: 2017,
    substitutes: [{ to: 'next', of: /^(?!.*Genocide)/, oncePerWeekend: true }],
  },
  {
    regions: ['TZ'],
    source: VACANZA,
    drop: /Zanzibar/,
    add: { '01-12': 'Zanzibar Revolution Day' },
    sightedLater: /./,
  },
  {
    regions: ['ET'],
    source: VACANZA,
    drop: /First day of Ramadan|Lament/,
    add: { '05-01': 'Labour Day', '05-05': 'Patriots’ Victory Day' },
  },
  { regions: ['BW'], source: VACANZA, add: { '10-01': 'Botswana Day Holiday' } },
  { regions: ['NA'], source: VACANZA, since: 2025, add: { '05-28': 'Genocide Remembrance Day' } },
  { regions: ['ZM'], source: VACANZA, drop: /Women/, add: { '03-08 and if sunday then next monday': 'Women’s Day' } },
  {
    regions: ['ZW'],
    source: VACANZA,
    since: 2018,
    add: { '02-21': 'National Youth Day' },
    substitutes: [{ to: 'next', on: ['sun'], of: /^(?!Easter)/ }],
  },
  { regions: ['GA'], source: VACANZA, add: { 'easter 39': 'Ascension Day', '08-30 since 2024': 'Liberation Day' } },
  { regions: ['MU'], source: FORECASTS, since: 2027, forecast: /Cavadee|Shivaratree|Ugadi|Ganesh|Divali/ },
  {
    regions: ['MU'],
    source: 'date-holidays, whose list ends there',
    knownThrough: {
      year: 2049,
      gap: (values) => msg('The Hindu festivals are not known for {country} after {year}.', values),
    },
  },
];
