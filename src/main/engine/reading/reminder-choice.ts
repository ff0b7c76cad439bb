// Chooses, among the times in a sentence, those that say when its reminder comes.
import { msg, msgWithId, type Note } from '../../../shared/message.ts';
import { HOUR_MS } from '../../../shared/units.ts';
import { isWithinDay, joinDays, MAX_LIST_LENGTH, one, weekdaysOf } from './day-algebra.ts';
import {
  asBounds,
  groupOf,
  groupParts,
  guessedAs,
  haveOwnDays,
  isBareTime,
  joinGroups,
  mergeSlots,
  type Group,
} from './groups.ts';
import { isOverruled, namesDay, namesTime } from './leftovers.ts';
import { type Part, type Scan } from './scan.ts';
import {
  areNeighbours,
  hasPreposition,
  isAfterNoun,
  isAttribute,
  isBeforeNoun,
  roleAt,
  roleBefore,
  rolesIn,
} from './surroundings.ts';
import { textOf, type Run } from './tokens.ts';
import { unreadRepeat } from './typed-rule.ts';
import type { Day, Slots } from './values.ts';

const firstDayOf = ({ days }: Slots): Day | undefined => days?.items[0];

/** In "Christmas presents" and "the weekly sync" the time says what the reminder is about. */
export function isSubject(scan: Scan, part: Part): boolean {
  if (hasPreposition(scan, part) && !roleAt(scan, part.to, 'possessive')) return false;
  // "10 minutes before my 3pm meeting" counts from 3pm.
  const owner = roleBefore(scan, part.from, 'determiner');
  if (part.slots.times && owner && scan.parts.some(({ to, slots }) => slots.lead && to === owner.from)) return false;
  const day = firstDayOf(part.slots);
  const isName = day?.kind === 'named' || (day?.kind === 'period' && day.ahead === undefined);
  const isMeal = part.isWeak && part.slots.partsOfDay?.items[0]?.isOccasion === true;
  return isMeal || isAttribute(scan, part) || (isName && isBeforeNoun(scan, part));
}

/** "Every day but Sunday" and "daily, not on Fridays" have an exception. */
function asException(scan: Scan, part: Part): Part {
  const days = part.slots.days?.items ?? (part.slots.repeat?.unit ? undefined : part.slots.repeat?.days);
  const not = roleBefore(scan, part.from, 'not');
  const word = roleBefore(scan, not?.from ?? part.from, 'but') ?? not;
  const followsPart = word && scan.parts.some((other) => other.to <= word.from && areNeighbours(scan, other, word));
  if (!word || !followsPart) return part;
  const repeats = scan.parts.some(
    (other) => other !== part && (other.slots.repeat ?? (weekdaysOf(other.slots.days?.items ?? [])?.length ?? 0) > 1),
  );
  // "Thursday, not Wednesday" only rules out what was not said anyway.
  const slots =
    days && repeats
      ? { except: days }
      : not &&
          !repeats &&
          !part.isWeak &&
          !part.slots.partsOfDay &&
          scan.parts.some((other) => other.to <= word.from && isOverruled(part.slots, other.slots))
        ? {}
        : undefined;
  return slots ? { ...part, from: word.from, slots, isWeak: false } : part;
}

/** "Bericht bis Freitag" is due on that day, where "täglich bis Freitag" ends on it. */
function asDeadline(scan: Scan, part: Part): Part {
  const { lastDay, ...rest } = part.slots;
  const isOnlyDay = scan.parts.every(({ slots }) => !namesDay(slots) && !slots.firstDay);
  return lastDay && isOnlyDay && roleAt(scan, part.from, 'deadline')
    ? { ...part, slots: { ...rest, days: one(lastDay.value) } }
    : part;
}

/** Beside other days, a range of dates says when they start and end. */
function merged(a: Slots, b: Slots): Slots | undefined {
  const [boundsA, boundsB] = [a, b].map(({ days }) => days && asBounds(days));
  return (
    mergeSlots(a, b) ??
    (boundsB && mergeSlots(a, { ...b, days: undefined, ...boundsB })) ??
    (boundsA && mergeSlots({ ...a, days: undefined, ...boundsA }, b))
  );
}

const sameTimes = (a: Slots, b: Slots): boolean =>
  JSON.stringify([a.times, a.partsOfDay], (key, value: unknown) => (key === 'words' ? undefined : value)) ===
  JSON.stringify([b.times, b.partsOfDay], (key, value: unknown) => (key === 'words' ? undefined : value));

/** Joins "Monday at 9 and Thursday at 9", or "every day at 8am and again at 8pm". */
function listed(a: Slots, b: Slots): Slots | undefined {
  const [daysA, daysB] = [a, b].map(({ days, repeat }) => days?.items ?? repeat?.days);
  if (daysA && daysB && a.repeat && b.repeat && (a.repeat.interval ?? 1) !== (b.repeat.interval ?? 1))
    throw unreadRepeat(msg('Those days repeat at different intervals. Set a reminder for each.'));
  if (daysA && daysB && (sameTimes(a, b) || !namesTime(a))) {
    const days = joinDays({ items: daysA }, { items: daysB }, false);
    return (
      days &&
      ((a.repeat?.days ?? b.repeat?.days)
        ? { ...b, ...a, days: undefined, repeat: { ...b.repeat, ...a.repeat, days: days.items } }
        : { ...b, ...a, days })
    );
  }
  if ((daysA && daysB) || !a.times || !b.times || a.times.items.length + b.times.items.length > MAX_LIST_LENGTH)
    return undefined;
  const parts = [a, b].flatMap(({ partsOfDay }) => partsOfDay?.items ?? []);
  const rest = mergeSlots(
    { ...a, times: undefined, partsOfDay: undefined },
    { ...b, times: undefined, partsOfDay: undefined },
  );
  return (
    rest && {
      ...rest,
      times: { items: [...a.times.items, ...b.times.items] },
      partsOfDay: parts.length > 0 ? { items: parts } : undefined,
    }
  );
}

export const isIntroduced = (scan: Scan, { from }: Run): boolean =>
  (['about', 'for', 'of'] as const).some((role) => roleBefore(scan, from, role)) ||
  roleAt(scan, from, 'about') !== undefined;

/** The group that says the most is the time. Of two alike, one with a preposition wins, and then the later one. */
function weightOf(scan: Scan, group: Group): number {
  const { slots, parts } = group;
  const isAdverb =
    slots.repeat !== undefined && parts.length === 1 && !hasPreposition(scan, group) && isBeforeNoun(scan, group);
  const isDay = namesDay(slots) || slots.firstDay !== undefined;
  const hasHour = namesTime(slots) && !(isBareTime(slots) && !isDay && isBeforeNoun(scan, group));
  const isOwn = !isIntroduced(scan, group) && !isAdverb;
  return (
    4 * Number(isDay) +
    4 * Number(hasHour) +
    3 * Number(isOwn) +
    Number(hasPreposition(scan, group)) +
    Number(slots.repeat !== undefined && !isAdverb) * 2
  );
}

export interface Choice {
  readonly group: Group;
  readonly links: readonly Run[];
  readonly notes: readonly Note[];
}

function withOther(scan: Scan, choice: Choice, other: Group): Choice {
  const { group, links, notes } = choice;
  const { slots } = other;
  const [first, second] = other.from < group.from ? [other, group] : [group, other];
  const gap = { from: first.to, to: second.from };
  const [and] = rolesIn(scan, gap, 'and');
  const isListed = and !== undefined && areNeighbours(scan, first, and) && areNeighbours(scan, and, second);
  const isBeside = isListed || group.parts.some((part) => areNeighbours(scan, part, other));
  const isAdverb =
    slots.repeat !== undefined && other.parts.length === 1 && !hasPreposition(scan, other) && isBeforeNoun(scan, other);
  const isOneOff =
    group.slots.shift !== undefined || (group.slots.days !== undefined && !weekdaysOf(group.slots.days.items));
  const isAside =
    (isIntroduced(scan, other) && !isBeside && namesDay(slots) && !slots.repeat) || (isAdverb && isOneOff);
  const isOccasion = slots.partsOfDay?.items[0]?.isOccasion && !namesDay(slots) && group.slots.times;
  // In "plan Friday drinks" the day may say which drinks.
  const isInTitle =
    !isBeside &&
    other.parts.length === 1 &&
    slots.days !== undefined &&
    !hasPreposition(scan, other) &&
    other.from > 0 &&
    isAfterNoun(scan, other) &&
    isBeforeNoun(scan, other);
  if (isAside || isOccasion || (isInTitle && namesDay(group.slots))) return choice;

  const together =
    (isListed || (isBeside && first.slots.times && second.slots.times)
      ? listed(first.slots, second.slots)
      : undefined) ??
    (haveOwnDays(scan, first, second) && !group.slots.repeat && !slots.repeat
      ? undefined
      : merged(first.slots, second.slots));
  if (!together && isListed && (namesTime(first.slots) || namesTime(second.slots)))
    throw unreadRepeat(msg('One reminder has the same times on each of its days. Set a reminder for each.'));
  if (!together) return choice;
  const asRepeat = isAdverb
    ? [msgWithId('reading.word_as_repeat', 'Reading “{words}” as a repeat.', { words: textOf(scan.text, other) })]
    : [];
  return {
    group: joinGroups(group, other, together) as Group,
    links: isListed ? [...links, and] : links,
    notes: [...notes, ...asRepeat, ...(isInTitle ? [guessedAs(scan, other, slots)] : [])],
  };
}

/** With no other time, a length is a timer. "2h" is one too, though it could be two in the night. */
function timerIn(scan: Scan, parts: readonly Part[], groups: readonly Group[]): Group | undefined {
  const [only, other] = groups.flatMap((group) => group.parts);
  const hours =
    only && !other && (only.slots.times?.items[0]?.start.ms ?? Infinity) < 7 * HOUR_MS
      ? scan.chart.at(only.from, '<length>').find(({ to }) => to === only.to)
      : undefined;
  if (only && hours) return groupOf({ ...only, slots: { shift: hours.value as Slots['shift'] } });
  if (
    groups.some(({ slots }) => namesDay(slots) || namesTime(slots) || slots.firstDay || slots.lastDay || slots.lastTime)
  )
    return undefined;
  const lengths = parts.filter(
    ({ slots, isWeak, from, to }) => slots.length && (!isWeak || from === 0) && !roleAt(scan, to, 'after'),
  );
  const timer = lengths.findLast((part) => !isBeforeNoun(scan, part)) ?? lengths.at(-1);
  return timer && groupOf({ ...timer, slots: { shift: timer.slots.length } });
}

export function choose(scan: Scan, isSpoken: boolean): (Choice & { isTimer: boolean }) | undefined {
  const parts = scan.parts
    .map((part) => asException(scan, asDeadline(scan, part)))
    .filter((part) => !isSubject(scan, part));
  const repeats = parts.flatMap(({ slots }) => slots.repeat ?? (slots.rrule ? {} : []));
  const isFrequent = repeats.some(({ unit }) => unit === 'hours' || unit === 'minutes');
  const hasSetDay = parts.some(
    ({ slots: { days, shift } }) => shift ?? (days && !weekdaysOf(days.items) && days.items[0]?.kind !== 'nth'),
  );
  // In "run for 20 min every day" the length is part of the task.
  const endsRepeat = (part: Part): boolean =>
    (roleAt(scan, part.from, 'for') ?? rolesIn(scan, part, 'long')[0]) !== undefined &&
    (isWithinDay(part.slots.length ?? {})
      ? isFrequent
      : repeats.length > 0 ||
        (!hasSetDay &&
          parts.some((other) => other.to <= part.from && !other.slots.length && areNeighbours(scan, other, part))));
  const isCount = (part: Part): boolean =>
    (part.slots.count ?? 1) > 1 && repeats.length === 0 && isAfterNoun(scan, part);
  const groups = groupParts(
    scan,
    parts.filter((part) => (!part.slots.length || endsRepeat(part)) && !isCount(part)),
  );
  const timer = isSpoken || groups.length === 0 ? timerIn(scan, parts, groups) : undefined;
  if (timer) return { group: timer, links: [], notes: [], isTimer: true };

  // A weak part is a time by itself only with no words around it, or as an ordinal in figures.
  const lone = parts.find((part) => part.isWeak && (namesDay(part.slots) || namesTime(part.slots)));
  const isAlone =
    lone &&
    (!isSpoken ||
      ((!isBeforeNoun(scan, lone) || firstDayOf(lone.slots)?.kind === 'weekday') &&
        !lone.slots.times &&
        firstDayOf(lone.slots)?.kind !== 'period' &&
        (lone.to === scan.text.tokens.length || lone.from === 0)));
  const all = groups.length === 0 && lone && isAlone ? [groupOf(lone)] : groups;
  const [main, ...others] = all.toReversed().sort((a, b) => weightOf(scan, b) - weightOf(scan, a));
  if (!main) return undefined;
  const nearestFirst = others.sort((a, b) => Math.abs(a.from - main.from) - Math.abs(b.from - main.from));
  return {
    ...nearestFirst.reduce((choice: Choice, other) => withOther(scan, choice, other), {
      group: main,
      links: [],
      notes: [],
    }),
    isTimer: false,
  };
}
