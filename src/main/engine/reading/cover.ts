// Chooses, among overlapping phrases, those that together account for the most of a text.
import type { Chart, Phrase } from './chart.ts';

const WORTH = { content: 10, link: 1, mark: 0.1 };
/** One long phrase beats two short ones, and a sure one beats a weak one. */
const COST = { phrase: 2, weak: 4 };

const LINKS = 'a the at on in of by for around from to between and or label greeting but with'.split(' ');

function worthOf(chart: Chart, at: number): number {
  if (chart.text.tokens[at]?.type === 'mark') return WORTH.mark;
  return LINKS.some((role) => chart.at(at, role).some(({ to }) => to === at + 1)) ? WORTH.link : WORTH.content;
}

export interface Cover {
  readonly phrases: readonly Phrase[];
  readonly worth: number;
}

/** Of covers that are worth the same, the one whose earlier phrases are longer wins. */
export function bestCover(
  chart: Chart,
  symbols: readonly string[],
  fits: (phrase: Phrase) => boolean = () => true,
): Cover {
  const count = chart.text.tokens.length;
  const worthBefore = [0];
  for (let at = 0; at < count; at++) worthBefore.push((worthBefore[at] as number) + worthOf(chart, at));

  const best = Array<{ worth: number; phrase?: Phrase }>(count + 1).fill({ worth: 0 });
  const worthFrom = (at: number): number => best[at]?.worth ?? 0;
  for (let from = count - 1; from >= 0; from--) {
    best[from] = { worth: worthFrom(from + 1) };
    const phrases = symbols
      .flatMap((symbol) => chart.at(from, symbol))
      .filter(fits)
      .sort((a, b) => a.to - b.to);
    for (const phrase of phrases) {
      const covered = (worthBefore[phrase.to] as number) - (worthBefore[from] as number);
      const worth = covered - COST.phrase - (phrase.isWeak ? COST.weak : 0) + worthFrom(phrase.to);
      if (worth > worthFrom(from) - 1e-6) best[from] = { worth, phrase };
    }
  }

  const phrases: Phrase[] = [];
  for (let at = 0; at < count; at = best[at]?.phrase?.to ?? at + 1) {
    const phrase = best[at]?.phrase;
    if (phrase) phrases.push(phrase);
  }
  return { phrases, worth: worthFrom(0) };
}
