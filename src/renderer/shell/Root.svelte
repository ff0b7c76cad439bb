<script lang="ts">
  import { access } from '../lib/api.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { voice } from '../lib/say.svelte.ts';
  import { followApp } from '../lib/settings.svelte.ts';
  import BannerView from '../popover/BannerView.svelte';
  import PopoverView from '../popover/PopoverView.svelte';
  import App from './App.svelte';
  import TokenPrompt from './TokenPrompt.svelte';

  followApp();
</script>

<!-- Words that a view has worked out once would otherwise stay in the old language. -->
{#key voice.language}
  {#if access.needsToken}
    <TokenPrompt />
  {:else if route.view === 'popover'}
    <PopoverView />
  {:else if route.view === 'banner'}
    <BannerView />
  {:else}
    <App />
  {/if}
{/key}
