// Puts the engine's messages into sentences.
import { IntlMessageFormat } from 'intl-messageformat';
import type { TimeStyle } from '../../shared/time-style.ts';
import { DAY_MS } from '../../shared/units.ts';
import { ENGLISH, formatClockTime, wallClock } from '../../shared/wall-clock.ts';
import { memoize } from '../util/memo.ts';
import type { Message, MessageValue } from '../util/message.ts';

const formatOf = memoize((english: string) => new IntlMessageFormat(english, ENGLISH.locale));

function written(value: MessageValue, { hours, dateOrder }: TimeStyle): string | number {
  if (typeof value !== 'object') return value;
  if ('timeOfDayMs' in value) return formatClockTime(value.timeOfDayMs, hours);
  return wallClock(value.day * DAY_MS).toFormat(dateOrder === 'dmy' ? 'd LLLL yyyy' : 'LLLL d, yyyy');
}

export function say({ english, values }: Message, style: TimeStyle): string {
  const entries = Object.entries(values).map(([name, value]) => [name, written(value, style)] as const);
  return formatOf(english).format<string>(Object.fromEntries(entries)) as string;
}

/** Returns the notes of a reply, each once, with the id of each at the same position. */
export function sayNotes(messages: readonly Message[], style: TimeStyle): { notes: string[]; noteIds: string[] } {
  const idsBySentence = new Map(messages.map((each) => [say(each, style), each.id]));
  return { notes: [...idsBySentence.keys()], noteIds: [...idsBySentence.values()] };
}
