<script lang="ts">
  import { call, type FoundPlace } from '../../lib/api.svelte.ts';
  import { say, t } from '../../lib/say.svelte.ts';
  import { app } from '../../lib/settings.svelte.ts';
  import { NO_SUCH_PLACE, placeEntry } from '../../ui/place-entries.ts';
  import SearchBox, { type Found } from '../../ui/SearchBox.svelte';

  interface Props {
    label: string;
    /** This is the place that is chosen now. */
    chosen: string | undefined;
    placeholder?: string;
    isOnEarth?: boolean;
    onpick: (place: FoundPlace) => void;
  }

  const { label, chosen, placeholder, isOnEarth = false, onpick }: Props = $props();
  let box = $state<SearchBox>();

  async function find(query: string): Promise<Found> {
    const { places } = await call('search_places', { query, limit: 8 });
    const fitting = places.filter(
      ({ location }) => location.tz !== undefined || !(isOnEarth || app.settings?.earthOnly),
    );
    return {
      entries: fitting.map((place) => placeEntry(place, onpick)),
      problem: say(NO_SUCH_PLACE),
    };
  }
</script>

<!-- A name that was typed and not picked must not stay, or the field would say one place and the clock keep another. -->
<div class="picker" class:chosen onfocusout={() => box?.clear()}>
  <SearchBox bind:this={box} {label} placeholder={chosen ?? placeholder} listLabel={t('Places')} {find} />
</div>

<style>
  .picker {
    flex: 0 1 260px;
    min-width: 150px;
    border-radius: 8px;
    background: var(--page);
  }

  .chosen :global(input:not(:focus)::placeholder) {
    color: var(--text);
  }
</style>
