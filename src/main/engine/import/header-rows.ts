// Which rows of a grid are headers, and what two of them say together.
import { headerZone, readHeader } from './headers.ts';
import { isPlaceMeaning, type Meaning } from './meanings.ts';
import { MAX_COLUMNS } from './table.ts';

type Values = readonly string[];

/** The columns under such a heading are about somebody else. */
const OTHER_PERSON = /\b(?:manager|supervisor|reports to|emergency|next of kin|spouse|assistant|birth)\b/i;

export const isFilled = (value = ''): boolean => value.trim() !== '';
export const meaningOf = (header = ''): Meaning => readHeader(header)?.meaning ?? 'ignored';

/** The more headers are known the better, and a row with one that names a place beats any without. */
export function headerScore(values: readonly string[]): number {
  const known = values.slice(0, MAX_COLUMNS).flatMap((value) => readHeader(value) ?? []);
  const score = known.reduce((total, { isLoose }) => total + (isLoose ? 0.5 : 1), 0);
  // A title such as "Staff by location" stands alone in its row.
  const isTitle = known.every(({ isLoose }) => isLoose) && values.filter((value) => value.trim()).length < 2;
  if (isTitle) return 0;
  return score + (known.some(({ meaning }) => isPlaceMeaning(meaning)) ? MAX_COLUMNS : 0);
}

function isExactHeader(value: string): boolean {
  const header = readHeader(value);
  return header !== undefined && !header.isLoose;
}

export function namesPersonAndPlace(headers: Values): boolean {
  const meanings = headers.map((header) => meaningOf(header));
  return meanings.some(isPlaceMeaning) && meanings.some((meaning) => meaning === 'label' || meaning === 'firstName');
}

/** Tells whether a row can only be a header, wherever it stands. */
export const isCertainHeader = (values: Values): boolean =>
  values.every((value) => !isFilled(value) || isExactHeader(value)) && namesPersonAndPlace(values);

/** Tells whether the lower row divides the upper one's headings, or repeats them in another language. */
export function isSecondHeader(upper: Values, lower: Values): boolean {
  const filled = lower.flatMap((value, at) => (isFilled(value) ? { at, meaning: meaningOf(value) } : []));
  const known = filled.filter(({ meaning }) => meaning !== 'ignored');
  if (known.length < 2 || known.length * 2 < filled.length) return false;
  return (
    known.some(({ at }) => !isFilled(upper[at]) || upper[at] === upper[at - 1]) ||
    known.every(({ at, meaning }) => meaningOf(upper[at]) === meaning)
  );
}

/** Tells headings over a header from a title, which stands alone. */
export function isHeadingRow(upper: Values, lower: Values): boolean {
  const filled = upper.flatMap((value, at) => (isFilled(value) ? { value, at } : []));
  const bearsOnColumn = ({ value, at }: (typeof filled)[number]): boolean =>
    (at > lower.findIndex(isFilled) && (OTHER_PERSON.test(value) || /^(?:home|work)$/i.test(value))) ||
    (meaningOf(value) !== 'ignored' && (filled.length > 1 || !isFilled(lower[at])));
  return filled.some(bearsOnColumn);
}

/** A heading is kept where it changes what the header under it means, as `Home` or `Manager` does over `City`. */
function underHeading(heading: string, header: string, isOnlyName: boolean): string {
  if (!isFilled(heading) || heading === header) return header;
  if (OTHER_PERSON.test(heading)) return `${heading} ${header}`;
  const { rest, zone } = headerZone(heading);
  const joined = `${rest.trim()} ${header}${zone === undefined ? '' : ` (${zone})`}`;
  const [alone, together] = [readHeader(header), readHeader(joined)];
  if (!alone) return together && !together.isLoose ? joined : header;
  if (!together || together.isLoose || (isOnlyName && alone.meaning === 'label')) return header;
  return together.meaning !== alone.meaning || together.site !== alone.site || zone !== undefined ? joined : header;
}

/** A heading reaches over the blank cells to its right, as a merged cell does. */
export function joinHeaders(upper: Values, lower: Values): string[] {
  const isOnlyName = [...upper, ...lower].filter((value) => meaningOf(value) === 'label').length === 1;
  let heading = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at]?.trim(), lower[at]?.trim()];
    const standsAlone = below === '' || below === above;
    heading = standsAlone ? '' : above || heading;
    return standsAlone ? above : underHeading(heading, below, isOnlyName);
  });
}
