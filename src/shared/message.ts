// What code has to tell a person, as plain data. Only the edge puts it into words, in the reader's language and style.
import type { DateForm } from './time-style.ts';

export interface Message {
  /** The English text is in ICU's message format. As in gettext, it is the message's key unless that has an id. */
  readonly english: string;
  readonly id?: string;
  readonly values?: MessageValues;
}

/** `and` and `or` make a list in words. The others put their own mark between the items. */
export type Joiner = 'and' | 'or' | 'comma' | 'semicolon' | 'dot' | 'sentences';

/** These names come from data. One that a language's table lacks is shown as it is. */
export const NAME_KINDS = ['place', 'holiday'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

/** A catalogue's entry for a name has the one that is shown, and after each bar another that can be typed. */
export const spellingsIn = (entry: string): string[] => entry.split(/\s*\|\s*/);

export type Sayable =
  | Message
  | { readonly timeOfDayMs: number }
  /** A day counts from 1970. */
  | { readonly day: number; readonly form?: DateForm }
  /** This is a date with its time of day, as a clock reads them. */
  | { readonly localMs: number; readonly form?: DateForm }
  | { readonly weekday: number; readonly form: 'weekday' | 'shortWeekday' }
  | { readonly lengthMs: number }
  | { readonly list: readonly MessageValue[]; readonly joiner: Joiner }
  | { readonly name: string; readonly kind: NameKind; readonly tz?: string }
  | { readonly quoted: string }
  | { readonly capitalized: MessageValue };

/** Text is shown as it is, so it is for what users wrote and for codes, and never for our own words. */
export type MessageValue = string | number | Sayable;
export type MessageValues = Readonly<Record<string, MessageValue>>;

/** `english` has to be a literal, since `npm run messages` reads it from the source. */
export function msg(english: string, values?: MessageValues): Message {
  return { english, values };
}

/** A message needs an id if programs or stored rows go by it, or if its English has another meaning elsewhere. */
export function msgWithId(id: string, english: string, values?: MessageValues): Message & { readonly id: string } {
  return { id, english, values };
}

export type Note = ReturnType<typeof msgWithId>;

export const keyOf = ({ id, english }: Message): string => id ?? english;

export const listOf = (list: readonly MessageValue[], joiner: Joiner = 'and'): Sayable => ({ list, joiner });

/** Puts whole sentences one after another, and leaves out those that are missing. */
export function sentences(...list: readonly (MessageValue | undefined | false)[]): Sayable {
  return listOf(
    list.filter((each) => each !== undefined && each !== false),
    'sentences',
  );
}

/** Ends a phrase with the language's full stop. */
export const asSentence = (phrase: MessageValue): Message => msg('{phrase}.', { phrase });

/** Weekdays count from 0, Monday. */
export const weekdayNamed = (weekday: number, form: 'weekday' | 'shortWeekday' = 'weekday'): Sayable => ({
  weekday,
  form,
});

/** Months count from 1, January. */
export const monthNamed = (month: number): Sayable => ({ day: (month - 1) * 31, form: 'month' });

/** Takes the English name of a city, a region, a country, a body or a site. Its zone tells it from its namesakes. */
export const placeNamed = (name: string, tz?: string): Sayable => ({ name, kind: 'place', tz });

/** Takes the English name of a public holiday, a festival or a kind of sky event. */
export const holidayNamed = (name: string): Sayable => ({ name, kind: 'holiday' });

const MAX_QUOTE_LENGTH = 60;

/** Quotes a user's text inside a message, cut so that the message stays a sentence. */
export function quoted(text: string): Sayable {
  return { quoted: text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text };
}
