import { msg, quoted } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import type { CyclicalCalendar } from './calendar.ts';
import type { Correlation } from './ids.ts';
import { mayaCalendars } from './maya.ts';
import { pawukon } from './pawukon.ts';
import type { Recurrence } from './recurrence.ts';

export function cyclicalCalendars(correlation: Correlation): CyclicalCalendar[] {
  return [...mayaCalendars(correlation).cycles, pawukon];
}

/** Reads a day of any cycle. The calendars' names do not overlap, so the text says which one it is in. */
export function parseCycleDay(text: string, correlation: Correlation): Recurrence {
  for (const calendar of cyclicalCalendars(correlation)) {
    const found = calendar.parse(text.trim());
    if (found) return found;
  }
  throw new InputError(
    'invalid_date',
    msg('{text} is no day of a cycle, festival or sky event. Try 4 Ajaw, Buda Kliwon, Galungan, Easter or full Moon.', {
      text: quoted(text),
    }),
  );
}
