<script lang="ts">
  import type { Clock } from '../lib/api.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import ClockDetails from './ClockDetails.svelte';
  import EpochClocks from './EpochClocks.svelte';
  import LocationEditor from './editor/LocationEditor.svelte';
  import { meaningOf } from './time-meaning.ts';

  const { clock }: { clock: Clock } = $props();
  const body = $derived(clock.reading.planet);
</script>

{#if body === 'earth'}
  <LocationEditor {clock}>
    <ClockDetails {clock} />
    {#if !app.settings?.earthOnly}<EpochClocks {body} />{/if}
  </LocationEditor>
{:else}
  <div>
    <p>{meaningOf(clock)}</p>
    {#if body === 'mars'}<a href="#roster/{clock.location.id}">{t('Plan shifts on this clock')}</a>{/if}
  </div>
  <ClockDetails {clock} />
  <LocationEditor {clock} />
  <EpochClocks {body} />
{/if}

<style>
  p {
    max-width: 46rem;
    margin-bottom: 4px;
  }
</style>
