// Tells whether a text with a time in it is a task, somebody's message, or a person and their place.
import type { Role } from './lexicon.ts';
import type { TypedReminder } from './reminder-in-text.ts';
import type { Scan } from './scan.ts';
import { endsSentence, isBeforeNoun, openerOf, roleAt, rolesIn, wholeText } from './surroundings.ts';
import type { TimesInText } from './times-in-text.ts';
import { requestAt } from './title.ts';

/** No task is this many tokens long. */
const MAX_TASK_TOKENS = 45;

/** A text that asks or proposes something, or has the headings of an invitation, was most likely pasted. */
export function looksLikeMessage(scan: Scan): boolean {
  const { tokens } = scan.text;
  const has = (role: Role): boolean => rolesIn(scan, wholeText(scan), role).length > 0;
  const hasHeading = rolesIn(scan, wholeText(scan), 'heading').some(({ to }) => tokens[to]?.key === ':');
  const speaksOfPeople = roleAt(scan, 0, 'pronoun') !== undefined && !has('intends');
  const isInPart = (at: number): boolean => scan.parts.some(({ from, to }) => from <= at && at < to);
  const hasSentences = tokens.some(
    ({ key }, at) => key === '?' || (at < tokens.length - 1 && endsSentence(scan, at) && key !== ';' && !isInPart(at)),
  );
  const isGreeted = roleAt(scan, 0, 'salutation') !== undefined;
  return (
    tokens.length > MAX_TASK_TOKENS ||
    hasSentences ||
    hasHeading ||
    speaksOfPeople ||
    isGreeted ||
    has('proposal') ||
    has('wrote') ||
    tokens[0]?.key === '[' ||
    rolesIn(scan, wholeText(scan), 'ruledOut').some(({ isWeak }) => !isWeak)
  );
}

/** `task` and `times` are what the text gives as a reminder and as a message, where it gives anything. */
export function isMeantAsReminder(
  scan: Scan,
  task: TypedReminder | undefined,
  times: TimesInText | undefined,
): boolean {
  if (requestAt(scan, 0) ?? task?.isRequested) return true;
  const repeats = scan.parts.some(({ slots }) => slots.repeat ?? slots.rrule);
  const proposals = times?.proposals ?? [];
  const hasZones = new Set(proposals.map(({ place }) => place?.text)).size > 1;
  const offersChoice = proposals.length > 1 && rolesIn(scan, wholeText(scan), 'or').length > 0 && !repeats;
  if (looksLikeMessage(scan) || hasZones || offersChoice) return false;
  if (!task) return repeats || (times !== undefined && times.unread.length > 0 && !times.rulesOutTime);
  return !task.isUntitled || task.isTimer || repeats || Boolean(task.repeat ?? task.rule);
}

/** "Cancel my 3pm reminder" and "remove Tokyo" must add nothing, where "cancel the gym on Friday" is a task. */
export function asksForRemoval(scan: Scan): boolean {
  const verb = openerOf(scan, 'removal');
  const rest = { ...wholeText(scan), from: verb?.from ? 0 : 1 };
  const namesReminder = (['remind', 'timer'] as const).some((role) => rolesIn(scan, rest, role).length > 0);
  const isNegative = roleAt(scan, 0, 'not') ?? roleAt(scan, 0, 'no');
  const hasObject = verb !== undefined && verb.to - verb.from < rest.to;
  return namesReminder ? (verb ?? isNegative) !== undefined : hasObject && !hasSureTime(scan);
}

export const hasSureTime = ({ parts }: Scan): boolean => parts.some(({ isWeak, slots }) => !isWeak && !slots.place);

/** In "May, Boston" and "Sunday team, Lima" the words of time are part of a name. */
export function mayNamePerson(scan: Scan): boolean {
  const comma = scan.text.tokens.findIndex(({ key }) => key === ',');
  const isInName = (part: Scan['parts'][number]): boolean =>
    part.isWeak
      ? !part.slots.times || part.from > 0
      : part.slots.place !== undefined || (part.to < comma && isBeforeNoun(scan, part) && !part.slots.times);
  return scan.parts.every(isInName);
}

/** "Now" and "Friday" are times, where "Mon" and "Jan" may as well be the start of a city. */
export function isWholeTimeWord({ parts: [part], text: { tokens } }: Scan): boolean {
  if (!part || part.from > 0 || part.to < tokens.length) return false;
  const kind = part.slots.days?.items[0]?.kind;
  return !(kind === 'weekday' || kind === 'period') || (tokens[0]?.text.length ?? 0) > 5;
}
