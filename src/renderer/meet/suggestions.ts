import { startOfWeekMs } from '../../shared/time-style.ts';
import { DAY_MS, HOUR_MS } from '../../shared/units.ts';
import { parseWallTime } from '../../shared/wall-clock.ts';
import type { OutputOf } from '../lib/api.svelte.ts';
import { clockTime, style, wallText } from '../lib/format.ts';
import { t } from '../lib/say.svelte.ts';
import { listed, namesInSentence } from './names.ts';

type Search = OutputOf<'next_meeting_slot'>;
type Slot = Search['slots'][number] & Partial<Pick<Search['alternatives'][number], 'burdens'>>;
type Kind = [Slot | null | undefined, reason: string];

export interface Suggestion {
  readonly slot: Slot;
  readonly reason: string;
  readonly drawback?: string;
}

const localMs = (slot: Slot): number => parseWallTime(slot.startLocal ?? '');
const dayOf = (slot: Slot): number => Math.floor(localMs(slot) / DAY_MS);
const weekOf = (slot: Slot): number => startOfWeekMs(localMs(slot), style());

/** Only a stretch of a day or more needs the date of its end. */
function endText(slot: Slot): string {
  const endMs = parseWallTime(slot.endLocal ?? '');
  return endMs - localMs(slot) < DAY_MS ? clockTime(endMs) : wallText(slot.endLocal ?? '');
}

function laterWeek(best: Slot, slots: readonly Slot[]): Kind {
  return [slots.find((slot) => weekOf(slot) > weekOf(best)), t('A later week, for more notice')];
}

function slotKinds({ slots }: Search, best: Slot, names: readonly string[]): Kind[] {
  const earliest = slots.reduce((a, b) => (b.startMs < a.startMs ? b : a));
  const longest = slots.reduce((a, b) => (b.durationMinutes > a.durationMinutes ? b : a));
  const isAnotherTime = (slot: Slot): boolean =>
    Math.abs((localMs(slot) % DAY_MS) - (localMs(best) % DAY_MS)) >= 2 * HOUR_MS;
  const gained = names.filter(
    (_, index) => best.localTimes[index]?.isWorkHour && !earliest.localTimes[index]?.isWorkHour,
  );
  const first = t('The earliest that suits everyone needed');
  return [
    [
      best,
      gained.length > 0
        ? t('Includes {people}', { people: listed(gained) })
        : best === earliest
          ? first
          : t('The most people can come'),
    ],
    [earliest, first],
    [longest, t('The most room to move, until {time}', { time: endText(longest) })],
    [slots.find(isAnotherTime), t('Another time of day')],
    laterWeek(best, slots),
    [slots.find((slot) => dayOf(slot) !== dayOf(best)), t('Another day')],
    ...slots.map((slot): Kind => [slot, t('Free until {time}', { time: endText(slot) })]),
  ];
}

function compromiseKinds({ alternatives, tradeOff, nextSlot }: Search, names: readonly string[]): Kind[] {
  const [best] = alternatives;
  const spared = names.filter((_, index) => best?.burdens[index]?.pain && tradeOff?.burdens[index]?.pain === 0);
  return [
    [best, t('The least trouble overall')],
    [tradeOff, spared.length > 0 ? t('Better for {people}', { people: listed(spared) }) : t('Another compromise')],
    [nextSlot, t('The next time that suits everyone')],
    ...(best ? [laterWeek(best, alternatives)] : []),
    ...alternatives.map((slot): Kind => [slot, t('Another compromise')]),
  ];
}

function drawbackOf({ burdens, inConjunction }: Slot, names: readonly string[]): string | undefined {
  const off = names.filter((_, index) => burdens?.[index]?.pain);
  if (inConjunction) return t('The Sun blocks the signal');
  return off.length > 0 ? t('Outside work hours for {people}', { people: listed(off) }) : undefined;
}

/** Lists every time that was found, each with the reason for it. Those that differ in kind come first. */
export function suggestions(search: Search, homeIndex: number): Suggestion[] {
  const [best] = search.slots;
  const labels = (best ?? search.alternatives[0] ?? search.nextSlot)?.localTimes.map(({ label }) => label) ?? [];
  const names = namesInSentence(labels, homeIndex);
  const kinds = best ? slotKinds(search, best, names) : compromiseKinds(search, names);
  return kinds.flatMap(([slot, reason], index) =>
    slot && kinds.findIndex(([other]) => other?.startMs === slot.startMs) === index
      ? { slot, reason, drawback: drawbackOf(slot, names) }
      : [],
  );
}
