// Reads the parameters of a reminder that come as words.

import { capitalize } from '../../../shared/text.ts';
import { formatHourMinute } from '../../../shared/wall-clock.ts';
import { DEFAULT_TIME_OF_DAY_MS } from '../../engine/reminders/edit.ts';
import { parseRrule } from '../../engine/reminders/rrule.ts';
import { findRuleInText } from '../../engine/reminders/rule-words.ts';
import { findNamedDate } from '../../engine/sky/named-dates.ts';
import type { TypedTime } from '../../engine/time-reader/parse.ts';
import { describeHourGuess, readingsOfHours } from '../../engine/time-reader/resolve.ts';
import { inField, InputError, quote } from '../../util/errors.ts';
import type { Context } from '../context.ts';
import { parseTimeParameter, toLocationInput } from '../readers.ts';
import type { ReminderFields } from './edit.ts';

export type ReminderInput = Omit<ReminderFields, 'time' | 'rule'> & {
  readonly text?: string;
  readonly time?: string;
  readonly rrule?: string | null;
};

const NINE = formatHourMinute(DEFAULT_TIME_OF_DAY_MS);
const NO_TIME_NOTE = `With no time given, ${NINE} is taken.`;

/** In a sentence, "at 3" is in the afternoon and "tomorrow" is not at midnight. */
function asSpoken(typed: TypedTime): TypedTime {
  const [hours, other] = readingsOfHours(typed);
  if (!hours && typed.day)
    return {
      ...typed,
      hours: { startMs: DEFAULT_TIME_OF_DAY_MS, isOpen: false },
      notes: [...typed.notes, NO_TIME_NOTE],
    };
  if (!hours || !other) return typed;
  return { ...typed, hours, notes: [...typed.notes, describeHourGuess(hours, other)] };
}

function readTimeWords(text: string, isSpoken: boolean, context: Context): ReminderFields {
  const found = findRuleInText(text);
  if (!found) {
    const time = parseTimeParameter(text, context);
    return { time: isSpoken ? asSpoken(time) : time };
  }
  const { repeat, parts, note, untilText, lasts, rest } = found;
  const hasTime = /\d|noon|midday|midnight|morning|evening|night|eod|tomorrow|day\b/i.test(rest);
  const time = asSpoken(parseTimeParameter(hasTime ? rest : `${NINE} ${rest}`, context));
  const notes = [note ?? [], hasTime ? [] : NO_TIME_NOTE, time.notes].flat();
  const until = untilText === undefined ? undefined : parseTimeParameter(untilText, context);
  const needsRule = !repeat || (until ?? lasts ?? parts.COUNT) !== undefined;
  if (repeat === 'work_days' && parts.COUNT)
    throw new InputError('invalid_rule', 'Work days cannot be counted in advance. End them on a date, with "until".');
  return { time: { ...time, notes }, repeat, rule: needsRule ? { parts, until, lasts } : null };
}

/** A time starts with one of these. Without that, "call Jordan at 3pm" would be a time in Jordan. */
const STARTS_A_TIME =
  /^(?:[+\d]|(?:at|in|on|by|every|each|next|this|last|first|second|third|fourth|the|today|tonight|tomorrow|noon|midnight|sol|half|daily|(?:bi)?weekly|fortnightly|monthly|quarterly|yearly|annually|week(?:day|end)s|workdays|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?s?|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b)/i;
const MAX_TIME_WORDS = 20;
const MAX_NAME_WORDS = 8;

/** Reads "of Passover", "every full moon" or "call Ana on Easter Sunday", where the name ends the sentence. */
function readNamedDate(words: readonly string[]): ReminderFields | undefined {
  for (const start of [...words.keys()].slice(-MAX_NAME_WORDS)) {
    const [, link = '', name = ''] =
      /^((?:(?:of|about|on|at|every|each) )*)(.*)$/i.exec(words.slice(start).join(' ')) ?? [];
    const named = start === 0 || link ? findNamedDate(name) : undefined;
    // In "tomorrow, ask about Easter" the name is only the subject.
    if (!named || (start > 0 && !/^(?:on|at|every|each) /i.test(link))) continue;
    const title = words
      .slice(0, start)
      .join(' ')
      .replace(/^(?:to|of|about) /i, '');
    return {
      title: title || capitalize(named.name),
      calendarDay: name,
      repeat: /every|each/i.test(link) ? 'always' : undefined,
    };
  }
  return undefined;
}

/** Splits "tea in 20 min" or "tomorrow 9am call Bob". The longest run of words that is a time wins. */
function readSentence(text: string, context: Context): ReminderFields {
  const words = text
    .replace(/^\s*(?:please )?(?:remind(?: me)?|reminder:?|timer(?: for)?)(?: |$)/i, '')
    .split(/\s+/)
    .filter(Boolean);
  const named = readNamedDate(words);
  if (named) return named;

  for (let length = Math.min(words.length, MAX_TIME_WORDS); length > 0; length--) {
    const starts = [...words.keys()].slice(0, words.length - length + 1);
    for (const start of new Set([words.length - length, ...starts])) {
      const timeWords = words.slice(start, start + length);
      const titleWords = [...words.slice(0, start), ...words.slice(start + length)];
      // A number by itself, as in "buy 2 eggs", is no time.
      if (!STARTS_A_TIME.test(timeWords[0] ?? '') || /^\d+$/.test(timeWords.join(' '))) continue;
      // The reader passes over such words, but at the end they belong to the title.
      if (
        titleWords.length > start &&
        /^(?:about|the|this|my|of|from|at|on|in|by|around)$/i.test(timeWords.at(-1) ?? '')
      )
        continue;
      try {
        const fields = readTimeWords(timeWords.join(' '), true, context);
        const title = titleWords.join(' ').replace(/^(?:to|of|about|that) |^[:,–-] |[ :,–-]+$/gi, '');
        // "Every hour" must not become a title beside a time that comes once.
        if (/\b(?:every|each|until)\b/i.test(title) && fields.rule === undefined)
          throw new InputError(
            'invalid_rule',
            `The repeat in ${quote(text)} is not understood. Try every Tuesday 10:00, or monthly on the 15th.`,
          );
        return { ...fields, title: title || (fields.time?.shift ? 'Timer' : 'Reminder') };
      } catch (error) {
        if (!(error instanceof InputError) || /^(?:impossible_|ambiguous_date|invalid_rule)/.test(error.code))
          throw error;
        if (error.code === 'unknown_place' && start + length === words.length) throw error;
      }
    }
  }
  throw new InputError(
    'invalid_time',
    `${quote(text)} does not say when. Try tea in 20 min, or call Ana tomorrow 9am.`,
  );
}

/** Reads `text`, `time` and `rrule`. A zone or a place in the words, as in `3pm PST`, becomes the reminder's location. */
export function readReminderWords({ text, time, rrule, ...given }: ReminderInput, context: Context): ReminderFields {
  if (text !== undefined && time !== undefined)
    throw new InputError('conflicting_fields', 'text says when already, so leave time out.', 'time');
  let read: ReminderFields = {};
  if (text !== undefined) read = inField('text', () => readSentence(text, context));
  if (time !== undefined) read = inField('time', () => readTimeWords(time, false, context));
  if (rrule && read.rule !== undefined)
    throw new InputError('conflicting_fields', 'The words give a repeat already, so leave rrule out.', 'rrule');
  if (given.repeat === 'once' && (rrule ?? read.rule ?? read.repeat))
    throw new InputError('conflicting_fields', 'A reminder with a rule repeats, so leave repeat out.', 'repeat');
  const ruleGiven = typeof rrule === 'string' ? { parts: inField('rrule', () => parseRrule(rrule)) } : rrule;
  const rule = read.rule === undefined ? ruleGiven : read.rule;
  const named = read.time?.place?.reading.place.location;
  return {
    ...given,
    title: given.title ?? read.title,
    time: read.time,
    calendarDay: read.calendarDay ?? given.calendarDay,
    repeat: read.repeat ?? given.repeat,
    location: named ? toLocationInput(named) : given.location,
    rule,
  };
}
