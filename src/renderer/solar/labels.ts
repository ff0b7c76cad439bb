export interface Spot {
  readonly name: string;
  /** These are pixels from the Sun. */
  readonly x: number;
  readonly y: number;
}

const [LETTER_WIDTH, LINE_HEIGHT] = [7.5, 15];
/** This clears a planet's own disc. */
const OFFSET = 17;
const SUN_RADIUS = 10;
/** The characters of Chinese and Japanese are twice as wide as a letter. */
const WIDE_LETTERS = /[\u3000-\u9fff]/g;

/** Puts each name above its planet, or else below. A name with no room is left out, and the earlier ones go first. */
export function placeLabels(spots: readonly Spot[], halfWidth: number): Spot[] {
  const placed: Spot[] = [];
  const halfOf = ({ name }: Spot): number =>
    ((name.length + (name.match(WIDE_LETTERS)?.length ?? 0)) * LETTER_WIDTH) / 2;
  const isFree = (label: Spot): boolean =>
    Math.abs(label.y) < halfWidth - LINE_HEIGHT / 2 &&
    (Math.abs(label.x) > halfOf(label) + SUN_RADIUS || Math.abs(label.y) > LINE_HEIGHT) &&
    placed.every(
      (other) =>
        Math.abs(other.x - label.x) > halfOf(other) + halfOf(label) || Math.abs(other.y - label.y) > LINE_HEIGHT,
    );
  for (const spot of spots) {
    const limit = halfWidth - halfOf(spot);
    const x = Math.max(-limit, Math.min(limit, spot.x));
    const free = [-OFFSET, OFFSET].map((offset) => ({ name: spot.name, x, y: spot.y + offset })).filter(isFree);
    // A name that lies on a neighbour would be taken for the neighbour's.
    const isClear = (label: Spot): boolean =>
      spots.every((other) => Math.abs(other.x - label.x) > halfOf(label) || Math.abs(other.y - label.y) > LINE_HEIGHT);
    const label = free.find(isClear) ?? free[0];
    if (label) placed.push(label);
  }
  return placed;
}
