// The changes to a saved clock that a text in the one box can mean: "Design lead is in Tokyo next week".
import { msgWithId } from '../../../shared/message.ts';
import type { Context } from '../../app/context.ts';
import { homeLocation } from '../../app/home.ts';
import { LIMITS } from '../../app/limits.ts';
import type { ReadingChoices } from '../../app/readers.ts';
import { changeOfAbsences, changeOfHours, type ScheduleChange } from '../../app/schedule-text.ts';
import { statesAbsence, subjectOf } from '../../engine/reading/subject.ts';
import type { SavedLocation } from '../../store/locations.ts';
import { attempt, InputError } from '../../util/errors.ts';

const MAX_NAMESAKES = 4;

export type PlaceChange = ScheduleChange & { readonly saved: SavedLocation; readonly isHome: boolean };

function changeOf(
  text: string,
  saved: SavedLocation,
  choices: ReadingChoices,
  context: Context,
): ScheduleChange | undefined {
  const tries = [
    () => changeOfHours(text, saved, { ...choices, amendsOneDay: true }, context),
    () => changeOfAbsences(text, saved, choices, context),
  ].map(attempt);
  const found = tries.find((each): each is ScheduleChange => !(each instanceof InputError) && each.isExplicit);
  const [, refusal] = tries;
  // "Design lead is in Xanadu next week" must not turn into a reminder.
  if (!found && refusal instanceof InputError && statesAbsence(text, choices)) throw refusal;
  return found;
}

export function changesFor(text: string, choices: ReadingChoices, context: Context): PlaceChange[] {
  const people = context.store.locations.list(LIMITS.places);
  const homeId = homeLocation(context).id;
  const subject = subjectOf(
    text,
    people,
    people.find(({ id }) => id === homeId),
    choices,
  );
  const rest = text.slice(subject?.end);
  if (!subject || rest.trim() === '') return [];
  const namesakes = msgWithId('reading.namesakes', 'That name fits {count} of your clocks.', {
    count: subject.people.length,
  });
  return subject.people.slice(0, MAX_NAMESAKES).flatMap((saved) => {
    const change = changeOf(rest, saved, choices, context);
    if (!change) return [];
    const notes = subject.people.length > 1 ? [namesakes, ...change.notes] : change.notes;
    return { ...change, notes, saved, isHome: saved.id === homeId };
  });
}
