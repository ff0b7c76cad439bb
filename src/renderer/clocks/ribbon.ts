import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { clockFace } from '../../shared/wall-clock.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { style, weekday } from '../lib/format.ts';
import { voice } from '../lib/say.svelte.ts';

export type Timeline = OutputOf<'clock_timelines'>['timelines'][number];

/** How much Earth time a ribbon shows, and how far along it the cursor stands. */
export const RIBBON_SPAN_MS = 26 * HOUR_MS;
export const CURSOR_FRACTION = 0.38;

const TICK_STEPS_MS = [0.25, 1, 3, 6, 12].map((hours) => hours * HOUR_MS);
const CLOSEST_TICKS_MS = 2.2 * HOUR_MS;

export interface Tick {
  readonly atMs: number;
  readonly text: string;
  readonly startsDay: boolean;
}

/** A tick has room for `15` or `3p`. Only English shortens the half of the day so, and the others count to 24. */
function tickText(localMs: number, isWholeHour: boolean): string {
  const time = clockFace(localMs);
  if (style().hours === 24 || voice.language !== 'en') return time.toFormat(isWholeHour ? 'HH' : 'HH:mm');
  return time.toFormat(isWholeHour ? 'h' : 'h:mm') + (time.hour < 12 ? 'a' : 'p');
}

/** Marks at round local times, as dense as can be read, whether the day lasts eight hours or six months. */
export function ticksOf({ runs }: Timeline, namesWeekdays: boolean): Tick[] {
  return runs.flatMap(({ startMs, endMs, localMs, rate }) => {
    const stepMs = TICK_STEPS_MS.find((step) => step / rate >= CLOSEST_TICKS_MS * (step < HOUR_MS ? 2 : 1)) ?? DAY_MS;
    const ticks: Tick[] = [];
    for (let tickMs = Math.ceil(localMs / stepMs) * stepMs; ; tickMs += stepMs) {
      const atMs = startMs + (tickMs - localMs) / rate;
      if (atMs >= endMs) return ticks;

      const startsDay = namesWeekdays && tickMs % DAY_MS === 0;
      const text = tickText(tickMs, stepMs >= HOUR_MS);
      ticks.push({ atMs, startsDay, text: startsDay ? weekday(tickMs) : text });
    }
  });
}
