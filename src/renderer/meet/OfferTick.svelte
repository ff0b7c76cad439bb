<script lang="ts">
  import { wallText } from '../lib/format.ts';
  import { offered, type OfferedTime } from './offered.svelte.ts';

  const { startMs, startLocal }: OfferedTime = $props();
</script>

<label class="muted small" title="Tick several times, and copy them as a reply">
  <input
    type="checkbox"
    aria-label="Offer {wallText(startLocal)}"
    bind:checked={
      () => offered.has(startMs),
      (isTicked) => (isTicked ? offered.add({ startMs, startLocal }) : offered.remove(startMs))
    }
  />
  Offer
</label>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
    white-space: nowrap;
    cursor: pointer;
  }

  input {
    width: 16px;
    height: 16px;
    min-height: 0;
    margin: 0;
    accent-color: var(--working-fill);
  }
</style>
