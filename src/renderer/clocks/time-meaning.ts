// What the time on a clock off Earth means, for someone who has never met one.
import { capitalize } from '../../shared/text.ts';
import { DAY_MS } from '../../shared/units.ts';
import type { Clock } from '../lib/api.svelte.ts';
import { hoursAndMinutes } from '../lib/format.ts';

function dayLength(solarDayMs: number): string {
  return solarDayMs > 3 * DAY_MS ? `${(solarDayMs / DAY_MS).toFixed(1)} Earth days` : hoursAndMinutes(solarDayMs);
}

export function meaningOf({ reading: { planet, solarDayMs }, location: { mission } }: Clock): string {
  if (planet === 'mars') {
    const where = mission
      ? `This is the time of day for ${mission} on Mars, where the Sun is highest at about noon.`
      : 'This is the time of day at this spot on Mars, where the Sun is highest at about noon.';
    return `${where} A day there, called a sol, is about 40 minutes longer than ours, so this clock falls that much behind yours each day.`;
  }
  const body = planet === 'moon' ? 'the Moon' : capitalize(planet);
  return `This clock follows the Sun at this spot on ${body}. It divides a day there, which lasts ${dayLength(solarDayMs)}, into 24 local hours.`;
}
