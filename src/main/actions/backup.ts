import { z } from 'zod';
import { inField, InputError } from '../engine/errors.ts';
import { isRecord, parseJson } from '../engine/json.ts';
import { withoutFence } from '../engine/text-encoding.ts';
import { formatInstant } from '../engine/time/instant.ts';
import { toPlace } from '../host/places.ts';
import { mapInSlices } from '../host/slices.ts';
import type { Group } from '../store/groups.ts';
import type { Store } from '../store/store.ts';
import { backedUpSettings, backup, BACKUP_FORMAT, BACKUP_VERSION } from './backup-format.ts';
import { defineAction } from './core/action.ts';
import { toInputError } from './core/issues.ts';
import { followSystemZone } from './home.ts';

type Backup = z.output<typeof backup>;

function idsInUse({ groups, reminders }: Pick<Backup, 'groups' | 'reminders'>): Set<number> {
  const ids = [
    ...reminders.map(({ locationId }) => locationId),
    ...groups.flatMap(({ locations }) =>
      locations.map((member) => (member.type === 'saved' ? (member.id ?? 0) : null)),
    ),
  ];
  return new Set(ids.filter((each) => each !== null));
}

export const exportBackup = defineAction({
  name: 'export_backup',
  description: "All of the user's places, groups, reminders and settings, as one versioned JSON file.",
  input: () => z.object({}),
  output: () => backup,
  // Whoever sends the command's plain output to a file must get one that restores.
  files: { txt: (data) => [`${JSON.stringify(data, null, 2)}\n`] },
  example: {},
  run: (_input, context) =>
    context.store.read(() => {
      const { store } = context;
      const [groups, reminders] = [store.groups.list(), store.reminders.list()];
      const deleted = [...idsInUse({ groups, reminders })].filter((each) => !store.locations.get(each));
      return {
        format: BACKUP_FORMAT,
        version: BACKUP_VERSION,
        exportedIso: formatInstant(context.nowMs()),
        settings: backedUpSettings.parse(store.settings.read()),
        locations: store.locations.list(),
        deletedLocations: deleted.flatMap((each) => store.locations.getEvenIfDeleted(each) ?? []),
        groups,
        reminders,
        fired: store.firings.list(),
      } as const;
    }),
});

function parseBackup(text: string): Backup {
  const json = parseJson(withoutFence(text), 'The backup');
  if (!isRecord(json) || json.format !== BACKUP_FORMAT)
    throw new InputError('unreadable_file', 'This is not an Orrery backup. For a team list, use import_locations.');
  if (Number(json.version) > BACKUP_VERSION)
    throw new InputError('unreadable_file', 'A newer Orrery wrote this backup. Update this one first.');
  const parsed = backup.safeParse(json, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { message } = toInputError(parsed.error.issues[0] as z.core.$ZodIssue);
  throw new InputError('unreadable_file', `The backup is damaged: ${message}`);
}

async function checkWhole(data: Backup): Promise<void> {
  const damaged = (what: string): InputError =>
    new InputError('unreadable_file', `The backup is damaged: ${what}`, 'text');
  const saved = [...data.locations, ...data.deletedLocations];
  for (const list of [saved, data.groups, data.reminders]) {
    if (new Set(list.map(({ id }) => id)).size < list.length) throw damaged('an id stands twice.');
  }
  const savedById = new Map(saved.map((each) => [each.id, each]));
  const reminderIds = new Set(data.reminders.map(({ id }) => id));
  if (
    [...idsInUse(data)].some((each) => !savedById.has(each)) ||
    data.fired.some(({ reminderId }) => !reminderIds.has(reminderId))
  ) {
    throw damaged('it refers to a location or a reminder that it does not hold.');
  }
  const members = data.groups
    .flatMap(({ locations }) => locations)
    .flatMap(({ type, ...fields }) => (type === 'saved' ? [] : { type, ...fields }));
  await mapInSlices([...saved, ...members, ...data.reminders.flatMap(({ location }) => location ?? [])], (location) => {
    try {
      toPlace(location);
    } catch (error) {
      throw error instanceof InputError ? damaged(error.message) : error;
    }
  });
}

function replaceAll(store: Store, data: Backup, nowMs: number): void {
  store.clearUserData();
  for (const { id, ...location } of [...data.locations, ...data.deletedLocations]) store.locations.add(location, id);
  for (const { id } of data.deletedLocations) store.locations.delete(id, nowMs);
  for (const each of data.groups) store.groups.put(each as Group);
  for (const each of data.reminders) store.reminders.put(each);
  for (const each of data.fired.toReversed()) store.firings.add(each);
  store.settings.change(data.settings);
}

export const restoreBackup = defineAction({
  name: 'restore_backup',
  description: 'Replaces all places, groups, reminders and settings with those of a backup: all of it, or nothing.',
  writes: true,
  upload: 'text',
  input: () =>
    z.object({
      text: z.string().describe('What export_backup gave.'),
      dryRun: z.boolean().default(false).describe('Only check it, and say what it holds.'),
    }),
  output: () =>
    z.object({
      exportedIso: z.string(),
      locations: z.int32(),
      groups: z.int32(),
      reminders: z.int32(),
      previousData: z.string().nullable().describe('The file that keeps what was replaced.'),
    }),
  example: {
    dryRun: true,
    text: JSON.stringify({
      ...{ format: BACKUP_FORMAT, version: BACKUP_VERSION, exportedIso: '2026-03-16T00:00:00Z' },
      settings: {
        hours: 24,
        showSeconds: true,
        theme: 'system',
        homeId: null,
        systemLocationId: null,
        pinnedIds: [],
        calendars: [],
      },
      ...{ locations: [], deletedLocations: [], groups: [], reminders: [], fired: [] },
    }),
  },
  async run({ text, dryRun }, context) {
    const { store } = context;
    const data = inField('text', () => parseBackup(text));
    await checkWhole(data);
    const previousData = dryRun ? null : await store.keepCopy('before-restore', context.nowMs());
    if (!dryRun) {
      store.write(() => {
        replaceAll(store, data, context.nowMs());
        followSystemZone(context);
      });
    }
    return {
      exportedIso: data.exportedIso,
      locations: data.locations.length,
      groups: data.groups.length,
      reminders: data.reminders.length,
      previousData,
    };
  },
});
