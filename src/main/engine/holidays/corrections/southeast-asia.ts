import { msg } from '../../../../shared/message.ts';
import { NYEPI_DATES } from '../../calendars/nyepi.ts';
import type { Correction } from '../correction.ts';
import { each, FORECASTS, VACANZA } from './shorthand.ts';

const DEEPAVALI_BY_RULE = {
  source: 'indrapr.blogspot.com/2009/02/deepavali-this-year-moved-to-saturday.html, a report of the move in 2009',
  drop: /Deepavali/,
  add: { 'hindu deepavali': 'Deepavali' },
};

const MALAYSIA: readonly Correction[] = [
  { regions: ['MY'], source: VACANZA, since: 2027, expect: { 'chinese 04-0-15': 'Vesak Day' } },
  {
    regions: ['MY-01', 'MY-02', 'MY-05', 'MY-07', 'MY-08', 'MY-10', 'MY-14', 'MY-16'],
    source: VACANZA,
    since: 2027,
    add: { 'hindu thaipusam': 'Thaipusam' },
  },
  { regions: ['MY'], source: VACANZA, since: 2027, substitutes: [{ to: 'next', on: ['sun'] }] },
  { regions: ['MY-02'], source: VACANZA, since: 2027, substitutes: [{ to: 'next', on: ['fri'] }] },
  { regions: ['MY-03', 'MY-11'], source: VACANZA, since: 2027, substitutes: [{ to: 'next', on: ['sat'] }] },
];

export const SOUTHEAST_ASIA: readonly Correction[] = [
  {
    regions: ['TH'],
    source: VACANZA,
    since: 2020,
    drop: /Makha|Vesak|Asalha|Lent/,
    add: {
      'thai makha': 'Makha Bucha',
      'thai visakha': 'Visakha Bucha',
      'thai asalha': 'Asalha Puja',
      'thai asalha +1': 'Buddhist Lent',
      '05-01': 'Labour Day',
      ...each('Bridge day', '2025-06-02, 2025-08-11, 2026-01-02'),
    },
    substitutes: [{ to: 'next', oncePerWeekend: true }],
  },
  {
    regions: ['VN'],
    source: `${VACANZA}, after Article 112 of the Labour Code`,
    since: 2021,
    drop: /^Vietnamese New Year$/,
    // The government picks the day before or after, and has so far joined it to the weekend.
    expect: {
      '09-01 on monday,tuesday,thursday,friday': 'National Day',
      '09-03 on monday,tuesday,friday': 'National Day',
    },
    substitutes: [
      { to: 'nearest', of: /^Vietnamese New Year/, isExpected: true },
      { to: 'next', of: /^(?!Vietnamese New Year)/ },
    ],
  },
  {
    regions: ['PH'],
    source: VACANZA,
    count: /Chinese New Year|Ninoy|All Saints|Immaculate|New Year’s Eve|Easter Saturday/,
  },
  {
    regions: ['PH'],
    source: `${VACANZA}, after each year's proclamation`,
    add: {
      '2025-05-12': 'Election Day',
      '2025-10-31': 'All Saints’ Eve',
      '2026-11-02': 'All Souls’ Day',
      ...each('Christmas Eve', '2025-12-24, 2026-12-24'),
    },
    knownThrough: {
      year: 2026,
      gap: (values) =>
        msg('The special days that are proclaimed each year are not known for {country} after {year}.', values),
    },
  },
  {
    regions: ['SG'],
    source: VACANZA,
    since: 2027,
    add: { '2027-05-20': 'Vesak Day' },
    expect: { 'chinese 04-0-15 since 2028': 'Vesak Day' },
    announced: { '2027-03-09': '2027-03-10', '2027-05-16': '2027-05-17' },
  },
  // Both libraries have 15 November for 2028, a lunar month after India's Diwali. The calendars stood the same way
  // in 2009, when Singapore listed 15 November and then moved the holiday to 17 October, the day of this rule.
  { regions: ['SG'], since: 2028, ...DEEPAVALI_BY_RULE },
  { regions: ['MY'], since: 2027, ...DEEPAVALI_BY_RULE },
  { regions: ['SG'], source: VACANZA, since: 2027, substitutes: [{ to: 'next', on: ['sun'] }] },
  ...MALAYSIA,
  { regions: ['ID'], source: VACANZA, announced: { '2026-03-20': '2026-03-21', '2026-03-21': '2026-03-22' } },
  { regions: ['ID'], source: FORECASTS, since: 2027, forecast: /Nyepi|Vesak/ },
  {
    regions: ['ID'],
    source: VACANZA,
    since: 2028,
    expect: {
      'chinese 04-0-15': 'Vesak Day',
      ...each('Nyepi', NYEPI_DATES.filter((date) => date > '2028').join(', ')),
    },
    knownThrough: {
      year: 2035,
      gap: (values) => msg('The dates of Nyepi are not known for {country} after {year}.', values),
    },
  },
  {
    regions: ['KH'],
    source: VACANZA,
    add: {
      '01-01': 'New Year’s Day',
      '01-07': 'Victory over Genocide Day',
      '03-08': 'International Women’s Day',
      '05-01': 'Labour Day',
      '05-14': 'King’s Birthday',
      'thai khmer-visakha': 'Visak Bochea',
      'thai khmer-visakha +4': 'Royal Ploughing Ceremony',
      '06-18': 'Queen Mother’s Birthday',
      '09-24': 'Constitution Day',
      ...each('Pchum Ben', 'thai asalha +73, thai asalha +74, thai asalha +75'),
      '10-15': 'King Father’s Memorial Day',
      '10-29': 'Coronation Day',
      '11-09': 'Independence Day',
      ...each('Water Festival', 'thai asalha +117, thai asalha +118, thai asalha +119'),
      '12-29 since 2024': 'Peace Day',
    },
    expect: { '04-14 P3D': 'Khmer New Year' },
  },
  {
    regions: ['LA'],
    source: VACANZA,
    add: {
      '01-01': 'New Year’s Day',
      '03-08': 'International Women’s Day',
      '05-01': 'Labour Day',
      '12-02': 'National Day',
    },
    expect: { '04-14 P3D': 'Lao New Year' },
    substitutes: [{ to: 'next' }],
  },
];
