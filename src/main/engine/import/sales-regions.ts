// Companies divide the world into regions, some of whose names are also the codes of countries or states.
import { foldName } from '../../util/names.ts';

const CERTAIN = /^(?:emea|apac|apj|amer|noram|latam|anz|mena|dach|(?:north |south |latin )america|americas)$/;
const POSSIBLE = /^(?:na|sa|eu|me|am|ap|amer|americas?|central|(?:north|south)? ?(?:east|west)?(?:ern)?)$/;

/** Under the header Region, each of these is a part of the world. */
export const mayBeSalesRegion = (text: string): boolean => POSSIBLE.test(foldName(text));

/** Returns those of a column's values that look like a place's code, but are none beside the others. */
export function salesRegionsAmong(values: ReadonlySet<string>, isOfCountries: boolean): Set<string> {
  const short = [...values].filter((text) => text.length <= 20);
  const isCode = (text: string): boolean => /^[a-z]{2}$/i.test(text);
  // Beside EMEA, NA and SA are the Americas.
  if (short.some((text) => CERTAIN.test(foldName(text))))
    return new Set(short.filter((text) => isCode(text) && mayBeSalesRegion(text)));
  // NA is also what statistics programs write for nothing. It is Namibia only among other countries' codes.
  const isNamibia = isOfCountries && [...values].every(isCode);
  return new Set(isNamibia ? [] : short.filter((text) => /^na$/i.test(text)));
}
