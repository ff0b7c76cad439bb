// Tells the rows that are new from those that are saved already, or stand twice.
import { msg } from '../../../shared/message.ts';
import type { LabelledLocation } from '../places/place.ts';
import { rowKey, type Remark, type RowAddress } from './table.ts';

/** A row that could not be read, or its location. */
export type Outcome = Remark | (RowAddress & { location: LabelledLocation; warnings: Omit<Remark, 'row'>[] });

/** One name at one place is one location, whatever its hours. */
function identity({ label, tz, planet, mission, tzOffset = 0, longitude = 0 }: LabelledLocation): string {
  return `${tz ?? `${planet} ${mission ?? `${tzOffset} ${longitude}`}`}\n${label.toLowerCase()}`;
}

/** Namesakes in two cities of one zone are two people. A bare zone could be either city. */
function isSameSite(a: LabelledLocation, b: LabelledLocation): boolean {
  return (
    a.latitude === undefined || b.latitude === undefined || (a.latitude === b.latitude && a.longitude === b.longitude)
  );
}

export function separateDuplicates(
  outcomes: readonly Outcome[],
  saved: readonly LabelledLocation[],
): { fresh: LabelledLocation[]; skipped: Remark[]; warnings: Remark[]; repeatedRows: Set<string> } {
  const known: { location: LabelledLocation; key: string; row?: number }[] = saved.map((location) => ({
    location,
    key: identity(location),
  }));
  const result: ReturnType<typeof separateDuplicates> = {
    fresh: [],
    skipped: [],
    warnings: [],
    repeatedRows: new Set(),
  };
  for (const outcome of outcomes) {
    if ('reason' in outcome) {
      result.skipped.push(outcome);
      continue;
    }
    const { location, warnings, ...address } = outcome;
    const key = identity(location);
    const earlier = known.find((other) => other.key === key && isSameSite(other.location, location));
    if (earlier) {
      const reason =
        earlier.row === undefined
          ? msg('{name} is saved already.', { name: location.label })
          : msg('{name} is in row {row} already.', { name: location.label, row: earlier.row });
      result.skipped.push({ ...address, reason });
      result.repeatedRows.add(rowKey(address));
      continue;
    }
    known.push({ location, key, row: address.row });
    result.fresh.push(location);
    result.warnings.push(...warnings.map((warning) => ({ ...address, ...warning })));
  }
  return result;
}
