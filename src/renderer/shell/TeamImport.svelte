<script lang="ts" module>
  let chosen = $state.raw<File>();

  /** Opens the preview of a team list. */
  export function previewImport(file: File): void {
    chosen = file;
  }
</script>

<script lang="ts">
  import { connectCalendar } from '../feeds/connect.svelte.ts';
  import { readBase64 } from '../lib/files.ts';
  import { t } from '../lib/say.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ImportPreview from './ImportPreview.svelte';

  /** The server's own limit is lower, and it says so. This one keeps a dropped film out of memory. */
  const MAX_BYTES = 16 * 2 ** 20;

  let isDragging = $state(false);

  const carriesFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function ondragover(event: DragEvent): void {
    isDragging = carriesFile(event);
    if (isDragging) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    isDragging = false;
    if (!carriesFile(event)) return;
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file && /\.(?:ics|ical|ifb|vfb|zip)$/i.test(file.name)) connectCalendar({ file });
    else chosen = file;
  }

  const close = (): void => (chosen = undefined);
</script>

<svelte:window {ondragover} {ondrop} ondragleave={() => (isDragging = false)} />

{#if isDragging}<p class="target">
    {t('Drop an .ics calendar, or a team list: Excel, CSV, JSON, vCard or Markdown')}
  </p>{/if}
{#if chosen}
  <Dialog title={t('Import {file}', { file: chosen.name })} onclose={close}>
    {#if chosen.size > MAX_BYTES}
      <p class="danger" role="alert">{t('This file is too large to be a team list.')}</p>
    {:else}
      {#await readBase64(chosen)}
        <p class="muted">{t('Reading…')}</p>
      {:then base64}
        {#key chosen}<ImportPreview {base64} ondone={close} />{/key}
      {:catch error}
        <p class="danger" role="alert">{(error as Error).message}</p>
      {/await}
    {/if}
  </Dialog>
{/if}

<style>
  .target {
    position: fixed;
    z-index: 20;
    inset: 12px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--working-fill);
    border-radius: 14px;
    background: color-mix(in srgb, var(--page) 88%, transparent);
    font-size: 18px;
    text-align: center;
    pointer-events: none;
  }
</style>
