<script lang="ts">
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { wallText } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';

  const { firing, isOpened }: { firing: OutputOf<'list_reminders'>['fired'][number]; isOpened: boolean } = $props();
  const id = $derived(firing.reminderId);
</script>

<article class="card" aria-label={firing.title}>
  <h3>{firing.title}</h3>
  <p class="body">{firing.body}</p>
  <p class="muted small">{t('Reminded you on {time}', { time: wallText(firing.firedLocal) })}</p>
  <div class="toolbar">
    <button
      class="primary"
      onclick={() => attempt(() => call('dismiss_reminder', { id }))}
      {@attach (button) => void (isOpened && button.focus())}
    >
      {t('Done')}
    </button>
    <button onclick={() => attempt(() => call('snooze_reminder', { id, minutes: 10 }))}>{t('Snooze 10 min')}</button>
    <button onclick={() => attempt(() => call('snooze_reminder', { id, minutes: 60 }))}>{t('Snooze 1 h')}</button>
  </div>
</article>

<style>
  article {
    margin-top: 8px;
    border-color: var(--warning);
  }

  .body {
    white-space: pre-line;
  }

  .toolbar {
    margin-top: 10px;
  }
</style>
