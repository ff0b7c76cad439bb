<script lang="ts">
  import { distanceAway, signalArrival, signalSentence } from '../../shared/signal-text.ts';
  import DelayFace from '../clocks/DelayFace.svelte';
  import type { Spacecraft } from '../lib/saved-spacecraft.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { time } from '../lib/time.svelte.ts';

  const { craft }: { craft: Spacecraft } = $props();

  const { name, signal, problem } = $derived(craft);
  const isNow = $derived(time.pinnedMs === null);
</script>

<li>
  <div>
    <strong class="clipped" translate="no" title={name}>{name}</strong>
    {#if signal}
      <span class="clipped muted" title={say(signalSentence(signal, isNow))}>
        {say(distanceAway(signal))} ·
        {#if signal.inConjunction}<span class="warning">{t('behind the Sun')}</span>
        {:else}{say(signalArrival(signal, isNow))}{/if}
      </span>
    {:else}
      <span class="clipped warning" title={problem}>{problem}</span>
    {/if}
  </div>
  <DelayFace {craft} />
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--row-height);
    padding: 0 14px 0 30px;
    font-size: 12px;
    line-height: 1.3;
    --delay-size: 16px;
  }

  div {
    display: grid;
    flex: 1;
    min-width: 0;
  }

  strong {
    font-size: 14px;
    font-weight: 600;
  }
</style>
