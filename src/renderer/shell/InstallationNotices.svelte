<script lang="ts">
  import { call } from '../lib/api.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';

  const list = new Query('list_notices', () => ({}), ['settings_changed', 'status_changed']);
</script>

{#each list.value?.notices ?? [] as { key, text } (key)}
  <div class="toolbar" role="status">
    <span class="warning small">{text}</span>
    <button onclick={() => attempt(() => call('dismiss_notice', { key }))}>{t('Dismiss')}</button>
  </div>
{/each}

<style>
  div {
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }
</style>
