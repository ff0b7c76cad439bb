import type { Sayable } from '../../../shared/message.ts';
import type { Interval } from '../../../shared/units.ts';
import type { WorldId } from '../bodies/catalog.ts';

export const SKY_KINDS = [
  'new_moon',
  'first_quarter',
  'full_moon',
  'last_quarter',
  'lunar_eclipse',
  'solar_eclipse',
  'equinox',
  'solstice',
  'mars_equinox',
  'mars_solstice',
  'mars_new_year',
  'opposition',
  'greatest_elongation',
  'conjunction',
] as const;
export type SkyKind = (typeof SKY_KINDS)[number];

export interface SkyEvent {
  readonly kind: SkyKind;
  readonly body: WorldId;
  /** An eclipse is dated by its peak, and a conjunction blackout by its start. */
  readonly atMs: number;
  readonly title: Sayable;
  /** An eclipse is total, annular, partial or penumbral. */
  readonly eclipseKind?: string;
  /** Earth's equinoxes and solstices count from 0, that of March. */
  readonly quarter?: number;
  /** A lunar eclipse lasts from first to last contact, and a blackout while the Sun is in the way. */
  readonly span?: Interval;
}

/** Collects what a search finds, time after time, within a window. */
export function searchAll(window: Interval, next: (afterMs: number) => SkyEvent, gapMs: number): SkyEvent[] {
  const events: SkyEvent[] = [];
  // Some searches look for the event near a time, and so miss one that comes just after their start.
  for (let event = next(window.startMs - gapMs); event.atMs < window.endMs; event = next(event.atMs + gapMs)) {
    if (event.atMs >= window.startMs) events.push(event);
  }
  return events;
}
