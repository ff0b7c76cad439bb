<script lang="ts">
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import QuickRow from './QuickRow.svelte';

  const { firings }: { firings: OutputOf<'list_reminders'>['fired'] } = $props();
</script>

{#each firings as { id: key, reminderId: id, title, body } (key)}
  <QuickRow {title} route="reminders/{id}">
    {#snippet detail()}<span class="warning" title={body}>{body}</span>{/snippet}
    <button
      aria-label={t('Snooze {title} for 10 min', { title })}
      onclick={() => attempt(() => call('snooze_reminder', { id }))}
    >
      {t('Snooze')}
    </button>
    <button
      class="primary"
      aria-label={t('Done with {title}', { title })}
      onclick={() => attempt(() => call('dismiss_reminder', { id }))}
    >
      {t('Done')}
    </button>
  </QuickRow>
{/each}
