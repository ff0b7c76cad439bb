// What words and phrases can mean, in any language.
import type { BodyId } from '../bodies/catalog.ts';
import type { OtherCalendar } from '../recurrence/calendar-months.ts';
import type { PlaceReading } from '../places/found-place.ts';
import type { PlaceEvent } from '../reminders/trigger.ts';
import type { NamedDate } from '../sky/named-dates.ts';

export type DateOrder = 'dmy' | 'mdy';

export interface Numeral {
  readonly value: number;
  /** A whole number in figures keeps them, since 09 says more than 9 does. */
  readonly digits?: string;
}

/** A weekday is Monday to Friday. A work day follows the place's own week and holidays. */
export type Unit =
  'seconds' | 'minutes' | 'hours' | 'days' | 'weekdays' | 'workDays' | 'weeks' | 'months' | 'quarters' | 'years';

export type Length = Readonly<Partial<Record<Unit, number>>>;

export type Which = 'this' | 'next' | 'last' | 'after_next' | 'before_last';

export interface InYear {
  readonly year?: number;
  readonly yearsAhead?: number;
}

export interface DateDay extends InYear {
  readonly kind: 'date';
  /** "The 24th" has no month. */
  readonly month?: number;
  readonly day: number;
  readonly order?: DateOrder;
  /** Day and month could be the other way round, and the user's locale has decided. */
  readonly isSwappable?: boolean;
  readonly which?: Which;
}

export interface WeekDay {
  readonly kind: 'weekday';
  /** Weekdays count from 0, Monday. */
  readonly weekday: number;
  /** The weekend runs through Sunday. */
  readonly through?: number;
  readonly which?: Which;
  readonly isPlural?: boolean;
}

/** With no `ahead`, `month`, `year` or `around`, it is "the month": whichever one fits. */
export interface Period extends InYear {
  readonly kind: 'period';
  readonly unit: 'weeks' | 'months' | 'quarters' | 'years';
  readonly ahead?: number;
  /** A named month, or the first month of a named quarter. */
  readonly month?: number;
  readonly which?: Which;
  readonly around?: Day;
}

export interface NthDay {
  readonly kind: 'nth';
  /** A negative position counts from the end. */
  readonly position: number;
  readonly of: WeekDay | 'days' | 'weekdays' | 'workDays' | 'weeks';
  readonly period?: Period;
}

/** A holiday of the user's home, or a day of a cycle such as 4 Ajaw. */
export interface ListedDate {
  readonly kind: 'listed';
  readonly name: string;
  readonly isOfCycle?: true;
  /** Yields its days from one on. Days count from 1970. */
  readonly daysFrom: (day: number) => Iterable<number>;
}

export interface NamedDay extends InYear {
  readonly kind: 'named';
  readonly named: NamedDate | ListedDate;
  /** The words are kept, as "summer solstice" depends on the place. */
  readonly words: string;
  readonly which?: Which;
  /** The last day of a festival is meant. */
  readonly isEnd?: boolean;
}

export interface OtherMonth {
  readonly calendar: OtherCalendar;
  /** Months are numbered as in RFC 7529, where 5L is the leap month after the fifth. */
  readonly month: string;
}

export type Day =
  | DateDay
  | WeekDay
  | Period
  | NthDay
  | NamedDay
  | ({ readonly kind: 'other_calendar'; readonly day: number; readonly year?: number } & OtherMonth)
  | { readonly kind: 'number'; readonly day: number; readonly isSol: boolean }
  | { readonly kind: 'relative'; readonly days: number }
  | { readonly kind: 'offset'; readonly from: Day; readonly by: Length }
  /** The `count`th such weekday after a day, or before it if that is negative. */
  | { readonly kind: 'beside'; readonly from: Day; readonly weekday: WeekDay; readonly count: number }
  /** A weekday that was typed beside a day must agree with it. */
  | { readonly kind: 'checked'; readonly day: Day; readonly weekday: number }
  /** After "except", an "until" between two days is likelier to end the repeat. */
  | { readonly kind: 'range'; readonly first: Day; readonly last: Day; readonly isByUntil?: boolean };

export interface List<Item> {
  readonly items: readonly Item[];
  /** The items were joined by "or". */
  readonly isChoice?: boolean;
}

export interface PartOfDay {
  /** This hour is meant if no time is given. */
  readonly hour: number;
  readonly isNight?: boolean;
  /** "After lunch" is an occasion, which beside a clock's time is only part of the subject. */
  readonly isOccasion?: boolean;
  /** "Lunch" alone gives a message its hour, and a reminder its title. */
  readonly isMeal?: boolean;
  readonly words?: string;
}

export interface ClockTime {
  readonly ms: number;
  readonly words: string;
  /** It has no AM or PM and no leading zero, as in "at 3", so it may be meant as a time after noon. */
  readonly isOpen?: boolean;
  /** It is taken as written, as "8h" is, unless other words speak for the evening. */
  readonly mayBeEvening?: boolean;
  /** AM, PM or a word such as "noon" has settled the half of the day. */
  readonly hasHalf?: boolean;
  /** The word "midnight" may mean the start of a day or its end. */
  readonly isMidnight?: boolean;
  /** A plain number, or one such as 4.12, could be something else than a time. */
  readonly isBare?: boolean;
  readonly partOfDay?: PartOfDay;
}

export interface ClockRange {
  readonly start: ClockTime;
  readonly end?: ClockTime;
}

export interface Repeat {
  readonly unit?: Unit;
  readonly interval?: number;
  readonly days?: readonly Day[];
  /** "Twice a day" has 2. */
  readonly timesEach?: number;
}

export interface Edge<Value> {
  readonly value: Value;
  readonly side: 'from' | 'after' | 'until' | 'through' | 'before';
}

export interface TypedPlace {
  readonly text: string;
  readonly reading: PlaceReading;
}

/** Each part of a text fills some of these. Parts that fill different ones make one time together. */
export interface Slots {
  readonly stampMs?: number;
  /** A shift counts from now. */
  readonly shift?: Length;
  readonly days?: List<Day>;
  readonly times?: List<ClockRange>;
  readonly partsOfDay?: List<PartOfDay>;
  readonly length?: Length;
  /** "For the next 3 weeks" counts from now. */
  readonly lengthAhead?: Length;
  readonly place?: TypedPlace;
  readonly calendar?: OtherCalendar;
  readonly firstDay?: Edge<Day>;
  readonly lastDay?: Edge<Day>;
  readonly firstTime?: Edge<ClockTime>;
  readonly lastTime?: Edge<ClockTime>;
  readonly repeat?: Repeat;
  readonly rrule?: string;
  readonly count?: number;
  readonly except?: readonly Day[];
  readonly isOnWorkDays?: true;
  readonly exceptsHolidays?: true;
  readonly isInWorkHours?: true;
  readonly isOnTheHour?: true;
  /** "Same time tomorrow" keeps the present time of day. */
  readonly isSameTime?: true;
  /** Says what a month that lacks the day gets. */
  readonly shortMonths?: 'last_day' | 'none';
  readonly event?: PlaceEvent;
  readonly lead?: Length;
  readonly lightDelay?: true;
  readonly correlation?: number;
}

/** The kinds of phrase, by the names that rules give them. */
export interface Values {
  /** A word such as "of" has only its role, which a rule names without brackets. */
  role: string;
  number: Numeral;
  /** A numeral may be in characters that ordinary words have too, and so means nothing without its counter. */
  numeral: Numeral;
  fraction: number;
  ordinal: number;
  ordinals: readonly number[];
  year: number;
  month: number;
  otherMonth: OtherMonth;
  calendar: OtherCalendar;
  weekday: WeekDay;
  /** These are weekdays of one character each, which are days only in certain company. */
  daySigns: List<Day>;
  which: Which;
  unit: { readonly unit: Unit; readonly size: number };
  length: Length;
  dayNumber: number;
  named: NamedDay;
  /** A body has this kind under its name in another language than English. */
  body: BodyId;
  period: Period;
  day: Day;
  /** A stretch is a day or a range of days. */
  stretch: Day;
  days: List<Day>;
  meridiem: 'am' | 'pm';
  partOfDay: PartOfDay;
  partsOfDay: List<PartOfDay>;
  /** Minutes that are spoken before or after an hour, as a quarter is. */
  minutes: number;
  clock: ClockTime;
  hours: ClockRange;
  times: List<ClockRange>;
  event: PlaceEvent;
  frequency: number;
  repeat: Repeat;
  /** A part can stand by itself in a sentence. */
  part: Slots;
  /** An idiom, such as "good morning" or "room 101", only looks as if it bore on the time. */
  idiom: true;
}

export type Kind = keyof Values;
