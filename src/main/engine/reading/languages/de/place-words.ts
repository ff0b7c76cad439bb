// How German speaks of places beside a time.
import { wordList } from '../../lexicon.ts';

/** Each stem takes an ending, as in "deutscher Zeit". */
const ADJECTIVES: Partial<Record<string, string>> = {
  amerikanisch: 'United States',
  argentinisch: 'Argentina',
  australisch: 'Australia',
  belgisch: 'Belgium',
  brasilianisch: 'Brazil',
  britisch: 'United Kingdom',
  chinesisch: 'China',
  dänisch: 'Denmark',
  deutsch: 'Germany',
  englisch: 'United Kingdom',
  finnisch: 'Finland',
  französisch: 'France',
  griechisch: 'Greece',
  indisch: 'India',
  irisch: 'Ireland',
  israelisch: 'Israel',
  italienisch: 'Italy',
  japanisch: 'Japan',
  kalifornisch: 'California',
  kanadisch: 'Canada',
  koreanisch: 'South Korea',
  mexikanisch: 'Mexico',
  mitteleuropäisch: 'Central European Time',
  neuseeländisch: 'New Zealand',
  niederländisch: 'Netherlands',
  norwegisch: 'Norway',
  österreichisch: 'Austria',
  osteuropäisch: 'Eastern European Time',
  pazifisch: 'Pacific Time',
  polnisch: 'Poland',
  portugiesisch: 'Portugal',
  russisch: 'Russia',
  schwedisch: 'Sweden',
  spanisch: 'Spain',
  thailändisch: 'Thailand',
  türkisch: 'Turkey',
  ukrainisch: 'Ukraine',
  westeuropäisch: 'Western European Time',
};

/** These cities' adjectives are more than the name and "er". */
const OF_CITIES: Partial<Record<string, string>> = {
  münchner: 'München',
  tokioter: 'Tokio',
  zürcher: 'Zürich',
  bremer: 'Bremen',
  dresdner: 'Dresden',
};

export function placeNames(words: string): string[] {
  const spelled = words.replace(/(?<![aeq])([aou])e/g, '$1\u0308').normalize();
  const lower = spelled.toLowerCase();
  const known = ADJECTIVES[lower.replace(/e[rnms]?$/, '')] ?? OF_CITIES[lower];
  if (typeof known === 'string') return [known];
  // "Wiener Zeit" is the time of Wien, but Hannover is no adjective.
  return [...new Set([words, spelled, words.replace(/(?<=\p{L}{4})er$/u, '')])];
}

export const NOT_PLACES =
  wordList(`arbeit, arzt, bad, bahn, bank, bar, berg, besten, brief, buch, büro, call, chat, chor,
  dank, danke, essen, fall, firma, frage, garten, gern, gerne, grund, halle, hause, haus, hof, hotel, kaffee, kantine, kasse,
  kino, kirche, kita, küche, kurs, laden, lage, lauf, laufen, leer, liebe, mail, mama, markt, meeting, mensa, ober, oma, opa, oper,
  ordnung, papa, park, pause, person, plan, post, präsenz, praxis, probe, regen, ruhe, sache, sauna, schule, see, singen, skype,
  slack, sport, stadt, stand, start, tanken, teams, tee, telefon, training, uni, urlaub, wald, waren, wasser, webex, weil, werden,
  yoga, zahlen, zoom, zug`);

export const GIVEN_NAMES = wordList(
  'charlotte, florence, hagen, jordan, lena, nancy, regina, sofia, victoria, virginia',
);
