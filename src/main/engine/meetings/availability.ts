// Whether someone can take a time that is proposed to them, and if not, which is the nearest that they can.
import { DAY_MS, HOUR_MS, MINUTE_MS, type Interval } from '../../../shared/units.ts';
import { mod } from '../math/numbers.ts';
import type { Place } from '../places/place.ts';
import { freeTime, isBusy } from './busy.ts';
import { merged } from '../../../shared/intervals.ts';
import type { Schedule } from './schedule.ts';

/** `in_hours` is all that can be said of someone with no calendar, and `partly_free` is for a whole day or more. */
export const AVAILABILITIES = ['free', 'in_hours', 'partly_free', 'busy', 'day_off', 'outside_hours', 'past'] as const;
export type Availability = (typeof AVAILABILITIES)[number];

/** A time with no end is taken to need this long. */
export const USUAL_MEETING_MS = 30 * MINUTE_MS;
/** The nearest free time is looked for this far to either side. */
export const REACH_MS = 14 * DAY_MS;
const STEP_MS = 15 * MINUTE_MS;
const WAKING = { fromMs: 7 * HOUR_MS, untilMs: 22 * HOUR_MS };

function stretchesOf(schedule: Schedule, { startMs, endMs }: Interval): Interval[] {
  const found: Interval[] = [];
  for (let work = schedule.nextWork(startMs, endMs); work; work = schedule.nextWork(work.endMs, endMs))
    found.push(work);
  return merged(found);
}

const worksThrough = (schedule: Schedule, slot: Interval): boolean =>
  stretchesOf(schedule, slot).some(({ startMs, endMs }) => startMs <= slot.startMs && endMs >= slot.endMs);

export const isWholeDays = ({ startMs, endMs }: Interval): boolean => endMs - startMs >= DAY_MS - HOUR_MS;

/** Returns each slot of a length that is free within a window. They start on the quarter hours from `gridMs`. */
function freeSlots(place: Place, window: Interval, lengthMs: number, gridMs: number): Interval[] {
  const slots: Interval[] = [];
  if (window.endMs <= window.startMs) return slots;
  for (const free of stretchesOf(freeTime(place), window)) {
    const lastMs = Math.min(free.endMs, window.endMs) - lengthMs;
    for (let startMs = free.startMs + mod(gridMs - free.startMs, STEP_MS); startMs <= lastMs; startMs += STEP_MS)
      slots.push({ startMs, endMs: startMs + lengthMs });
  }
  return slots;
}

/** Returns the part of a window that is to come. Of a very long one, the start is enough to tell. */
const comingPart = ({ startMs, endMs }: Interval, nowMs: number): Interval => ({
  startMs: Math.max(startMs, nowMs),
  endMs: Math.min(endMs, startMs + REACH_MS),
});

/** The place has the busy time of its calendars, if any is connected. */
export function availabilityOf(place: Place, window: Interval, nowMs: number): Availability {
  const { schedule, clock } = place;
  const isDayOff = !schedule.isWorkDay(clock.localMs(window.startMs));
  if (isWholeDays(window)) {
    const coming = comingPart(window, nowMs);
    if (window.endMs <= nowMs) return 'past';
    if (freeSlots(place, coming, USUAL_MEETING_MS, window.startMs).length > 0) return 'partly_free';
    if (stretchesOf(schedule, coming).some((work) => isBusy(place, work))) return 'busy';
    return isDayOff ? 'day_off' : 'outside_hours';
  }
  if (window.startMs < nowMs - MINUTE_MS) return 'past';
  if (isBusy(place, window)) return 'busy';
  if (worksThrough(schedule, window)) return place.busy ? 'free' : 'in_hours';
  return isDayOff || schedule.dayOff(clock.localMs(window.startMs)) ? 'day_off' : 'outside_hours';
}

/**
 * Returns the free slot in working hours that is nearest to a window, and as long. For whole days it is their first free half
 * hour. Of two that are as near, one in the sender's working hours wins, and then the earlier.
 */
export function nearestFree(place: Place, sender: Place, window: Interval, nowMs: number): Interval | undefined {
  const isDays = isWholeDays(window);
  const lengthMs = isDays ? USUAL_MEETING_MS : window.endMs - window.startMs;
  const reach = { startMs: Math.max(nowMs, window.startMs - REACH_MS), endMs: window.startMs + REACH_MS };
  const distanceMs = ({ startMs }: Interval): number => Math.abs(startMs - window.startMs);
  const isInside = ({ startMs, endMs }: Interval): boolean => startMs >= window.startMs && endMs <= window.endMs;
  const slots = freeSlots(place, reach, lengthMs, window.startMs).sort(
    (a, b) =>
      Number(isInside(b)) - Number(isInside(a)) ||
      distanceMs(a) - distanceMs(b) ||
      Number(worksThrough(sender.schedule, b)) - Number(worksThrough(sender.schedule, a)),
  );
  // The sender's night is no offer, unless they proposed such an hour themselves.
  const suitsSender = (slot: Interval): boolean => {
    const timeOfDayMs = mod(sender.clock.localMs(slot.startMs), DAY_MS);
    const isAwake = timeOfDayMs >= WAKING.fromMs && timeOfDayMs + lengthMs <= WAKING.untilMs;
    return isAwake || (!isDays && distanceMs(slot) <= HOUR_MS) || worksThrough(sender.schedule, slot);
  };
  return slots.find(suitsSender) ?? slots[0];
}
