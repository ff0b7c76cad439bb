<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MINUTE_MS } from '../../shared/units.ts';
  import type { Clock } from '../lib/api.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { floorTo, localMsAt, time } from '../lib/time.svelte.ts';
  import { dateLine, statusPhrases } from './clock-text.ts';
  import ClockDetails from './ClockDetails.svelte';
  import ClockFace from './ClockFace.svelte';
  import EpochClocks from './EpochClocks.svelte';
  import Globe from './Globe.svelte';
  import LocationEditor from './LocationEditor.svelte';
  import Ribbon from './Ribbon.svelte';
  import type { Timeline } from './ribbon.ts';

  interface Props {
    clock: Clock;
    readMs: number;
    homeLocalMs: number;
    timeline: Timeline | undefined;
    handle: Snippet;
  }

  const { clock, readMs, homeLocalMs, timeline, handle }: Props = $props();
  const id = $props.id();
  let isOpen = $state(false);

  const localMs = $derived(localMsAt(clock, readMs, time.ms));
  const minuteMs = $derived(floorTo(time.ms, MINUTE_MS));
  const phrases = $derived(statusPhrases(clock, minuteMs, clock.localMs - homeLocalMs));
</script>

<div class="row">
  {@render handle()}
  <button class="summary" aria-expanded={isOpen} aria-controls={id} onclick={() => (isOpen = !isOpen)}>
    <Globe reading={clock.reading} size={40} />
    <span class="words">
      <span class="label clipped" title={clock.location.label}>{clock.location.label}</span>
      <span class="muted small">
        {#each phrases as { text, tone }, index (index)}{index > 0 ? ' · ' : ''}<span class={['phrase', tone]}>
            {text}
          </span>{/each}
      </span>
    </span>
    <span class="time">
      <ClockFace {localMs} hasSeconds={app.settings?.showSeconds ?? true} />
      <span class="muted small">{dateLine(clock, localMs)}</span>
    </span>
  </button>
  <Ribbon {timeline} body={clock.reading.planet} showsWork={clock.work.isStaffed} />
</div>
<div {id} class="panel" hidden={!isOpen}>
  {#if isOpen}
    <ClockDetails {clock} />
    <LocationEditor {clock} />
    <EpochClocks body={clock.reading.planet} />
  {/if}
</div>

<style>
  .row {
    position: relative;
    display: grid;
    grid-template-columns: minmax(390px, 43%) minmax(0, 1fr);
    align-items: center;
    gap: 0 14px;
    padding: 0 var(--gutter) 0 24px;
  }

  .row:hover,
  .row:has([aria-expanded='true']) {
    background: var(--raised);
  }

  .summary {
    gap: 14px;
    min-width: 0;
    min-height: 78px;
    padding: 8px 0;
    border: 0;
    background: none;
    text-align: left;
    white-space: normal;
  }

  .words {
    display: grid;
    flex: 1;
    min-width: 0;
    gap: 1px;
  }

  .label {
    font-size: 15px;
    font-weight: 600;
  }

  .phrase {
    display: inline-block;
  }

  .time {
    display: grid;
    justify-items: end;
    gap: 2px;
    white-space: nowrap;
  }

  .panel:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(390px, 43%) minmax(0, 1fr);
    gap: 22px 14px;
    padding: 6px var(--gutter) 20px 24px;
    background: var(--raised);
  }

  @media (max-width: 720px) {
    .row,
    .panel:not([hidden]) {
      grid-template-columns: minmax(0, 1fr);
      padding-bottom: 12px;
      --face-size: 26px;
    }

    .summary {
      gap: 10px;
      min-height: 66px;
    }
  }
</style>
