import { wordList } from '../../lexicon.ts';

/** These were found by trying Debian's American word list, and some common names, against the lexicon. */
export const LOOKALIKES =
  wordList(`actually, annual, annuals, augusta, auguste, augusto, avril, changing, chiming, chinking,
  chinning, chongqing, christa, christens, christian, christians, christina, christine, christs, chungking, clinging, cringing,
  dairy, daisy, dally, deceiver, decide, decides, decode, decodes, doily, drily, earthly, earthy, easier, easterly, eastern, eater,
  emery, ester, evert, footlights, forefoot, foresight, forthright, forthrightly, hallowed, hannah, horus, laborer, mauled,
  mcknight, middy, midway, minuet, minuses, minuted, minutest, moaning, monte, monty, mooning, moths, mourning, mouth,
  mouths, nighty, nonmember, pancaked, pancakes, pascal, paschal, pasha, passer, passive, passives, peach, pentecostal, purism,
  pushover, quakers, quarrels, quartered, quartet, quartets, quarts, quavers, quilters, quitters, ramada, semiannual, sturdy,
  succor, sundae, sundaes, sundar, sundry, throw, thuds, thugs, toddy, tokay, tours, valentin, valentina, valentine, valentino,
  weakens, weakly, weeds, weeps, workaday, yeahs, yearn, yearns, yeats`);
