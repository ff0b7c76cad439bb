<script lang="ts">
  import AppHeader from './components/AppHeader.svelte';
  import Toasts from './components/Toasts.svelte';
  import TokenPrompt from './components/TokenPrompt.svelte';
  import { access } from './lib/api.svelte.ts';
  import { connection } from './lib/events.svelte.ts';
  import { Query } from './lib/query.svelte.ts';
  import { route } from './lib/route.svelte.ts';
  import { VIEWS } from './views/index.ts';

  const status = new Query('app_status', () => ({}), ['status_changed']);
  const view = $derived(VIEWS.find(({ id }) => id === route.view) ?? VIEWS[0]);
  const problem = $derived(
    connection.isLost
      ? 'Orrery is not answering. This page will catch up when it is back.'
      : status.value?.apiProblem &&
          `${status.value.apiProblem} This window works all the same; scripts cannot reach it.`,
  );
</script>

<svelte:head><title>{view.title} · Orrery</title></svelte:head>

{#if access.needsToken}
  <TokenPrompt />
{:else}
  <AppHeader current={view.id} />
  <main>
    <h1 class="unseen">{view.title}</h1>
    {#if problem}<p class="problem warning" role="alert">{problem}</p>{/if}
    <view.component />
    <Toasts />
  </main>
{/if}

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: 100%;
    max-width: 1500px;
    margin: 0 auto;
  }

  .problem {
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }
</style>
