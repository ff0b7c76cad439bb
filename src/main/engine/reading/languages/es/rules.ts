import { msgWithId } from '../../../../../shared/message.ts';
import { one, TODAY } from '../../day-algebra.ts';
import { rulesFor, type Rule } from '../../grammar.ts';
import { date } from '../../rules/days.ts';
import { MORNING } from '../common-entries.ts';
import { announced, CLOCK_RULES, isBeforeAny } from '../iberian/clock-rules.ts';
import { asDay, DAY_RULES, isDayOfMonth } from '../iberian/day-rules.ts';

const day = rulesFor('day');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

export const spanishRules = (): Rule[] => [
  day('es:el <dayNumber>', (number, match) => (isDayOfMonth(match) ? date(number) : undefined)),
  // "El 15 a las 10" is no range of hours.
  part('es:el <dayNumber> at <times>', (number, list, match) => {
    const slots = announced(list, match);
    return slots && { ...slots, days: one(date(number)) };
  }),
  day('es:el <which> <dayNumber>', (which, number, match) =>
    isDayOfMonth(match) ? { ...date(number), which } : undefined,
  ),
  day('es:el es:first', (match) => (match.endsText || isBeforeAny(match, 'at', 'and') ? date(1) : undefined)),
  day('the? <which?> <weekday> ,? <dayNumber>', (which, { weekday, through, isPlural }, number, match) => {
    const isRange =
      number <= 23 && isBeforeAny(match, '-', 'to') && !match.isBefore('at') && !match.isBefore('es:toDay');
    if (through !== undefined || isPlural || which === 'last' || isRange || !isDayOfMonth(match)) return undefined;
    const checked = { kind: 'checked', day: date(number), weekday } as const;
    if (match.has('the') || number > 23 || isBeforeAny(match, 'at', 'of', 'es:toDay', 'es:inPart', '<month>'))
      return checked;
    // "Viernes 15" is a date, and "viernes 5" as likely an hour.
    return number > 12 ? match.guess(checked, asDay(match)) : undefined;
  }),
  // By itself "mañana" is tomorrow.
  part('of|for|es:inPart? <which> es:morning', (which, { text }) =>
    which === 'this' ? { days: one(TODAY), partsOfDay: one({ ...MORNING, words: text }) } : undefined,
  ),
  part('es:morning , <partsOfDay>', ({ items }) =>
    items.length === 2 ? { partsOfDay: { items: [MORNING, ...items] } } : undefined,
  ),
  part('every es:morning', () => ({ repeat: { unit: 'days' }, partsOfDay: one(MORNING) })),
  // Mexicans count both ends, so that this is every other day.
  repeat('every es:third es:day', (match) =>
    match.guess(
      { unit: 'days', interval: 2 },
      msgWithId('reading.every_other_day', 'Reading “{words}” as every other day.', { words: match.text }),
    ),
  ),
  // Sunday would have its article.
  idiom('with personName', ({ text }) => (text === 'con Domingo' ? true : undefined)),
  ...CLOCK_RULES,
  ...DAY_RULES,
];
