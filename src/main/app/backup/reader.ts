// Reads the text of a backup, and checks that all of it can be stored.
import type { z } from 'zod';
import { msg, type MessageValue } from '../../../shared/message.ts';
import { isRecord } from '../../../shared/records.ts';
import { toPlace } from '../../host/places.ts';
import { InputError } from '../../util/errors.ts';
import { parseJson } from '../../util/json.ts';
import { toInputError } from '../../util/schema-errors.ts';
import { withoutFence } from '../../util/text-encoding.ts';
import { backup, BACKUP_FORMAT, BACKUP_VERSION, type Backup } from './format.ts';

const MAX_VALUES = 1_000_000;
const damaged = (what: MessageValue): InputError =>
  new InputError('unreadable_file', msg('The backup is damaged: {fault}', { fault: what }));

function checkForm(json: unknown): Backup {
  if (!isRecord(json) || json.format !== BACKUP_FORMAT)
    throw new InputError(
      'unreadable_file',
      msg('This is not an Orrery backup. For a team list, use import_locations.'),
    );
  if (Number(json.version) > BACKUP_VERSION)
    throw new InputError('unreadable_file', msg('A newer Orrery wrote this backup. Update this one first.'));
  const parsed = backup.safeParse(json, { reportInput: true });
  if (!parsed.success) throw damaged(toInputError(parsed.error.issues[0] as z.core.$ZodIssue).reason);
  return parsed.data;
}

/** The saved locations that groups and reminders refer to. */
function idsInUse({ groups, reminders }: Pick<Backup, 'groups' | 'reminders'>): Set<number> {
  const ids = [
    ...reminders.map(({ locationId }) => locationId),
    ...groups.flatMap(({ locations }) =>
      locations.map((member) => (member.type === 'saved' ? (member.id ?? 0) : null)),
    ),
  ];
  return new Set(ids.filter((each) => each !== null));
}

function distinctIds<Id>(list: readonly { id: Id }[]): Set<Id> {
  const ids = new Set(list.map(({ id }) => id));
  if (ids.size < list.length) throw damaged(msg('an id stands twice.'));
  return ids;
}

function checkReferences(data: Backup): void {
  const savedIds = distinctIds([...data.locations, ...data.deletedLocations]);
  const reminderIds = distinctIds(data.reminders);
  distinctIds(data.groups);
  distinctIds(data.feeds ?? []);
  distinctIds(data.settings.spacecraft?.map(({ horizonsId }) => ({ id: horizonsId })) ?? []);
  const hasLocations = [...idsInUse(data)].every((id) => savedIds.has(id));
  if (!hasLocations || !data.fired.every(({ reminderId }) => reminderIds.has(reminderId)))
    throw damaged(msg('it refers to a location or a reminder that it does not hold.'));
}

/** A name that this version does not know is no damage: the place is restored, and has a notice until it is changed. */
function checkPlaces({ locations, deletedLocations, groups, reminders }: Backup): void {
  const members = groups.flatMap((group) => group.locations);
  const ofReminders = reminders.flatMap(({ location }) => location ?? []);
  for (const { type, ...fields } of [...locations, ...deletedLocations, ...members, ...ofReminders]) {
    try {
      if (type !== 'saved') toPlace({ type, ...fields });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!error.code.startsWith('unknown_')) throw damaged(error.reason);
    }
  }
}

export function readBackup(text: string): Backup {
  const data = checkForm(parseJson(withoutFence(text), msg('The backup'), MAX_VALUES));
  checkReferences(data);
  checkPlaces(data);
  return data;
}
