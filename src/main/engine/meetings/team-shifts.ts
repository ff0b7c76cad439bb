// The named shifts of a team, and how each hands over to the next.
import { msg, quoted, type Message } from '../../../shared/message.ts';
import { shiftKey } from '../../../shared/rosters.ts';
import type { Interval } from '../../../shared/units.ts';
import { inField, InputError } from '../../util/errors.ts';
import { weekHoursOf } from './work-hours.ts';

export interface NamedShift {
  name: string;
  workStart: number;
  workEnd: number;
}

/** Refuses a shift that lasts no time, and two shifts with one name. */
export function checkShifts(shifts: readonly NamedShift[], field: string): void {
  for (const [index, shift] of shifts.entries()) {
    inField(`${field}[${index}]`, () => weekHoursOf(shift));
    if (shifts.findIndex(({ name }) => shiftKey(name) === shiftKey(shift.name)) < index)
      throw new InputError(
        'invalid_value',
        msg('Two shifts are named {name}.', { name: quoted(shift.name) }),
        `${field}[${index}].name`,
      );
  }
}

/**
 * Maps each shift to the one that takes over from it. The shifts must be in the order of their starts. One that lies
 * wholly within another relieves nobody, so a gap between a pair is always a time when nobody at all is on.
 */
export function successors<Shift extends Interval>(shifts: readonly Shift[]): Map<Shift, Shift> {
  const next = new Map<Shift, Shift>();
  let onDuty: Shift | undefined;
  for (const shift of shifts) {
    if (onDuty && shift.endMs <= onDuty.endMs) continue;
    if (onDuty) next.set(onDuty, shift);
    onDuty = shift;
  }
  return next;
}

/** A negative gap is an overlap. */
export function describeHandover(name: string, gapMs: number): Message {
  if (gapMs === 0) return msg('Hands over to {name}.', { name });
  const length = { lengthMs: Math.abs(gapMs) };
  return gapMs < 0
    ? msg('Hands over to {name}, with an overlap of {length}.', { name, length })
    : msg('Uncovered for {length}, until {name} starts.', { name, length });
}
