// Which clocks share a row.
import type { Clock } from '../lib/api.svelte.ts';

export type Row = readonly [Clock, ...Clock[]];

/** More names than this would not be read at a glance. */
const MAX_IN_ROW = 3;

/** Two people are alike when nothing but their names tells them apart, be it hours, leave, a trip or a meeting. */
function likeness({ location, isHome, work, reading, meetingUntilLocalMs }: Clock): string | undefined {
  if (isHome || !work.isSomeoneThere || reading.planet !== 'earth') return undefined;
  const fields = Object.entries(location).filter(([name]) => name !== 'id' && name !== 'label');
  return JSON.stringify([fields.sort(([a], [b]) => a.localeCompare(b)), meetingUntilLocalMs]);
}

/** Returns the clock whose words a row shows. One that is named after its city does not say where it is. */
export function speakerOf(row: Row): Clock {
  return row.find(({ placeName }) => placeName !== null) ?? row[0];
}

/** A shared row stands where its first clock does. */
export function rowsOf(clocks: readonly Clock[], needsOwnRow: (id: number) => boolean = () => false): Row[] {
  const rows: [Clock, ...Clock[]][] = [];
  const rowByLikeness = new Map<string, Clock[]>();
  for (const clock of clocks) {
    const key = needsOwnRow(clock.location.id) ? undefined : likeness(clock);
    const shared = key === undefined ? undefined : rowByLikeness.get(key);
    if (shared && shared.length < MAX_IN_ROW) {
      shared.push(clock);
      continue;
    }
    const row: [Clock, ...Clock[]] = [clock];
    rows.push(row);
    if (key !== undefined) rowByLikeness.set(key, row);
  }
  return rows;
}
