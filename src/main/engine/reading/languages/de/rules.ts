import { HOUR_MS } from '../../../../../shared/units.ts';
import { scaled } from '../../day-algebra.ts';
import { rulesFor, type Rule } from '../../grammar.ts';
import { movedBy, withPartOfDay } from '../../hour-algebra.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow } from '../../rules/lengths.ts';

const ordinal = rulesFor('ordinal');
const clock = rulesFor('clock');
const part = rulesFor('part');

export const germanRules = (): Rule[] => [
  ordinal('<number> .', ({ value, digits }) => (digits && value >= 1 && value <= 31 ? value : undefined)),
  // "Halb vier" is half an hour before four, and "dreiviertel vier" a quarter before it.
  clock('<fraction> <number>', (fraction, hour, match) => {
    const time = hour.value <= 12 ? hourOf(hour, 0, match) : undefined;
    return time && movedBy(time, 60 * (fraction - 1), match);
  }),
  clock('<number> oclock <number>', (hour, { value }, match) => (value < 60 ? hourOf(hour, value, match) : undefined)),
  clock('a oclock', (match) => hourOf({ value: 1 }, 0, match)),
  clock('<number> before <clock>', ({ value }, time, match) =>
    value < 30 && time.ms % (HOUR_MS / 2) === 0 ? movedBy(time, -value, match) : undefined,
  ),
  clock('<clock> <partOfDay>', withPartOfDay),
  part('before <length>', (by) => fromNow(scaled(by, -1))),
];
