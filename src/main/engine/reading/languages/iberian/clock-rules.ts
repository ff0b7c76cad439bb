// Numbers, lengths and times of day, as Spanish and Portuguese both say them.
import { msgWithId } from '../../../../../shared/message.ts';
import { HOUR_MS } from '../../../../../shared/units.ts';
import { isWithinDay, minutesIn, one, STEPS_AHEAD, scaled, TODAY } from '../../day-algebra.ts';
import { rulesFor, type Match, type Rule } from '../../grammar.ts';
import { clockAt, HALF_DAY_MS, later, movedBy, withPartOfDay } from '../../hour-algebra.ts';
import { offset } from '../../rules/days.ts';
import { hourOf } from '../../rules/hours.ts';
import { fromNow, lengthOf } from '../../rules/lengths.ts';
import { FIRST_CHOICE } from '../../reminder-timing.ts';
import { hourNote } from '../../typed-time.ts';
import type { ClockRange, ClockTime, List, Numeral, PartOfDay, Slots } from '../../values.ts';
import { MIDDAY, MORNING } from '../common-entries.ts';

const role = rulesFor('role');
const unit = rulesFor('unit');
const fraction = rulesFor('fraction');
const number = rulesFor('number');
const year = rulesFor('year');
const length = rulesFor('length');
const clock = rulesFor('clock');
const hours = rulesFor('hours');
const times = rulesFor('times');
const partsOfDay = rulesFor('partsOfDay');
const part = rulesFor('part');

export const isBeforeAny = (match: Match, ...symbols: string[]): boolean =>
  symbols.some((symbol) => match.isBefore(symbol));

/** In "a las 3 amigas" the number counts something, where in "a las 3 llamar" it cannot. */
export const isCount = (match: Match): boolean => match.isBeforeNoun() && /^\S+s\b(?<!mos)/.test(match.following);

/** Words such as "de la tarde" and "horas" make an hour of the number before them. */
export const isHourByNextWords = (match: Match): boolean =>
  isBeforeAny(match, '<meridiem>', 'es:hours', 'es:h', 'sharp') ||
  /^(?:(?:de la|da) (?:manana|manha|tarde|noche|noite|madrugada)|[ye] (?:media|meia|cuarto))\b/.test(match.following);

const isWholeHour = ({ ms, words }: ClockTime): boolean => ms % HOUR_MS === 0 && !/[:.]\d\d.*\d/.test(words);

function spokenSum(larger: Numeral, smaller: Numeral): Numeral | undefined {
  const step = [1000, 100, 10].find((each) => larger.value >= Math.max(each, 20) && larger.value % each === 0);
  const fits = step && !larger.digits && !smaller.digits && smaller.value > 0 && smaller.value < step;
  return fits ? { value: larger.value + smaller.value } : undefined;
}

const NUMBERS: readonly Rule[] = [
  number('<number> and? <number>', (larger, smaller, match) =>
    larger.value >= 100 || match.has('and') ? spokenSum(larger, smaller) : undefined,
  ),
  number('<number> and es:one', (tens) => spokenSum(tens, { value: 1 })),
  year('<number>', ({ value, digits }) => (!digits && value >= 1900 && value < 2400 ? value : undefined)),
];

const asMinutes = (match: Match, minutes: number): Slots =>
  match.guess(
    { shift: { minutes } },
    msgWithId('reading.minutes', 'Reading “{words}” as minutes.', { words: String(minutes) }),
  );

const COUNT_ABOVE_ONE =
  /^(?:[02-9]|\d\d+|dos|duas|tres|[cq]uatro|cinco|seis|si?ete|ocho|oito|nueve|nove|di?ez|on[cz]e|do[cz]e)$/;
const END_OF_MINUTES = /^(?:min\w*|m|seg\w*os|hora|cuartos?|media|medio|meia|meio)$/;

const LENGTHS: readonly Rule[] = [
  // "A las 11 hora de Lima" holds no length.
  unit('es:hour', (match) =>
    COUNT_ABOVE_ONE.test(match.preceding) && !match.endsText ? undefined : match.weak({ unit: 'hours', size: 1 }),
  ),
  // "Correr 30 minutos a las 7" is at seven, and not half an hour before.
  role('es:to', (match) =>
    END_OF_MINUTES.test(match.preceding) && !match.isBefore('<day>') && /^(?:las?|\d|uma)/.test(match.following)
      ? undefined
      : 'to',
  ),
  // A "cuarto" is a room too.
  fraction('es:fourth', (match) =>
    /^(?:y|menos)$/.test(match.preceding) ||
    (/^(?:para la|de hora)/.test(match.following) && !/^(?:el|o|mi|meu)$/.test(match.preceding))
      ? 1 / 4
      : undefined,
  ),
  length('<unit> and <fraction>', (unit, fraction) => (fraction === 0.5 ? lengthOf(1.5, unit) : undefined)),
  length('es:couple <unit>', (unit) => lengthOf(2, unit)),
  length('es:few <unit>', (unit, match) =>
    match.guess(match.weak(lengthOf(3, unit)), msgWithId('reading.a_few', 'Reading “a few” as 3.')),
  ),
  length('<length> and <number>', ({ hours: count, ...rest }, { value }, match) =>
    count && Object.keys(rest).length === 0 && value < 60 && value % 5 === 0 && !match.isBefore('<unit>')
      ? { hours: count, minutes: value }
      : undefined,
  ),
  part('of <length>', (value, match) =>
    isHourByNextWords(match) || /^das /i.test(match.text) ? undefined : { length: value },
  ),
  part('es:ago <length> ago?', (by) => fromNow(scaled(by, -1))),
  part('es:within <length>', fromNow),
  part('in|es:within <number> or|to <number> <unit>', ({ value }, second, each, match) =>
    second.value > value ? match.guess(fromNow(lengthOf(value, each)), FIRST_CHOICE) : undefined,
  ),
  part('es:already', (match) => (match.startsText && match.endsText ? { shift: {} } : undefined)),
  part('in? the? <which> <length>', (which, by) => {
    if (which !== 'next' && which !== 'last') return undefined;
    const sign = STEPS_AHEAD[which];
    if (isWithinDay(by)) return { shift: sign > 0 ? {} : scaled(by, -1), length: by };
    const [near, far] = [offset({ days: sign }, TODAY), offset(scaled(by, sign), TODAY)];
    return near && far && { days: one({ kind: 'range', first: sign > 0 ? near : far, last: sign > 0 ? far : near }) };
  }),
  part('in|es:within <number>', ({ value }, match) =>
    value > 0 && value <= 90 && value % 5 === 0 && match.endsText ? asMinutes(match, value) : undefined,
  ),
  part('countdown of|for? <number>', ({ value }, match) => (match.endsText ? asMinutes(match, value) : undefined)),
  part('es:warn <part>', (slots) => (slots.lead ? slots : undefined)),
  part('with <length> es:ahead', (lead) => ({ lead })),
  part('the <unit> before', (unit, match) =>
    unit.unit === 'days' && match.endsText ? { lead: lengthOf(1, unit) } : undefined,
  ),
];

/** "Las 8 y 20" is one time, though in figures it could be two. */
function plusMinutes(time: ClockTime, { value, digits }: Numeral, match: Match): ClockTime | undefined {
  const hour = time.ms / HOUR_MS;
  const isMinutes = value < 60 && (value > 24 || (value % 5 === 0 && value > 0) || digits?.startsWith('0') === true);
  const isOwnHour = isBeforeAny(match, 'es:hours', 'es:h', '<unit>', '<month>') || isCount(match);
  if (!isWholeHour(time) || time.partOfDay || isOwnHour || !(isMinutes || (!digits && value > 12 && value < 60)))
    return undefined;
  const mayBeHour = digits !== undefined && hour >= 6 && value > hour && value <= 24;
  if (mayBeHour && hour > 12 && match.preceding === ',') return undefined;
  const moved = match.weak(movedBy(time, value, match), time.isBare === true && digits !== undefined);
  const note = msgWithId('reading.number_as_time', 'Reading “{words}” as a time of day.', { words: match.text });
  return mayBeHour ? match.guess(moved, note) : moved;
}

/** "Diez para las tres" is one time. */
function minutesTo(minutes: number, time: ClockTime, match: Match): ClockTime | undefined {
  const isCounted = time.isBare && /\b(?:para|pra) \S+$/i.test(match.text) && match.isBeforeNoun();
  return minutes > 0 && minutes < 30 && isWholeHour(time) && !isCounted ? movedBy(time, -minutes, match) : undefined;
}

/** Twelve "de la mañana" is noon. */
function inPartOfDay(time: ClockTime, partOfDay: PartOfDay): ClockTime | undefined {
  const isNoon = partOfDay.hour === MORNING.hour && Math.floor(time.ms / HOUR_MS) === 12;
  return withPartOfDay(time, isNoon ? MIDDAY : partOfDay);
}

const sure = (time: ClockTime): ClockTime => ({ ...time, isBare: false });

const oneOClock = (match: Match): ClockTime => ({ ...(hourOf({ value: 1 }, 0, match) as ClockTime), words: '1' });

/** After "a las" a plain number is an hour. "Às 3h" is by a clock of 24 hours, though some mean the afternoon. */
export function announced(list: List<ClockRange>, match: Match): Slots | undefined {
  const { start, end } = list.items.at(-1) as ClockRange;
  if ((end ?? start).isBare && isCount(match)) return undefined;
  const items = list.items.map((each) => ({ start: sure(each.start), end: each.end && sure(each.end) }));
  const slots = { times: { ...list, items } };
  const isDoubtful = items.length === 1 && !end && !start.hasHalf && !start.isOpen && /^[1-5] ?h/.test(start.words);
  const typed = { startMs: start.ms, words: start.words };
  return isDoubtful ? match.guess(slots, hourNote(typed, typed, later(typed, HALF_DAY_MS))) : slots;
}

const CLOCKS: readonly Rule[] = [
  clock('es:las <clock>', (time, match) =>
    time.isBare && isCount(match)
      ? undefined
      : match.weak(sure(time), time.isBare === true && (match.isBeforeNoun() || match.isBefore('<unit>'))),
  ),
  clock('es:oneOClock', (match) => match.weak(oneOClock(match), match.isBeforeNoun())),
  clock('es:one', (match) =>
    isHourByNextWords(match) || /^[ye] \S|^menos\b/.test(match.following)
      ? match.weak({ ...oneOClock(match), isBare: true })
      : undefined,
  ),
  clock('<clock> es:h', (time) => sure(time)),
  // "2 horas" is a length too, and stays as doubtful as a plain number is.
  clock('<clock> es:hours', (time, match) =>
    time.isBare && time.ms < 7 * HOUR_MS ? match.weak({ ...time, words: match.text }) : sure(time),
  ),
  clock('<clock> <unit>', (time, { unit }) => (unit === 'minutes' && /h\d\d$/i.test(time.words) ? time : undefined)),
  clock('<clock> and <fraction>', (time, fraction, match) =>
    isWholeHour(time) && !match.isBefore('<unit>') ? movedBy(time, 60 * fraction, match) : undefined,
  ),
  clock('<clock> and|with <number>', plusMinutes),
  clock('<clock> and|with <length>', (time, by, match) =>
    isWholeHour(time) && Object.keys(by).join() === 'minutes' ? movedBy(time, minutesIn(by), match) : undefined,
  ),
  clock('<number> <number>', (hour, { value, digits }, match) => {
    const isMinutes = digits
      ? digits.length === 2 && value > 12 && isHourByNextWords(match)
      : !hour.digits && value >= 10;
    const time = isMinutes && value < 60 && hour.value <= 23 ? hourOf(hour, value, match) : undefined;
    return time && match.weak(time, !isHourByNextWords(match));
  }),
  clock('<clock> es:minus <number>', (time, { value }, match) => minutesTo(value, time, match)),
  clock('<clock> es:minus <minutes>', (time, minutes, match) => minutesTo(minutes, time, match)),
  clock('es:lacking? <number> es:toHour <clock>', ({ value }, time, match) =>
    value % 5 === 0 && (time.ms < 13 * HOUR_MS || match.has('es:lacking')) ? minutesTo(value, time, match) : undefined,
  ),
  clock('es:lacking? <minutes> es:toHour <clock>', minutesTo),
  clock('<clock> of|es:inPart <partOfDay>', (time, partOfDay) =>
    partOfDay.isOccasion ? undefined : inPartOfDay(time, partOfDay),
  ),
  clock('<clock> es:ofMidday', (time) => withPartOfDay(time, MIDDAY)),
  hours('of <hours>', (range, match) =>
    range.end ? match.weak(range, range.end.isBare === true && isCount(match)) : undefined,
  ),
  hours('of|from <clock> at <clock>', (start, end) => (start.isBare ? undefined : { start, end })),
  hours('of <clock> es:toHour <clock>', (start, end, { text }) =>
    /^d(?:as|e las?) /i.test(text) ? { start, end } : undefined,
  ),
  times('<times> , at <hours>', ({ items, isChoice }, next) =>
    items.length < 6 ? { items: [...items, next], isChoice } : undefined,
  ),
  part('at|es:towards <times>', announced),
  // "A las 18 hasta el 31 de mayo" is no range of dates.
  part('at <times> <part>', (list, rest, match) => {
    const endsOnDate = rest.lastDay?.value.kind === 'date' && Object.keys(rest).length === 1 && !match.isBefore('at');
    const slots = endsOnDate && list.items.at(-1)?.start.isBare ? announced(list, match) : undefined;
    return slots && { ...slots, ...rest };
  }),
  // "Às 25h" is an impossible time, and not a length.
  part('at <number> es:h?', ({ value, digits }, match) =>
    digits?.length === 2 && value > 24 && (match.has('es:h') || match.endsText) && /^(?:a las|[àa]s) /i.test(match.text)
      ? { times: one({ start: clockAt(digits, 0, undefined, match) }) }
      : undefined,
  ),
  // "Depois das 17h" is after that hour, and "depois de 17h" after that many.
  part('after <clock>', (value, { text }) =>
    / das /i.test(text) ? { firstTime: { value, side: 'after' } } : undefined,
  ),
  part('around at <times>', announced),
  part('at around <times>', announced),
  // Nothing but a time of day follows "a" in "a medianoche" and "a 15:30".
  part('to|for|on|in <times>', (list, match) =>
    list.items.some(({ start }) => start.isBare) ||
    isCount(match) ||
    (!match.has('to') && /^\d+ ?h/.test(list.items[0]?.start.words ?? ''))
      ? undefined
      : { times: list },
  ),
  part('at <number> <number>', (hour, { value, digits }, match) => {
    const isMinute = digits?.length === 2 && value >= 15 && value < 60 && value % 5 === 0 && match.endsText;
    const start = isMinute ? hourOf(hour, value, match) : undefined;
    return start && { times: one({ start: { ...start, words: `${hour.value}:${value}` } }) };
  }),
];

const PARTS_OF_DAY: readonly Rule[] = [
  partsOfDay('<partsOfDay> ,? and|or|, es:inPart|of <partOfDay>', ({ items, isChoice }, value, match) =>
    items.length < 4 ? { items: [...items, value], isChoice: isChoice || match.has('or') } : undefined,
  ),
  part('early|late? es:inPart|of <partsOfDay> early|late?', (list) =>
    list.items[0]?.isOccasion ? undefined : { partsOfDay: list },
  ),
  part('of|for|es:inPart? <which> <partOfDay>', (which, partOfDay, { text }) =>
    partOfDay.isOccasion || which !== 'this'
      ? undefined
      : // The small hours of "esta madrugada" are those of the coming night.
        {
          days: one({ kind: 'relative', days: STEPS_AHEAD[which] }),
          partsOfDay: one({ ...partOfDay, isNight: partOfDay.isNight ?? partOfDay.hour < 5, words: text }),
        },
  ),
  part('<length> before|after of? <event>', (lead, event, match) =>
    match.has('before') && isWithinDay(lead) ? { lead, event } : undefined,
  ),
  part('to|on <event>', (event) => ({ event })),
];

export const CLOCK_RULES: readonly Rule[] = [...NUMBERS, ...LENGTHS, ...CLOCKS, ...PARTS_OF_DAY];
