<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { msgWithId } from '../../shared/message.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { formatInstant } from '../../shared/wall-clock.ts';
  import { wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import Offer, { type Recipient } from '../replies/Offer.svelte';
  import { offered } from './offered.svelte.ts';
  import type { Participants } from './picks.svelte.ts';

  interface Props {
    participants: Participants;
    minutes: number;
    /** The panel goes with its last time, and the focus needs somewhere else to be. */
    onempty: () => void;
  }

  const { participants, minutes, onempty }: Props = $props();

  const slots = $derived(
    offered.times.map(({ startMs }) => ({
      startIso: formatInstant(startMs),
      endIso: formatInstant(startMs + minutes * MINUTE_MS),
    })),
  );
  const first = new Query(
    'meeting_timeline',
    () => slots[0] && { locations: participants.locations, from: slots[0].startIso, avoidBusy: false },
    EVERY_CLOCK_CHANGE,
  );

  /** The reply is for whoever was added last, in the zone that they keep at the first of the times. */
  const likely = $derived(first.value?.rows.findLast(({ isHome, zone }) => !isHome && zone)?.zone);
  // These change only with their values, so that another tick keeps a zone that was chosen by hand.
  const tz = $derived(likely?.tz);
  const city = $derived(likely?.city);
  const cityTitle = $derived(likely?.cityTitle);
  let recipient = $derived<Recipient | undefined>(tz && city ? { tz, city, cityTitle } : undefined);

  let section = $state<HTMLElement>();

  function remove(startMs: number): void {
    offered.remove(startMs);
    if (offered.times.length > 0) section?.focus();
    else onempty();
  }

  function clear(): void {
    offered.clear();
    onempty();
  }
</script>

{#if slots.length > 0 && first.value}
  <section class="card" aria-label={t('Times to offer')} tabindex="-1" bind:this={section}>
    <div class="toolbar">
      {#each offered.times as { startMs, startLocal } (startMs)}
        <button
          class="chip picked small"
          aria-label={t('Do not offer {time}', { time: wallText(startLocal) })}
          onclick={() => remove(startMs)}
        >
          {wallText(startLocal)}<X size={13} />
        </button>
      {/each}
    </div>
    <Offer {slots} bind:recipient locations={participants.locations} copyLabel={t('Copy these times')}>
      <button class="quiet" onclick={clear}>{say(msgWithId('offer.clear', 'Clear'))}</button>
    </Offer>
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr));
    align-items: start;
    gap: 10px 24px;
    background: var(--raised);
  }
</style>
