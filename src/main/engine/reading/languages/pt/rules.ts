import { isAnyPeriod, one } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { nthWeekday, periodOf } from '../../rules/days.ts';
import type { Day, Period, WeekDay } from '../../values.ts';
import { weekday as weekdayAt } from '../common-entries.ts';
import { CLOCK_RULES } from '../iberian/clock-rules.ts';
import { asDay, DAY_RULES } from '../iberian/day-rules.ts';

const role = rulesFor('role');
const month = rulesFor('month');
const weekday = rulesFor('weekday');
const day = rulesFor('day');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

/** These are the keys after a weekday that give it an owner, and no week or hour. */
const OF_SOMEONE =
  /^d(?:os?|a) (?!\d|(?:semana|proxim[oa]|outr[oa]|mes|dia|ano|manha|tarde|noite|meio|meia|feriado)\b)/;

/** "Segunda" is Monday and the second, so "a segunda terça de maio" is one day and not two. */
function nthOf(position: WeekDay, counted: WeekDay, period: Period | undefined, { text }: Match): Day | undefined {
  const isOrdinal = /^(?:\S+ )?(?:segunda|quarta|quinta|[245][ªa]) (?!feira)/i.test(text) && period?.unit !== 'weeks';
  const nth = isOrdinal ? nthWeekday(position.weekday + 2, counted) : undefined;
  return nth && { ...nth, period };
}

/** "Dez" is ten, and "out" and "set" are English, unless they stand where a date has its month. */
const SHORT_MONTHS = { 'pt:august': 8, 'pt:september': 9, 'pt:october': 10, 'pt:december': 12 };
const standsInDate = ({ preceding, following }: Match): boolean =>
  /^(?:\d+|de|[-/])$/.test(preceding) || /^(?:\/ )?\d{4}/.test(following);

export const portugueseRules = (): Rule[] => [
  ...Object.entries(SHORT_MONTHS).map(([name, number]) =>
    month(name, (match) => (standsInDate(match) ? match.weak(number) : undefined)),
  ),
  // To eat "fora" is to eat out, and leaves out no day.
  role('pt:fora', ({ preceding }) => (/^(?:pa?ra|la|de|lixo|\w+[aei]r)$/.test(preceding) ? undefined : 'es:less')),
  // The weekdays are numbered from Sunday, as in "6ª feira".
  weekday('<ordinal> -? pt:feira?', (position, match) => {
    const isWeekday =
      match.has('pt:feira') ||
      (/^\d\.?[ªa]$/.test(match.text) &&
        !match.isBeforeNoun() &&
        !match.isBefore('<weekday>') &&
        !match.isBefore('<unit>') &&
        !match.isBefore('label'));
    return isWeekday && position >= 2 && position <= 6 ? weekdayAt(position - 2) : undefined;
  }),
  day('the? <weekday> <weekday> of|in <period>', nthOf),
  day('the? <weekday> <weekday> of <unit>', (position, counted, { unit }, match) => {
    const period = periodOf(unit);
    return period && isAnyPeriod(period) ? nthOf(position, counted, period, match) : undefined;
  }),
  part('on|the? <weekday> <weekday> of <repeat>', (position, counted, repeat, match) => {
    const nth = repeat.unit === 'months' ? nthOf(position, counted, undefined, match) : undefined;
    return nth && { repeat, days: one(nth) };
  }),
  day('the? <weekday> <unit> of <period>', ({ weekday: position }, { unit }, period) =>
    unit === 'weeks' && (position === 0 || position === 2)
      ? { kind: 'nth', position: position + 2, of: unit, period }
      : undefined,
  ),
  // "Até sexta às 18h" is a deadline, unless it ends a repeat.
  part('until <day> at? <clock>', (last, time, match) =>
    time.isBare && !match.has('at')
      ? undefined
      : { lastDay: { value: last, side: 'until' }, lastTime: { value: time, side: 'until' } },
  ),
  part('<part> ,? until <day> at? <clock>', (slots, last, start, match) =>
    slots.repeat && !slots.times && !slots.lastDay && (!start.isBare || match.has('at'))
      ? { ...slots, lastDay: { value: last, side: 'until' }, times: one({ start }) }
      : undefined,
  ),
  // A "quinta" is a farm too.
  part('on|the|for <weekday>', (value, match) =>
    / quinta$/i.test(match.text) && OF_SOMEONE.test(match.following)
      ? match.guess({ days: one(value) }, asDay(match))
      : undefined,
  ),
  // Sundays would have a plural article.
  idiom('with|for|the|at personName', ({ text }) =>
    /^(?:com|pro|para|pra|o|ao) Domingos$/.test(text) ? true : undefined,
  ),
  day('the? <weekday> now', (value) => ({ ...value, which: 'this' })),
  day('<day> now', (value) => (value.kind === 'date' ? value : undefined)),
  // A prescription has "8/8h" for every eight hours.
  repeat('of? <day> es:h|es:hours', (_date, { text }) => {
    const [, hours] = /^(?:de )?(\d+)\/\1 ?h/i.exec(text) ?? [];
    return hours ? { unit: 'hours', interval: Number(hours) } : undefined;
  }),
  ...CLOCK_RULES,
  ...DAY_RULES,
];
