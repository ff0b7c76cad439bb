import { msg } from '../../../../shared/message.ts';
import type { Correction } from '../correction.ts';
import { BRIDGE_AND_WORKED_DAYS, each, VACANZA } from './shorthand.ts';

const BANK_DAYS = 'date-holidays lists them as bank holidays';

export const EUROPE: readonly Correction[] = [
  { regions: ['SE'], source: VACANZA, count: /Midsummer Eve|Christmas Eve|New Year’s Eve/ },
  { regions: ['FI'], source: VACANZA, count: /Midsummer Eve|Christmas Eve/ },
  {
    regions: ['AX'],
    source: VACANZA,
    add: { '06-09': 'Autonomy Day', '12-24': 'Christmas Eve' },
    count: /Midsummer Eve/,
  },
  { regions: ['AT', 'DE', 'LI', 'NO', 'SJ'], source: BANK_DAYS, count: /Christmas Eve|New Year’s Eve/ },
  {
    regions: ['LI'],
    source: VACANZA,
    add: { '02-02': 'Candlemas', '03-19': 'Saint Joseph’s Day', '08-15': 'National Day', '11-01': 'All Saints’ Day' },
  },
  { regions: ['GB-SCT'], source: VACANZA, add: { '2026-06-15': 'World Cup bank holiday' } },
  { regions: ['GG', 'IM'], source: VACANZA, add: { 'monday before September': 'Summer bank holiday' } },
  {
    regions: ['CH-LU'],
    source: VACANZA,
    add: { '01-02': 'Berchtold’s Day', 'easter 1': 'Easter Monday', 'easter 50': 'Whit Monday' },
  },
  {
    regions: ['ES'],
    source: VACANZA,
    knownThrough: {
      year: 2026,
      gap: (values) =>
        msg('The days that the regions choose each year are not known for {country} after {year}.', values),
    },
  },
  { regions: ['ES-VC'], source: VACANZA, add: { '10-09': 'Valencian Community Day' } },
  {
    regions: ['UA'],
    source: `${VACANZA}, after Law 2136-IX: no holiday is a day off under martial law`,
    since: 2023,
    drop: /./,
    knownThrough: {
      year: 2026,
      gap: (values) =>
        msg('The days off, which martial law has suspended, are not known for {country} after {year}.', values),
    },
  },
  {
    regions: ['HU'],
    source: VACANZA,
    add: each('Bridge day', '2025-05-02, 2025-10-24, 2025-12-24, 2026-01-02, 2026-08-21, 2026-12-24'),
    worked: ['2025-05-17', '2025-10-18', '2025-12-13', '2026-01-10', '2026-08-08', '2026-12-12'],
    knownThrough: { year: 2026, gap: BRIDGE_AND_WORKED_DAYS },
  },
  {
    regions: ['BY'],
    source: VACANZA,
    add: {
      '01-02 since 2020': 'New Year’s Day',
      ...each('Bridge day', '2025-01-06, 2025-04-28, 2025-07-04, 2025-12-26, 2026-04-20'),
    },
    worked: ['2025-01-11', '2025-04-26', '2025-07-12', '2025-12-20', '2026-04-25'],
    knownThrough: { year: 2026, gap: BRIDGE_AND_WORKED_DAYS },
  },
  {
    regions: ['RU'],
    source: VACANZA,
    add: each('Bridge day', '2025-05-02, 2025-05-08, 2025-06-13, 2025-11-03, 2025-12-31'),
    worked: ['2025-11-01'],
    knownThrough: { year: 2025, gap: BRIDGE_AND_WORKED_DAYS },
  },
  {
    regions: ['BG'],
    source: VACANZA,
    since: 2017,
    add: { '12-26': 'Christmas Day', '2026-01-02': 'Bridge day' },
    substitutes: [{ to: 'next', of: /^(?!Easter|Holy|Good Friday)/ }],
  },
  {
    regions: ['AL'],
    source: VACANZA,
    since: 2018,
    drop: /Teresa/,
    add: { '09-05': 'Mother Teresa Day', '11-22 since 2024': 'Alphabet Day' },
    substitutes: [{ to: 'next', of: /^(?!.*Easter)/ }],
  },
  { regions: ['XK'], source: VACANZA, add: { '01-02': 'New Year’s Day' }, substitutes: [{ to: 'next' }] },
  {
    regions: ['ME'],
    source: `${VACANZA}: a religious feast is off for its own community only`,
    drop: /Christmas|Boxing|Easter|Good Friday|All Saints|Eid al|Pesach|Yom Kippur/,
    add: { '11-13 since 2022': 'Njegoš Day' },
  },
  {
    regions: ['BA'],
    source: `${VACANZA}: these are off for their own community only`,
    drop: /Epiphany|Orthodox New Year|Corpus Christi|Islamic New Year|Mawlid|Assumption|All Souls|All Saints|Boxing/,
  },
  { regions: ['MD'], source: VACANZA, since: 2024, add: { '06-01': 'Children’s Day' } },
];
