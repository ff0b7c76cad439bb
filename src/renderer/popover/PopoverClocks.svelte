<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { rowsOf } from '../clocks/rows.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { followSpacecraft } from '../lib/saved-spacecraft.ts';
  import { t } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import PopoverClock from './PopoverClock.svelte';
  import PopoverSpacecraft from './PopoverSpacecraft.svelte';

  const { reply }: { reply: OutputOf<'list_clocks'> | undefined } = $props();

  const ROW_PX = 40;
  const ROWS_IN_VIEW = 9;

  const rows = $derived(
    rowsOf(reply?.clocks.filter(({ reading }) => reading.planet === 'earth' || !app.settings?.earthOnly) ?? []),
  );
  const spacecraft = followSpacecraft();
  const rowCount = $derived(rows.length + spacecraft().length);
  let list = $state<HTMLElement>();
  let scrolledPx = $state(0);
  const countBelow = $derived(rowCount - ROWS_IN_VIEW - Math.round(scrolledPx / ROW_PX));

  export function scrollToTop(): void {
    list?.scrollTo(0, 0);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<ul
  bind:this={list}
  tabindex="0"
  aria-label={t('Clocks')}
  style:--row-height="{ROW_PX}px"
  style:max-height="{ROWS_IN_VIEW * ROW_PX}px"
  onscroll={({ currentTarget }) => (scrolledPx = currentTarget.scrollTop)}
>
  {#if reply}
    {#each rows as row (row[0].location.id)}
      <PopoverClock {row} home={reply.home} readMs={reply.atMs} />
    {/each}
    {#each spacecraft() as craft (craft.horizonsId)}<PopoverSpacecraft {craft} />{/each}
  {/if}
</ul>
{#if rowCount > ROWS_IN_VIEW}
  <button
    class="quiet small"
    onclick={() => (countBelow > 0 ? list?.scrollBy(0, ROWS_IN_VIEW * ROW_PX) : scrollToTop())}
  >
    {#if countBelow > 0}{t('{count} more', { count: countBelow })} <ChevronDown size={14} />{:else}{t(
        'Back to the top',
      )}
      <ChevronUp size={14} />{/if}
  </button>
{/if}

<style>
  /* The least height leaves the box room for its list. */
  ul {
    min-height: 192px;
    overflow-y: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }

  button {
    display: flex;
    width: 100%;
    min-height: 26px;
    border-radius: 0;
    box-shadow: 0 -1px var(--line);
    outline-offset: -2px;
  }
</style>
