<script lang="ts">
  import { access } from '../lib/api.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { followApp } from '../lib/settings.svelte.ts';
  import BannerView from '../popover/BannerView.svelte';
  import PopoverView from '../popover/PopoverView.svelte';
  import App from './App.svelte';
  import TokenPrompt from './TokenPrompt.svelte';

  followApp();
</script>

{#if access.needsToken}
  <TokenPrompt />
{:else if route.view === 'popover'}
  <PopoverView />
{:else if route.view === 'banner'}
  <BannerView />
{:else}
  <App />
{/if}
