import { MINUTE_MS } from './units.ts';

interface ListedEvent {
  readonly startIso?: string;
  readonly endIso?: string;
  readonly passedOver: boolean;
}

/** An event that is under way gives way to the one after it this long before that starts. */
const HANDOVER_MS = 10 * MINUTE_MS;

/** Returns the event that someone would want to join now or next. `events` is in order of their starts. */
export function nextEvent<Event extends ListedEvent>(events: readonly Event[], nowMs: number): Event | undefined {
  const coming = events.filter(
    ({ endIso, passedOver }) => !passedOver && endIso !== undefined && Date.parse(endIso) > nowMs,
  );
  const startsIn = ({ startIso = '' }: Event): number => Date.parse(startIso) - nowMs;
  return (
    coming.find((event) => Math.abs(startsIn(event)) < HANDOVER_MS) ??
    coming.findLast((event) => startsIn(event) <= 0) ??
    coming[0]
  );
}
