// Whose calendar it is. A file does not say, but only its owner's refusal frees the time of an event.
import { all, parameter, textOf, type Component, type Property } from './components.ts';

/** The owner is invited to nearly every event that has guests. */
const MIN_SHARE = 0.8;

const addressOf = (attendee: Property): string =>
  (parameter(attendee, 'EMAIL') ?? attendee.value.replace(/^mailto:/i, '')).trim().toLowerCase();

export function likelyOwner(calendar: Component, events: readonly Component[]): string | undefined {
  // Google names a person's main calendar after their address.
  const name = textOf(calendar, 'X-WR-CALNAME').toLowerCase();
  if (/^[^\s@]+@[^\s@]+$/.test(name)) return name;
  const guestLists = events
    .map((event) => new Set(all(event, 'ATTENDEE').map(addressOf)))
    .filter(({ size }) => size > 0);
  const counts = new Map<string, number>();
  for (const guests of guestLists) for (const guest of guests) counts.set(guest, (counts.get(guest) ?? 0) + 1);
  const [best, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return best && best[1] >= MIN_SHARE * guestLists.length && best[1] > (second?.[1] ?? 0) ? best[0] : undefined;
}

/** Returns the addresses of those who have declined. */
export function decliners(event: Component): string[] {
  return all(event, 'ATTENDEE')
    .filter((attendee) => parameter(attendee, 'PARTSTAT')?.toUpperCase() === 'DECLINED')
    .map(addressOf);
}
