// The German words are model-written, and no native speaker has checked them.
import { one } from '../../day-algebra.ts';
import { means, roles, series, wordList, type Entry, type Lexicon } from '../../lexicon.ts';
import { date } from '../../rules/days.ts';
import type { Day, PartOfDay, WeekDay } from '../../values.ts';
import {
  AFTERNOON,
  edgeDay,
  END_OF_WORK,
  EVENING,
  every,
  festival,
  MIDDAY,
  midnight,
  months,
  MORNING,
  NIGHT,
  occasion,
  pluralWeekdays,
  relativeDay,
  unit,
  weekday,
  weekdays,
  WEEKDAYS,
  WEEKEND,
  zone,
} from '../common-entries.ts';
import { LOOKALIKES } from './lookalikes.ts';
import { GIVEN_NAMES, NOT_PLACES, placeNames } from './place-words.ts';
import { scheduleWords, sentenceWords } from './sentence-words.ts';

const SMALL =
  wordList(`null, ein, zwei, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf, dreizehn, vierzehn,
  fünfzehn, sechzehn, siebzehn, achtzehn, neunzehn`);
const TENS = wordList('zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig, neunzig');
/** The numbers from 0 to 99 are each one word. */
const NUMBERS = [...SMALL, ...TENS.flatMap((tens) => [tens, ...SMALL.slice(1, 10).map((ones) => `${ones}und${tens}`)])];
const IRREGULAR_ORDINALS: Partial<Record<number, string>> = { 1: 'erst', 3: 'dritt', 7: 'siebt', 8: 'acht' };

const declined = (...stems: string[]): string =>
  stems.flatMap((stem) => ['e', 'er', 'en', 'em', 'es'].map((ending) => stem + ending)).join();

const ordinalStem = (value: number): string =>
  IRREGULAR_ORDINALS[value] ?? `${NUMBERS[value]}${value < 20 ? 't' : 'st'}`;

const DAY_NAMES = wordList('montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag');
const FORENOON: PartOfDay = { hour: 10 };
const PARTS_OF_DAY: readonly [string, PartOfDay][] = [
  ['morgen', MORNING],
  ['vormittag', FORENOON],
  ['mittag', MIDDAY],
  ['nachmittag', AFTERNOON],
  ['abend', EVENING],
  ['nacht', NIGHT],
];

const numbers = (): Entry[] => [
  ...series('number', (value) => ({ value }), NUMBERS.with(1, 'eins').with(2, 'zwei, zwo')),
  means('number', { value: 100 }, 'hundert, einhundert'),
  ...series(
    'number',
    (position) => ({ value: position + 1.5 }),
    SMALL.slice(1, 13).map((word) => `${word}einhalb, ${word}undeinhalb`),
  ),
  means('number', { value: 1.5 }, 'anderthalb'),
  ...series(
    'year',
    (position) => 2000 + position,
    NUMBERS.with(0, '')
      .with(1, 'eins')
      .map((word) => `zweitausend${word}`),
  ),
  ...series(
    'ordinal',
    (position) => position + 1,
    NUMBERS.slice(1, 32).map((_, at) => declined(ordinalStem(at + 1))),
  ),
  means('ordinal', 7, declined('siebent')),
  means('ordinal', -1, declined('letzt')),
  means('ordinal', -2, declined('vorletzt')),
  ...[3, 4, 5].map((count) => means('ordinal', -count, declined(`${ordinalStem(count)}letzt`))),
  means('fraction', 1 / 2, `halb, ${declined('halb')}`),
  means('fraction', 1 / 4, 'viertel'),
  means('fraction', 3 / 4, 'dreiviertel, drei viertel'),
  ...series(
    'frequency',
    (position) => position + 1,
    SMALL.slice(1, 13).map((word) => `${word}mal`),
  ),
  ...roles({ nth: 'te, ter, ten, tem, ste, sten' }, { isSuffix: true }),
  ...roles({ times: 'mal, x, male, termine, terminen, wiederholungen', 'de:few': 'ein paar, paar, einigen, wenigen' }),
];

const units = (): Entry[] => [
  unit('seconds', 'sekunde, sekunden, sek., sec.'),
  unit('minutes', 'minute, minuten, min., mins, minütchen'),
  unit('minutes', 'viertelstunde, viertelstunden, viertelstündchen', 15),
  unit('minutes', 'dreiviertelstunde', 45),
  unit('hours', 'stunde, stunden, std., stdn., stündchen'),
  unit('days', 'tag, tage, tagen, tages, kalendertag, kalendertage, kalendertagen'),
  unit('weekdays', 'wochentag, wochentage, wochentagen'),
  unit('workDays', 'werktag, werktage, werktagen, arbeitstag, arbeitstage, arbeitstagen'),
  unit('weeks', 'woche, wochen'),
  unit('months', 'monat, monats, monate, monaten'),
  unit('quarters', 'quartal, quartals, quartale, quartalen, vierteljahr'),
  unit('years', 'jahr, jahres, jahre, jahren'),
  ...[unit('seconds', 's'), unit('minutes', 'm'), unit('hours', 'h')].map((entry) => ({ ...entry, isWeak: true })),
];

/** "Montagabend" is one word, and "montagabends" comes each week. */
const compounds = (name: string, day: WeekDay): Entry[] =>
  [...PARTS_OF_DAY, ['früh', MORNING] as const].flatMap(([word, partOfDay]) => [
    means('part', { days: one(day), partsOfDay: one(partOfDay) }, name + word),
    means('part', { repeat: { days: [day] }, partsOfDay: one(partOfDay) }, `${name}${word}s, ${name}s${word}s`),
  ]);

const before = (from: Day, count: number, position: number): Day => ({
  kind: 'beside',
  from,
  weekday: weekday(position),
  count: -count,
});

/** The catalogue names the festivals that every language has. These days are kept only where German is spoken. */
const ownFestivals = (): Entry[] => [
  means('day', date(6, 12), 'nikolaus, nikolaustag', { isWeak: true }),
  means('day', date(3, 10), 'tag der deutschen einheit'),
  means('day', festival('Ascension Day'), 'vatertag, herrentag'),
  means('day', date(31, 10), 'reformationstag'),
  means('day', date(11, 11), 'martinstag'),
  means('day', date(15, 8), 'mariä himmelfahrt'),
  means('day', before(date(23, 11), 1, 2), 'buß- und bettag'),
  means('day', before(festival('Shrove Tuesday'), 1, 0), 'rosenmontag'),
  means('day', before(festival('Shrove Tuesday'), 1, 3), 'weiberfastnacht'),
  ...[2, 3, 4].map((count) =>
    means(
      'day',
      before(date(25, 12), 5 - count, 6),
      `${count}. advent, ${declined(ordinalStem(count)).replace(/,|$/g, ' advent$&')}`,
    ),
  ),
];

const days = (): Entry[] => [
  ...weekdays(DAY_NAMES),
  ...weekdays(wordList('mo., di., mi., do., fr., sa.'), true),
  means('weekday', weekday(5), 'sonnabend'),
  ...pluralWeekdays(DAY_NAMES.map((name) => `${name}s, ${name}en`)),
  means('weekday', { ...weekday(5), isPlural: true }, 'sonnabends'),
  means('weekday', WEEKEND, 'wochenende, wochenend'),
  means('weekday', { ...WEEKEND, isPlural: true }, 'wochenenden, wochenends'),
  means('weekday', WEEKDAYS, 'werktags, wochentags, werktäglich, unter der woche, an werktagen, an wochentagen'),
  ...DAY_NAMES.flatMap((name, position) => compounds(name, weekday(position))),
  ...months([
    'januar, jänner, jan., jän.',
    'februar, feber, feb., febr.',
    'märz, mär., mrz.',
    'april, apr.',
    'mai',
    'juni, juno, jun.',
    'juli, julei, jul.',
    'august, aug.',
    'september, sep., sept.',
    'oktober, okt.',
    'november, nov.',
    'dezember, dez.',
  ]),
  ...series(
    'day',
    (position) => ({ kind: 'relative', days: position - 3 }),
    wordList('vorvorgestern, vorgestern, gestern, heute, morgen, übermorgen, überübermorgen'),
  ),
  relativeDay(0, 'heut, am heutigen tag'),
  relativeDay(1, 'morgn, am morgigen tag'),
  edgeDay(-1, 'months', 'monatsende, monatsletzter, monatsletzten, ultimo'),
  edgeDay(1, 'months', 'monatsanfang, monatsbeginn, monatserster, monatsersten'),
  edgeDay(-1, 'quarters', 'quartalsende'),
  edgeDay(1, 'quarters', 'quartalsanfang, quartalsbeginn'),
  edgeDay(-1, 'years', 'jahresende'),
  edgeDay(1, 'years', 'jahresanfang, jahresbeginn'),
  means('day', date(15), 'monatsmitte, mitte des monats'),
  means('which', 'this', `${declined('dies', 'laufend', 'aktuell')}, dies`),
  means('which', 'next', `${declined('nächst', 'kommend', 'folgend')}, nä.`),
  means('which', 'after_next', declined('übernächst')),
  means('which', 'last', declined('letzt', 'vergangen', 'vorig')),
  means('which', 'before_last', declined('vorletzt')),
  means('calendar', 'chinese', declined('chinesisch')),
  means('calendar', 'hebrew', declined('hebräisch', 'jüdisch')),
  means('calendar', 'islamic_umalqura', declined('islamisch', 'muslimisch')),
  means('calendar', 'persian', declined('persisch', 'iranisch')),
  means('calendar', 'coptic', declined('koptisch')),
  means('calendar', 'ethiopic', declined('äthiopisch')),
  means('calendar', 'indian', declined('indisch')),
  ...ownFestivals(),
];

/** An adverb such as "abends" can be no part of a title, as "Abend" can. */
const adverb = (partOfDay: PartOfDay, words: string): Entry[] => [
  means('partOfDay', partOfDay, words),
  means('partsOfDay', one(partOfDay), words),
];

const hours = (): Entry[] => [
  midnight('mitternacht'),
  means('meridiem', 'pm', 'pm, p.m.'),
  // "Morgen" alone is tomorrow, and is the morning only after "am" or another day.
  ...adverb(MORNING, 'morgens, am morgen, in der früh, in der frühe'),
  ...adverb({ hour: 7 }, 'frühmorgens, früh morgens, am frühen morgen'),
  means('partOfDay', MORNING, 'früh'),
  ...PARTS_OF_DAY.slice(1).flatMap(([word, partOfDay]) => [
    means('partOfDay', partOfDay, word),
    ...adverb(partOfDay, `${word}s`),
  ]),
  ...adverb(FORENOON, 'vorm.'),
  ...adverb(AFTERNOON, 'nachm.'),
  ...adverb(MIDDAY, 'zu mittag, mittagszeit, in der mittagspause'),
  ...adverb({ hour: 11 }, 'am späten vormittag, später vormittag'),
  ...adverb({ hour: 14 }, 'am frühen nachmittag, früher nachmittag'),
  ...adverb({ hour: 17 }, 'am späten nachmittag, später nachmittag, spätnachmittag, spätnachmittags'),
  ...adverb({ hour: 18 }, 'am frühen abend, früher abend'),
  ...adverb({ hour: 22 }, 'am späten abend, später abend, spätabends, spät abends'),
  means('partsOfDay', one(END_OF_WORK), 'feierabend, zum feierabend, dienstschluss, geschäftsschluss, ende des tages'),
  occasion(8, 'zum frühstück, beim frühstück'),
  occasion(9, 'nach dem frühstück'),
  occasion(11, 'vor dem mittagessen'),
  occasion(12, 'zum mittagessen, beim mittagessen'),
  occasion(14, 'nach dem mittagessen, nach der mittagspause, nach dem mittag'),
  occasion(16, 'nach der schule'),
  occasion(18, 'nach der arbeit, nach feierabend, vor dem abendessen'),
  occasion(19, 'zum abendessen, beim abendessen'),
  occasion(20, 'nach dem abendessen'),
  occasion(22, 'vor dem schlafengehen, vorm schlafengehen, vor dem schlafen'),
  means('part', { repeat: { unit: 'days' }, partsOfDay: one(MORNING) }, 'jeden morgen, allmorgendlich'),
  means('part', { repeat: { unit: 'days' }, partsOfDay: one(EVENING) }, 'allabendlich'),
  means('event', 'sunrise', 'sonnenaufgang, geht die sonne auf, morgendämmerung'),
  means('event', 'sunset', 'sonnenuntergang, geht die sonne unter, abenddämmerung'),
  means('event', 'work_start', 'arbeitsbeginn'),
  means('event', 'work_end', 'arbeitsende'),
  zone('America/New_York', 'Ostküstenzeit, US-Ostküstenzeit'),
  zone('America/Los_Angeles', 'Westküstenzeit, US-Westküstenzeit, Pazifikzeit'),
  zone('UTC', 'Weltzeit'),
  ...roles({ oclock: 'uhr', sharp: 'herum, rum, s.t., pünktlich', 'de:morgen': 'morgen', 'de:so': 'so.' }),
  ...roles({
    'de:ct': 'c.t.',
    habitual: `${PARTS_OF_DAY.map(([word]) => `${word}s`).join()}, frühmorgens, spätabends`,
  }),
];

const repeats = (): Entry[] => [
  every('minutes', 'minütlich'),
  every('minutes', 'viertelstündlich', 15),
  every('minutes', 'halbstündlich', 30),
  every('hours', 'stündlich'),
  every('hours', 'zweistündlich', 2),
  every('days', `täglich, ${declined('täglich')}, tgl., tagtäglich`),
  every('workDays', 'arbeitstäglich, an arbeitstagen'),
  every('weeks', `wöchentlich, wöchentl., ${declined('wöchentlich')}`),
  every('weeks', 'zweiwöchentlich, zweiwöchig, vierzehntägig, vierzehntäglich, 14-tägig, 14-täglich, 2-wöchentlich', 2),
  every('months', `monatlich, mtl., ${declined('monatlich')}`),
  every('months', 'zweimonatlich', 2),
  every('quarters', 'vierteljährlich, quartalsweise'),
  every('months', 'halbjährlich, jedes halbe jahr, alle halbe jahre', 6),
  every('years', `jährlich, alljährlich, ${declined('jährlich')}`),
  means('part', {}, 'bis auf weiteres'),
  means('part', { isOnWorkDays: true }, 'nur an arbeitstagen'),
  means('part', { isInWorkHours: true }, 'während der arbeitszeit, in der arbeitszeit, während der bürozeiten'),
  means(
    'part',
    { isSameTime: true },
    'zur gleichen zeit, zur selben zeit, um diese zeit, um die gleiche zeit, gleiche zeit, selbe zeit, gleiche uhrzeit',
  ),
  means('part', { isOnTheHour: true }, 'zur vollen stunde'),
  means('part', { repeat: { unit: 'hours' }, isOnTheHour: true }, 'jede volle stunde, zu jeder vollen stunde'),
  means(
    'part',
    { shortMonths: 'last_day' },
    'sonst am letzten tag, oder am letzten tag, oder sonst am letzten tag, ersatzweise am letzten tag',
  ),
  ...roles({
    every: `${declined('jed')}, alle, immer am, jeweils am, immer zum, jeweils zum, eines jeden`,
    'de:always': 'immer, jeweils, je',
    per: 'pro, je, die, am, im, in der',
    onwards: 'an',
    stopAfter: 'insgesamt, höchstens, ende nach, endet nach',
    except: 'außer, ausgenommen, mit ausnahme von, abgesehen von',
    'de:without': 'ohne',
    'de:ifAny': 'falls vorhanden',
    'de:eachTime': 'jedes mal, jedesmal',
    'de:nextTime': 'beim nächsten mal',
    only: 'nur',
    holidays: 'feiertage, feiertagen, feiertags, gesetzlichen feiertagen',
  }),
];

const links = (): Entry[] =>
  roles({
    a: `ein, ${declined('ein')}, ne, ner, nem, 'ne, 'ner, 'nem, einer guten, einer knappen`,
    the: 'der, die, das, den, dem, des, d.',
    at: 'um, pünktlich um, genau um, punkt, um punkt, zu, bei',
    on: 'am, an, zum',
    in: 'in, im, am, binnen, innerhalb, innerhalb von',
    inPlace: 'auf',
    of: 'im, des, der, vom',
    by: 'spätestens, bis spätestens, spätestens am, spätestens um, spätestens bis, bis spätestens zum',
    for: 'für',
    long: 'lang',
    during: 'während, über, übers',
    around:
      'gegen, etwa, ca., circa, zirka, ungefähr, so gegen, so um, so ca., etwa um, ca. um, ungefähr um, um die, rund, genau',
    from: 'von, vom',
    to: 'auf',
    until: 'bis, bis zum, bis zur, bis zu, bis um, bis am',
    deadline: 'bis',
    through: 'bis einschließlich, bis einschl., bis inklusive, bis inkl., bis und mit',
    beforeDate: 'am, zum, bis zum, bis am, ab dem, seit dem',
    between: 'zwischen',
    and: 'und, u., sowie, und nochmal, und dann',
    or: 'oder, bzw., od., oder auch, oder lieber, oder vielleicht, alternativ',
    before: 'vor, vorher, davor, zuvor',
    after: 'nach',
    ago: 'her',
    later: 'später',
    now: 'jetzt, sofort, genau jetzt, gerade eben, jetzt gerade, im moment',
    starting: 'ab, ab dem, beginnend, beginnend am, beginnend mit, erstmals, erstmals am, seit, seit dem, frühestens',
    first: 'anfang, beginn',
    end: 'ende',
    endHeading: 'ende, endet, endzeit',
    middle: 'mitte',
    sol: 'sol',
    quarterMark: 'q',
    calendarWord: 'kalender',
    rule: 'regel',
    atPerson: 'bei',
    'de:according': 'nach, laut, gemäß',
    'de:week': 'kw, kalenderwoche',
    'de:past': 'über, ab',
    'de:shortly': 'kurz',
  });

/** A keyboard without umlauts has "ae", "oe" and "ue" for them. */
const withoutUmlauts = (word: string): string =>
  word.replace(/[äöü]/g, (letter) => `${letter.normalize('NFD').charAt(0)}e`);

const inBothSpellings = (entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, words: [...new Set([...entry.words, ...entry.words.map(withoutUmlauts)])] }));

export const germanLexicon = (): Lexicon => ({
  entries: inBothSpellings([
    ...numbers(),
    ...units(),
    ...days(),
    ...hours(),
    ...repeats(),
    ...links(),
    ...sentenceWords(),
  ]),
  cellEntries: inBothSpellings([means('weekday', weekday(6), 'so.'), ...scheduleWords()]),
  lookalikes: LOOKALIKES,
  notPlaces: NOT_PLACES,
  givenNames: GIVEN_NAMES,
  abbreviations: wordList('ca, bzw, evtl, ggf, inkl, usw, vllt, std, min, hr, fr, prof, nr, mo, di, mi, do, sa'),
  dateOrder: 'dmy',
  capitalizesNouns: true,
  placeNames,
});
