<script lang="ts" module>
  /** Someone to whom times are offered. The text calls their zone after the city. */
  export interface Recipient {
    readonly tz: string;
    readonly city: string;
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { tick, type Snippet } from 'svelte';
  import { call, type FoundPlace, type InputOf } from '../lib/api.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { attempt, copyText } from '../lib/toasts.svelte.ts';
  import { placeEntry } from '../ui/place-entries.ts';
  import SearchBox, { type Found } from '../ui/SearchBox.svelte';

  interface Props {
    slots: readonly { startIso: string; endIso: string }[];
    /** Without one, it asks where the other person is, and nothing can be copied until then. */
    recipient?: Recipient;
    /** Those of these that are off Earth get their sol and delay in the text. */
    locations?: InputOf<'export_meeting'>['locations'];
    copyLabel?: string;
    /** These buttons stand before the others. */
    children?: Snippet;
  }

  let { slots, recipient = $bindable(), locations = [], copyLabel = 'Copy reply', children }: Props = $props();

  const input = $derived(
    recipient && slots.length > 0
      ? {
          locations: locations.length > 0 ? locations : [{ type: 'earth' as const, tz: recipient.tz }],
          slots: slots.map(({ startIso, endIso }) => ({ startIso, endIso })),
          offerTz: recipient.tz,
          offerCity: recipient.city,
        }
      : undefined,
  );
  const offer = new Query('export_meeting', () => input, ['settings_changed']);

  let isChoosing = $state(false);
  let search = $state<SearchBox>();
  let zoneButton = $state<HTMLButtonElement>();
  let copyButton = $state<HTMLButtonElement>();

  /** Puts the keyboard on the next thing to do. */
  export function focus(): void {
    if (recipient) (input ? copyButton : zoneButton)?.focus();
    else search?.focus();
  }

  async function toggleSearch(): Promise<void> {
    isChoosing = !isChoosing;
    await tick();
    search?.focus();
  }

  async function choose({ label, location }: FoundPlace): Promise<void> {
    recipient = { tz: location.tz ?? '', city: location.placeName ?? label };
    // The field goes only once the focus has left it, so that a list around it stays open.
    isChoosing = true;
    await tick();
    focus();
    isChoosing = false;
  }

  async function find(query: string): Promise<Found> {
    const { places } = await call('search_places', { query, limit: 5 });
    return {
      entries: places.flatMap((place) => (place.location.tz ? placeEntry(place, () => void choose(place)) : [])),
      problem: 'No city by that name. Try a larger one nearby, or an offset such as UTC+5:45.',
    };
  }

  /** The text that is shown may be a tick behind, so it is asked for again. */
  async function copy(): Promise<void> {
    if (input) copyText((await call('export_meeting', input)).offer ?? '', 'the times');
  }
</script>

<div class="offer">
  <p class="text small" class:muted={!offer.error} class:danger={offer.error} aria-live="polite">
    {#if slots.length === 0}Tick the times that you want to offer.
    {:else if !recipient}Say where the other person is, and the times are written in their zone.
    {:else}{offer.error?.message ?? offer.value?.offer}{/if}
  </p>
  {#if isChoosing || !recipient}
    <SearchBox bind:this={search} label="Their city or zone" listLabel="Cities and zones" isInline {find} />
  {/if}
  <div class="buttons">
    {@render children?.()}
    {#if recipient}
      <button
        bind:this={zoneButton}
        class="quiet zone"
        aria-label="Their zone: {recipient.city}"
        title="Write the times in another zone"
        aria-expanded={isChoosing}
        onclick={() => attempt(toggleSearch)}
      >
        Zone<ChevronDown size={14} />
      </button>
    {/if}
    <button bind:this={copyButton} class="primary" disabled={!input} onclick={() => attempt(copy)}>{copyLabel}</button>
  </div>
</div>

<style>
  .offer {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  .text {
    line-height: 1.55;
    overflow-wrap: anywhere;
    white-space: pre-line;
    user-select: text;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  .zone {
    padding-inline: 6px;
    gap: 2px;
  }

  .zone,
  .primary:not(.zone + *) {
    margin-left: auto;
  }
</style>
