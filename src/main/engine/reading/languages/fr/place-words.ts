// How French speaks of places beside a time.
import { foldName } from '../../../../util/names.ts';
import { wordList } from '../../lexicon.ts';

/** These follow "heure", and have no accents here. */
const ADJECTIVES = new Map(
  Object.entries({
    algerienne: 'Algeria',
    allemande: 'Germany',
    americaine: 'United States',
    anglaise: 'United Kingdom',
    australienne: 'Australia',
    belge: 'Belgium',
    bresilienne: 'Brazil',
    britannique: 'United Kingdom',
    californienne: 'California',
    canadienne: 'Canada',
    chinoise: 'China',
    coreenne: 'South Korea',
    espagnole: 'Spain',
    francaise: 'Paris',
    grecque: 'Greece',
    indienne: 'India',
    irlandaise: 'Ireland',
    italienne: 'Italy',
    japonaise: 'Japan',
    londonienne: 'London',
    marocaine: 'Morocco',
    metropolitaine: 'Paris',
    mexicaine: 'Mexico',
    'new yorkaise': 'New York',
    parisienne: 'Paris',
    portugaise: 'Portugal',
    quebecoise: 'Montreal',
    russe: 'Russia',
    senegalaise: 'Senegal',
    tunisienne: 'Tunisia',
    turque: 'Turkey',
  }),
);

/** The article of Le Caire is lost in "au Caire", and a country's article is no part of its name. */
export function placeNames(words: string): string[] {
  const known = ADJECTIVES.get(foldName(words));
  return known
    ? [known]
    : [
        ...new Set([
          words,
          words.replace(/^l'/i, ''),
          words.replace(/^(?:l')?[îi]les? (?:de |d')?/i, ''),
          `Le ${words}`,
        ]),
      ];
}

export const NOT_PLACES =
  wordList(`agence, appel, bar, bien, bon, bureau, café, cafe, call, cantine, chat, chez, ciné, cine, cinéma,
  cours, courses, dentiste, dîner, diner, distance, eau, école, ecole, four, gare, kiné, kine, lait, ligne, mail, maison, maman, mamie,
  marché, merci, messe, pain, papa, parc, pause, personne, piscine, place, plage, point, poste, rdv, resto, réunion, reunion, rue, salle,
  salon, skype, slack, sport, stade, teams, téléphone, thé, tour, train, travail, ville, visio, vite, webex, yoga, zoom`);

export const GIVEN_NAMES =
  wordList(`adélaïde, alexandrie, charlotte, constance, florence, jordan, lorraine, maurice, nancy, sofia,
  victoria, virginie, dominique`);
