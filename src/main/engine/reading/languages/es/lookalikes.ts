import { wordList } from '../../lexicon.ts';

/** These are the commoner of the words that were found by trying Debian's Spanish word list against the lexicon. */
export const LOOKALIKES =
  wordList(`abrir, adios, agoto, angosto, animos, atril, australiana, australianas, carismas, coristas,
  decana, decida, dejada, dejadas, dominas, dominga, dominicos, dominio, dominios, domino, encero, enebro, entero, entro, equino,
  ester, ferrero, finge, funde, hojas, holas, honras, intermediario, judio, julia, junco, junior, junto, labora, laborable,
  laboral, laborales, laborar, laboras, luces, lunas, madruga, madrugador, madrugar, madrugas, manada, manadas, manualmente,
  manzana, manzanas, marco, mareo, mariana, mario, marte, mates, medida, melodia, mentalmente, mesas, metes, minuta, minutas,
  parcha, pascua, pentecostes, pesan, pesar, pesas, ponga, quinientas, quinquenal, quintana, ramada, sabana, sabido, salado,
  salados, samanta, secuestre, seguido, seguidor, segundas, semantica, semestrales, solsticio, tardas, trimestrales, valentin,
  valentina, valentino, vienes`);
