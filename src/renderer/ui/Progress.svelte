<script lang="ts" module>
  export const newJobId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
</script>

<script lang="ts">
  import { call } from '../lib/api.svelte.ts';
  import { connection } from '../lib/events.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';

  const { jobId, label }: { jobId: string; label: string } = $props();
  const progress = $derived(connection.progress?.jobId === jobId ? connection.progress : undefined);
</script>

<div class="toolbar muted small" role="status">
  {#if progress}<progress aria-label={label} max={progress.total} value={progress.done}></progress>{:else}<progress
      aria-label={label}
    ></progress>{/if}
  {label}
  <button type="button" onclick={() => attempt(() => call('cancel_job', { jobId }))}>{t('Cancel')}</button>
</div>

<style>
  progress {
    accent-color: var(--working-fill);
  }
</style>
