// Days and repeats, as Spanish and Portuguese both say them.
import { msgWithId, type Note } from '../../../../../shared/message.ts';
import { isPlainWeekday, joinDays, one, rangeOf, STEPS_AHEAD, TODAY, weekdaysOf, within } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { date, edgeOf, inYear, offset, periodOf, slotsOfDays } from '../../rules/days.ts';
import { fullYear } from '../../rules/figures.ts';
import { lengthOf } from '../../rules/lengths.ts';
import { repeatBy } from '../../rules/repeats.ts';
import type { Day, List, WeekDay } from '../../values.ts';
import { weekday as weekdayAt } from '../common-entries.ts';
import { isBeforeAny, isCount, isHourByNextWords } from './clock-rules.ts';
import { ORDINAL_ROLES } from './entries.ts';

const role = rulesFor('role');
const ordinal = rulesFor('ordinal');
const weekday = rulesFor('weekday');
const period = rulesFor('period');
const day = rulesFor('day');
const stretch = rulesFor('stretch');
const days = rulesFor('days');
const repeat = rulesFor('repeat');
const part = rulesFor('part');
const idiom = rulesFor('idiom');

const TUESDAY = weekdayAt(1);

/** "El" and "día" announce a date, whatever noun follows it. */
export const isDayOfMonth = (match: Match): boolean =>
  !isHourByNextWords(match) &&
  (!match.isBefore('<unit>') || match.isBefore('es:day')) &&
  (!isCount(match) || /(?:^| )(?:el|d[ií]a) \S+$/i.test(match.text));

export const asDay = ({ text }: Match): Note =>
  msgWithId('reading.word_as_day', 'Reading “{words}” as a day.', { words: text });

const isDate = (value: Day | undefined): boolean =>
  value?.kind === 'date' || (value?.kind === 'checked' && value.day.kind === 'date');

// These patterns are for the keys of the words around a phrase, in either language.
const MONTH = String.raw`(?:ene|jan|fe[bv]|mar[zc]|ma[yi]o|ma[ryi]\b|abr|ju[nl]|ago|sep|set|oct|out[u ]|nov|dic|dez)`;
const ANOTHER_ORDINAL = /^[,ye] (?:el |o |a )?(?:segund|terce|[cq]uart|quint|ultim)/;
const OF_A_MONTH = new RegExp(`^de (?:cada|mes|${MONTH})`);
const A_DATE = new RegExp(String.raw`^\d+ (?:/|de |${MONTH})`);
const TO_A_WEEKDAY = /^a (?:mie|jue|vie|sab|dom|qua|qui|sex)/;
const BEFORE_NOUN_OR_VERB = /^(?:al|del|el|vou|vai|vamos|que|deve|pode)$/;

const mayCount = (match: Match): boolean =>
  isBeforeAny(match, '<weekday>', '<unit>', '<month>') ||
  [ANOTHER_ORDINAL, OF_A_MONTH].some((words) => words.test(match.following));

/** "Mar" is the sea and "ter" a verb, unless a time, a date or another weekday follows. */
function isTuesday(match: Match): boolean {
  if (A_DATE.test(match.following)) return true;
  if (BEFORE_NOUN_OR_VERB.test(match.preceding)) return false;
  const isListed = isBeforeAny(match, '-', '/', ',', 'and', 'or', '<weekday>') || TO_A_WEEKDAY.test(match.following);
  return isListed || match.endsText || match.isBeforeTime() || match.isBefore('at');
}

const DATES: readonly Rule[] = [
  ...ORDINAL_ROLES.map((name, position) => ordinal(name, (match) => (mayCount(match) ? position + 1 : undefined))),
  ordinal('<number> . es:nth', ({ value, digits }, { text }) => (digits && !text.includes(' ') ? value : undefined)),
  day('the? es:day <dayNumber>', (number, match) => (isDayOfMonth(match) ? date(number) : undefined)),
  day('the? es:day es:first|es:one', (match) => (isDayOfMonth(match) ? date(1) : undefined)),
  day('the? es:day <day>', (value, { text }) =>
    isDate(value) || (value.kind === 'weekday' && !/d[ií]as /i.test(text)) ? value : undefined,
  ),
  day('es:el|es:day <dayNumber> - <dayNumber>', (number, month, match) =>
    month <= 12 && isDayOfMonth(match) && !isBeforeAny(match, 'of', '-', '<month>')
      ? date(number, month, 'dmy')
      : undefined,
  ),
  day('the? es:day of <day>', (value) => (value.kind === 'relative' ? value : undefined)),
  day('the? <dayNumber> of <month>', (number, month) => date(number, month, 'dmy')),
  day('es:one of <month>', (month) => date(1, month, 'dmy')),
  day('<day> of <number>', (value, { digits }, match) =>
    digits?.length === 2 &&
    value.kind === 'date' &&
    value.month &&
    isDayOfMonth(match) &&
    !isBeforeAny(match, 'to', '-', 'until')
      ? within(value, inYear(fullYear(digits)))
      : undefined,
  ),
  day('<dayNumber> es:ofThe <dayNumber>', (number, month, match) =>
    month <= 12 && isDayOfMonth(match) && !isBeforeAny(match, 'of', '-') ? date(number, month, 'dmy') : undefined,
  ),
  day('<day> es:ofThe <dayNumber>', (value, month, match) =>
    value.kind === 'date' && !value.month && month <= 12 && isDayOfMonth(match) && !isBeforeAny(match, 'of', '-')
      ? date(value.day, month, 'dmy')
      : undefined,
  ),
  day('the? <weekday> <dayNumber> - <dayNumber>', ({ weekday: position }, number, month, match) =>
    number > 23 && month <= 12 && !match.isBefore('-')
      ? { kind: 'checked', day: date(number, month, 'dmy'), weekday: position }
      : undefined,
  ),
  day('<weekday> ( <day> )', ({ weekday: position }, value) =>
    value.kind === 'date' ? { kind: 'checked', day: value, weekday: position } : undefined,
  ),
  day('<weekday> ( <dayNumber> )', ({ weekday: position }, number) => ({
    kind: 'checked',
    day: date(number),
    weekday: position,
  })),
  // In "hoy lunes 21" the date decides.
  day('<day> ,? <day>', (first, second, match) =>
    first.kind === 'relative' && second.kind === 'checked' ? match.guess(second, asDay(match)) : undefined,
  ),
  weekday('es:tuesday', (match) => (isTuesday(match) ? match.weak(TUESDAY) : undefined)),
];

/** "Los lunes" repeats, "del lunes el viernes" is no list, and "a segunda prova" is no Monday. */
function withArticle(value: WeekDay, match: Match): Day | undefined {
  if (/^los /i.test(match.text) || /^(?:lunes|martes|miercoles|jueves|viernes|sabado|domingo)$/.test(match.preceding))
    return undefined;
  return match.weak(value, /^a /i.test(match.text) && (match.isBeforeNoun() || match.isBefore('label')));
}

const RELATIVE_DAYS: readonly Rule[] = [
  day('the? <weekday> es:coming|es:past', (value, match) =>
    value.isPlural ? undefined : { ...value, which: match.has('es:past') ? 'last' : 'next' },
  ),
  day('the? <day> es:coming|es:past', (value, match) =>
    value.kind === 'named' && !value.which ? { ...value, which: match.has('es:past') ? 'last' : 'next' } : undefined,
  ),
  day('the? <weekday> es:beforeLast', (value) => ({ ...value, which: 'before_last' })),
  day('the <weekday>', withArticle),
  day('the <day>', (value) => (value.kind === 'named' || (value.kind === 'date' && value.month) ? value : undefined)),
  day('the? <which> <day>', (which, value) =>
    value.kind === 'date' && !value.month ? { ...value, which } : undefined,
  ),
  day('the? <unit> es:coming', ({ unit }) =>
    unit === 'workDays' || unit === 'weekdays' ? offset({ [unit]: 1 }, TODAY) : undefined,
  ),
  day('the es:day es:coming', (match) => match.weak(offset({ days: 1 }, TODAY))),
  day('on? es:other <weekday>', (value, match) => match.guess({ ...value, which: 'next' }, asDay(match))),
  day('in|es:within <number> <weekday>', ({ value }, counted) =>
    value > 0 && value < 10 ? { kind: 'beside', from: TODAY, weekday: counted, count: value } : undefined,
  ),
  day('the|at? es:day es:coming of|to <day>', (from) => offset({ days: 1 }, from)),
  day('the? es:eve <day>', (from) => offset({ days: -1 }, from)),
  // A week is counted with both its ends, so "de hoy en ocho" is in seven days.
  day('of? <day> in|to <number> es:day?', (from, { value }, match) =>
    (from.kind === 'relative' || from.kind === 'weekday') &&
    (value === 8 || value === 15) &&
    (match.has('in') || match.has('es:day')) &&
    !match.isBefore('<unit>') &&
    !isCount(match)
      ? offset({ weeks: value === 8 ? 1 : 2 }, from)
      : undefined,
  ),
  day('of <day> in|to <length>', (from, by) => (from.kind === 'relative' && !by.days ? offset(by, from) : undefined)),
  period('the? <unit> es:coming|es:past|es:beforeLast', ({ unit, size }, match) =>
    size === 1
      ? periodOf(unit, STEPS_AHEAD[match.has('es:coming') ? 'next' : match.has('es:past') ? 'last' : 'before_last'])
      : undefined,
  ),
  period('<month> es:coming|es:past', (month, match) => ({
    kind: 'period',
    unit: 'months',
    month,
    which: match.has('es:past') ? 'last' : 'next',
  })),
  period('the <which> <month>', (which, month) => ({ kind: 'period', unit: 'months', month, which })),
  period('the? <unit> of? <period>', ({ unit }, value, match) =>
    unit === value.unit && (value.month ?? value.year) && (match.has('of') || unit === 'years') ? value : undefined,
  ),
  period('the? <unit> of <dayNumber>', ({ unit }, number, match) =>
    unit === 'weeks' && isDayOfMonth(match) ? { kind: 'period', unit, around: date(number) } : undefined,
  ),
  day('<day> of <unit>', (value, { unit }) => {
    const any = unit === 'months' ? periodOf(unit) : undefined;
    return any && within(value, any);
  }),
  day('the? middle of <unit>', ({ unit }, match) => {
    const of = unit === 'months' || unit === 'weeks' ? periodOf(unit) : undefined;
    const note = msgWithId('reading.middle', 'Reading “{words}” as its middle day.', { words: match.text });
    return of && match.guess({ kind: 'nth', position: unit === 'weeks' ? 3 : 15, of: 'days', period: of }, note);
  }),
  day('the? first|end of the <period>', (of, match) => edgeOf(match.has('end') ? -1 : 1, of)),
];

/** "Este viernes no, el otro" is a week after this one. */
function weekAfter(value: Day, match: Match): Day | undefined {
  const goesOn = match.isBeforeNoun() || isBeforeAny(match, '<weekday>', '<unit>', 'es:day');
  return value.kind === 'weekday' && value.which === 'this' && !goesOn ? offset({ weeks: 1 }, value) : undefined;
}

const CORRECTIONS: readonly Rule[] = [
  day('not <day> ,? but? the? es:other|es:coming', weekAfter),
  day('<day> es:no ,? but? the? es:other|es:coming', weekAfter),
];

/** After an article or a verb, a Chinese calendar is a thing to buy. */
const BEFORE_A_THING = /^(?:un|um|el|o|mi|meu|\p{L}+[aei]r)$/u;

const OTHER_CALENDARS: readonly Rule[] = [
  // The word for a calendar is part of each one's entry, since "chino" alone is a restaurant too.
  part('in|of|es:according the? <calendar>', (calendar) => ({ calendar })),
  part('<calendar>', (calendar, { preceding }) => (BEFORE_A_THING.test(preceding) ? undefined : { calendar })),
  part('of? every es:lunarMonth', () => ({ repeat: { unit: 'months' }, calendar: 'chinese' })),
  day('the? es:day <dayNumber> of <unit> <number>', (number, { unit, size }, { value }) =>
    unit === 'months' && size === 1 && value >= 1 && value <= 12 ? date(number, value, 'dmy') : undefined,
  ),
  day('the? es:day? <dayNumber> of <otherMonth>', (number, month) => ({
    kind: 'other_calendar',
    day: number,
    ...month,
  })),
  day('<day> of <number>', (value, { value: year }) =>
    value.kind === 'other_calendar' && !value.year && year >= 1000 ? { ...value, year } : undefined,
  ),
  part('es:according the? rule <part>', (slots) => (slots.rrule ? slots : undefined)),
  part('es:according the? correlation <number>', ({ value }) => ({ correlation: value })),
];

const withNumber = (list: List<Day>, number: number, match: Match): List<Day> | undefined => {
  const last = list.items.at(-1);
  const isListed = last?.kind === 'date' && !last.month && number > last.day && isDayOfMonth(match);
  const goesOn = !match.has(',') || isBeforeAny(match, ',', 'and', 'or');
  return isListed && goesOn ? joinDays(list, one(date(number)), match.has('or')) : undefined;
};

const eachWeek = (list: List<Day>): List<Day> | undefined =>
  list.items.every(isPlainWeekday)
    ? { ...list, items: list.items.map((each) => ({ ...each, isPlural: true })) }
    : undefined;

const LISTS: readonly Rule[] = [
  stretch('of <day> for <day>', (first, last) =>
    first.kind === 'period' || first.kind === 'named' ? undefined : rangeOf(first, last),
  ),
  stretch('of <stretch>', (value) => (value.kind === 'range' ? { ...value, isByUntil: false } : undefined)),
  stretch('of|from? <day> es:toDay <dayNumber>', (first, last, match) =>
    first.kind === 'date' && !first.month && isDayOfMonth(match) ? rangeOf(first, date(last)) : undefined,
  ),
  stretch('es:ofThe <dayNumber> es:toDay|until the? <dayNumber>', (first, last, match) =>
    isDayOfMonth(match) ? rangeOf(date(first), date(last)) : undefined,
  ),
  stretch('between the? es:day? <dayNumber> and <day>', (first, last) =>
    isDate(last) ? rangeOf(date(first), last) : undefined,
  ),
  // A "quincena" of a month is one of its halves.
  stretch('in? the? <ordinal> <unit> of <period>', (position, { unit, size }, of) => {
    const nth = (at: number): Day => ({ kind: 'nth', position: at, of: 'days', period: of });
    const isHalf = unit === 'weeks' && size === 2 && of.unit === 'months' && position <= 2;
    return isHalf
      ? { kind: 'range', first: nth(position === 1 ? 1 : 16), last: nth(position === 1 ? 15 : -1) }
      : undefined;
  }),
  days('<days> and|or|, <dayNumber>', withNumber),
  days('the? es:day <days>', (list, { text }) =>
    list.items.every(isDate) ? list : /^(?:\S+ )?d[ií]as /i.test(text) ? eachWeek(list) : undefined,
  ),
  days('es:onEach <days>', eachWeek),
  part('to|in <days>', (list, match) => {
    const [first] = list.items;
    const isEdge = first?.kind === 'nth' && first.period !== undefined;
    return isEdge || (match.has('in') && (isDate(first) || first?.kind === 'weekday')) ? slotsOfDays(list) : undefined;
  }),
  part('of|es:towards <days>', (list, match) =>
    match.has('of') && !(list.items[0]?.kind === 'weekday' && list.items[0].isPlural) ? undefined : slotsOfDays(list),
  ),
  part('starting|from of|to <day>', (value) => ({ firstDay: { value, side: 'from' } })),
  part('of <day> onwards', (value) => ({ firstDay: { value, side: 'from' } })),
  part('of <clock> onwards', (value) => ({ firstTime: { value, side: 'from' } })),
  part('<part> es:included', (slots) => {
    const [only] = slots.days?.items ?? [];
    if (slots.lastDay) return { ...slots, lastDay: { ...slots.lastDay, side: 'through' } };
    return only?.kind === 'range' ? slots : undefined;
  }),
  part('until|before|after|from es:ofThe? <dayNumber>', (number, match) => {
    if (!isDayOfMonth(match) || !/\b(?:del|el)\b/i.test(match.text)) return undefined;
    const side = (['until', 'before', 'after'] as const).find((each) => match.has(each)) ?? 'from';
    return { [side === 'until' || side === 'before' ? 'lastDay' : 'firstDay']: { value: date(number), side } };
  }),
];

const REPEATS: readonly Rule[] = [
  // "Todos los clientes" repeats nothing.
  role('es:all', (match) =>
    match.isBeforeNoun() || match.endsText || isBeforeAny(match, 'the', 'determiner', 'small', 'at', ',', '!')
      ? undefined
      : 'every',
  ),
  // "Menos" and "fora" are "less" and "out" too.
  role('es:less', (match) =>
    isBeforeAny(match, '<days>', 'holidays', 'on', 'in', 'es:onEach') ? 'except' : undefined,
  ),
  part('<part> of <period>', (slots, value) =>
    Object.keys(slots).length === 1 && slots.repeat?.days && weekdaysOf(slots.repeat.days) && !slots.repeat.unit
      ? { ...slots, days: one(value) }
      : undefined,
  ),
  // In "informe semanal" the adjective may only say which report.
  part('<repeat>', (value, match) =>
    /^\S+(?:al|ri[oa])$/i.test(match.text) && !match.startsText
      ? match.guess(
          { repeat: value },
          msgWithId('reading.word_as_repeat', 'Reading “{words}” as a repeat.', { words: match.text }),
        )
      : undefined,
  ),
  part('in <repeat>', (value) => (value.days?.[0]?.kind === 'named' ? { repeat: value } : undefined)),
  repeat('es:all <dayNumber>', (number, match) =>
    isDayOfMonth(match) && !isBeforeAny(match, '<weekday>', '<unit>', 'and', 'of')
      ? { unit: 'months', days: [date(number)] }
      : undefined,
  ),
  repeat('the|in <repeat>', (value, { text }) =>
    value.unit === 'workDays' && !/cada|tod[oa]/i.test(text) ? value : undefined,
  ),
  repeat('a? <unit> es:yes ,? and? a|es:other? <unit?> not', (unit, again) =>
    !again || again.unit === unit.unit ? repeatBy(lengthOf(2, unit)) : undefined,
  ),
  repeat('a? <weekday> es:yes ,? and? a|es:other? <weekday?> not', (value, again) =>
    !again || again.weekday === value.weekday ? { days: [value], interval: 2 } : undefined,
  ),
  repeat('the|in? <unit> es:alternate', (unit) => repeatBy(lengthOf(2, unit))),
  repeat('the|in|every? <days> es:alternate', ({ items }) =>
    weekdaysOf(items) ? { days: items, interval: 2 } : undefined,
  ),
  repeat('of <number> in <length>', ({ value }, by) =>
    Object.values(by).join() === String(value) ? repeatBy(by) : undefined,
  ),
  repeat('of <length> in <length>', (first, by) =>
    JSON.stringify(first) === JSON.stringify(by) ? repeatBy(by) : undefined,
  ),
  repeat('of <fraction> in <length>', (fraction, by) => (by.hours === fraction ? repeatBy(by) : undefined)),
  repeat('of <unit> in <unit>', (first, unit) => (first.unit === unit.unit ? repeatBy(lengthOf(1, unit)) : undefined)),
  // "Todo quinto dia útil" is the fifth of each month.
  repeat('every <ordinal> <unit>', (position, { unit }, match) =>
    unit === 'workDays' && !match.isBefore('of')
      ? { unit: 'months', days: [{ kind: 'nth', position, of: unit }] }
      : undefined,
  ),
  repeat('every <dayNumber> of <unit>', (number, { unit }) =>
    unit === 'months' ? { unit, days: [date(number)] } : undefined,
  ),
  part('every es:inPart <partsOfDay>', (partsOfDay) => ({ repeat: { unit: 'days' }, partsOfDay })),
  part('every <partsOfDay> of <days>', (partsOfDay, { items }) =>
    weekdaysOf(items) ? { repeat: { days: items }, partsOfDay } : undefined,
  ),
  part('to the? first|end of <repeat>', (value, match) => ({
    repeat: value,
    days: one({ kind: 'nth', position: match.has('end') ? -1 : 1, of: value.unit === 'weeks' ? 'weekdays' : 'days' }),
  })),
  part('for|in|on the? <which> <length>', (which, by, match) =>
    which === 'next' && !match.isBefore('of') ? { lengthAhead: by } : undefined,
  ),
  part('for the? <length> es:coming', (by) => ({ lengthAhead: by })),
  part('for|during|on the? es:rest <period>', (value) => ({ lastDay: { value, side: 'through' } })),
  part('for|during|on the? es:rest the? <unit>', ({ unit }) => {
    const value = periodOf(unit, 0);
    return value && { lastDay: { value, side: 'through' } };
  }),
  // Anywhere but after a late day of the month, "se houver" belongs to the task.
  part('(? es:ifAny )?', (match) => (/^(?:29|3[01])$/.test(match.preceding) ? { shortMonths: 'none' } : undefined)),
  part('<part> es:running', (slots) => ((slots.length ?? slots.count) ? slots : undefined)),
  part('but? except on|in? the? holidays and|or on|in? the? <days>', ({ items }) => ({
    except: items,
    exceptsHolidays: true,
  })),
];

const SENTENCES: readonly Rule[] = [
  // "El lunes no, mejor el martes" rules Monday out.
  role('es:no', (match) => (match.endsText || isBeforeAny(match, ',', '.', ';', 'but') ? 'ruledOut' : undefined)),
  // The day that is given up must not be taken for the date of the weekday after it.
  idiom('es:instead <day> ,', () => true),
  idiom('es:first|es:second|es:third|es:fourth|es:fifth label', () => true),
  idiom('label of? <day>', (value, { text }) =>
    value.kind === 'date' && /^(?:av|calle|rua|pla[zc]a|praca)/i.test(text.normalize('NFD').replace(/\p{M}/gu, ''))
      ? true
      : undefined,
  ),
];

export const DAY_RULES: readonly Rule[] = [
  ...DATES,
  ...RELATIVE_DAYS,
  ...CORRECTIONS,
  ...OTHER_CALENDARS,
  ...LISTS,
  ...REPEATS,
  ...SENTENCES,
];
