<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { voice } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { floorTo, localMsAt, time, type Ticking } from '../lib/time.svelte.ts';
  import { clockName, otherDay, statusPhrases } from './clock-text.ts';
  import ClockFace from './ClockFace.svelte';
  import ClockPanel from './ClockPanel.svelte';
  import Globe from './Globe.svelte';
  import Ribbon from './Ribbon.svelte';
  import type { Timeline } from './ribbon.ts';
  import { speakerOf, type Row } from './rows.ts';

  interface Props {
    row: Row;
    isOpen: boolean;
    ontoggle: (id: number) => void;
    readMs: number;
    home: Ticking;
    timeline: Timeline | undefined;
    handle: Snippet;
  }

  const { row, isOpen, ontoggle, readMs, home, timeline, handle }: Props = $props();
  const panelId = $props.id();

  // A name such as "London office" says where it is, which the others in the row do not.
  const clock = $derived(speakerOf(row));
  const localMs = $derived(localMsAt(clock, readMs, time.ms));
  const minuteMs = $derived(floorTo(time.ms, MINUTE_MS));
  const phrases = $derived(statusPhrases(clock, minuteMs, clock.localMs - home.localMs));
  const day = $derived(otherDay(clock, localMs, localMsAt(home, readMs, time.ms)));
</script>

<div class="row" class:isOpen class:isShared={row.length > 1}>
  {@render handle()}
  <div class="summary">
    <Globe reading={clock.reading} size={32} />
    <div class="words">
      <div class="names">
        {#each row as person (person.location.id)}
          {@const { id, label } = person.location}
          <!-- The stored label adds a mission's site, but only in English. -->
          {@const tip = voice.language === 'en' ? label : person.title}
          <button data-clock={id} aria-expanded={isOpen} aria-controls={panelId} onclick={() => ontoggle(id)}>
            <span class="label clipped" title={tip}>{clockName(person)}</span>
          </button>
        {/each}
      </div>
      <p class="muted small">
        {#each phrases as { text, tone }, index (index)}{index > 0 ? ' · ' : ''}<span class={['phrase', tone]}>
            {text}
          </span>{/each}
      </p>
    </div>
    <p class="time">
      {#if day}<span class="muted small">{day}</span>{/if}
      <ClockFace {localMs} hasSeconds={app.settings?.showSeconds ?? true} />
    </p>
  </div>
  <Ribbon {timeline} body={clock.reading.planet} showsWork={clock.work.isSomeoneThere} />
</div>
<div id={panelId} class="panel" hidden={!isOpen}>
  {#if isOpen}<ClockPanel {clock} />{/if}
</div>

<style>
  .row {
    position: relative;
    display: grid;
    grid-template-columns: minmax(400px, 49%) minmax(0, 1fr);
    align-items: center;
    gap: 0 12px;
    padding: 0 var(--gutter) 0 24px;
    --face-size: 28px;
  }

  .row:hover,
  .isOpen {
    background: var(--raised);
  }

  .summary {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    min-width: 0;
    min-height: 53px;
    padding: 6px 0;
  }

  .words {
    flex: 1;
    min-width: 0;
    line-height: 1.3;
  }

  .names {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.3em;
    font-weight: 600;
  }

  button {
    gap: 0;
    max-width: 100%;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: none;
  }

  button:not(:last-child)::after {
    content: ',' / '';
  }

  /* A click anywhere on the row opens its first clock, and a click on another name opens that one. */
  button:first-child::before {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
  }

  .label {
    z-index: 1;
  }

  .isShared button:hover .label {
    text-decoration: underline;
  }

  .phrase {
    display: inline-block;
    overflow-wrap: anywhere;
  }

  .time {
    display: flex;
    align-items: baseline;
    gap: 6px;
    white-space: nowrap;
  }

  .panel:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    padding: 12px var(--gutter) 16px 66px;
    border-top: 1px solid var(--line);
    background: var(--raised);
  }

  @media (max-width: 720px) {
    .row {
      grid-template-columns: minmax(0, 1fr);
      padding-bottom: 8px;
      --face-size: 24px;
      --ribbon-height: 22px;
    }

    .summary {
      min-height: 48px;
    }

    .panel:not([hidden]) {
      padding-left: var(--gutter);
    }
  }
</style>
