<script lang="ts">
  import { call, upload, type OutputOf } from '../lib/api.svelte.ts';
  import { download, saveFile } from '../lib/files.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { longDate, plural } from '../lib/format.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import { previewImport } from '../shell/TeamImport.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import FileButton from '../ui/FileButton.svelte';

  const form = new Submission([]);
  let checked = $state.raw<OutputOf<'restore_backup'> & { file: File }>();

  async function backUp(): Promise<void> {
    const backup = await call('export_backup', {});
    saveFile(new Blob([JSON.stringify(backup, null, 2)]), `orrery-backup-${backup.exportedIso.slice(0, 10)}.json`);
  }

  async function check(file: File): Promise<void> {
    checked = { ...(await upload('restore_backup', file, { dryRun: true })), file };
  }

  async function restore(file: File): Promise<void> {
    checked = undefined;
    const before = await call('export_backup', {});
    await upload('restore_backup', file);
    toasts.show({
      text: `Restored ${file.name}.`,
      undo: () => call('restore_backup', { text: JSON.stringify(before) }),
    });
  }
</script>

<div class="toolbar">
  <FileButton
    label="Import a team list"
    accept=".xlsx,.xlsm,.csv,.tsv,.txt,.json,.jsonl,.ndjson,.vcf,.vcard,.md,.markdown"
    onfile={previewImport}
  />
  <button onclick={() => attempt(() => download('export_locations', {}, 'orrery-places.csv'))}>
    Export places as CSV
  </button>
</div>
<p class="muted small">
  Or drop a spreadsheet or a contacts file on this window. You see who would be added before anything is saved.
</p>
<div class="toolbar">
  <button onclick={() => attempt(backUp)}>Back up everything</button>
  <FileButton label="Restore a backup" accept=".json" onfile={(file: File) => form.run(() => check(file))} />
</div>
{#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}

{#if checked}
  {@const { file, exportedIso, locations, groups, reminders, feedsDisconnected, feedsNeedingAddress } = checked}
  <Dialog title="Restore {file.name}?" onclose={() => (checked = undefined)}>
    <p>
      It dates from {longDate(Date.parse(exportedIso))}, and holds {plural(locations, 'place')},
      {plural(groups, 'group')}, {plural(reminders, 'reminder')} and the settings. They replace yours.
    </p>
    {#if feedsDisconnected.length > 0}
      <p class="warning">
        These calendars are not in it, and their addresses will be forgotten: {feedsDisconnected.join(', ')}.
      </p>
    {/if}
    {#if feedsNeedingAddress.length > 0}
      <p class="warning">These calendars will need their addresses again: {feedsNeedingAddress.join(', ')}.</p>
    {/if}
    <div class="toolbar">
      <button class="primary" onclick={() => form.run(() => restore(file))}>Replace my data</button>
    </div>
  </Dialog>
{/if}
