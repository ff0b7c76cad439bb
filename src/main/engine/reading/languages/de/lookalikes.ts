import { wordList } from '../../lexicon.ts';

/** These are the commoner words of Debian's German word list that the lexicon would take for slips. */
export const LOOKALIKES =
  wordList(`alben, algen, allee, allein, allem, aller, alles, allmahlich, allseits, alpen, alten, arbeitsdaten, arbeitsfragen,
  arbeitsgang, arbeitsteam, christa, christian, christina, christus, dezenter, dienst, dienste, diensten,
  dienstwagen, dienstweg, elster, feder, feier, feuer, fieber, freibads, freigaben, gelungen, gestein, gesten, haute,
  hefte, heule, jaguar, jahrbuch, jahresrente, jeher, jenem, jenen, jener, jenes, juden, managen, margen, mentalen,
  mittig, monatsmiete, monatsraten, moneten, montage, monte, morden, nackt, nichts, orthodoxen, passauer,
  passive, sekundar, senden, sonnigen, sonstige, sonstigen, stande, standen, standlicht, sudlich, sunde, taten,
  tauen, tauglich, taxen, tragen, vorlesern, wache, wachen, wochenlang`);
