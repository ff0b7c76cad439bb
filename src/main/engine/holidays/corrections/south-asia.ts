import { msg } from '../../../../shared/message.ts';
import type { Correction } from '../correction.ts';
import { each, VACANZA } from './shorthand.ts';

const inStates = (states: string, add: Correction['add']): Correction => ({
  regions: states.split(' ').map((state) => `IN-${state}`),
  source: VACANZA,
  add,
});

const INDIA: readonly Correction[] = [
  {
    regions: ['IN'],
    source: `${VACANZA}: the central government's closed holidays`,
    // The library pins these movable feasts to one date.
    drop: /Basava|Kanakadasa|Gobind|Pratap|Valmiki|Agrasen|Vaisakhi|Hyderabad-Karnataka/,
    add: {
      'hindu shivaratri': 'Maha Shivaratri',
      'hindu holika +1': 'Holi',
      'hindu ram-navami': 'Ram Navami',
      'hindu mahavir': 'Mahavir Jayanti',
      'hindu buddha': 'Buddha Purnima',
      'hindu janmashtami': 'Janmashtami',
      'hindu dussehra': 'Dussehra',
      'hindu diwali': 'Diwali',
      'hindu guru-nanak': 'Guru Nanak Jayanti',
      '10 Muharram': 'Muharram',
      '12 Rabi al-awwal': 'Milad-un-Nabi',
      '1 Shawwal': 'Eid al-Fitr',
      '10 Dhu al-Hijjah': 'Eid al-Adha',
    },
    sightedLater: /./,
    announced: { '2026-05-28': '2026-05-27' },
  },
  inStates('AP KA TG', { 'hindu ugadi': 'Ugadi' }),
  inStates('MH', { 'hindu ugadi': 'Gudi Padwa', '02-19': 'Shivaji Jayanti', '2026-03-03': 'Holi' }),
  // The Parsi year has 365 days, so its start comes a day earlier after each leap day.
  inStates(
    'GJ MH',
    Object.fromEntries(
      [2020, 2024, 2028, 2032, 2036, 2040, 2044, 2048].map((year, index) => [
        `08-${16 - index} since ${year} prior to ${year + 4}`,
        'Parsi New Year',
      ]),
    ),
  ),
  inStates('BR DL UP', { 'hindu chhath': 'Chhath Puja' }),
  inStates('AN KL', { 'hindu onam': 'Onam' }),
  inStates('GJ', { 'hindu makar-sankranti': 'Makar Sankranti' }),
  inStates('AS', { 'hindu makar-sankranti': 'Magh Bihu', '12-02': 'Assam Day' }),
  inStates('TN', {
    'hindu makar-sankranti': 'Pongal',
    'hindu makar-sankranti +1': 'Thiruvalluvar Day',
    'hindu makar-sankranti +2': 'Uzhavar Thirunal',
  }),
  inStates('CH HR PB', { 'hindu guru-gobind-singh': 'Guru Gobind Singh Jayanti' }),
  inStates('PB', { 'hindu makar-sankranti -1': 'Lohri', 'hindu vaisakhi': 'Vaisakhi', '11-01': 'Punjab Day' }),
  inStates('HP RJ', { 'hindu maharana-pratap': 'Maharana Pratap Jayanti' }),
  inStates('TG', { 'hindu navratri -1': 'Bathukamma' }),
];

export const SOUTH_ASIA: readonly Correction[] = [
  ...INDIA,
  {
    regions: ['BD'],
    source: `${VACANZA}; the Hindu and Buddhist days are those of date-holidays, on their lunar dates`,
    since: 2025,
    drop: /./,
    add: {
      '02-21': 'Language Martyrs’ Day',
      '03-26': 'Independence Day',
      '04-14': 'Bengali New Year’s Day',
      '05-01': 'May Day',
      '08-05': 'July Mass Uprising Day',
      '12-16': 'Victory Day',
      '12-25': 'Christmas Day',
      'hindu buddha': 'Buddha Purnima',
      'hindu janmashtami': 'Janmashtami',
      'hindu dussehra': 'Durga Puja',
      '10 Muharram': 'Ashura',
      '12 Rabi al-awwal': 'Milad-un-Nabi',
      '15 Shaban': 'Shab-e-Barat',
      '27 Ramadan': 'Shab-e-Qadr',
      '1 Shawwal P3D': 'Eid al-Fitr',
      '10 Dhu al-Hijjah P3D': 'Eid al-Adha',
    },
    sightedLater: /./,
  },
  {
    regions: ['NP'],
    source: VACANZA,
    add: {
      '03-08': 'International Women’s Day',
      '05-01': 'Labour Day',
      '12-25': 'Christmas Day',
      'hindu maghe-sankranti': 'Maghe Sankranti',
      // Martyrs' Day is 16 Magh, as the Nepal Stock Exchange's closing of 29 January 2025 bears out.
      'hindu maghe-sankranti +15': 'Martyrs’ Day',
      'hindu sonam-lhosar': 'Sonam Lhosar',
      'hindu shivaratri': 'Maha Shivaratri',
      ...each('Fagu Purnima', 'hindu holika, hindu holika +1'),
      'hindu ram-navami': 'Ram Navami',
      'hindu vaisakhi': 'Nepali New Year',
      'hindu buddha': 'Buddha Jayanti',
      'hindu raksha-bandhan': 'Janai Purnima',
      'hindu janmashtami': 'Krishna Janmashtami',
      'hindu navratri': 'Ghatasthapana',
      ...each(
        'Dashain',
        'hindu ashtami -1, hindu ashtami, hindu dussehra -1, hindu dussehra, hindu dussehra +1, hindu dussehra +2',
      ),
      ...each('Tihar', 'hindu diwali, hindu diwali +1, hindu govardhan, hindu govardhan +1'),
      'hindu chhath': 'Chhath',
      '1 Shawwal': 'Eid al-Fitr',
      '10 Dhu al-Hijjah': 'Eid al-Adha',
    },
    // The fixed days of Bikram Sambat fall on these dates in most years, and a day off them in the others.
    expect: {
      '01-11 since 2023': 'Prithvi Jayanti',
      '02-19': 'Democracy Day',
      '05-29': 'Republic Day',
      '09-19': 'Constitution Day',
      '12-30': 'Tamu Lhosar',
      'tibetan 01-0-01': 'Gyalpo Lhosar',
    },
    announced: { '2026-03-03': '2026-03-02', '2026-03-04': '2026-03-03', '2026-03-26': '2026-03-27' },
    sightedLater: /./,
  },
  {
    regions: ['LK'],
    source: 'date-holidays, which repeats the dates of 2026 in every year',
    since: 2027,
    drop: /Poya|Pongal|Mahasivarathri|Id-Ul|Milad|Deepavali/,
    add: {
      '05-01': 'Labour Day',
      'hindu poya': 'Full Moon Poya Day',
      'hindu maghe-sankranti': 'Thai Pongal',
      'hindu shivaratri': 'Maha Shivaratri',
      'hindu deepavali': 'Deepavali',
      '12 Rabi al-awwal': 'Milad-un-Nabi',
      '1 Shawwal': 'Eid al-Fitr',
      '10 Dhu al-Hijjah': 'Eid al-Adha',
    },
    sightedLater: /./,
    knownThrough: {
      year: 2026,
      gap: (values) => msg('The dates of the day after Vesak are not known for {country} after {year}.', values),
    },
  },
  {
    regions: ['MV'],
    source: VACANZA,
    add: {
      '01-01': 'New Year’s Day',
      '05-01': 'Labour Day',
      '07-26': 'Independence Day',
      '11-03': 'Victory Day',
      '11-11': 'Republic Day',
      '1 Muharram': 'Islamic New Year',
      '1 Rabi al-awwal': 'National Day',
      '12 Rabi al-awwal': 'Prophet’s Birthday',
      '1 Rabi al-thani': 'The Day Maldives Embraced Islam',
      '1 Ramadan': 'First day of Ramadan',
      '1 Shawwal P3D': 'Eid al-Fitr',
      '9 Dhu al-Hijjah P5D': 'Eid al-Adha',
    },
  },
];
