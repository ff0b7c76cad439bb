// Whose calendar it is. A file does not say, but only its owner's refusal frees the time of an event.
import { all, keywordOf, parameter, textOf, type Component, type Property } from './components.ts';

/** The owner is invited to nearly every event that has guests. */
const MIN_SHARE = 0.8;

const addressOf = (attendee: Property): string =>
  (parameter(attendee, 'EMAIL') ?? attendee.value.replace(/^mailto:/i, '')).trim().toLowerCase();

/** Google names a person's main calendar after their address. */
export function namedOwner(calendars: readonly Component[]): string | undefined {
  const names = calendars
    .map((calendar) => textOf(calendar, 'X-WR-CALNAME').toLowerCase())
    .filter((name) => /^[^\s@]+@[^\s@]+$/.test(name) && !name.endsWith('.calendar.google.com'));
  return new Set(names).size === 1 ? names[0] : undefined;
}

const peopleOf = (event: Component): Set<string> =>
  new Set([...all(event, 'ATTENDEE'), ...all(event, 'ORGANIZER')].map(addressOf));

/** Returns the one person who is in nearly every meeting. In doubt there is none, and every meeting stays busy. */
export function likelyOwner(events: readonly Component[]): string | undefined {
  const meetings = events.filter((event) => all(event, 'ATTENDEE').length > 0);
  const counts = new Map<string, number>();
  // Nobody invites only themselves, so a lone guest with no organizer was asked by an owner who is not listed.
  const listsItsHost = (meeting: Component): boolean =>
    all(meeting, 'ORGANIZER').length > 0 || all(meeting, 'ATTENDEE').length > 1;
  for (const meeting of meetings.filter(listsItsHost))
    for (const person of peopleOf(meeting)) counts.set(person, (counts.get(person) ?? 0) + 1);
  const [best, second] = [...counts].sort((a, b) => b[1] - a[1]);
  if (!best || best[1] < MIN_SHARE * meetings.length || best[1] === second?.[1]) return undefined;
  // Someone who never comes is likelier a guest, in a calendar that does not list its owner.
  const everComes = meetings.some((meeting) => peopleOf(meeting).has(best[0]) && !decliners(meeting).includes(best[0]));
  return everComes ? best[0] : undefined;
}

/** Tells whether an event is only pencilled in, or is an invitation that the owner has not accepted yet. */
export function isTentative(event: Component, owner: string | undefined): boolean {
  if (['STATUS', 'X-MICROSOFT-CDO-BUSYSTATUS'].some((name) => keywordOf(event, name) === 'TENTATIVE')) return true;
  const isOwner = (person: Property): boolean => addressOf(person) === owner;
  const guest = all(event, 'ORGANIZER').some(isOwner) ? undefined : all(event, 'ATTENDEE').find(isOwner);
  return guest !== undefined && /^(?:TENTATIVE|NEEDS-ACTION)$/i.test(parameter(guest, 'PARTSTAT') ?? '');
}

/** Returns the addresses of those who have declined. */
export function decliners(event: Component): string[] {
  return all(event, 'ATTENDEE')
    .filter((attendee) => parameter(attendee, 'PARTSTAT')?.toUpperCase() === 'DECLINED')
    .map(addressOf);
}
