// Reads trips and leave: `in Lisbon next week`, `off 3–7 May`, or `Dec 22-24` alone.
import { msg, msgWithId, quoted, type Note } from '../../../shared/message.ts';
import { InputError } from '../../util/errors.ts';
import { describePlaceGuess, type FoundPlace } from '../places/found-place.ts';
import type { Gazetteer } from '../places/gazetteer.ts';
import { requireNamedPlace } from '../places/named-place.ts';
import { endsAt, readCell } from './cell.ts';
import type { Chart, Phrase } from './chart.ts';
import { combineDays, isWholeDays, TODAY } from './day-algebra.ts';
import { localDayOf } from './placing/days.ts';
import { frameFrom, frameOfDay, type Frame } from './placing/frame.ts';
import type { ScanOptions } from './scan.ts';
import { leftOut } from './times-in-text.ts';
import { textOf, type Run } from './tokens.ts';
import type { Day, Slots } from './values.ts';

/** Days count from 1970, and the last is included. Someone on holiday abroad is both off and in a place. */
export interface Absence {
  readonly first: number;
  readonly last: number;
  readonly isOff: boolean;
  readonly place?: FoundPlace;
}

export interface TypedAbsences {
  readonly absences: readonly Absence[];
  readonly notes: readonly Note[];
  /** Words such as "off" or "in Tokyo" say what the dates are. */
  readonly isExplicit: boolean;
}

interface Clause {
  when?: Slots;
  isOff?: boolean;
  placeText?: string;
}

const DAY_SLOTS = ['days', 'firstDay', 'lastDay', 'length', 'lengthAhead'];

const isOfDays = (slots: Slots): boolean =>
  Object.entries(slots).every(([name, value]) => value === undefined || DAY_SLOTS.includes(name)) &&
  [slots.length, slots.lengthAhead].every((length) => !length || isWholeDays(length));

/** Returns undefined if the two give different days, and so belong to two absences. */
function together(a: Slots, b: Slots): Slots | undefined {
  if (a.days && b.days) {
    const days = combineDays(a.days, b.days);
    return days && { ...a, ...b, days };
  }
  const [hasStart, hasEnd] = [
    (slots: Slots): unknown => slots.days ?? slots.firstDay,
    (slots: Slots): unknown => slots.lastDay ?? slots.length ?? slots.lengthAhead,
  ];
  return (hasStart(a) && hasStart(b)) || (hasEnd(a) && hasEnd(b)) ? undefined : { ...a, ...b };
}

/** Dates that stand alone, as the second do in "in Oslo 3 May; 9 June", are of the same kind as those before them. */
function clausesOf(items: readonly Clause[]): Clause[] {
  const clauses: Clause[] = [];
  for (const item of items) {
    const last = clauses.at(-1);
    const when = last?.when && item.when ? together(last.when, item.when) : item.when;
    const isComplete = last?.when && (last.isOff ?? last.placeText);
    const isTaken = item.when ? !when : isComplete || (item.placeText && last?.placeText);
    if (last && !isTaken) Object.assign(last, item, when && { when });
    else clauses.push({ ...item });
  }
  for (const [position, clause] of clauses.entries()) {
    const before = clauses[position - 1];
    // In "off next week in Oslo" the place belongs to what came before it.
    if (before && !clause.when && !(clause.placeText && before.placeText) && !(clause.isOff && before.isOff)) {
      Object.assign(before, clause);
      clauses.splice(position, 1);
    } else if (before && !(clause.isOff ?? clause.placeText)) {
      Object.assign(clause, { isOff: before.isOff, placeText: before.placeText });
    }
  }
  return clauses;
}

function stretchesOf(
  { days, firstDay, lastDay, length, lengthAhead }: Slots,
  frame: Frame,
  notes: Note[],
): [number, number][] {
  const place = (typed: Day, from: Frame): [number, number] => {
    const { day, lastDay: last = day, notes: own = [], otherDays } = localDayOf(typed, from);
    notes.push(...own);
    if (otherDays?.length && own.length === 0)
      notes.push(
        msgWithId('reading.one_of_days', 'That day could be read another way. Using {date}.', { date: { day } }),
      );
    // What is over of "this week" is not part of it.
    return [typed.kind === 'period' && last >= frame.today ? Math.max(day, frame.today) : day, last];
  };
  const by = length ?? lengthAhead;
  if (days && !lastDay && !by) return days.items.map((typed) => place(typed, frame));
  if (days && days.items.length > 1)
    throw new InputError(
      'invalid_date',
      msg('Give each absence its own dates, as in “in Lisbon next week” or “off 3–7 May”.'),
    );

  const [from, through] = place(days?.items[0] ?? firstDay?.value ?? TODAY, frame);
  const first = firstDay?.side === 'after' ? through + 1 : from;
  if (lastDay) {
    const [start, end] = place(lastDay.value, frameFrom(frame, first));
    // "Until next week" ends as that week starts, while "until Friday" takes Friday in.
    const endsBefore = lastDay.side === 'before' || (lastDay.side === 'until' && lastDay.value.kind === 'period');
    return [[first, endsBefore ? start - 1 : end]];
  }
  if (!by)
    throw new InputError('missing_field', msg('Say when it ends, as in “in Lisbon next week” or “off 3–7 May”.'));
  const { day } = localDayOf({ kind: 'offset', from: { kind: 'relative', days: first - frame.today }, by }, frame);
  return [[first, day - 1]];
}

/** Dates without a year that are over are meant for the next time round. */
function comingStretchesOf(when: Slots, today: number, notes: Note[]): [number, number][] {
  const isOver = (stretches: [number, number][]): boolean => stretches.every(([, last]) => last < today);
  const own: Note[] = [];
  const stretches = stretchesOf(when, frameOfDay(today), own);
  const coming = isOver(stretches) ? stretchesOf(when, frameFrom(frameOfDay(today), today), []) : undefined;
  if (!coming) notes.push(...own);
  else if (isOver(coming)) notes.push(msgWithId('reading.days_passed', 'Those days have passed.'));
  else
    notes.push(
      msgWithId('reading.days_next_year', 'Those days have just passed, so using the next time that they come.'),
    );
  return coming ?? stretches;
}

const notUnderstood = (text: string): InputError =>
  new InputError(
    'invalid_time',
    msg('{typed} was not understood. Trips and leave are whole days, as in “in Lisbon next week” or “off 3–7 May”.', {
      typed: quoted(text),
    }),
  );

function placeOf(text: string, gazetteer: Gazetteer, notes: Note[]): FoundPlace {
  const reading = requireNamedPlace(text, { saved: () => [], gazetteer: () => gazetteer });
  if (reading.isPartial) throw notUnderstood(text);
  if (reading.place.location.tz === undefined)
    throw new InputError('invalid_value', msg('A trip must be to a place on Earth.'));
  if (reading.isGuess) notes.push(describePlaceGuess(text, reading));
  return reading.place;
}

function itemOfPhrase(chart: Chart, phrase: Phrase, notes: Note[]): Clause[] {
  if (phrase.kind === 'role') return phrase.value === 'absent' ? [{ isOff: true }] : [];
  const when = phrase.value as Slots;
  if (when.place && Object.keys(when).length === 1) return [{ placeText: when.place.text }];
  if (!isOfDays(when) || when.days?.isChoice) throw notUnderstood(textOf(chart.text, phrase));
  const [day, other] = when.days?.items ?? [];
  if (day?.kind !== 'offset' || other) return [{ when }];
  // "For two weeks from 3 May" is those weeks, while "a week from Friday" is one day.
  if (endsAt(chart, phrase.from, 'for'))
    return [{ when: { firstDay: { value: day.from, side: 'from' }, length: day.by } }];
  notes.push(
    msgWithId('reading.one_day_off', 'Reading that as one day. For a stretch, write “for” before its length.'),
  );
  return [{ when }];
}

/** Other words name a place, and from "for" on they give a reason. Without "in" or "to", a place must be known by that name. */
function itemOfGap(chart: Chart, { from, to }: Run, gazetteer: Gazetteer, notes: Note[]): Clause[] {
  const isReason = endsAt(chart, from - Number(endsAt(chart, from, 'a')), 'for') && !endsAt(chart, from, 'visits');
  let end = isReason ? from : from + 1;
  while (end > from && end < to && chart.at(end, 'for').length === 0) end++;
  if (end < to) notes.push(leftOut([textOf(chart.text, { from: end, to })]));
  if (end === from) return [];
  const placeText = textOf(chart.text, { from, to: end });
  const isAnnounced = ['in', 'inPlace', 'to', 'at', 'on', 'visits'].some((role) => endsAt(chart, from, role));
  if (!isAnnounced && !gazetteer.isPlainName(placeText) && !(from === 0 && gazetteer.read(placeText)))
    throw notUnderstood(placeText);
  return [{ placeText }];
}

/** `today` is the date of the person who is away. */
export function readAbsences(
  typed: string,
  today: number,
  gazetteer: Gazetteer,
  options: ScanOptions = {},
): TypedAbsences {
  const fits = ({ kind, value, isWeak }: Phrase): boolean => kind === 'role' || !isWeak || !(value as Slots).times;
  const joiners = ['-', '&', 'is', 'in', 'inPlace', 'to', 'at', 'for'];
  const { chart, phrases, gaps } = readCell(typed, ['<part>', 'absent', 'visits'], fits, { ...options, joiners });
  const notes = phrases.flatMap((phrase) => phrase.notes);
  const items = [...phrases, ...gaps]
    .sort((a, b) => a.from - b.from)
    .flatMap((run) =>
      'kind' in run ? itemOfPhrase(chart, run as Phrase, notes) : itemOfGap(chart, run, gazetteer, notes),
    );
  const clauses = clausesOf(items);
  if (clauses.length === 0 || clauses.some(({ when }) => !when))
    throw new InputError('invalid_time', msg('Say on which days, as in “in Lisbon next week” or “off 3–7 May”.'));

  const absences = clauses.flatMap(({ when = {}, isOff, placeText }) => {
    const place = placeText === undefined ? undefined : placeOf(placeText, gazetteer, notes);
    return comingStretchesOf(when, today, notes).map(([first, last]) => {
      if (last < first) throw new InputError('out_of_range', msg('Those days end before they start.'));
      return { first, last, place, isOff: isOff ?? !place };
    });
  });
  const saysWhere = chart.text.tokens.some((_, at) =>
    ['in', 'inPlace', 'visits', 'absent'].some((role) => chart.at(at, role).length > 0),
  );
  return { absences, notes, isExplicit: saysWhere && clauses.every(({ isOff, placeText }) => isOff ?? placeText) };
}
