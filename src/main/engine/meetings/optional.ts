// People who may come but need not. They block no time, and only move the times at which they can come to the front.
import { MINUTE_MS, type Interval } from '../../../shared/units.ts';
import type { Place } from '../places/place.ts';
import { freeTime } from './busy.ts';
import { slotsIn } from './overlap.ts';
import { findSlots, type MeetingSearch } from './search.ts';

export interface AttendedSlot extends Interval {
  /** These optional people are at work throughout. */
  readonly guests: readonly Place[];
}

/** Narrows a slot to its earliest part that the most optional people can attend. */
function bestPart(slot: Interval, optional: readonly Place[], search: MeetingSearch): AttendedSlot {
  const shortestMs = Math.max(search.stepMinutes, search.minDurationMinutes) * MINUTE_MS;
  const free = optional.flatMap((place) =>
    [...slotsIn([freeTime(place)], slot, search)].map((part) => ({ ...part, place })),
  );
  let best: AttendedSlot = { ...slot, guests: [] };
  for (const startMs of new Set(free.map((part) => part.startMs).sort((a, b) => a - b))) {
    const covering = free.filter((part) => part.startMs <= startMs && part.endMs >= startMs + shortestMs);
    if (covering.length <= best.guests.length) continue;
    best = {
      startMs,
      endMs: Math.min(...covering.map(({ endMs }) => endMs)),
      guests: covering.map(({ place }) => place),
    };
  }
  return best;
}

/** The places of `search` are those who must come. Among equally attended slots, the earlier comes first. */
export function findAttendedSlots(search: MeetingSearch, optional: readonly Place[], maxCount: number): AttendedSlot[] {
  if (optional.length === 0) return findSlots(search, maxCount).map((slot) => ({ ...slot, guests: [] }));
  return findSlots(search, Infinity)
    .map((slot) => bestPart(slot, optional, search))
    .sort((a, b) => b.guests.length - a.guests.length)
    .slice(0, maxCount);
}
