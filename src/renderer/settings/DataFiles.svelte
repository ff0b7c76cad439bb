<script lang="ts">
  import { listOf } from '../../shared/message.ts';
  import { call, upload, type OutputOf } from '../lib/api.svelte.ts';
  import { download, saveFile } from '../lib/files.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { longDate } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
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
      text: t('Restored {file}.', { file: file.name }),
      undo: () => call('restore_backup', { text: JSON.stringify(before) }),
    });
  }
</script>

<div class="toolbar">
  <FileButton
    label={t('Import a team list')}
    accept=".xlsx,.xlsm,.csv,.tsv,.txt,.json,.jsonl,.ndjson,.vcf,.vcard,.md,.markdown"
    onfile={previewImport}
  />
  <button onclick={() => attempt(() => download('export_locations', {}, 'orrery-places.csv'))}>
    {t('Export places as CSV')}
  </button>
</div>
<p class="muted small">
  {t('Or drop a spreadsheet or a contacts file on this window. You see who would be added before anything is saved.')}
</p>
<div class="toolbar">
  <button onclick={() => attempt(backUp)}>{t('Back up everything')}</button>
  <FileButton label={t('Restore a backup')} accept=".json" onfile={(file: File) => form.run(() => check(file))} />
</div>
{#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}

{#if checked}
  {@const { file, exportedIso, locations, groups, reminders, feedsDisconnected, feedsNeedingAddress } = checked}
  <Dialog title={t('Restore {file}?', { file: file.name })} onclose={() => (checked = undefined)}>
    <p>
      {t(
        'It dates from {date}, and holds {locations, plural, one {# place} other {# places}}, {groups, plural, one {# group} other {# groups}}, {reminders, plural, one {# reminder} other {# reminders}} and the settings. They replace yours.',
        { date: longDate(Date.parse(exportedIso)), locations, groups, reminders },
      )}
    </p>
    {#if feedsDisconnected.length > 0}
      <p class="warning">
        {t('These calendars are not in it, and their addresses will be forgotten: {names}.', {
          names: listOf(feedsDisconnected, 'comma'),
        })}
      </p>
    {/if}
    {#if feedsNeedingAddress.length > 0}
      <p class="warning">
        {t('These calendars will need their addresses again: {names}.', {
          names: listOf(feedsNeedingAddress, 'comma'),
        })}
      </p>
    {/if}
    <div class="toolbar">
      <button class="primary" onclick={() => form.run(() => restore(file))}>{t('Replace my data')}</button>
    </div>
  </Dialog>
{/if}
