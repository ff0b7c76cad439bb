import { msg } from '../../../../shared/message.ts';
import type { Correction } from '../correction.ts';
import { VACANZA } from './shorthand.ts';

export const OCEANIA: readonly Correction[] = [
  {
    regions: ['FJ'],
    source: VACANZA,
    since: 2026,
    add: { 'hindu diwali +1': 'Deepavali' },
    knownThrough: {
      year: 2025,
      gap: (values) => msg('The days that are gazetted each year are not known for {country} after {year}.', values),
    },
  },
  {
    regions: ['PG'],
    source: VACANZA,
    add: {
      '01-01': 'New Year’s Day',
      '02-26 since 2022': 'Sir Michael Somare Remembrance Day',
      'easter -2': 'Good Friday',
      'easter 1': 'Easter Monday',
      '07-23': 'Remembrance Day',
      '08-26': 'Repentance Day',
      '09-16': 'Independence Day',
      '12-25': 'Christmas Day',
      '12-26': 'Boxing Day',
    },
    expect: { '06-17': 'King’s Birthday' },
    substitutes: [{ to: 'next', on: ['sun'] }],
  },
];
