import { startOfWeekMs } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { parseWallTime } from '../../shared/wall-clock.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { style } from '../lib/format.ts';

type Search = OutputOf<'next_meeting_slot'>;
type Slot = Search['slots'][number];
type Kind = [Slot | undefined, reason: string];

const localMs = (slot: Slot): number => parseWallTime(slot.startLocal ?? '');
const weekOf = (slot: Slot): number => startOfWeekMs(localMs(slot), style());
const attending = (slot: Slot): string[] =>
  slot.localTimes.flatMap(({ label, isWorkHour }) => (isWorkHour ? label : []));

function laterWeek(best: Slot, slots: readonly Slot[]): Kind {
  return [slots.find((slot) => weekOf(slot) > weekOf(best)), 'A later week, for more notice'];
}

function slotKinds({ slots }: Search): Kind[] {
  const [best] = slots;
  if (!best) return [];
  const earliest = slots.reduce((a, b) => (b.startMs < a.startMs ? b : a));
  const longest = slots.reduce((a, b) => (b.durationMinutes > a.durationMinutes ? b : a));
  const isAnotherTime = (slot: Slot): boolean =>
    Math.abs((localMs(slot) % DAY_MS) - (localMs(best) % DAY_MS)) >= 2 * HOUR_MS;
  const gained = attending(best).filter((label) => !attending(earliest).includes(label));
  return [
    [best, best === earliest ? 'The earliest that suits everyone needed' : `Includes ${gained.join(', ')}`],
    [earliest, 'The earliest that suits everyone needed'],
    [longest, 'The most room to move'],
    [slots.find(isAnotherTime), 'Another time of day'],
    laterWeek(best, slots),
  ];
}

function compromiseKinds({ alternatives, tradeOff }: Search): Kind[] {
  const [best] = alternatives;
  if (!best) return [];
  const spared = best.burdens
    .filter(({ pain }, index) => pain > 0 && tradeOff?.burdens[index]?.pain === 0)
    .map(({ label }) => label);
  return [
    [best, 'The least trouble in all'],
    [tradeOff ?? undefined, `Spares ${spared.join(', ')}`],
    laterWeek(best, alternatives),
  ];
}

/** Picks the times that differ in kind, each with the reason for it. */
export function suggestions(search: Search): { slot: Slot; reason: string }[] {
  const kinds = search.found ? slotKinds(search) : compromiseKinds(search);
  return kinds.flatMap(([slot, reason], index) =>
    slot && kinds.findIndex(([other]) => other?.startMs === slot.startMs) === index ? { slot, reason } : [],
  );
}
