import { z } from 'zod';
import { takeBackup } from '../../app/backup/backup.ts';
import { backedUpSettings, backup, BACKUP_FORMAT, BACKUP_VERSION } from '../../app/backup/format.ts';
import { readBackup } from '../../app/backup/reader.ts';
import { restoreData } from '../../app/backup/restore.ts';
import { DEFAULT_SETTINGS } from '../../store/settings.ts';
import { inField } from '../../util/errors.ts';
import { defineAction } from '../framework/action.ts';

export const exportBackup = defineAction({
  name: 'export_backup',
  description:
    "All of the user's places, groups, reminders and settings, as one versioned JSON file. Fetched trajectories and added bodies are left out.",
  input: z.object({}),
  output: backup,
  // Whoever sends the command's plain output to a file must get one that restores.
  files: { txt: (data) => `${JSON.stringify(data, null, 2)}\n` },
  example: {},
  isHeavy: (_input, { store }) =>
    store.userData.bytesBeyond(200_000) > 0 ||
    store.feeds.list().some(({ content }) => (content?.packedBytes ?? 0) > 10_000),
  run: (_input, context) => takeBackup(context),
});

export const restoreBackup = defineAction({
  name: 'restore_backup',
  description: 'Replaces all places, groups, reminders and settings with those of a backup: all of it, or nothing.',
  writes: true,
  upload: 'text',
  input: z.object({
    text: z.string().describe('What export_backup gave.'),
    dryRun: z.boolean().default(false).describe('Only check it, and say what it holds.'),
  }),
  output: z.object({
    exportedIso: z.string(),
    locations: z.int32(),
    groups: z.int32(),
    reminders: z.int32(),
    previousData: z.string().nullable().describe('The file that keeps what was replaced.'),
    feedsDisconnected: z
      .array(z.string())
      .describe('The connected calendars that the backup lacks. Their addresses are forgotten.'),
    feedsNeedingAddress: z
      .array(z.string())
      .describe("The backup's calendars whose addresses this computer does not have."),
  }),
  example: {
    dryRun: true,
    text: JSON.stringify({
      format: BACKUP_FORMAT,
      version: BACKUP_VERSION,
      exportedIso: '2026-03-16T00:00:00Z',
      settings: backedUpSettings({ ...DEFAULT_SETTINGS, calendars: [] }),
      locations: [],
      deletedLocations: [],
      groups: [],
      reminders: [],
      fired: [],
    }),
  },
  // Even a small backup is heavy to restore, as the whole data file is copied first.
  isHeavy: () => true,
  async run({ text, dryRun }, context) {
    const data = inField('text', () => readBackup(text));
    const restored = await restoreData(context, data, dryRun);
    return {
      exportedIso: data.exportedIso,
      locations: data.locations.length,
      groups: data.groups.length,
      reminders: data.reminders.length,
      ...restored,
    };
  },
});
