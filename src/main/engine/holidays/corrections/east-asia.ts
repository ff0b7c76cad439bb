import type { Correction } from '../correction.ts';
import { BRIDGE_AND_WORKED_DAYS, each, VACANZA } from './shorthand.ts';

const STATE_COUNCIL = "The State Council's yearly notices, as listed by github.com/NateScarlet/holiday-cn";

const CHINA: readonly Correction[] = [
  {
    regions: ['CN'],
    source: `${VACANZA}: these are for children, women, youths or soldiers only`,
    drop: /Children|Women|Youth|Army/,
  },
  {
    regions: ['CN'],
    source: STATE_COUNCIL,
    since: 2020,
    until: 2026,
    drop: /./,
    add: {
      ...each(
        'New Year’s Day',
        '2020-01-01, 2021-01-01 P3D, 2022-01-01 P3D, 2022-12-31 P3D, 2024-01-01, 2025-01-01, 2026-01-01 P3D',
      ),
      ...each(
        'Spring Festival',
        '2020-01-24 P10D, 2021-02-11 P7D, 2022-01-31 P7D, 2023-01-21 P7D, 2024-02-10 P8D, 2025-01-28 P8D, 2026-02-15 P9D',
      ),
      ...each(
        'Qingming Festival',
        '2020-04-04 P3D, 2021-04-03 P3D, 2022-04-03 P3D, 2023-04-05, 2024-04-04 P3D, 2025-04-04 P3D, 2026-04-04 P3D',
      ),
      ...each(
        'Labour Day',
        '2020-05-01 P5D, 2021-05-01 P5D, 2022-04-30 P5D, 2023-04-29 P5D, 2024-05-01 P5D, 2025-05-01 P5D, 2026-05-01 P5D',
      ),
      ...each(
        'Dragon Boat Festival',
        '2020-06-25 P3D, 2021-06-12 P3D, 2022-06-03 P3D, 2023-06-22 P3D, 2024-06-10, 2025-05-31 P3D, 2026-06-19 P3D',
      ),
      ...each('Mid-Autumn Festival', '2021-09-19 P3D, 2022-09-10 P3D, 2023-09-29 P2D, 2024-09-15 P3D, 2026-09-25 P3D'),
      ...each(
        'National Day',
        '2020-10-01 P8D, 2021-10-01 P7D, 2022-10-01 P7D, 2023-10-01 P6D, 2024-10-01 P7D, 2025-10-01 P8D, 2026-10-01 P7D',
      ),
    },
    worked: [
      '2020-01-19 2020-04-26 2020-05-09 2020-06-28 2020-09-27 2020-10-10',
      '2021-02-07 2021-02-20 2021-04-25 2021-05-08 2021-09-18 2021-09-26 2021-10-09',
      '2022-01-29 2022-01-30 2022-04-02 2022-04-24 2022-05-07 2022-10-08 2022-10-09',
      '2023-01-28 2023-01-29 2023-04-23 2023-05-06 2023-06-25 2023-10-07 2023-10-08',
      '2024-02-04 2024-02-18 2024-04-07 2024-04-28 2024-05-11 2024-09-14 2024-09-29 2024-10-12',
      '2025-01-26 2025-02-08 2025-04-27 2025-09-28 2025-10-11',
      '2026-01-04 2026-02-14 2026-02-28 2026-05-09 2026-09-20 2026-10-10',
    ].flatMap((year) => year.split(' ')),
    knownThrough: { year: 2026, gap: BRIDGE_AND_WORKED_DAYS },
  },
  {
    regions: ['CN'],
    source: `${VACANZA}, after the State Council's Order 795`,
    since: 2027,
    add: { 'chinese 01-0-03': 'Spring Festival', '05-02': 'Labour Day' },
    substitutes: [{ to: 'next', forOverlaps: true, isExpected: true }],
  },
];

const TAIWAN: readonly Correction[] = [
  {
    regions: ['TW'],
    source: `${VACANZA}, after Decree 11400053171`,
    since: 2025,
    drop: /./,
    add: {
      '01-01': 'Founding Day',
      '2 days before chinese 01-0-01 P5D': 'Chinese New Year',
      '02-28': 'Peace Memorial Day',
      'chinese 5-01 solarterm': 'Tomb Sweeping Day',
      '04-04': 'Children’s Day',
      '05-01 since 2026': 'Labour Day',
      'chinese 05-0-05': 'Dragon Boat Festival',
      'chinese 08-0-15': 'Mid-Autumn Festival',
      '09-28': 'Confucius’ Birthday',
      '10-10': 'National Day',
      '10-25': 'Taiwan Restoration Day',
      '12-25': 'Constitution Day',
    },
    substitutes: [
      { to: 'next', of: /New Year/ },
      { to: 'nearest', of: /^(?!Chinese New Year)/, forOverlaps: true },
    ],
    worked: ['2025-02-08'],
  },
];

export const EAST_ASIA: readonly Correction[] = [
  ...CHINA,
  ...TAIWAN,
  { regions: ['JP'], source: 'date-holidays lists them as bank holidays', count: /January|New Year’s Eve/ },
  {
    regions: ['KR'],
    source: `${VACANZA}, and Article 34 of the Public Official Election Act as quoted there`,
    add: { '05-01 since 1994': 'Workers’ Day', '2026-06-03': 'Local Election Day' },
    expect: {
      '2nd wednesday in April every 4 years since 2028 since 2028': 'National Assembly Election Day',
      // The election is put off by a week where it would touch Memorial Day.
      '2030-06-12': 'Local Election Day',
      'wednesday after 05-31 every 4 years since 2034 since 2034': 'Local Election Day',
      // The term that began on 4 June 2025 ends on 3 June, and 25 March is the 70th day before that.
      'wednesday after 03-25 every 5 years since 2030 since 2030': 'Presidential Election Day',
    },
  },
  {
    regions: ['MO'],
    source: `${VACANZA}: the days that the labour law makes mandatory`,
    add: {
      '01-01': 'New Year’s Day',
      'chinese 01-0-01 P3D': 'Chinese New Year',
      'chinese 5-01 solarterm': 'Ching Ming Festival',
      '05-01': 'Labour Day',
      'chinese 08-0-16': 'The day following the Mid-Autumn Festival',
      '10-01': 'National Day',
      'chinese 09-0-09': 'Chung Yeung Festival',
      '12-20': 'Macao SAR Establishment Day',
    },
  },
  {
    regions: ['MN'],
    source: VACANZA,
    add: {
      '01-01': 'New Year’s Day',
      'mongolian 01-0-01 P3D': 'Tsagaan Sar',
      '03-08': 'International Women’s Day',
      'mongolian 04-0-15': 'Buddha’s Birthday',
      '06-01': 'Children’s Day',
      '07-10 P6D': 'Naadam',
      'mongolian 10-0-01': 'Genghis Khan’s Birthday',
      '11-26': 'Republic Day',
      '12-29': 'Independence Day',
    },
  },
];
