import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutTurns } from '../../../src/main/engine/meetings/agenda.ts';

const MINUTE = 60_000;
const START = Date.parse('2027-01-12T15:00Z');

/** The delay drifts as it does between planets, and differs a little by direction. */
function talk({ minutes, delayMs, turn = undefined, drift = 0, skew = 0 }) {
  return {
    startMs: START,
    endMs: START + minutes * MINUTE,
    turnMs: turn && turn * MINUTE,
    arrivalMs: (speaker, sentMs) =>
      sentMs + Math.max(0, Math.round(delayMs * (1 + speaker * skew) + drift * (sentMs - START))),
  };
}

const inMinutes = ({ turns }, side) =>
  turns
    .filter(({ speaker }) => speaker === side)
    .map(({ startMs, endMs }) => [(startMs - START) / MINUTE, (endMs - START) / MINUTE]);

test('turns as long as the delay leave nobody idle', () => {
  const agenda = layOutTurns(talk({ minutes: 60, delayMs: 10 * MINUTE }));
  for (const side of [0, 1]) expect(inMinutes(agenda, side).join(' ')).toBe('0,10 20,30 40,50');
  expect(agenda.turns.map(({ answers }) => answers)).toEqual([null, null, 1, 1, 2, 2]);
  expect(agenda.idleMs).toEqual([0, 0]);
});

test('shorter turns follow one another, and are answered in their order', () => {
  const agenda = layOutTurns(talk({ minutes: 45, delayMs: 12 * MINUTE, turn: 5 }));
  expect(inMinutes(agenda, 0).join(' ')).toBe('0,5 5,10 22,27 27,32');
  expect(agenda.turns.filter(({ speaker }) => speaker === 0).map(({ answers }) => answers)).toEqual([null, null, 1, 2]);
  expect(agenda.idleMs).toEqual([5 * MINUTE, 5 * MINUTE]);
});

test('turns are shortened if that makes room for an answer', () => {
  expect(inMinutes(layOutTurns(talk({ minutes: 60, delayMs: 20 * MINUTE })), 1).join(' ')).toBe('0,10 30,40');
});

test('a delay of seconds gives plain alternating turns', () => {
  const { turns } = layOutTurns(talk({ minutes: 15, delayMs: 1300 }));
  expect(turns.map(({ speaker, startMs, endMs }) => [speaker, startMs - START, endMs - startMs])).toEqual([
    [0, 0, 300_000],
    [1, 301_300, 300_000],
    [0, 602_600, 296_000],
  ]);
});

const cases = fc.record({
  minutes: fc.oneof(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 1, max: 1440 })),
  delayMs: fc.oneof(
    fc.integer({ min: 0, max: 3 * MINUTE }),
    fc.integer({ min: 0, max: 25 }).map((minutes) => minutes * MINUTE),
    fc.integer({ min: 3 * MINUTE, max: 23 * MINUTE }),
    fc.integer({ min: 0, max: 300 * MINUTE }),
  ),
  turn: fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined }),
  drift: fc.constantFrom(0, 1e-4, -1e-4),
  skew: fc.constantFrom(0, 2e-4, -2e-4),
});

function checkRefusal(given, error) {
  const least = Number(/at least (\d+) min/.exec(error.message)?.[1]);
  expect(least).toBeGreaterThan(given.minutes);
  // A minute each, one after the other, always fits into this.
  expect(least).toBeLessThanOrEqual(Math.ceil((2.001 * given.delayMs) / MINUTE) + 3);
  expect(() => layOutTurns(talk({ ...given, minutes: least - 1 }))).toThrow('at least');
  expect(layOutTurns(talk({ ...given, minutes: least })).turns.length).toBeGreaterThanOrEqual(2);
}

function checkSide(given, { turns, idleMs, pattern }, side) {
  const { startMs, endMs, arrivalMs } = talk(given);
  const own = turns.filter(({ speaker }) => speaker === side);
  const heard = turns
    .filter(({ speaker }) => speaker !== side)
    .map((turn) => ({ startMs: arrivalMs(1 - side, turn.startMs), endMs: arrivalMs(1 - side, turn.endMs) }));
  expect(own.length).toBeGreaterThan(0);
  expect(turns.filter(({ speaker }) => speaker !== side).map((turn) => turn.heard)).toEqual(heard);

  // No gap is negative, so nobody does two things at once, and all of it lies within the meeting.
  const busy = [...own, ...heard].sort((a, b) => a.startMs - b.startMs);
  const gaps = [...busy, { startMs: endMs }].map((each, index) => each.startMs - (busy[index - 1]?.endMs ?? startMs));
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
  expect(idleMs[side]).toBe(gaps.reduce((sum, gap) => sum + gap));

  const lengths = own.map((turn) => turn.endMs - turn.startMs);
  expect(Math.min(...lengths)).toBeGreaterThanOrEqual(MINUTE);
  expect(Math.max(...lengths)).toBeLessThanOrEqual((given.turn ?? Infinity) * MINUTE);
  expect(own.filter((turn) => turn.answers !== null && !(heard[turn.answers - 1].endMs <= turn.startMs))).toEqual([]);

  // What is left at the end could not carry another minute of speech.
  const delayMs = Math.max(arrivalMs(0, endMs), arrivalMs(1, endMs)) - endMs;
  expect(gaps.at(-1)).toBeLessThan((pattern === 'together' ? 1 : 2) * delayMs + 2.5 * MINUTE);
  // Before the last round, nobody waits for as long as a turn. Rounds are cut short only where just two fit.
  if (pattern === 'together' && endMs - startMs > 4 * delayMs + 4 * MINUTE) {
    const early = gaps.filter((_, index) => busy[index]?.startMs < endMs - 2 * delayMs - MINUTE);
    // The slower direction, and a delay that changes while a round is heard, add their difference.
    const unevenMs = (Math.abs(given.skew) + Math.abs(given.drift)) * (delayMs + MINUTE) + 1;
    expect(Math.max(...early)).toBeLessThan((given.turn ?? 1) * MINUTE + unevenMs);
  }
}

test('any agenda can be followed, wastes no turn, and counts its idle time', () => {
  const seen = new Set();
  const holds = (given) => {
    let agenda;
    try {
      agenda = layOutTurns(talk(given));
    } catch (error) {
      seen.add('refused');
      return checkRefusal(given, error);
    }
    seen.add(agenda.pattern);
    for (const side of [0, 1]) checkSide(given, agenda, side);
    if (given.delayMs - Math.abs(given.drift) * given.minutes * MINUTE > 2.01 * MINUTE)
      expect(inMinutes(agenda, 0)).toEqual(inMinutes(agenda, 1));
    if (given.delayMs < 0.99 * MINUTE)
      expect(agenda.turns.every(({ speaker }, index) => speaker === index % 2)).toBe(true);

    const hasAnswer = ({ turns }) => turns.some(({ answers }) => answers !== null);
    expect(hasAnswer(agenda)).toBe(agenda.lengthForAnswerMs === undefined);
    if (hasAnswer(agenda)) return;
    seen.add('unanswered');
    expect(hasAnswer(layOutTurns(talk({ ...given, minutes: agenda.lengthForAnswerMs / MINUTE })))).toBe(true);
  };
  fc.assert(fc.property(cases, holds), { numRuns: 2000 });
  expect([...seen].sort()).toEqual(['alternating', 'refused', 'together', 'unanswered']);
});
