// Tells the rows that a spreadsheet adds under each group from those of people.
import { tidy } from './table.ts';

const TOTAL =
  '(?:grand |sub[- ]?|sous[- ])?total(?:s|e)?|totaal|(?:zwischen|gesamt)?summe|gesamt|(?:gesamt|teil)?ergebnis|итого?|всего';
const EAST_ASIAN_TOTAL = '[合小总總][计計]|総計|集計|汇总|[합소총]계';
/** These are also surnames, or words of job titles. */
const OTHER_SUMMARY = 'sum|count|headcount|average|anzahl';

const ENDS_AS_TOTAL = new RegExp(`(?:(?:^|\\s)(?:${TOTAL})|${EAST_ASIAN_TOTAL})[\\s:\\d()]*$`, 'i');
const STARTS_AS_TOTAL = new RegExp(`^(?:${TOTAL})[\\s:]`, 'i');
const COUNTS_AS_TOTAL = new RegExp(`^(?:${TOTAL})[\\s:(]+\\d+ \\p{L}+\\)?$`, 'iu');
const IS_SUMMARY = new RegExp(`(?:^|\\s)(?:${OTHER_SUMMARY})[\\s:\\d()]*$|^(?:${OTHER_SUMMARY}) of `, 'i');

/** `Lisbon Total` is such a row, and `Total Rewards lead` with a place of its own is not. */
export function isTotalsRow(values: readonly string[], label: string | undefined, hasPlace: boolean): boolean {
  if (label !== undefined && /\p{L}/u.test(label))
    return (
      ENDS_AS_TOTAL.test(label.slice(-100)) || COUNTS_AS_TOTAL.test(label) || (!hasPlace && STARTS_AS_TOTAL.test(label))
    );
  return values
    .map((value) => tidy(value.slice(0, 100)))
    .some((text) => [ENDS_AS_TOTAL, STARTS_AS_TOTAL, IS_SUMMARY].some((pattern) => pattern.test(text)));
}
