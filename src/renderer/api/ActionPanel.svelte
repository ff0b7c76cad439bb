<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { call, type ActionName } from '../lib/api.svelte.ts';
  import { curlCommand } from '../lib/curl.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { copyText } from '../lib/toasts.svelte.ts';
  import type { DescribedAction } from './api-description.ts';
  import ObjectFields from './ObjectFields.svelte';
  import ResultTree from './ResultTree.svelte';

  const { action }: { action: DescribedAction } = $props();

  const form = new Submission([]);
  const name = $derived(action.name as ActionName);
  let input = $derived<unknown>(action.example);
  let result = $state.raw<Record<string, unknown>>();

  async function run(): Promise<void> {
    result = undefined;
    result = await call(name, input ?? {});
  }
</script>

<form class="stack" aria-labelledby="action-name" onsubmit={form.handler(run)}>
  <div>
    <h2 id="action-name" lang="en">{action.name}</h2>
    <p class="muted" lang="en">{action.description}</p>
  </div>
  <ObjectFields path="" schema={action.input} bind:value={input} failure={form.error} />
  <div class="toolbar">
    <button class="primary">{form.isBusy ? t('Running…') : say(msgWithId('api.run', 'Run'))}</button>
    {#if app.status?.apiUrl}
      {@const command = curlCommand(app.status.apiUrl, name, input ?? {})}
      <button type="button" onclick={() => copyText(command, t('Copied the curl command.'))}>
        {t('Copy as curl')}
      </button>
    {/if}
    {#if action.writes}<span class="warning small">{t('This changes your data.')}</span>{/if}
  </div>
  {#if form.error}<p class="danger" role="status">{form.error.message}</p>{/if}
  {#if result}<section
      class="card"
      aria-label={say(msgWithId('api.reply', 'Reply'))}
      {@attach (card) => card.scrollIntoView({ block: 'nearest' })}
    >
      <ResultTree {result} />
    </section>{/if}
</form>
