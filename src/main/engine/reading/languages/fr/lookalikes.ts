import { wordList } from '../../lexicon.ts';

/** These are the commoner words of Debian's French word list that the lexicon would take for slips. */
export const LOOKALIKES =
  wordList(`absorption, adsorption, ainee, anguille, annexe, annexes, apnee, assura, chandelier, cheque, choque, claque,
  craque, dedain, demarche, demarches, ester, hautaine, hetre, humaine, jouees, joues, jurees, mains, malin, malins,
  manuelle, manuellement, marais, marin, marinee, marins, maris, martins, minuter, nombre, pacha, passager, passer,
  passive, saines, secondaire, seines, sequestre, soies, soifs, soins, sondes, valentin, vendrai, vendrais, vendre,
  vendrez`);
