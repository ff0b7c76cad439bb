import { z } from 'zod';
import { msg } from '../../../shared/message.ts';
import { DAY_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import {
  DARIAN_MONTHS,
  DARIAN_WEEKDAYS,
  darianFromMarsSolDate,
  darianToMarsSolDate,
  formatDarian,
  parseDarian,
  solsInDarianMonth,
} from '../../engine/calendars/darian.ts';
import { dayOf } from '../../engine/clocks/clock.ts';
import { SolarClock } from '../../engine/clocks/solar-clock.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { inField, InputError } from '../../util/errors.ts';
import { parsedText } from '../../util/schema-errors.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow } from '../framework/fields.ts';

export const darianConvert = defineAction({
  name: 'darian_convert',
  description:
    'A sol at the prime meridian of Mars, as a Darian date, a Mars Sol Date and an interval of UTC. Give any one.',
  input: z.object({
    date: instantOrNow,
    darian: parsedText((text) => darianToMarsSolDate(parseDarian(text)))
      .optional()
      .describe('Such as 13 Rishabha 214.'),
    marsSolDate: z.number().optional().describe('Its fraction is dropped.'),
  }),
  output: z.object({
    text: z.string(),
    year: z.int32(),
    month: z.int32(),
    monthName: z.string(),
    sol: z.int32(),
    weekday: z.string(),
    solsInMonth: z.int32(),
    marsSolDate: z.int32(),
    startIso: z.string(),
    endIso: z.string(),
  }),
  example: { darian: '13 Rishabha 214' },
  run(input, context) {
    const [field = 'date', second] = Object.keys(input);
    if (second)
      throw new InputError('conflicting_fields', msg('Give only one of date, darian and marsSolDate.'), second);
    const clock = new SolarClock('mars', 0);
    const marsSolDate = Math.floor(
      input.darian ?? input.marsSolDate ?? dayOf(clock.localMs(input.date ?? context.nowMs())),
    );
    const startMs = clock.toUtcMs(marsSolDate * DAY_MS);
    const endMs = clock.toUtcMs((marsSolDate + 1) * DAY_MS);
    if (field !== 'date') inField(field, () => requireSupported(startMs));
    const date = darianFromMarsSolDate(marsSolDate);
    return {
      text: formatDarian(date),
      ...date,
      monthName: DARIAN_MONTHS[date.month - 1] as string,
      weekday: DARIAN_WEEKDAYS[(date.sol - 1) % 7] as string,
      solsInMonth: solsInDarianMonth(date.year, date.month),
      marsSolDate,
      startIso: formatInstant(startMs),
      endIso: formatInstant(endMs),
    };
  },
});
