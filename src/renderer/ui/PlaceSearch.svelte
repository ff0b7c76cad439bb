<script lang="ts">
  import { call, type FoundPlace } from '../lib/api.svelte.ts';
  import { savedMatching, type TitledLocation } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { NO_SUCH_PLACE, PERSON_TIP, placeEntry } from './place-entries.ts';
  import SearchBox, { type Found } from './SearchBox.svelte';

  interface Props {
    label: string;
    placeholder?: string;
    onpick: (place: FoundPlace) => void;
    /** These are found by the start of any word of their labels, ahead of other places. */
    saved?: TitledLocation[];
  }

  const { label, placeholder, onpick, saved = [] }: Props = $props();

  let box = $state<SearchBox>();
  export const focus = (): void => box?.focus();

  async function find(query: string): Promise<Found> {
    const { places } = await call('search_places', { query, limit: 8, withLabel: true });
    const all = [...savedMatching(saved, query), ...places].filter(
      ({ location: { planet = 'earth' } }) => planet === 'earth' || !app.settings?.earthOnly,
    );
    return {
      entries: all.map((place) => placeEntry(place, onpick)),
      problem: say(NO_SUCH_PLACE),
      tip: all.some(({ location }) => location.placeName) ? undefined : say(PERSON_TIP),
    };
  }
</script>

<SearchBox bind:this={box} {label} {placeholder} listLabel={t('Places')} {find} />
