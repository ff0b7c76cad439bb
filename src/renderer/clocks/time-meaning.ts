// What the time on a clock off Earth means, for someone who has never met one.
import { msg, placeNamed, sentences } from '../../shared/message.ts';
import { DAY_MS } from '../../shared/units.ts';
import type { Clock } from '../lib/api.svelte.ts';
import { bodyTitle } from '../lib/body-look.ts';
import { decimal, hoursAndMinutes } from '../lib/format.ts';
import { say, t } from '../lib/say.svelte.ts';

function dayLength(solarDayMs: number): string {
  return solarDayMs > 3 * DAY_MS
    ? t('{days} Earth days', { days: decimal(solarDayMs / DAY_MS, 1) })
    : hoursAndMinutes(solarDayMs);
}

export function meaningOf({ reading: { planet, solarDayMs }, location: { mission } }: Clock): string {
  if (planet === 'mars') {
    const where = mission
      ? msg('This is the time of day for {mission} on Mars, where the Sun is highest at about noon.', {
          mission: placeNamed(mission),
        })
      : msg('This is the time of day at this spot on Mars, where the Sun is highest at about noon.');
    return say(
      sentences(
        where,
        msg(
          'A day there, called a sol, is about 40 minutes longer than ours, so this clock falls that much behind yours each day.',
        ),
      ),
    );
  }
  return say(
    sentences(
      planet === 'moon'
        ? msg('This clock follows the Sun at this spot on the Moon.')
        : msg('This clock follows the Sun at this spot on {body}.', { body: bodyTitle(planet) }),
      msg('It divides a day there, which lasts {length}, into 24 local hours.', { length: dayLength(solarDayMs) }),
    ),
  );
}
