// The search for times that suit everyone, and what to offer when there is none.
import { msg, type Message, type MessageValue } from '../../../shared/message.ts';
import { DAY_MS, HOUR_MS, type Interval } from '../../../shared/units.ts';
import { groupLink, type GroupLink } from '../bodies/light.ts';
import { shownLabel } from '../places/appearance.ts';
import type { Place } from '../places/place.ts';
import { commonMsWithout, leastPainful } from './alternatives.ts';
import { burdenOf, Candidates } from './burden.ts';
import { freeTime } from './busy.ts';
import { slotsIn, type SlotRules } from './overlap.ts';

export interface MeetingSearch extends SlotRules {
  readonly places: readonly Place[];
  readonly window: Interval;
  readonly skipConjunctions?: boolean;
}

export function linkDuring(places: readonly Place[], { startMs, endMs }: Interval): GroupLink {
  const worlds = places.map((place) => place.site.world);
  return groupLink(worlds, startMs, endMs);
}

function isAllowed({ places, skipConjunctions }: MeetingSearch, meeting: Interval): boolean {
  return !skipConjunctions || !linkDuring(places, meeting).inConjunction;
}

export function findSlots(search: MeetingSearch, maxCount: number): Interval[] {
  const schedules = search.places.map(freeTime);
  const slots: Interval[] = [];
  for (const slot of slotsIn(schedules, search.window, search)) {
    if (isAllowed(search, slot)) slots.push(slot);
    if (slots.length === maxCount) break;
  }
  return slots;
}

export interface Blocker {
  readonly label: MessageValue;
  readonly index: number;
  readonly reason: Message;
}

function blockerReason(who: MessageValue, placeCount: number, sharedMs: number, window: Interval): Message {
  if (placeCount === 1) return msg('{who} has no stretch of work that long.', { who });
  if (placeCount === 2) return msg('{who} would have to give up most, or has the fewer hours.', { who });
  const hours = Math.round(sharedMs / HOUR_MS);
  if (hours === 0) return msg('No one place is in the way, but {who} would give up most.', { who });
  const days = Math.round((window.endMs - window.startMs) / DAY_MS);
  return msg('Without {who}, the others share {hours} h in {days, plural, other {{days} days}}.', { who, hours, days });
}

/** Finds the place without which the others share most time; on a tie, the one with the highest of `costs`. */
function findBlocker(places: readonly Place[], window: Interval, costs: readonly number[]): Blocker {
  const schedules = places.map(freeTime);
  const suspects = places.map((place, index) => ({
    label: shownLabel(place),
    index,
    sharedMs: commonMsWithout(schedules, index, window),
    pain: costs[index] ?? 0,
  }));
  suspects.sort((a, b) => b.sharedMs - a.sharedMs || b.pain - a.pain);
  const { label, index, sharedMs } = suspects[0] as (typeof suspects)[number];
  return { label, index, reason: blockerReason(label, places.length, sharedMs, window) };
}

const ALTERNATIVES_WITHIN_DAYS = 14;
const MAX_ALTERNATIVES = 10;
export const NEXT_SLOT_WITHIN_DAYS = 366;

export interface Fallbacks {
  /** The least painful times come first. */
  readonly alternatives: Interval[];
  /** This is the least painful time within the hours of whoever gives up most at the first alternative. */
  readonly tradeOff: Interval | undefined;
  readonly blocker: Blocker;
  readonly nextSlot: Interval | undefined;
}

export function findFallbacks(search: MeetingSearch, count: number): Fallbacks {
  const { places, window } = search;
  const { startMs } = window;
  const near = { startMs, endMs: Math.min(window.endMs, startMs + ALTERNATIVES_WITHIN_DAYS * DAY_MS) };
  const candidates = new Candidates(near, search.stepMinutes, search.minDurationMinutes);
  const pains = places.map((place) => candidates.pains(place, Infinity));
  const totalPain = (meeting: Interval): number =>
    places.reduce((sum, { schedule }) => sum + burdenOf(schedule, meeting).pain, 0);
  const allows = (meeting: Interval): boolean => isAllowed(search, meeting);
  const alternatives = leastPainful(candidates, pains, Math.min(count, MAX_ALTERNATIVES), allows);
  alternatives.sort((a, b) => totalPain(a) - totalPain(b));
  const [best] = alternatives;
  const costs = best ? places.map(({ schedule }) => burdenOf(schedule, best).pain) : [];
  // An infinite cost rules out every time that would trouble the worst-off place again.
  const worstOff = costs.indexOf(Math.max(...costs));
  const veto = pains[worstOff]?.map((pain) => (pain > 0 ? Infinity : 0));
  const [tradeOff] = veto ? leastPainful(candidates, [...pains, veto], 1, allows) : [];
  const [nextSlot] = findSlots({ ...search, window: { startMs, endMs: startMs + NEXT_SLOT_WITHIN_DAYS * DAY_MS } }, 1);
  return { alternatives, tradeOff, blocker: findBlocker(places, near, costs), nextSlot };
}
