<script lang="ts">
  import ConnectDialog from '../feeds/ConnectDialog.svelte';
  import NextEvent from '../feeds/NextEvent.svelte';
  import { route } from '../lib/route.svelte.ts';
  import { say } from '../lib/say.svelte.ts';
  import AppHeader from './AppHeader.svelte';
  import Notices from './Notices.svelte';
  import TeamImport from './TeamImport.svelte';
  import Toasts from './Toasts.svelte';
  import { viewAt } from './views.ts';

  const view = $derived(viewAt(route.view));

  // Another view starts at its top.
  $effect(() => {
    if (view) scrollTo(0, 0);
  });
</script>

<svelte:head><title>{say(view.title)} · Orrery</title></svelte:head>

<AppHeader current={view.id} />
<main>
  <h1 class="unseen">{say(view.title)}</h1>
  <NextEvent />
  <Notices />
  <view.component />
  <TeamImport />
  <ConnectDialog />
  <Toasts />
</main>

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: 100%;
    max-width: 1500px;
    margin: 0 auto;
  }
</style>
