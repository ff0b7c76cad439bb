// Reads and extends the shifts that are typed for a team.
import { shiftKey } from '../../shared/rosters.ts';
import { toApiError } from '../lib/api.svelte.ts';
import { hourText } from '../lib/format.ts';
import { t } from '../lib/say.svelte.ts';
import { typedHour } from '../lib/typed-numbers.ts';
import type { StoredRoster, TypedShift } from './roster.svelte.ts';

export interface ShiftReading {
  /** This is missing while a field has an error. */
  readonly shift?: NonNullable<StoredRoster['shifts']>[number];
  readonly errors: Partial<Record<keyof TypedShift, string>>;
}

const NEW_SHIFT_HOURS = 8;

export function readShift(typed: TypedShift, index: number, team: readonly TypedShift[]): ShiftReading {
  const errors: ShiftReading['errors'] = {};
  const hourIn = (key: 'starts' | 'ends', field: string): number => {
    try {
      // An empty field has no saved hour to fall back on, so it gets the error of any other text that is no time.
      return typedHour(typed[key].trim() || '?', field) ?? NaN;
    } catch (error) {
      errors[key] = toApiError(error).message;
      return NaN;
    }
  };
  const [name, workStart, workEnd] = [typed.name.trim(), hourIn('starts', 'workStart'), hourIn('ends', 'workEnd')];
  if (name === '' || team.findIndex((other) => shiftKey(other.name) === shiftKey(name)) < index)
    errors.name = t('Give each shift a name of its own.');
  if (workStart === workEnd || workStart - workEnd === 24)
    errors.ends = t('Work from {start} to {end} lasts no time. For the whole day, use 0 to 24.', {
      start: typed.starts,
      end: typed.ends,
    });
  return { errors, shift: Object.keys(errors).length === 0 ? { name, workStart, workEnd } : undefined };
}

export function unusedName(team: readonly TypedShift[]): string {
  for (let number = team.length + 1; ; number++) {
    const name = t('Shift {number}', { number });
    if (!team.some((other) => shiftKey(other.name) === shiftKey(name))) return name;
  }
}

/** Returns the team with one more shift, which starts as the last one ends. */
export function withNextShift(team: readonly TypedShift[]): TypedShift[] {
  const start = (team.map(readShift).at(-1)?.shift?.workEnd ?? 0) % 24;
  const end = (start + NEW_SHIFT_HOURS) % 24 || 24;
  return [...team, { name: unusedName(team), starts: hourText(start), ends: hourText(end) }];
}
