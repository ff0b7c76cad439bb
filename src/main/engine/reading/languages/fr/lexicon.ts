// The French words are model-written, and no native speaker has checked them.
import { one } from '../../day-algebra.ts';
import { means, roles, series, wordList, type Entry, type Lexicon } from '../../lexicon.ts';
import { date } from '../../rules/days.ts';
import type { PartOfDay } from '../../values.ts';
import {
  AFTERNOON,
  combined,
  END_OF_WORK,
  EVENING,
  every,
  MIDDAY,
  midnight,
  months,
  MORNING,
  NIGHT,
  noon,
  occasion,
  partOfRelativeDay,
  pluralWeekdays,
  relativeDay,
  unit,
  weekdays,
  WEEKDAYS,
  WEEKEND,
  zone,
} from '../common-entries.ts';
import { LOOKALIKES } from './lookalikes.ts';
import { GIVEN_NAMES, NOT_PLACES, placeNames } from './place-words.ts';
import { HOUR_FIGURE } from './rules.ts';
import { scheduleWords, sentenceWords } from './sentence-words.ts';

const SMALL =
  wordList(`zéro, un, deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze, treize, quatorze, quinze, seize,
  dix-sept, dix-huit, dix-neuf`);
/** The last three are said in Belgium and Switzerland. */
const TENS = wordList('vingt, trente, quarante, cinquante, soixante, septante, huitante, nonante');

function wordsFor(value: number): string {
  if (value < 20) return SMALL[value] as string;
  const after = (tens: string, ones: number): string =>
    ones === 0
      ? tens
      : ones % 10 === 1
        ? combined(tens, ones === 1 ? 'et un, et une, un, une' : 'et onze, onze')
        : `${tens} ${SMALL[ones]}`;
  const plain = after(TENS[Math.floor(value / 10) - 2] as string, value % 10);
  if (value < 70) return plain;
  return `${plain}, ${value < 80 ? after('soixante', value - 60) : value === 80 ? 'quatre-vingts, quatre-vingt' : after('quatre-vingt', value - 80)}`;
}

const ordinalOf = (word: string): string => `${word.replace(/e$/, '').replace(/q$/, 'qu').replace(/f$/, 'v')}ième`;

const numbers = (): Entry[] => [
  // "Un" is the article too, and rules say where it counts.
  ...series(
    'number',
    (value) => ({ value }),
    Array.from({ length: 100 }, (_, value) => (value === 1 ? '' : wordsFor(value))),
  ),
  means('number', { value: 100 }, 'cent'),
  ...Object.entries({ dizaine: 10, douzaine: 12, quinzaine: 15, vingtaine: 20, trentaine: 30, quarantaine: 40 }).map(
    ([word, minutes]) => means('length', { minutes }, `une ${word} de minutes`),
  ),
  means('length', { days: 10 }, 'une dizaine de jours'),
  means('ordinal', 1, 'premier, première, premiers, premières'),
  means('ordinal', 2, 'second, seconds'),
  ...series(
    'ordinal',
    (position) => position + 2,
    Array.from({ length: 30 }, (_, at) =>
      combined(
        wordList(wordsFor(at + 2))
          .map(ordinalOf)
          .join(),
        ', s',
        '',
      ),
    ),
  ),
  means('ordinal', -1, 'dernier, dernière, derniers, dernières'),
  means('ordinal', -2, 'avant-dernier, avant-dernière, avant-derniers'),
  means('fraction', 1 / 2, 'demi, demie'),
  means('fraction', 1 / 4, 'quart, quarts'),
  means('fraction', 3 / 4, 'trois quarts, trois quart, 3 quarts'),
  means('frequency', 1, 'une fois, une seule fois'),
  ...roles({ nth: 'er, ers, re, ère, e, è, ème, èmes, ième, ier, nd, nde', times: 'x' }, { isSuffix: true }),
  ...roles({ times: 'fois, séances', 'fr:few': 'quelques, qq, qqs', 'fr:thousand': 'deux mille' }),
];

const units = (): Entry[] => [
  unit('seconds', 'seconde, secondes, sec.'),
  unit('minutes', 'minute, minutes, min., mins, mn'),
  unit('hours', 'heure, heures, hr, hrs'),
  unit('days', 'jour, jours, journée, journées, jrs'),
  unit('weekdays', 'jour de semaine, jours de semaine, jour de la semaine, jours de la semaine'),
  unit('workDays', 'jour ouvré, jours ouvrés, jour ouvrable, jours ouvrables, jour de travail, jours de travail'),
  unit('weeks', 'semaine, semaines, sem.'),
  unit('weeks', 'quinzaine, quinzaine de jours', 2),
  unit('weeks', 'huitaine, huitaine de jours'),
  unit('months', 'mois'),
  unit('months', 'semestre, semestres', 6),
  unit('quarters', 'trimestre, trimestres'),
  unit('years', 'an, ans, année, années'),
  ...[unit('seconds', 's'), unit('minutes', 'm'), unit('hours', 'h'), unit('days', 'j')].map((entry) => ({
    ...entry,
    isWeak: true,
  })),
];

const DAY_NAMES = wordList('lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche');

/** These words start with "après" or "avant", and as whole parts they go before any reading of that as a limit. */
const compoundDay = (days: number, words: string): Entry[] => [
  relativeDay(days, words),
  means('part', { days: one({ kind: 'relative', days }) }, words),
];

const days = (): Entry[] => [
  ...weekdays(DAY_NAMES),
  ...weekdays(['lun.', 'mar.', 'merc.', '', 'ven., vend.', '', 'dim.'], true),
  ...pluralWeekdays(DAY_NAMES.map((name) => `${name}s`)),
  means('weekday', WEEKEND, 'week-end, weekend, we, w-e'),
  means('weekday', { ...WEEKEND, isPlural: true }, 'week-ends, weekends, fins de semaine'),
  means('weekday', WEEKDAYS, 'en semaine, les jours de semaine'),
  ...months([
    'janvier, janv., jan.',
    'février, févr., fév.',
    'mars',
    'avril, avr.',
    'mai',
    'juin',
    'juillet, juil., juill.',
    'août, aoû.',
    'septembre, sept., sep.',
    'octobre, oct.',
    'novembre, nov.',
    'décembre, déc.',
  ]),
  ...months(['', '', 'mar.'], true),
  relativeDay(0, "aujourd'hui, aujourd hui, auj., ajd, ojd, ce jour"),
  relativeDay(1, 'demain, dem., dem1, 2main, dmn'),
  relativeDay(-1, 'hier'),
  ...compoundDay(2, 'après-demain'),
  ...compoundDay(3, 'après-après-demain'),
  ...compoundDay(-2, 'avant-hier'),
  ...compoundDay(-3, 'avant-avant-hier'),
  // The catalogue names the festivals that every language has. These days are kept only where French is spoken.
  means('day', date(2, 2), 'chandeleur'),
  means('day', date(21, 6), 'fête de la musique'),
  means('day', date(24, 6), 'saint-jean-baptiste'),
  means('day', date(15, 8), 'assomption'),
  means('which', 'this', 'ce, cet, cette'),
  means('which', 'next', 'prochain, prochaine, prochains, prochaines, proch., pro, qui vient, à venir'),
  means('which', 'last', 'dernier, dernière, derniers, dernières, passé, passée, précédent, précédente'),
  means('calendar', 'chinese', 'chinois'),
  means('calendar', 'hebrew', 'hébraïque, hébreu, juif'),
  means('calendar', 'islamic_umalqura', 'musulman, islamique, hégirien'),
  means('calendar', 'persian', 'persan, iranien'),
  means('calendar', 'coptic', 'copte'),
  means('calendar', 'ethiopic', 'éthiopien'),
  means('calendar', 'indian', 'indien'),
];

const AFTERNOON_WORDS = 'après-midi, après-midis, aprèm, aprèm-midi, aprem';

/** "Fin de matinée" can be no part of a title, as "soirée" can. */
const stage = (partOfDay: PartOfDay, words: string): Entry[] => [
  means('partOfDay', partOfDay, words),
  means('partsOfDay', one(partOfDay), words),
];

const hours = (): Entry[] => [
  noon('midi'),
  midnight('minuit'),
  means('meridiem', 'am', 'am'),
  means('meridiem', 'pm', 'pm'),
  means('partOfDay', MORNING, 'matin, matins, matinée, mat, avant-midi'),
  means('partOfDay', AFTERNOON, AFTERNOON_WORDS),
  means('part', { partsOfDay: one(AFTERNOON) }, AFTERNOON_WORDS),
  means('partOfDay', EVENING, 'soir, soirs, soirée'),
  means('partOfDay', NIGHT, 'nuit, nuits'),
  means('partOfDay', MIDDAY, 'midis'),
  ...stage({ hour: 7 }, 'petit matin, tôt le matin, de bonne heure'),
  ...stage({ hour: 8 }, 'début de matinée, début de journée, première heure'),
  ...stage({ hour: 10 }, 'milieu de matinée'),
  ...stage({ hour: 11 }, 'fin de matinée, fin de la matinée'),
  ...stage(MIDDAY, 'mi-journée, milieu de journée, heure du déjeuner, pause déjeuner, entre midi et deux'),
  ...stage({ hour: 14 }, "début d'après-midi, début d'aprèm, début de l'après-midi"),
  ...stage(AFTERNOON, "milieu d'après-midi"),
  ...stage(END_OF_WORK, "fin d'après-midi, fin d'aprèm, fin de l'après-midi, fin de journée, fin de la journée"),
  ...stage({ hour: 18 }, 'début de soirée'),
  ...stage({ hour: 22 }, 'fin de soirée, tard le soir, tard dans la soirée'),
  occasion(8, 'au petit-déjeuner, au petit-déj'),
  occasion(9, 'après le petit-déjeuner'),
  occasion(11, 'avant le déjeuner'),
  occasion(12, 'au déjeuner, pendant le déjeuner'),
  occasion(14, 'après le déjeuner, après déjeuner'),
  occasion(16, "après l'école, au goûter"),
  occasion(18, 'après le travail, après le boulot, avant le dîner'),
  occasion(19, 'au dîner'),
  occasion(21, 'après le dîner'),
  occasion(22, 'au coucher, avant de dormir, avant de me coucher'),
  partOfRelativeDay(-1, NIGHT, 'la nuit dernière, la nuit passée'),
  means('event', 'sunrise', 'lever du soleil, lever de soleil, aube, se lève le soleil, le soleil se lève'),
  means(
    'event',
    'sunset',
    'coucher du soleil, coucher de soleil, crépuscule, se couche le soleil, le soleil se couche',
  ),
  means('event', 'work_start', 'début du travail'),
  means('event', 'work_end', 'fin du travail'),
  zone(
    'America/New_York',
    "heure de l'Est, heure normale de l'Est, heure avancée de l'Est, heure de la côte Est, HNE, HAE",
  ),
  zone('America/Los_Angeles', 'heure du Pacifique, heure de la côte Ouest, HNP, HAP'),
  zone('America/Chicago', 'heure du Centre, HNC, HAC'),
  zone('America/Denver', 'heure des Rocheuses, HNR, HAR'),
  zone('America/Halifax', "heure de l'Atlantique, HNA, HAA"),
  zone('Europe/Paris', "heure d'Europe centrale, HNEC, HAEC"),
  zone('UTC', 'temps universel, heure universelle'),
  ...roles({
    sharp: 'pile, pétantes, précises, précise, tapantes, environ',
    'fr:heures': 'heure, heures, hr, hrs',
    habitual: "le matin, l'après-midi, le soir, la nuit",
    'fr:moins': 'moins',
    'fr:short': 'mer., jeu., sam.',
  }),
];

const repeats = (): Entry[] => [
  every('days', 'quotidiennement, quotidien, quotidienne, tlj'),
  every('workDays', 'les jours ouvrés, les jours ouvrables'),
  every('weeks', 'hebdomadairement, hebdomadaire, hebdo'),
  every('months', 'mensuellement, mensuel, mensuelle'),
  every('quarters', 'trimestriellement, trimestriel, trimestrielle'),
  every('years', 'annuellement, annuel, annuelle'),
  means('part', {}, "jusqu'à nouvel ordre"),
  means('part', { isOnWorkDays: true }, 'les jours ouvrés seulement, uniquement les jours ouvrés'),
  means('part', { isInWorkHours: true }, combined('pendant les, aux', 'heures de travail, heures de bureau')),
  means('part', { isSameTime: true }, 'même heure, à la même heure, à cette heure-ci'),
  means('part', { isOnTheHour: true }, "à l'heure pile"),
  means(
    'part',
    { shortMonths: 'last_day' },
    combined('ou, sinon, ou sinon, ou à défaut', 'le dernier jour, le dernier jour du mois'),
  ),
  ...roles({
    every: 'chaque, tous les, toutes les, tout les, ts les, tte les, ttes les, à chaque, à tous les, à toutes les',
    per: 'par',
    stopAfter: 'arrêter après, au total',
    except: "sauf, excepté, hormis, hors, à part, à l'exception de, à l'exception du, à l'exception des",
    only: 'seulement, uniquement',
    holidays: 'jours fériés, les jours fériés, jour férié, fériés',
    'fr:sur': 'sur',
    'fr:ifAny': "s'il existe",
    'fr:inclus': 'inclus, incluse, compris',
  }),
];

const links = (): Entry[] =>
  roles({
    a: 'un, une, un petit, une petite, un bon, une bonne',
    the: "le, la, les, l'",
    at: 'à, au, aux',
    on: 'sur',
    in: "dans, en, d'ici, sous",
    inPlace: 'à, au, aux',
    of: "de, du, des, d'",
    by: "pour, d'ici, d'ici à, au plus tard",
    for: 'pendant, durant, pour, pdt',
    during: 'pendant, durant, courant',
    around:
      'vers, environ, aux alentours de, aux environs de, autour de, sur les coups de, à peu près, vers les, genre, exactement',
    from: 'depuis',
    to: 'à, au',
    until: "jusqu'à, jusqu'au, jusqu'en, jusque, jusqu à, jusqu au, jusqu'aux",
    beforeDate: "au, jusqu'au, jusqu au, à partir du, à compter du, à dater du",
    between: 'entre',
    and: 'et, puis, ainsi que',
    or: 'ou, ou bien, ou alors, sinon, ou sinon, soit',
    before: "avant, à l'avance, en avance, plus tôt",
    followsClock: 'avant',
    after: 'après',
    later: 'plus tard',
    now: "maintenant, tout de suite, à l'instant, en ce moment, immédiatement, mtn, actuellement",
    starting: combined('à partir, à compter, à dater', "de, du, d'").concat(', dès, en commençant, au plus tôt'),
    first: 'début',
    end: 'fin',
    endHeading: 'fin, heure de fin, se termine',
    middle: 'mi, milieu',
    sol: 'sol',
    quarterMark: 't',
    calendarWord: 'calendrier',
    rule: 'règle',
    atPerson: 'chez',
    'fr:according': "selon, d'après, suivant",
    'fr:pour': 'pour',
    'fr:de': "de, du, d'",
    'fr:le': 'le',
    'fr:ilya': "il y a, il y'a, y a, ça fait, voilà",
    'fr:eve': 'veille',
    'fr:morrow': 'lendemain',
    'fr:surlendemain': 'surlendemain',
    'fr:mothers': 'fête des mères',
    'fr:following': "suivant, suivante, d'après",
    'fr:current': 'en cours, courant, courante, -ci',
  });

export const frenchLexicon = (): Lexicon => ({
  entries: [...numbers(), ...units(), ...days(), ...hours(), ...repeats(), ...links(), ...sentenceWords()],
  cellEntries: [...weekdays(['lu', 'ma', 'me, mer.', 'je, jeu.', 've', 'sa, sam.', 'di']), ...scheduleWords()],
  figures: [HOUR_FIGURE],
  lookalikes: LOOKALIKES,
  notPlaces: NOT_PLACES,
  givenNames: GIVEN_NAMES,
  abbreviations: wordList('mme, ste, env, lun, mar, mer, jeu, ven, sam, dim, janv, fevr, avr, juil, oct, nov, dec'),
  dateOrder: 'dmy',
  putsNounsFirst: true,
  placeNames,
});
