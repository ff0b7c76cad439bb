<script lang="ts">
  import { route } from '../lib/route.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import ActionPanel from './ActionPanel.svelte';
  import { describedActions } from './api-description.ts';

  const loading = describedActions();
</script>

{#await loading then actions}
  {@const action = actions.find(({ name }) => name === route.item) ?? actions[0]}
  <div class="api">
    <div class="stack">
      <a class="muted" href="#settings">{t('Back to Settings')}</a>
      <select
        aria-label={t('Action')}
        size="22"
        bind:value={() => action?.name, (name) => location.replace(`#api/${name}`)}
      >
        {#each actions as { name } (name)}<option lang="en">{name}</option>{/each}
      </select>
      {#if app.status?.apiUrl}
        <p class="muted small">
          {t('REST and GraphQL are at {address}, and openapi.json describes them.', { address: app.status.apiUrl })}
        </p>
      {/if}
    </div>
    {#if action}{#key action}<ActionPanel {action} />{/key}{/if}
  </div>
{:catch error}
  <p class="api danger" role="alert">{(error as Error).message}</p>
{/await}

<style>
  .api {
    display: grid;
    grid-template-columns: 220px minmax(0, 900px);
    align-items: start;
    gap: 16px 30px;
    padding: 14px var(--gutter) 20px;
  }

  @media (min-width: 721px) {
    .stack {
      position: sticky;
      top: 70px;
    }
  }

  select {
    padding: 4px;
  }

  option {
    padding: 3px 8px;
    border-radius: 5px;
  }

  @media (max-width: 720px) {
    .api {
      grid-template-columns: minmax(0, 1fr);
    }

    select {
      height: 130px;
    }
  }
</style>
