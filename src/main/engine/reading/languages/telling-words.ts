// Tells which other languages a text may be in, without building their grammars.
import { LANGUAGES, type Language } from '../../../../shared/languages.ts';
import { lazy } from '../../../util/memo.ts';
import type { Token, TokenizedText } from '../tokens.ts';

/** Each pattern fits the keys of a language's commonest words for days and times. Keys have no accents. */
const TELLING_WORDS: Record<Exclude<Language, 'en'>, string> = {
  de: `(?:mon|diens|donners|frei|sams|sonn|werk|wochen)tag.* mittwoch.* sonnabend wochenende heute? (?:ue?ber)?morgens?
    (?:vor)?gestern januar februar mae?rz mai juni juli oktober dezember uhr uhrzeit halb viertel (?:vor|nach)?mittags?
    abends? mitternacht sekunden minuten stunden? std tagen? wochen? monat(?:en?|s)? jahr(?:en?|es)? jede[nrs]?
    (?:tae?g|woe?chent|monat|jae?hr|stue?nd)lich nae?chste[nrs]? erinnere? wann spae?t wieviel um ausser nachts .+stunde
    .+stue?ndlich jae?nner monatsende weihnachten heiligabend ostern karfreitag pfingsten`,
  fr: `(?:lun|mar|mercre|jeu|vendre|same)dis? dimanches? aujourd'?hui demain hier janvier fevrier avril mai juin juillet
    aout septembre octobre novembre decembre heures? midi minuit matin soir secondes jours? semaines? mois ans annee
    dans chaque tous toutes prochaine? jusqu'?au? rappelle quand combien apres avant sauf il minuteur noel paques le du
    lun mer jeu ven dim`,
  es: `lunes martes miercoles jueves viernes sabados? domingos? hoy manana ayer anteayer anoche enero febrero marzo abril
    mayo junio julio agosto sep?tiembre octubre noviembre diciembre horas? mediodia medianoche tarde noche segundos
    minutos? dias? semanas? mes(?:es)? anos? cada todos todas proxim[oa] recuerdame cuando navidad las`,
  pt: `segundas? tercas? quartas? quintas? sextas? feiras? sabados? domingos? hoje amanha ontem anteontem janeiro fevereiro
    marco abril maio junho julho agosto setembro outubro novembro dezembro horas? meio meia manha tarde noite segundos
    minutos? dias? semanas? mes(?:es)? anos? cada tod[oa]s? proxim[oa] daqui lembr[ae] quando natal`,
  ja: String.raw`\p{sc=Hiragana} [時分秒日曜週月年朝昼夜晩午毎]`,
  zh: '[点點时時分秒天日号號周週期拜月年早晚午每]',
};

const patterns = lazy(() =>
  LANGUAGES.filter((language) => language !== 'en').map((language) => ({
    language,
    pattern: new RegExp(`^(?:${TELLING_WORDS[language].split(/\s+/).join('|')})$`, 'u'),
  })),
);

/** Each of these places ends in a word for a month or a day. */
const END_OF_NAME = /(?:rio de|santo) $/i;

export function languagesToldBy(words: readonly Token[], { plain }: TokenizedText): Language[] {
  const telling = words.filter(({ at }) => !END_OF_NAME.test(plain.slice(0, at)));
  if (telling.length === 0) return [];
  return patterns().flatMap(({ language, pattern }) => (telling.some(({ key }) => pattern.test(key)) ? language : []));
}
