// Weighs what a text in the one box can mean, and puts first what Enter should do.
import {
  asSentence,
  listOf,
  msg,
  msgWithId,
  sentences,
  type MessageValue,
  type Note,
  type Sayable,
} from '../../../shared/message.ts';
import type { TimeStyle } from '../../../shared/time-style.ts';
import { DAY_MS, SECOND_MS } from '../../../shared/units.ts';
import { formatInstant } from '../../../shared/wall-clock.ts';
import type { Context } from '../../app/context.ts';
import { homePlace } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import { readingOptions, type ReadingChoices } from '../../app/readers.ts';
import { editReminder, timeNotes } from '../../app/reminders/edit.ts';
import { fieldsFromReading } from '../../app/reminders/from-words.ts';
import { placeOfReminder } from '../../app/reminders/places.ts';
import { say, sayNotes, speakerFor } from '../../app/say.ts';
import { knownSpacecraftNames } from '../../app/spacecraft.ts';
import { timeStyle } from '../../app/time-style.ts';
import { placesInLine, placeTimes, savedPlaces, type PlacedTimes } from '../../app/times.ts';
import { writingFor } from '../../app/writing.ts';
import { matchSpacecraft, type SpacecraftName } from '../../engine/bodies/spacecraft-names.ts';
import type { Place } from '../../engine/places/place.ts';
import { chatLine, describeMoment } from '../../engine/reading/placing/describe.ts';
import type { Moment } from '../../engine/reading/placing/moments.ts';
import {
  asksForRemoval,
  hasSureTime,
  isMeantAsReminder,
  isWholeTimeWord,
  looksLikeMessage,
  mayNamePerson,
} from '../../engine/reading/intent.ts';
import { asksSomething, questionIn, weightyWords, type Question } from '../../engine/reading/questions.ts';
import { readReminder, type TypedReminder } from '../../engine/reading/reminder-in-text.ts';
import { scan, type Scan } from '../../engine/reading/scan.ts';
import { spacecraftQuestionIn } from '../../engine/reading/spacecraft-in-text.ts';
import { requestAt } from '../../engine/reading/title.ts';
import { leftOut, readTimes, type ReadingOptions, type TimesInText } from '../../engine/reading/times-in-text.ts';
import { isUnspaced, spanOf, type Span } from '../../engine/reading/tokens.ts';
import { describeTrigger } from '../../engine/reminders/describe.ts';
import { upcoming } from '../../engine/reminders/trigger.ts';
import { delayInWords, timeUntil } from '../../engine/time/format.ts';
import { attempt, InputError, unlessRefused } from '../../util/errors.ts';
import { foldName } from '../../util/names.ts';
import { presentSpacecraft } from '../clocks/spacecraft.ts';
import { presentPlace } from '../locations/found-places.ts';
import { aboutTime, dateInCalendar, lightDelay, timeSomewhere, type Answer } from './answers.ts';
import { changesFor } from './change-readings.ts';
import type { TextReading } from './fields.ts';
import { placesFor } from './place-readings.ts';
import { roleAt, roleBefore } from '../../engine/reading/surroundings.ts';
import { namedDate } from './named-dates.ts';

const MAX_TIMES = 6;
const MAX_SPACECRAFT = 4;
const MAX_ALTERNATIVES = 2;
const DATES_SHOWN = 5;
const DAYS_WITHOUT_YEAR = 300;

const NOTHING_FOUND = msg(
  'Nothing by that name. Try a larger city nearby, an offset such as UTC+5:45, or a time such as 6pm or 6 min.',
);
const ONLY_ADDS = msg('The box deletes nothing. To remove a clock or a reminder, open it in its list.');
const NO_ANSWER = msg(
  'Orrery cannot answer that. Ask for the time somewhere, a light delay, a festival or an eclipse, or a date in another calendar.',
);

const succeeded = <Result>(result: Result | InputError): Result | undefined =>
  result instanceof InputError ? undefined : result;

interface Times {
  readonly read: TimesInText;
  readonly placed: PlacedTimes;
}

interface Outcome {
  readonly readings: TextReading[];
  readonly problem?: MessageValue;
}

export class TextReader {
  readonly #text: string;
  readonly #context: Context;
  readonly #options: ReadingOptions;
  readonly #style: TimeStyle;
  readonly #home: Place;

  constructor(text: string, choices: ReadingChoices, context: Context) {
    this.#text = text;
    this.#context = context;
    this.#options = readingOptions(context, choices);
    this.#style = timeStyle(context);
    this.#home = homePlace(context);
  }

  #reading(
    kind: TextReading['kind'],
    { title, detail, notes: messages = [] }: Answer,
    spans: readonly Span[],
  ): TextReading {
    const { notes, noteIds } = sayNotes(messages, this.#style);
    const said = (value: MessageValue): string => say(value, this.#style);
    // A spacecraft that cannot be placed has whole sentences for its detail.
    const sentence =
      kind === 'add_place' || (kind === 'add_spacecraft' && !/[.。]$/.test(said(detail)))
        ? asSentence(listOf([title, detail], 'comma'))
        : sentences(asSentence(title), detail);
    const ordered = spans.toSorted((a, b) => a.start - b.start);
    return {
      kind,
      title: said(title),
      detail: said(detail),
      understood: said(sentences(sentence, ...notes)),
      notes,
      noteIds,
      spans: ordered,
    };
  }

  /** In "add Tokyo" the first word is no label. */
  #nameSpan(scanned: Scan): Span {
    const text = this.#text;
    const [from = 0, to] = [roleAt(scanned, 0, 'addition')?.to, scanned.text.tokens.length];
    const start = from > 0 && scanned.text.tokens[from]?.type === 'word' ? spanOf(scanned.text, { from, to }).start : 0;
    const closing = roleBefore(scanned, to, 'addition');
    const isVerbLast =
      closing?.from && (isUnspaced(text.at(-1)) ? start === 0 : roleAt(scanned, closing.from, 'anywhere'));
    const end = isVerbLast ? text.slice(0, spanOf(scanned.text, closing).start).trimEnd().length : text.length;
    return { start, end };
  }

  /** A spacecraft leads only if its name means nothing else. */
  #withSpacecraft(others: readonly TextReading[], scanned: Scan): TextReading[] {
    if (this.#text.length > LIMITS.text) return [...others];
    const span = this.#nameSpan(scanned);
    const typed = this.#text.slice(span.start, span.end).trim();
    const matches = matchSpacecraft(typed, knownSpacecraftNames(this.#context, scanned.language));
    const isSure = matches[0]?.isSure === true;
    const doubt = msgWithId('reading.as_spacecraft', 'Reading “{typed}” as something in space.', { typed });
    const found = matches.slice(0, MAX_SPACECRAFT).map(({ who }, position) => {
      const { horizonsId, name, detail } = presentSpacecraft(who, this.#context);
      // Enter takes the first reading unseen.
      const notes = !isSure && others.length + position === 0 ? [doubt] : [];
      return { ...this.#reading('add_spacecraft', { title: name, detail, notes }, [span]), spacecraft: horizonsId };
    });
    return isSure ? [...found, ...others] : [...others, ...found];
  }

  #places(scanned: Scan): TextReading[] {
    const text = this.#text;
    if (text.length > LIMITS.text) return [];
    const { start, end } = this.#nameSpan(scanned);
    return placesFor(text.slice(start, end), this.#options.known.gazetteer(scanned.language), scanned.language).map(
      ({ notes, ...found }) => {
        const { label, region, location } = presentPlace(found, speakerFor(this.#context));
        const reading = this.#reading('add_place', { title: label, detail: region, notes }, [{ start, end }]);
        return { ...reading, location, isLabelled: found.location.placeName !== undefined };
      },
    );
  }

  #changes(): TextReading[] {
    const { language, dateOrder } = this.#options;
    return changesFor(this.#text, { language, dateOrder }, this.#context).map(
      ({ saved, isHome, summary, notes, changes, undo }) => ({
        ...this.#reading(
          'change_place',
          { title: isHome ? msg('You') : saved.label, detail: asSentence(summary), notes },
          [{ start: 0, end: this.#text.length }],
        ),
        changes: { id: saved.id, ...changes },
        undo: { id: saved.id, ...undo },
      }),
    );
  }

  /** The words of a question are blanked, so that the spans of the rest stay where they are. */
  #times(scanned: Scan, blanked?: Span): Times {
    const text = this.#text;
    const read = blanked
      ? readTimes(text.slice(0, blanked.start).padEnd(blanked.end) + text.slice(blanked.end), this.#options)
      : readTimes(text, this.#options, scanned);
    const present = { nowMs: this.#context.nowMs(), home: this.#home, offersEvening: true };
    return { read, placed: placeTimes(read, present, savedPlaces(this.#context)) };
  }

  #shownTimes({ read, placed: { proposals, notes } }: Times): TextReading[] {
    const places = placesInLine(savedPlaces(this.#context), this.#context);
    const home = places.find(({ clock }) => clock.id === this.#home.clock.id) ?? this.#home;
    const writing = writingFor(this.#context);
    const show = (moment: Moment, remarks: readonly Note[] = []): TextReading => ({
      ...this.#reading('show_time', { title: describeMoment(moment, writing), detail: '', notes: remarks }, read.spans),
      utcIso: formatInstant(moment.utcMs),
      endIso: moment.endMs === undefined ? undefined : formatInstant(moment.endMs),
      line: chatLine([home, ...places], moment.utcMs, moment.endMs, writing),
    });
    const [first, ...later] = proposals;
    const others = [
      ...later.map((each) => ({ ...each, remarks: each.notes })),
      ...first.others.map((each) => ({ ...each, remarks: [] })),
    ];
    return [
      { ...show(first, notes), proposalCount: proposals.length },
      ...others.slice(0, MAX_TIMES - 1).map((each) => show(each, each.remarks)),
    ];
  }

  #dateOf(utcMs: number): Sayable {
    const localMs = this.#home.clock.localMs(utcMs);
    const isFar = utcMs - this.#context.nowMs() > DAYS_WITHOUT_YEAR * DAY_MS;
    return { localMs, form: isFar ? 'withYear' : undefined };
  }

  #reminder(typed: TypedReminder, alternative: number): TextReading {
    const context = this.#context;
    const fields = fieldsFromReading({ sentence: typed }, { alternative }, context);
    const draft = editReminder(fields, undefined, context);
    const { trigger, next } = draft;
    const place = placeOfReminder(context.store, draft).place ?? this.#home;
    const dates = upcoming(trigger, place, next, DATES_SHOWN).map(({ dueMs }) => this.#dateOf(dueMs));
    // The description of a single time has its date already.
    const isDated =
      trigger.repeat === 'once' && (trigger.occasion.kind === 'time' || trigger.occasion.kind === 'instant');
    const waitMs =
      typed.time.shift && trigger.occasion.kind === 'instant' ? trigger.occasion.atMs - context.nowMs() : undefined;
    const detail = sentences(
      waitMs !== undefined && asSentence(timeUntil(waitMs, delayInWords(waitMs / SECOND_MS))),
      asSentence(describeTrigger(trigger, place, context.nowMs(), this.#style)),
      !isDated && msg('Next: {dates}.', { dates: listOf(dates, 'semicolon') }),
    );
    return {
      ...this.#reading(
        'reminder',
        { title: draft.title, detail, notes: timeNotes(fields, draft, context) },
        typed.spans,
      ),
      alternative,
    };
  }

  #reminders(typed: TypedReminder): TextReading[] {
    if (this.#text.length > LIMITS.text)
      throw new InputError(
        'out_of_range',
        msg('A reminder can have up to {limit} characters.', { limit: LIMITS.text }),
      );
    const others = Array.from(
      { length: MAX_ALTERNATIVES },
      (_, position) => unlessRefused(() => this.#reminder(typed, position + 1)) ?? [],
    );
    return [this.#reminder(typed, 0), ...others.flat()];
  }

  async #answer(question: Question, scanned: Scan): Promise<TextReading> {
    const context = this.#context;
    const spans = question.runs.map((run) => spanOf(scanned.text, run));
    if (question.kind === 'time') return this.#reading('answer', timeSomewhere(question.place, context), spans);
    if (question.kind === 'delay') {
      const ofSpacecraft = question.ends.flatMap(({ who, span }) => (who.body ? [] : span));
      return this.#reading('answer', await lightDelay(question, context), [...spans, ...ofSpacecraft]);
    }
    if (question.kind === 'calendar') return this.#reading('answer', dateInCalendar(question, context), spans);
    if (question.kind === 'named' && question.day.named.kind !== 'listed' && question.day.which !== 'last') {
      const { name, ...answer } = await namedDate(question, context);
      const notes = [...scanned.parts.flatMap((part) => part.notes), ...(answer.notes ?? [])];
      const isInPlace = question.mustBeVisible || question.place !== undefined;
      return { ...this.#reading(isInPlace ? 'answer' : 'find_date', { ...answer, notes }, spans), name };
    }
    const times = this.#times(scanned, question.kind === 'about_time' ? spans[0] : undefined);
    // A word that the answer did not use may have been the point of the question.
    const unread = weightyWords(scanned, times.read.unread);
    return this.#answerAbout(times, unread.length > 0 ? [leftOut(unread)] : []);
  }

  #answerAbout({ read, placed }: Times, more: readonly Note[] = []): TextReading {
    const notes = placed.notes.some(({ id }) => id === 'reading.left_out') ? placed.notes : [...placed.notes, ...more];
    return this.#reading('answer', aboutTime({ ...placed, notes }, read.proposals[0], this.#context), read.spans);
  }

  async #asQuestion(question: Question, scanned: Scan): Promise<Outcome> {
    let answer: TextReading;
    try {
      answer = await this.#answer(question, scanned);
    } catch (error) {
      if (error instanceof InputError)
        return { readings: [], problem: error.code === 'invalid_time' ? NO_ANSWER : error.reason };
      throw error;
    }

    if (question.kind !== 'named' || asksSomething(scanned) || question.place !== undefined || question.mustBeVisible)
      return { readings: [answer] };
    // "Easter" is the festival before it is the start of Easter Island.
    const reminders = unlessRefused(() => this.#reminders(readReminder(this.#text, this.#options, scanned))) ?? [];
    return {
      readings: [answer, ...reminders, ...this.#places(scanned).filter(({ isLabelled }) => !isLabelled)],
    };
  }

  /** Returns the readings as a time and as a reminder, or why the one that was meant cannot be used. */
  #timesAndReminders(scanned: Scan): TextReading[] | InputError {
    const times = attempt(() => this.#times(scanned));
    const typed = attempt(() => readReminder(this.#text, this.#options, scanned));
    const reminders = typed instanceof InputError ? typed : attempt(() => this.#reminders(typed));
    const found = succeeded(times);
    const shown = found ? this.#shownTimes(found) : [];
    const isConversion =
      found !== undefined &&
      found.placed.otherPlaces.length > 0 &&
      weightyWords(scanned, found.read.unread).length === 0;
    const repeats = scanned.parts.some(({ slots }) => slots.repeat);
    if (!isConversion && isMeantAsReminder(scanned, succeeded(typed), found?.read))
      // A reminder that cannot be set must not turn into a time that moves the clocks.
      return reminders instanceof InputError ? reminders : [...reminders, ...(repeats ? [] : shown.slice(0, 1))];
    if (times instanceof InputError) return times;
    // What is left of a pasted message makes no title.
    const [reminder = []] =
      looksLikeMessage(scanned) && times.read.proposals.length > 1 ? [] : (succeeded(reminders) ?? []);
    return [isConversion ? this.#answerAbout(times) : [], shown, reminder].flat();
  }

  async read(): Promise<Outcome> {
    const text = this.#text;
    if (text.trim() === '') return { readings: [] };
    const scanned = attempt(() => scan(text, this.#options));
    if (scanned instanceof InputError) return { readings: [], problem: scanned.reason };
    const isRequest = requestAt(scanned, 0) !== undefined;
    if (!isRequest && asksForRemoval(scanned)) return { readings: [], problem: ONLY_ADDS };
    const changes = isRequest || asksSomething(scanned) ? [] : attempt(() => this.#changes());
    if (changes instanceof InputError && !looksLikeMessage(scanned)) return { readings: [], problem: changes.reason };
    if (!(changes instanceof InputError) && changes.length > 0) {
      const [reminder] = unlessRefused(() => this.#reminders(readReminder(text, this.#options, scanned))) ?? [];
      return { readings: [...changes, reminder ?? []].flat() };
    }
    const names = (): SpacecraftName[] => knownSpacecraftNames(this.#context, scanned.language);
    const asked = isRequest ? undefined : unlessRefused(() => spacecraftQuestionIn(scanned, names, this.#options));
    // Light takes no time worth telling to someone on Earth.
    if (asked?.question.ends.every(({ who }) => who.body === 'earth')) return { readings: [], problem: NO_ANSWER };
    if (asked) return this.#asQuestion(asked.question, asked.scanned);
    const question = isRequest ? undefined : questionIn(scanned);
    if (question) return this.#asQuestion(question, scanned);

    const timed = this.#timesAndReminders(scanned);
    const own = succeeded(timed) ?? [];
    const mayBePlace =
      !hasSureTime(scanned) || mayNamePerson(scanned) || this.#options.known.gazetteer().startsName(text);
    const places = mayBePlace && !isRequest && !asksSomething(scanned) ? this.#places(scanned) : [];
    const labelled = places.filter(({ isLabelled }) => isLabelled);
    const key = foldName(text);
    const begun = places.filter(
      (place) => !labelled.includes(place) && /^\D/.test(key) && foldName(place.title).startsWith(key),
    );
    const isPerson = labelled.length > 0 && mayNamePerson(scanned);
    let readings: TextReading[];
    // "Sunset, Florida" is a town.
    const isTown =
      text.includes(',') && places.length > 0 && this.#options.known.gazetteer().read(text)?.isPartial === false;
    if (isPerson || isTown || (!hasSureTime(scanned) && own.length === 0)) readings = [...places, ...own.slice(0, 1)];
    else if (isWholeTimeWord(scanned) && !begun.some(({ title }) => foldName(title) === key))
      readings = [...own, ...begun];
    // "Sun Valley" and "Mon" name days too, so a place that starts with the text stays first.
    else readings = [...begun, ...own];
    readings = this.#withSpacecraft(readings, scanned);
    if (readings.length > 0) return { readings };

    if (!(timed instanceof InputError) || (!isRequest && !hasSureTime(scanned)))
      return { readings, problem: asksSomething(scanned) ? NO_ANSWER : NOTHING_FOUND };
    return {
      readings,
      problem: timed.code === 'in_the_past' ? msg('That time has passed. Give a later one.') : timed.reason,
    };
  }
}
