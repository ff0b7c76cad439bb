import { wordList } from '../../lexicon.ts';

/** These are the commoner of the words that were found by trying Debian's Brazilian word list against the lexicon. */
export const LOOKALIKES =
  wordList(`abria, abrir, abriu, anula, apanha, aposto, aranha, atentem, australiana, bimestrais, crismas,
  decida, dissera, domingas, domingues, dominio, dominios, domino, dominou, equino, ester, ferreiro, fingi, honras, hortas, julgo,
  julio, junto, laboral, macro, madrugar, malha, malhas, mancha, manchas, manda, mandas, manga, mangas, mania, manias,
  manta, mantas, manualmente, marca, marcio, marcos, marcou, mario, melodia, mental, mentalmente, mesas, minuta, minutas, natureza,
  netinha, noive, noivas, norte, notes, obtem, pascoa, passivel, pentecostes, pesar, pontal, pudim, quanta, quartos, quieta,
  quina, quintal, quintana, quita, quinzenais, sabao, sabido, sacado, safado, segredos, seguida, seguido, seguidor, seguimos,
  seguindo, seguras, segurados, semanais, semente, sementes, semestrais, senta, sesta, setas, sexto, solsticio, tampinha, terco,
  terezinha, teria, terra, terras, tirinha, todinha, torca, trimestrais, turca, turminha, valentes, valentim, valentina`);
