import { startOfWeekMs } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { parseWallTime } from '../../shared/wall-clock.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { style } from '../lib/format.ts';

type Slot = OutputOf<'next_meeting_slot'>['slots'][number];

const localMs = (slot: Slot): number => parseWallTime(slot.startLocal ?? '');
const weekOf = (slot: Slot): number => startOfWeekMs(localMs(slot), style());
const attending = (slot: Slot): string[] =>
  slot.localTimes.flatMap(({ label, isWorkHour }) => (isWorkHour ? label : []));

/** Picks the slots that differ in kind, each with the reason for it. `slots` has the best first. */
export function suggestions(slots: readonly Slot[]): Map<Slot, string> {
  const [best] = slots;
  if (!best) return new Map();
  const byTime = slots.toSorted((a, b) => a.startMs - b.startMs);
  const earliest = byTime[0] ?? best;
  const longest = slots.reduce((a, b) => (b.durationMinutes > a.durationMinutes ? b : a));
  const gained = attending(best).filter((label) => !attending(earliest).includes(label));
  const kinds: [Slot | undefined, string][] = [
    [best, best === earliest ? 'The earliest that suits everyone needed' : `Includes ${gained.join(', ')}`],
    [earliest, 'The earliest that suits everyone needed'],
    [longest, 'The most room to move'],
    [
      slots.find((slot) => Math.abs((localMs(slot) % DAY_MS) - (localMs(best) % DAY_MS)) >= 2 * HOUR_MS),
      'Another time of day',
    ],
    [slots.find((slot) => weekOf(slot) > weekOf(best)), 'A later week, for more notice'],
  ];
  const chosen = new Map<Slot, string>();
  for (const [slot, reason] of kinds) if (slot && !chosen.has(slot)) chosen.set(slot, reason);
  return chosen;
}
