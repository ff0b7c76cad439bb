import { z } from 'zod';
import { formatDelay } from '../../../shared/lengths.ts';
import { listOf, msg, msgWithId, sentences, type Note, type Sayable } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import { MINUTE_MS, SECOND_MS } from '../../../shared/units.ts';
import { formatHourMinute, formatInstant } from '../../../shared/wall-clock.ts';
import { sayNotes } from '../../app/say.ts';
import { locationInput, shortText } from '../../app/schemas.ts';
import { writingFor } from '../../app/writing.ts';
import { sideText, stepsOf } from '../../engine/meetings/agenda-text.ts';
import { layOutTurns, SIDES, type Agenda, type Side } from '../../engine/meetings/agenda.ts';
import { arrivalMs as lightArrivalMs } from '../../engine/meetings/messages.ts';
import { linkDuring } from '../../engine/meetings/search.ts';
import { shownLabel } from '../../engine/places/appearance.ts';
import type { Place } from '../../engine/places/place.ts';
import { requireSupported } from '../../engine/time/validity.ts';
import { inField } from '../../util/errors.ts';
import { writeCalendar } from '../feeds/calendar-file.ts';
import { defineAction } from '../framework/action.ts';
import { instantOrNow, notes, span, toSpan } from '../framework/fields.ts';
import { resolvePlace } from '../locations/fields.ts';
import { MINUTES_PER_DAY } from './fields.ts';

const ALARM_MINUTES = 10;
/** A meeting can have a turn a minute, and each takes several light times. */
const HEAVY_MINUTES = 240;

const turn = z
  .object({
    speaker: z.string().describe('The label of the side that speaks.'),
    side: z.int32().describe('Its position in locations.'),
    number: z.int32().describe('Each side counts its own turns from 1.'),
    startIso: z.string(),
    endIso: z.string(),
    heardIso: z.string().describe('When the other side starts to hear it.'),
    heardEndIso: z.string(),
    answers: z.int32().nullable().describe("The number of the other side's turn that it can answer."),
  })
  .meta({ title: 'Turn' });

const step = span
  .extend({
    kind: z.enum(['speak', 'listen']),
    number: z.int32().describe('Of the turn that is spoken or heard.'),
    startTime: z.string().describe("On this side's clock, as 14:05."),
    endTime: z.string(),
    text: z.string(),
    heading: z.string().optional().describe('The date and zone, or the sol: at first, and where they change.'),
  })
  .meta({ title: 'AgendaStep' });

const longestTurnMs = ({ turns }: Agenda): number => Math.max(...turns.map(({ startMs, endMs }) => endMs - startMs));

function summaryOf({ pattern, idleMs }: Agenda, delay: string | undefined, isFixed: boolean): Sayable {
  const lengthMs = Math.max(...idleMs);
  return sentences(
    delay !== undefined &&
      (isFixed
        ? msg('The delay is fixed at {delay} each way.', { delay })
        : msg('A signal takes {delay} each way.', { delay })),
    pattern === 'together'
      ? msg('Both sides speak at once, then listen.')
      : msg('The sides speak one after the other.'),
    lengthMs < MINUTE_MS / 2
      ? msg('Neither side waits.')
      : msg('Each side waits for about {length} in all.', { length: { lengthMs } }),
  );
}

function notesOf(agenda: Agenda, askedTurnMs: number | undefined, inConjunction: boolean): Note[] {
  const { lengthForAnswerMs } = agenda;
  const turnMs = longestTurnMs(agenda);
  const all: Note[] = [];
  if (inConjunction)
    all.push(msgWithId('agenda.conjunction', 'The Sun blocks the signal then, so these turns may not be heard.'));
  if (askedTurnMs !== undefined && turnMs < askedTurnMs)
    all.push(
      msgWithId('agenda.turnsCut', 'Turns are cut to {length}, so that each is heard in full.', {
        length: { lengthMs: turnMs },
      }),
    );
  if (lengthForAnswerMs !== undefined)
    all.push(
      msgWithId('agenda.noAnswer', 'No answer arrives in time. A meeting of {length} has room for one.', {
        length: { lengthMs: lengthForAnswerMs },
      }),
    );
  return all;
}

export const delayedAgenda = defineAction({
  name: 'delayed_agenda',
  description: 'A meeting across a delay as turns: when each side speaks, and when the other hears it.',
  input: z.object({
    locations: z.array(locationInput).min(2).max(2).describe('The two sides. If they alternate, the first begins.'),
    from: instantOrNow,
    minutes: z.int().min(1).max(MINUTES_PER_DAY).default(60).describe('The length of the meeting.'),
    turnMinutes: z
      .int()
      .min(1)
      .max(MINUTES_PER_DAY)
      .optional()
      .describe("The longest turn. Default: the delay's whole minutes, or 5 if it is under 2 minutes."),
    delayMinutes: z
      .number()
      .min(0)
      .max(MINUTES_PER_DAY / 2)
      .optional()
      .describe('A fixed delay each way, between any two places. Default: the light time.'),
    title: shortText.trim().min(1).optional().describe('The title of the text and the event.'),
  }),
  output: span.extend({
    pattern: z.enum(['together', 'alternating']).describe('Whether both sides speak at once.'),
    delaySeconds: z.number().describe('From the first side to the second, at the start.'),
    turnMinutes: z.number().describe('The longest turn.'),
    inConjunction: z.boolean().describe('Whether the Sun blocks the link. It never blocks a fixed delay.'),
    summary: z.string().describe('The delay, the pattern and the idle time, in words.'),
    turns: z.array(turn),
    sides: z.array(
      z.object({
        label: z.string(),
        idleMinutes: z.number().describe('How long it neither speaks nor listens.'),
        steps: z.array(step),
      }),
    ),
    text: z.string().describe("The agenda on each side's own clock."),
    ics: z.string().describe('One event, with that text.'),
    notes,
    noteIds: z.array(z.string()).describe('The id of each note.'),
  }),
  files: { ics: ({ ics }) => ics, txt: ({ text }) => text },
  example: {
    locations: [
      { type: 'earth', tz: 'America/Chicago' },
      { type: 'planet', mission: 'Perseverance' },
    ],
    from: '2027-01-12T15:00Z',
    minutes: 90,
  },
  isHeavy: ({ minutes }) => minutes > HEAVY_MINUTES,
  async run({ locations, from, minutes, turnMinutes, delayMinutes, title: ownTitle }, context) {
    const places = locations.map((each, index) => resolvePlace(context.store, each, index)) as [Place, Place];
    const writing = writingFor(context);
    const { say, style } = writing;
    const startMs = from ?? Math.ceil(context.nowMs() / MINUTE_MS) * MINUTE_MS;
    const meeting = { startMs, endMs: inField('minutes', () => requireSupported(startMs + minutes * MINUTE_MS)) };
    const isFixed = delayMinutes !== undefined;
    const arrivalMs = (speaker: Side, sentMs: number): number =>
      isFixed
        ? sentMs + Math.round(delayMinutes * MINUTE_MS)
        : lightArrivalMs(places[speaker], places[speaker === 0 ? 1 : 0], sentMs);
    const turnMs = turnMinutes && turnMinutes * MINUTE_MS;
    const agenda = layOutTurns({ ...meeting, arrivalMs, turnMs });

    const shown = places.map((place) => say(shownLabel(place)));
    const labels = shown.map((label, index) => (shown[0] === shown[1] ? `${label} ${index + 1}` : label));
    const sides = SIDES.map((side) => ({
      place: places[side],
      label: labels[side] as string,
      idleMs: agenda.idleMs[side] as number,
      steps: stepsOf(agenda.turns, side, places[side], writing),
    }));
    const delaySeconds = (arrivalMs(0, startMs) - startMs) / SECOND_MS;
    const inConjunction = !isFixed && linkDuring(places, meeting).inConjunction;
    const delay = delaySeconds > 0 ? formatDelay(delaySeconds, style.language) : undefined;
    const summary = say(summaryOf(agenda, delay, isFixed));
    const remarks = sayNotes(notesOf(agenda, turnMs, inConjunction), style);
    const title = ownTitle ?? say(msg('Meeting: {people}', { people: listOf(labels.map(isolated), 'comma') }));
    const description = [
      [summary, ...remarks.notes].join('\n'),
      ...sides.map(({ label, place, steps }) => sideText(label, place, steps, writing)),
    ].join('\n\n');
    // Other turns for the same meeting keep its id, so that a second import replaces the first.
    const who = places.map(({ label, clock }) => `${label} ${clock.id}`).sort();
    const identity = JSON.stringify(['agenda', meeting, ownTitle, who]);
    const event = { ...meeting, identity, title, description, alarmMinutes: ALARM_MINUTES };
    return {
      ...toSpan(meeting),
      pattern: agenda.pattern,
      delaySeconds,
      turnMinutes: longestTurnMs(agenda) / MINUTE_MS,
      inConjunction,
      summary,
      turns: agenda.turns.map(({ speaker, number, heard, answers, ...spoken }) => ({
        speaker: labels[speaker] as string,
        side: speaker,
        number,
        startIso: formatInstant(spoken.startMs),
        endIso: formatInstant(spoken.endMs),
        heardIso: formatInstant(heard.startMs),
        heardEndIso: formatInstant(heard.endMs),
        answers,
      })),
      sides: sides.map(({ label, place: { clock }, idleMs, steps }) => ({
        label,
        idleMinutes: idleMs / MINUTE_MS,
        steps: steps.map(({ kind, number, words, heading, ...when }) => ({
          ...toSpan(when),
          kind,
          number,
          startTime: formatHourMinute(clock.localMs(when.startMs)),
          endTime: formatHourMinute(clock.localMs(when.endMs)),
          text: say(words),
          heading: heading && say(heading),
        })),
      })),
      text: `${isolated(title)}\n${description}\n`,
      ics: await writeCalendar([event], context.nowMs()),
      ...remarks,
    };
  },
});
