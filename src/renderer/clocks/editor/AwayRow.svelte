<script lang="ts">
  import { X } from '@lucide/svelte';
  import { msgWithId } from '../../../shared/message.ts';
  import type { Clock } from '../../lib/api.svelte.ts';
  import { awayList, type Away } from '../../lib/away.ts';
  import { say, t } from '../../lib/say.svelte.ts';
  import { attempt } from '../../lib/toasts.svelte.ts';
  import AwayDates from './AwayDates.svelte';
  import { edit } from './edits.ts';
  import TypedSchedule from './TypedSchedule.svelte';

  const { clock, id }: { clock: Clock; id: string } = $props();
  const { location } = $derived(clock);
  const isOnEarth = $derived(clock.reading.planet === 'earth');
  const listed = $derived(
    awayList(location, isOnEarth ? clock.localMs : Date.parse(clock.reading.utcIso), clock.tripCityNames),
  );
  let picksDates = $state(false);

  /** The control that had the focus is about to go. */
  const focusField = (): void => document.getElementById(id)?.focus();

  function remove({ without, text }: Away): void {
    focusField();
    attempt(() => edit(location, without, t('Removed “{absence}” from {name}.', { absence: text, name: clock.title })));
  }
</script>

<div class="stack">
  <div class="line">
    {#each listed as away, index (index)}
      <button
        class="chip picked"
        aria-label={t('Remove: {absence}', { absence: away.text })}
        onclick={() => remove(away)}
      >
        <span class="clipped">{away.text}</span><X size={14} />
      </button>
    {/each}
    <TypedSchedule
      {id}
      {location}
      title={clock.title}
      about="away"
      stored=""
      placeholder={say(
        isOnEarth
          ? msgWithId('away.example', '“in Lisbon next week” or “off 3–7 May”')
          : msgWithId('leave.example', '“off 3–7 May”'),
      )}
      widthPx={310}
    />
    <button class="quiet small" aria-expanded={picksDates} onclick={() => (picksDates = !picksDates)}>
      {t('Pick dates')}
    </button>
  </div>
  {#if picksDates}
    <AwayDates
      {location}
      title={clock.title}
      ondone={() => {
        focusField();
        picksDates = false;
      }}
    />
  {/if}
</div>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px;
  }

  .chip {
    margin-top: 2px;
  }
</style>
