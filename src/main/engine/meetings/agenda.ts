// Lays out who speaks when across a delay. Nobody speaks while they listen, and all that is said is heard by the end.
import { msg } from '../../../shared/message.ts';
import { MINUTE_MS, SECOND_MS, type Interval } from '../../../shared/units.ts';
import { InputError } from '../../util/errors.ts';
import { delayInWords } from '../time/format.ts';

export type Side = 0 | 1;
export const SIDES = [0, 1] as const;

export interface Conversation extends Interval {
  /** Returns when the other side hears what `speaker` says at `sentMs`. */
  readonly arrivalMs: (speaker: Side, sentMs: number) => number;
  /** No turn is longer than this whole number of minutes. */
  readonly turnMs?: number;
}

interface Speech extends Interval {
  readonly speaker: Side;
  readonly heard: Interval;
}

export interface Turn extends Speech {
  /** Each side counts its own turns from 1. */
  readonly number: number;
  /** This is the number of the other side's oldest turn that has been heard and has no answer yet. */
  readonly answers: number | null;
}

export interface Agenda {
  readonly pattern: 'together' | 'alternating';
  readonly turns: readonly Turn[];
  /** Each side neither speaks nor listens for this long. */
  readonly idleMs: readonly number[];
  /** If no turn answers another, a meeting of this length would have one that does. */
  readonly lengthForAnswerMs?: number;
}

/** Two sides can speak at once only for as long as the delay, and under this that is too short to make a point. */
const TOGETHER_FROM_MS = 2 * MINUTE_MS;
const ALTERNATING_TURN_MS = 5 * MINUTE_MS;
const SHORTEST_TURN_MS = MINUTE_MS;

const floorMinutes = (ms: number): number => Math.floor(ms / MINUTE_MS) * MINUTE_MS;
const ceilMinutes = (ms: number): number => Math.ceil(ms / MINUTE_MS) * MINUTE_MS;
const lengthOf = ({ startMs, endMs }: Interval): number => endMs - startMs;

/** The two directions differ a little, since both worlds move. */
const delaysAt = ({ arrivalMs }: Conversation, sentMs: number): number[] =>
  SIDES.map((side) => arrivalMs(side, sentMs) - sentMs);

function speech({ arrivalMs }: Conversation, speaker: Side, startMs: number, endMs: number): Speech {
  return {
    speaker,
    startMs,
    endMs,
    heard: { startMs: arrivalMs(speaker, startMs), endMs: arrivalMs(speaker, endMs) },
  };
}

function requireLength(talk: Conversation, leastMs: number): void {
  if (lengthOf(talk) >= leastMs) return;
  throw new InputError(
    'out_of_range',
    msg('With a delay of {delay}, the meeting needs at least {minutes} min for both sides to be heard.', {
      delay: delayInWords(Math.max(...delaysAt(talk, talk.startMs)) / SECOND_MS),
      minutes: ceilMinutes(leastMs) / MINUTE_MS,
    }),
    'minutes',
  );
}

interface Layout {
  readonly speeches: readonly Speech[];
  readonly lengthForAnswerMs?: number;
}

/** Each side starts when it has heard the other out. */
function alternating(talk: Conversation): Layout {
  const { startMs, endMs, arrivalMs } = talk;
  const leastMs = arrivalMs(1, arrivalMs(0, startMs + SHORTEST_TURN_MS) + SHORTEST_TURN_MS) - startMs;
  requireLength(talk, leastMs);
  const halfMs = SHORTEST_TURN_MS + floorMinutes((lengthOf(talk) - leastMs) / 2);
  const turnMs = Math.min(talk.turnMs ?? ALTERNATING_TURN_MS, halfMs);
  const speeches: Speech[] = [];
  for (let atMs = startMs; ;) {
    const speaker = speeches.length % 2 === 0 ? 0 : 1;
    let lengthMs = Math.min(turnMs, Math.floor((endMs - atMs) / SECOND_MS) * SECOND_MS);
    while (lengthMs >= SHORTEST_TURN_MS && arrivalMs(speaker, atMs + lengthMs) > endMs) lengthMs -= SECOND_MS;
    if (lengthMs < SHORTEST_TURN_MS) return { speeches };
    const next = speech(talk, speaker, atMs, atMs + lengthMs);
    speeches.push(next);
    atMs = next.heard.endMs;
  }
}

/** In each round both speak until the other's words arrive, or for `mostMs`, and then both listen. */
function rounds(talk: Conversation, mostMs: number): Speech[] {
  const heardByMs = (sentMs: number): number => sentMs + Math.max(...delaysAt(talk, sentMs));
  const speeches: Speech[] = [];
  for (let atMs = talk.startMs; ;) {
    const quietMs = Math.min(mostMs, floorMinutes(Math.min(...delaysAt(talk, atMs))));
    const turnMs = Math.min(talk.turnMs ?? quietMs, quietMs);
    if (turnMs < SHORTEST_TURN_MS) return speeches;
    let spokenMs = quietMs - (quietMs % turnMs);
    while (spokenMs > 0 && heardByMs(atMs + spokenMs) > talk.endMs) spokenMs -= MINUTE_MS;
    if (spokenMs === 0) return speeches;
    const stopMs = atMs + spokenMs;
    for (let fromMs = atMs; fromMs < stopMs; fromMs += turnMs)
      speeches.push(...SIDES.map((side) => speech(talk, side, fromMs, Math.min(fromMs + turnMs, stopMs))));
    atMs += ceilMinutes(heardByMs(stopMs) - atMs);
  }
}

const hasAnswer = (speeches: readonly Speech[]): boolean =>
  speeches.some(({ startMs }) => startMs >= (speeches[0] as Speech).heard.endMs);

const waitMsOf = (talk: Conversation): number =>
  ceilMinutes(Math.max(...delaysAt(talk, talk.startMs), ...delaysAt(talk, talk.endMs)));

/** A round is not cut to less than this for the sake of an answer. */
const worthwhileMsOf = ({ turnMs }: Conversation, waitMs: number): number =>
  Math.min(turnMs ?? ceilMinutes(waitMs / 3), waitMs);

/** Two shorter rounds make a conversation where a full one would leave no time for an answer. */
function bestRounds(talk: Conversation): Speech[] {
  const full = rounds(talk, Infinity);
  if (hasAnswer(full)) return full;
  const waitMs = waitMsOf(talk);
  const halfMs = floorMinutes(lengthOf(talk) / 2) - waitMs;
  return halfMs >= worthwhileMsOf(talk, waitMs) ? rounds(talk, halfMs) : full;
}

function together(talk: Conversation): Layout {
  requireLength(talk, SHORTEST_TURN_MS + Math.max(...delaysAt(talk, talk.startMs + SHORTEST_TURN_MS)));
  const speeches = bestRounds(talk);
  if (hasAnswer(speeches)) return { speeches };
  const lengthFor = (waitMs: number): number => 2 * (waitMs + worthwhileMsOf(talk, waitMs));
  // The delay may have grown by the end of that longer meeting.
  const roughMs = lengthFor(waitMsOf(talk) + MINUTE_MS);
  return { speeches, lengthForAnswerMs: lengthFor(waitMsOf({ ...talk, endMs: talk.startMs + roughMs })) };
}

function numbered(speeches: readonly Speech[]): Turn[] {
  const spoken: [Speech[], Speech[]] = [[], []];
  const answered: [number, number] = [0, 0];
  return speeches.map((each) => {
    const { speaker, startMs } = each;
    const waiting = spoken[speaker === 0 ? 1 : 0][answered[speaker]];
    const answers = waiting && waiting.heard.endMs <= startMs ? ++answered[speaker] : null;
    return { ...each, number: spoken[speaker].push(each), answers };
  });
}

/** Refuses a meeting that is too short for each side to be heard for a minute. */
export function layOutTurns(talk: Conversation): Agenda {
  const delayMs = Math.min(...delaysAt(talk, talk.startMs), ...delaysAt(talk, talk.endMs));
  const isTogether = delayMs >= Math.min(TOGETHER_FROM_MS, talk.turnMs ?? Infinity);
  const { speeches, lengthForAnswerMs } = isTogether ? together(talk) : alternating(talk);
  return {
    pattern: isTogether ? 'together' : 'alternating',
    turns: numbered(speeches),
    idleMs: SIDES.map((side) =>
      speeches.reduce((idleMs, each) => idleMs - lengthOf(each.speaker === side ? each : each.heard), lengthOf(talk)),
    ),
    lengthForAnswerMs,
  };
}
