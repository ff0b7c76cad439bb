<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { FoundPlace, SavedLocation } from '../lib/api.svelte.ts';
  import { findSaved } from '../lib/saved-places.ts';
  import PlaceSearch from '../ui/PlaceSearch.svelte';
  import { locationOf, meetPicks, type Pick } from './picks.svelte.ts';

  const { picks, saved, children }: { picks: Pick[]; saved: SavedLocation[]; children: Snippet } = $props();

  const MAX_OFFERED = 4;

  let search = $state<{ focus: () => void }>();

  const labelOf = (pick: Pick): string | undefined => locationOf(pick, saved)?.label;
  const offered = $derived(
    saved.filter(({ id }) => !picks.some((pick) => pick.type === 'saved' && pick.id === id)).slice(0, MAX_OFFERED),
  );

  /** The chip that was clicked is gone, and the focus must not go with it. */
  function choose(chosen: Pick[], { detail }: MouseEvent): void {
    meetPicks.choose(chosen);
    if (detail === 0) search?.focus();
  }

  function addFound(place: FoundPlace): void {
    const id = (place.location as Partial<SavedLocation>).id ?? findSaved(saved, place)?.id;
    meetPicks.choose([...picks, id === undefined ? place.location : { type: 'saved', id }]);
  }
</script>

<div class="toolbar" role="group" aria-label="Who meets">
  {#each picks as pick, index (index)}
    <button
      class="chip picked"
      aria-label="Remove {labelOf(pick)}"
      onclick={(event) => choose(picks.toSpliced(index, 1), event)}
    >
      <span class="clipped" title={labelOf(pick)}>{labelOf(pick)}</span><X size={13} />
    </button>
  {/each}
  {#each offered as { id, label } (id)}
    <button
      class="chip offered muted"
      aria-label="Add {label}"
      onclick={(event) => choose([...picks, { type: 'saved', id }], event)}
    >
      <Plus size={13} /><span class="clipped" title={label}>{label}</span>
    </button>
  {/each}
  <div class="search">
    <PlaceSearch
      bind:this={search}
      label={picks.length > 0 ? 'Add another place' : 'Add a place'}
      onpick={addFound}
      {saved}
    />
  </div>
  {@render children()}
</div>

<style>
  .offered {
    border-style: dashed;
  }

  @media (max-width: 720px) {
    .offered + .offered + .offered {
      display: none;
    }
  }

  .search {
    flex: 0 1 190px;
  }
</style>
