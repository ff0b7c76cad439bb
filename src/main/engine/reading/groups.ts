// Parts that stand together and fill different slots make one group, such as "Friday, 3pm".
import { msgWithId, type Note } from '../../../shared/message.ts';
import { combineDays, isWithinDay, one, weekdaysOf } from './day-algebra.ts';
import { inYear } from './rules/days.ts';
import type { Part, Scan } from './scan.ts';
import { areNeighbours, isAfterNoun, isAttribute, isBeforeNoun, roleAt, roleBefore } from './surroundings.ts';
import { textOf, type Run } from './tokens.ts';
import type { Day, List, Repeat, Slots } from './values.ts';

export interface Group extends Run {
  readonly slots: Slots;
  readonly parts: readonly Part[];
}

function mergeRepeats(a: Repeat, b: Repeat): Repeat | undefined {
  const [finer, coarser] = b.unit === 'hours' || b.unit === 'minutes' ? [b, a] : [a, b];
  if (a.days && b.days) return undefined;
  const isFrequent = finer.unit === 'hours' || finer.unit === 'minutes';
  // "Every hour every day" and "every hour every weekday" are hourly.
  if (isFrequent && (coarser.interval ?? 1) === 1 && coarser.unit === 'days')
    return { ...finer, days: a.days ?? b.days };
  if (isFrequent && (coarser.interval ?? 1) === 1 && coarser.unit === 'weekdays')
    return { ...finer, days: [{ kind: 'weekday', weekday: 0, through: 4 }] };
  if (a.unit && b.unit && (a.unit !== b.unit || (a.interval ?? 1) !== (b.interval ?? 1))) return undefined;
  return {
    unit: a.unit ?? b.unit,
    interval: Math.max(a.interval ?? 1, b.interval ?? 1),
    days: a.days ?? b.days,
    timesEach: a.timesEach ?? b.timesEach,
  };
}

/** Beside other days, "from 1 to 25 March" says when they start and end. */
export function asBounds({ items: [only, ...more] }: List<Day>): Slots | undefined {
  if (only?.kind !== 'range' || more.length > 0 || weekdaysOf([only])) return undefined;
  return { firstDay: { value: only.first, side: 'from' }, lastDay: { value: only.last, side: 'through' } };
}

/** "In 20 min" is a whole time, and so is a stamp. */
const isExact = ({ stampMs, shift }: Slots): boolean =>
  stampMs !== undefined ||
  (shift !== undefined && (isWithinDay(shift) || (shift.hours ?? shift.minutes) !== undefined));
const hasDayOrTime = ({ days, times, partsOfDay }: Slots): boolean => (days ?? times ?? partsOfDay) !== undefined;

/** "Friday in two weeks" is a day, but "tomorrow in two weeks" is none. */
const clash = (a: Slots, b: Slots): boolean =>
  (isExact(a) && hasDayOrTime(b)) || (a.shift !== undefined && b.days !== undefined && !weekdaysOf(b.days.items));

/** Returns what two sets of slots say together, or undefined if they contradict each other. */
export function mergeSlots(a: Slots, b: Slots): Slots | undefined {
  if (clash(a, b) || clash(b, a)) return undefined;
  const merged: Record<string, unknown> = { ...a };
  for (const [name, value] of Object.entries(b) as [keyof Slots, unknown][]) {
    if (value === undefined) continue;
    if (a[name] === undefined) merged[name] = value;
    else if (name === 'days' && a.days && b.days) merged.days = combineDays(a.days, b.days);
    else if (name === 'repeat' && a.repeat && b.repeat) merged.repeat = mergeRepeats(a.repeat, b.repeat);
    else if (name === 'except') merged.except = [...(a.except ?? []), ...(b.except ?? [])];
    else return undefined;
    if (merged[name] === undefined) return undefined;
  }
  return merged;
}

/** Days that stand apart are different days, unless one is the week or the month of the other. */
export function haveOwnDays(scan: Scan, a: Group, b: Group): boolean {
  const isOwn = [a, b].every(({ slots }) => slots.days && slots.days.items[0]?.kind !== 'period');
  return isOwn && !areNeighbours(scan, a, b);
}

export function joinGroups(a: Group, b: Group, slots = mergeSlots(a.slots, b.slots)): Group | undefined {
  const parts = [...a.parts, ...b.parts].sort((first, second) => first.from - second.from);
  return slots && { slots, parts, from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) };
}

export const groupOf = (part: Part): Group => ({ from: part.from, to: part.to, slots: part.slots, parts: [part] });

export const isBareTime = ({ times }: Slots): boolean =>
  times?.items.every(({ start, end = start }) => start.isBare && end.isBare) === true;

export const guessedAs = (scan: Scan, run: Run, slots: Slots): Note =>
  slots.times
    ? msgWithId('reading.number_as_time', 'Reading “{words}” as a time of day.', { words: textOf(scan.text, run) })
    : msgWithId('reading.word_as_day', 'Reading “{words}” as a day.', { words: textOf(scan.text, run) });

/** The year of `Wed Jul 15 14:00:00 2026` stands apart from its date, and has the look of a time. */
function asYear(scan: Scan, part: Part): Part | undefined {
  const year = scan.chart.at(part.from, '<year>').find(({ to }) => to === part.to);
  return year && { ...part, slots: { days: one(inYear(year.value as number)) } };
}

/** "Sat" and "sun" are days unless the words around them make them a verb or a noun. */
function reconsidered(scan: Scan, part: Part): Part {
  const [day] = part.slots.days?.items ?? [];
  const isHemmed =
    isBeforeNoun(scan, part) || (['determiner', 'pronoun'] as const).some((role) => roleBefore(scan, part.from, role));
  return part.isWeak && day?.kind === 'weekday' && !isHemmed ? { ...part, isWeak: false } : part;
}

/** Tells whether a weak part may join the group beside it. */
function mayJoin(scan: Scan, part: Part, group: Group): boolean {
  const { slots } = part;
  if (!areNeighbours(scan, part, group) || slots.stampMs !== undefined || slots.length) return false;
  if (slots.event)
    return slots.event.startsWith('sun') && !group.slots.times && !isAfterNoun(scan, part) && !isBeforeNoun(scan, part);
  const isAhead = part.from < group.from;
  const [day] = slots.days?.items ?? [];
  // "Movie night Friday" and "tomorrow morning run" name an event, and "call April tomorrow" a person.
  if (slots.partsOfDay?.items[0]?.isOccasion) return !group.slots.times;
  if (slots.partsOfDay) return !(group.slots.times && (isAhead ? isAfterNoun(scan, part) : isBeforeNoun(scan, part)));
  if (day?.kind === 'period') return group.slots.days !== undefined && !(group.slots.repeat && isAhead);
  if (day?.kind === 'named') return !isAfterNoun(scan, part) && !isBeforeNoun(scan, part);
  return !(isAhead && slots.times && roleBefore(scan, part.from, 'determiner'));
}

function withWeakPart(scan: Scan, group: Group, part: Part): Group | undefined {
  const year = asYear(scan, part);
  const zone = roleBefore(scan, part.from, 'zoneName');
  if (year && zone?.from === group.to && group.slots.days) return joinGroups(group, groupOf(year));
  if (!mayJoin(scan, part, group)) return undefined;
  const asTyped = joinGroups(group, groupOf({ ...part, isWeak: true }));
  return asTyped ?? (year && group.slots.days && joinGroups(group, groupOf(year)));
}

/** Returns the groups in the order of the text. Weak parts that found no group are left out. */
export function groupParts(scan: Scan, given: readonly Part[]): Group[] {
  const parts = given.map((part) => reconsidered(scan, part));
  const groups: Group[] = [];
  for (const part of parts.filter(({ isWeak }) => !isWeak)) {
    const last = groups.at(-1);
    const isApart =
      !last ||
      !areNeighbours(scan, last, part) ||
      // In "tomorrow at 9 until Friday at 5" Friday is not tomorrow's weekday.
      (last.slots.days && part.slots.days && roleAt(scan, part.from, 'until')) ||
      isAttribute(scan, part) ||
      last.parts.some((each) => isAttribute(scan, each));
    const joined = isApart ? undefined : joinGroups(last, groupOf(part));
    if (joined) groups[groups.length - 1] = joined;
    else groups.push(groupOf(part));
  }

  const join = (part: Part): boolean => {
    const next = groups.findIndex(({ to }) => to > part.from);
    const beside = next < 0 ? [groups.length - 1] : [next - 1, next];
    return beside.some((position) => {
      const joined = groups[position] && withWeakPart(scan, groups[position], part);
      if (joined) groups[position] = joined;
      return joined !== undefined;
    });
  };
  // A part can reach its group through a later one, so the rest are tried again from the end.
  const followsTime = (part: Part): boolean =>
    /\d/.test(textOf(scan.text, part)) && groups.some(({ to }) => to === part.from);
  const weak = parts.filter((part) => part.isWeak && (!isAttribute(scan, part) || followsTime(part)));
  const apart = weak
    .filter((part) => !join(part))
    .reverse()
    .filter((part) => !join(part))
    .reverse();

  // Two weak parts speak for each other, as in "sat 9".
  for (const [position, part] of apart.entries()) {
    const next = apart[position + 1];
    const isPair =
      next &&
      part.slots.days?.items[0]?.kind !== 'period' &&
      part.from >= (groups.findLast(({ from }) => from < part.to)?.to ?? 0);
    const pair = isPair ? withWeakPart(scan, groupOf(part), next) : undefined;
    if (pair) groups.push(pair);
  }
  return groups.sort((a, b) => a.from - b.from);
}
