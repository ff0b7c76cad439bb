// The German words are model-written, and no native speaker has checked them.
import { one } from '../../day-algebra.ts';
import { means, roles, series, wordList, type Entry, type Lexicon } from '../../lexicon.ts';
import type { PartOfDay } from '../../values.ts';
import {
  AFTERNOON,
  EVENING,
  every,
  MIDDAY,
  midnight,
  months,
  MORNING,
  namedDays,
  NIGHT,
  pluralWeekdays,
  relativeDay,
  unit,
  weekday,
  weekdays,
  WEEKDAYS,
  WEEKEND,
} from '../common-entries.ts';

const SMALL =
  wordList(`null, ein, zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf, dreizehn, vierzehn,
  fünfzehn, sechzehn, siebzehn, achtzehn, neunzehn`);
const TENS = wordList('zwanzig, dreißig, vierzig, fünfzig');
/** The numbers from 0 to 59 are each one word. */
const NUMBERS = [...SMALL, ...TENS.flatMap((tens) => [tens, ...SMALL.slice(1, 10).map((ones) => `${ones}und${tens}`)])];
const IRREGULAR_ORDINALS: Partial<Record<number, string>> = { 1: 'erst', 3: 'dritt', 7: 'siebt', 8: 'acht' };

const declined = (...stems: string[]): string =>
  stems.flatMap((stem) => ['e', 'er', 'en', 'em', 'es'].map((ending) => stem + ending)).join();

const ordinalStem = (value: number): string =>
  IRREGULAR_ORDINALS[value] ?? `${NUMBERS[value]}${value < 20 ? 't' : 'st'}`;

const DAY_NAMES = wordList('montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag');
const PARTS_OF_DAY: readonly [string, PartOfDay][] = [
  ['morgen', MORNING],
  ['vormittag', { hour: 10 }],
  ['mittag', MIDDAY],
  ['nachmittag', AFTERNOON],
  ['abend', EVENING],
  ['nacht', NIGHT],
];

const numbers = (): Entry[] => [
  ...series(
    'number',
    (value) => ({ value }),
    NUMBERS.map((word) => (word === 'ein' ? 'eins' : word)),
  ),
  ...series(
    'ordinal',
    (position) => position + 1,
    NUMBERS.slice(1, 32).map((_, at) => declined(ordinalStem(at + 1))),
  ),
  means('ordinal', -1, declined('letzt')),
  means('ordinal', -2, declined('vorletzt')),
  means('number', { value: 1.5 }, 'anderthalb, eineinhalb'),
  means('fraction', 1 / 2, `halb, ${declined('halb')}`),
  means('fraction', 1 / 4, 'viertel'),
  means('fraction', 3 / 4, 'dreiviertel'),
  means('length', { minutes: 15 }, 'einer viertelstunde, eine viertelstunde'),
  means('length', { minutes: 45 }, 'einer dreiviertelstunde, eine dreiviertelstunde'),
  ...series('frequency', (position) => position + 1, wordList('einmal, zweimal, dreimal, viermal')),
];

const days = (): Entry[] => [
  ...weekdays(DAY_NAMES),
  ...weekdays(wordList('mo., di., mi., do., fr., sa., so.'), true),
  means('weekday', weekday(5), 'sonnabend'),
  ...pluralWeekdays(DAY_NAMES.map((name) => `${name}s`)),
  means('weekday', WEEKEND, 'wochenende'),
  means('weekday', WEEKDAYS, 'werktags, wochentags, unter der woche'),
  ...DAY_NAMES.flatMap((name, position) =>
    PARTS_OF_DAY.map(([word, partOfDay]) =>
      means('part', { days: one(weekday(position)), partsOfDay: one(partOfDay) }, `${name}${word}, am ${name}${word}`),
    ),
  ),
  ...months([
    'januar, jänner, jan.',
    'februar, feb.',
    'märz, maerz, mär., mrz.',
    'april, apr.',
    'mai',
    'juni, jun.',
    'juli, jul.',
    'august, aug.',
    'september, sep., sept.',
    'oktober, okt.',
    'november, nov.',
    'dezember, dez.',
  ]),
  ...series(
    'day',
    (position) => ({ kind: 'relative', days: position - 2 }),
    wordList('vorgestern, gestern, heute, morgen'),
  ),
  relativeDay(2, 'übermorgen, uebermorgen'),
  means('which', 'this', declined('dies', 'kommend')),
  means('which', 'next', declined('nächst', 'naechst')),
  means('which', 'after_next', declined('übernächst')),
  means('which', 'last', declined('letzt', 'vergangen', 'vorig')),
  ...namedDays({
    Christmas: 'weihnachten',
    'Christmas Eve': 'heiligabend',
    "New Year's Eve": 'silvester',
    "New Year's Day": 'neujahr',
    Easter: 'ostern, ostersonntag',
    'Good Friday': 'karfreitag',
    Pentecost: 'pfingsten',
    'full Moon': 'vollmond',
  }),
];

const hours = (): Entry[] => [
  midnight('mitternacht'),
  // "Morgen" alone is tomorrow, and is the morning only after "am" or another day.
  means('partOfDay', MORNING, 'früh, frühe, morgens, am morgen'),
  ...PARTS_OF_DAY.slice(1).map(([word, partOfDay]) => means('partOfDay', partOfDay, `${word}, ${word}s`)),
  means('part', { days: one({ kind: 'relative', days: 0 }), partsOfDay: one(MORNING) }, 'heute morgen'),
  means('part', { repeat: { unit: 'days' }, partsOfDay: one(MORNING) }, 'jeden morgen'),
  unit('seconds', 'sekunde, sekunden, sek.'),
  unit('minutes', 'minute, minuten, min.'),
  unit('hours', 'stunde, stunden, std.'),
  unit('days', 'tag, tage, tagen'),
  unit('workDays', 'werktag, werktage, werktagen, arbeitstag, arbeitstage, arbeitstagen'),
  unit('weeks', 'woche, wochen'),
  unit('months', 'monat, monats, monate, monaten'),
  unit('quarters', 'quartal, quartals'),
  unit('years', 'jahr, jahres, jahre, jahren'),
  every('hours', 'stündlich'),
  every('days', 'täglich'),
  every('weeks', 'wöchentlich'),
  every('months', 'monatlich'),
  every('years', 'jährlich'),
];

const links = (): Entry[] =>
  roles({
    a: `ein, ${declined('ein')}`,
    the: 'der, die, das, den, dem, des',
    at: 'um, pünktlich um, zu',
    on: 'am, an',
    in: 'in, im, am',
    of: 'im, des, der',
    for: 'für',
    around: 'gegen, etwa, ca., ungefähr',
    from: 'von, vom',
    until: 'bis, bis zum, bis zur',
    between: 'zwischen',
    and: 'und',
    or: 'oder',
    before: 'vor',
    after: 'nach',
    later: 'später',
    now: 'jetzt, sofort',
    starting: 'ab, ab dem',
    first: 'anfang',
    end: 'ende',
    endHeading: 'ende',
    middle: 'mitte',
    oclock: 'uhr',
    every: `${declined('jed')}, alle`,
    per: 'pro',
    times: 'mal',
    except: 'außer',
    not: 'nicht, statt, anstatt',
    ruledOut: 'geht nicht, passt nicht, kann ich nicht',
    but: 'aber, sondern',
    about: 'wegen, über',
    with: 'mit',
    determiner: 'der, die, das, den, dem, mein, meine, meinen',
    pronoun: 'ich, wir, du, ihr, sie, es',
    small: 'uns, mir, dir, ist, bitte, passt, geht, dann',
    filler: 'um, am, in, im, zeit',
    label: 'raum, zimmer, gleis, bus, linie',
    greeting: 'guten, gute, frohe, schönes, schönen',
    zone: 'zeit, ortszeit',
    otherZone: 'zeit',
    remind: 'erinnere mich, erinnere mich bitte, erinnerung',
    heading: 'termin, datum',
  });

export const germanLexicon = (): Lexicon => ({ entries: [...numbers(), ...days(), ...hours(), ...links()] });
