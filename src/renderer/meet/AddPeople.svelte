<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { FoundPlace, SavedLocation } from '../lib/api.svelte.ts';
  import { findSaved, menuName, type TitledLocation } from '../lib/saved-places.ts';
  import { t } from '../lib/say.svelte.ts';
  import PlaceSearch from '../ui/PlaceSearch.svelte';
  import { isShown, meetPicks, type Pick } from './picks.svelte.ts';

  const { picks, saved }: { picks: Pick[]; saved: TitledLocation[] } = $props();

  /** Clocks are offered while the meeting is small, and the menu of people always has them all. */
  const FEW_PEOPLE = 4;
  const MAX_OFFERED = 5;

  let search = $state<{ focus: () => void }>();

  const shown = $derived(saved.filter(isShown));
  const others = $derived(shown.filter(({ id }) => !picks.some((pick) => pick.type === 'saved' && pick.id === id)));
  const offered = $derived(
    picks.length < FEW_PEOPLE
      ? [...others.filter(({ tz }) => tz && tz !== 'UTC'), ...others.filter(({ planet }) => planet === 'mars')].slice(
          0,
          MAX_OFFERED,
        )
      : [],
  );

  /** The chip that was pressed is gone, and the focus must not go with it. */
  function addSaved(id: number, { detail }: MouseEvent): void {
    meetPicks.choose([...picks, { type: 'saved', id }]);
    if (detail === 0) search?.focus();
  }

  function addFound(place: FoundPlace): void {
    const id = (place.location as Partial<SavedLocation>).id ?? findSaved(saved, place)?.id;
    const unsaved = place.location.tz ? { placeName: place.label, ...place.location } : place.location;
    meetPicks.choose([...picks, id === undefined ? unsaved : { type: 'saved', id }]);
  }
</script>

<div class="toolbar">
  <div class="search">
    <Plus size={14} />
    <PlaceSearch bind:this={search} label={t('Add a person or place')} onpick={addFound} saved={shown} />
  </div>
  {#each offered as location (location.id)}
    {@const [id, label] = [location.id, menuName(location)]}
    <button
      class="chip muted small"
      aria-label={t('Add {name}', { name: label })}
      onclick={(event) => addSaved(id, event)}
    >
      <Plus size={13} /><span class="clipped" title={label}>{label}</span>
    </button>
  {/each}
</div>

<style>
  .toolbar {
    max-width: 100%;
  }

  .chip {
    border-style: dashed;
  }

  .search {
    position: relative;
    flex: 0 1 220px;
    margin-left: -6px;
  }

  .search > :global(svg) {
    position: absolute;
    top: 10px;
    left: 6px;
    color: var(--muted);
  }

  .search :global(input) {
    padding-left: 24px;
  }

  .search :global(input:not(:hover, :focus)) {
    border-color: transparent;
  }

  .search :global(.results) {
    min-width: 300px;
  }

  @media (max-width: 720px) {
    .chip + .chip + .chip + .chip {
      display: none;
    }
  }
</style>
