<script lang="ts">
  import { wallText } from '../lib/format.ts';
  import OfferTick from './OfferTick.svelte';
  import type { Suggestion } from './suggestions.ts';

  interface Props {
    suggestion: Suggestion;
    isSelected: boolean;
    onselect: () => void;
  }

  const { suggestion, isSelected, onselect }: Props = $props();

  const heading = $derived(wallText(suggestion.slot.startLocal ?? ''));
</script>

<article class="card" class:isSelected>
  <h2><button aria-pressed={isSelected} onclick={onselect}>{heading}</button></h2>
  <OfferTick startMs={suggestion.slot.startMs} startLocal={suggestion.slot.startLocal ?? ''} />
  <p class="muted small">{suggestion.reason}</p>
  {#if suggestion.drawback}<p class="warning small">{suggestion.drawback}</p>{/if}
</article>

<style>
  article {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
    padding: 6px 12px 8px;
  }

  article:hover {
    background: var(--raised);
  }

  .isSelected {
    border-color: var(--text);
  }

  h2 {
    font-size: 14px;
  }

  p {
    grid-column: 1 / -1;
  }

  h2 button {
    min-height: 26px;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    white-space: normal;
  }

  /* The whole card selects it. */
  h2 button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
</style>
