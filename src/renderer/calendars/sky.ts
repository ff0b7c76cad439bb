import { app } from '../lib/settings.svelte.ts';

/** The Moon's phases, eclipses and Earth's seasons are on any wall calendar, so "Earth only" keeps them. */
export function isShownInSky({ body }: { body: string }): boolean {
  return !app.settings?.earthOnly || ['earth', 'moon', 'sun'].includes(body);
}
