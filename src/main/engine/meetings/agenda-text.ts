// An agenda as each side follows it, on its own clock.
import { msg, type Message, type Sayable } from '../../../shared/message.ts';
import { isolated } from '../../../shared/text.ts';
import type { Interval } from '../../../shared/units.ts';
import { formatClockTime } from '../../../shared/wall-clock.ts';
import { dayOf } from '../clocks/clock.ts';
import type { Place } from '../places/place.ts';
import { describeMoment, whereOf, type Writing } from '../reading/placing/describe.ts';
import type { Side, Turn } from './agenda.ts';

export interface Step extends Interval {
  readonly kind: 'speak' | 'listen';
  readonly number: number;
  readonly words: Message;
  /** The first step gives the date and the zone, or the sol, and so does any step at which they have changed. */
  readonly heading?: Sayable;
}

function stepOf({ speaker, number, answers, startMs, endMs, heard }: Turn, side: Side): Step {
  if (speaker !== side)
    return { ...heard, kind: 'listen', number, words: msg('Listen to their turn {number}', { number }) };
  const words =
    answers === null
      ? msg('Speak: turn {number}', { number })
      : msg('Speak: turn {number}, answering their turn {answers}', { number, answers });
  return { startMs, endMs, kind: 'speak', number, words };
}

function dayAndOffset({ clock, site }: Place, utcMs: number): string {
  const localMs = clock.localMs(utcMs);
  return `${dayOf(localMs)} ${site.world === 'earth' ? localMs - utcMs : ''}`;
}

export function stepsOf(turns: readonly Turn[], side: Side, place: Place, writing: Writing): Step[] {
  const steps = turns.map((turn) => stepOf(turn, side)).sort((a, b) => a.startMs - b.startMs);
  const days = steps.map(({ startMs }) => dayAndOffset(place, startMs));
  return steps.map((step, index) =>
    days[index] === days[index - 1]
      ? step
      : { ...step, heading: describeMoment({ place, utcMs: step.startMs }, writing) },
  );
}

export function sideText(who: string, place: Place, steps: readonly Step[], writing: Writing): string {
  const { say, style } = writing;
  const time = (utcMs: number): string => formatClockTime(place.clock.localMs(utcMs), style);
  return steps
    .flatMap(({ heading, startMs, endMs, words }) => {
      const line = `${time(startMs)}–${time(endMs)}  ${say(words)}`;
      if (!heading) return line;
      const isNamed = say(whereOf(place, startMs, writing).place) === who;
      return [say(isNamed ? heading : msg('{who}: {facts}.', { who: isolated(who), facts: heading })), line];
    })
    .join('\n');
}
